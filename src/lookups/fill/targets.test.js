import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../../test/support/record.js';
import { hitAsJson } from './hit-as-json.ts';
import { targetsOf } from './targets.ts';

const ROR = 'https://ror.org/000000195';
const ORCID = 'https://orcid.org/0000-0000-0000-001X';
const AUTHORS = [
  { name: 'G F', givenName: 'G', familyName: 'F', nameType: 'Personal', orcid: ORCID, affiliations: ['A', 'B'] },
  { name: 'Consortium', nameType: 'Organizational' },
];

/** What a sibling with this schema gets from this member. */
async function valueFor(schema, member, rule = 'member') {
  const root = await rootOf(group({ own: text(), target: schema }), {});
  return targetsOf(root.child('own'), { target: rule }, { member })[0]?.value;
}

describe('a single value', () => {
  for (const [name, schema, member, expected] of [
    ['a number as text', text(), 2020, '2020'],
    ['a text as a number', { type: 'integer' }, '2020', 2020],
    ['zero', { type: 'number' }, 0, 0],
    ['false', { type: 'boolean' }, false, false],
    ['the year of a date', { type: 'integer' }, '2020-03-01', 2020],
    ['the year of a date, as text', text({ pattern: '^\\d{4}$' }), '2020-03-01', '2020'],
    ['no word in a number', { type: 'number' }, 'soon', undefined],
    ['a choice in another case', { enum: ['Education'] }, ['funder', 'education'], 'Education'],
    ['nothing that is no choice', { enum: ['a', 'b'] }, 'c', undefined],
    ['a list, joined', text(), ['a', 'b'], 'a; b'],
    ['the names of groups', text(), AUTHORS, 'G F; Consortium'],
    ['a text that is too long, to be reported', text({ maxLength: 2 }), 'long', 'long'],
    ['an id as it is', text(), ROR, ROR],
    ['a bare ROR ID', text({ pattern: '^0\\w{8}$' }), ROR, '000000195'],
    ['a bare ORCID iD', text({ pattern: '^(\\d{4}-){3}\\d{3}[\\dX]$' }), ORCID, '0000-0000-0000-001X'],
    ['a DOI as a URL', text({ format: 'uri' }), '10.5555/a', 'https://doi.org/10.5555/a'],
    ['a DOI with a prefix', text({ pattern: '^doi:' }), 'https://doi.org/10.5555/a', 'doi:10.5555/a'],
    ['nothing for spaces', text(), ' ', undefined],
    ['nothing for a computed field', text({ template: 'x' }), 'a', undefined],
    ['nothing for a forbidden field', false, 'a', undefined],
  ]) {
    it(`gets ${name}`, async () => assert.equal(await valueFor(schema, member), expected));
  }
});

describe('a list', () => {
  it('of texts takes names, or one text as one row', async () => {
    assert.deepEqual(await valueFor(list(text()), AUTHORS), ['G F', 'Consortium']);
    assert.deepEqual(await valueFor(list(text()), 'a'), ['a']);
    assert.deepEqual(await valueFor(list(text(), { uniqueItems: true }), ['a', null, 'a', 'b']), ['a', 'b']);
    assert.deepEqual(await valueFor(list(group({ title: text(), lang: text() })), 'T'), [{ title: 'T' }]);
  });

  it('matches the keys of its rows, and drops no organisation', async () => {
    const row = group({ title: text(), first_name: text(), last_name: text(), ORCID: text(), organization: text() });
    assert.deepEqual(await valueFor(list(row), AUTHORS), [
      { first_name: 'G', last_name: 'F', ORCID, organization: 'A; B' },
      { last_name: 'Consortium' },
    ]);
  });

  it('fills lists in its rows, and supplies their defaults', async () => {
    const row = group({
      creatorName: text(),
      role: text({ default: 'author' }),
      nameIdentifiers: list(group({ nameIdentifier: text(), nameIdentifierScheme: text() })),
      affiliation: list(group({ name: text() })),
    });
    assert.deepEqual((await valueFor(list(row), AUTHORS))[0], {
      role: 'author',
      creatorName: 'G F',
      nameIdentifiers: [{ nameIdentifier: ORCID, nameIdentifierScheme: 'ORCID' }],
      affiliation: [{ name: 'A' }, { name: 'B' }],
    });
  });

  it('takes the branch that holds most of each row', async () => {
    const closed = { additionalProperties: false };
    const entity = group({ name: text(), orcid: text() }, { ...closed, required: ['name'] });
    const person = group({ 'given-names': text(), 'family-names': text(), orcid: text() }, closed);
    assert.deepEqual(await valueFor(list({ anyOf: [entity, person] }), AUTHORS), [
      { 'given-names': 'G', 'family-names': 'F', orcid: ORCID },
      { name: 'Consortium' },
    ]);
  });

  it('follows a mapping, whose fixed value begins no group by itself', async () => {
    const row = group({ who: text(), kind: text(), id: group({ value: text(), scheme: text() }) });
    const fill = { who: 'name', kind: { value: 'author' }, 'id/value': 'orcid', 'id/scheme': { value: 'ORCID' } };
    assert.deepEqual(await valueFor(list(row), AUTHORS, { from: 'member', fill }), [
      { who: 'G F', kind: 'author', id: { value: ORCID, scheme: 'ORCID' } },
      { who: 'Consortium', kind: 'author' },
    ]);
  });
});

describe('paths', () => {
  const schema = group({
    title: text(),
    press: group({ name: text() }),
    rows: list(group({ own: text(), a: text() })),
  });
  const filled = async (fill, record = { rows: [{}] }) => {
    const own = (await rootOf(schema, record)).at(['rows', 0, 'own']);
    const targets = targetsOf(own, fill, { label: 'L', deep: [{ b: 'B' }] });
    return targets.map(({ field, value }) => `${field.path.join('.')}=${value}`);
  };

  it('lead down, up and from the root', async () => {
    const fill = { a: 'deep/0/b', '/title': 'deep.0.b', '../../press': 'label' };
    assert.deepEqual(await filled(fill), ['rows.0.a=B', 'title=B', 'press.name=L']);
  });

  it('never replace the field itself, what holds it, or a value of another kind', async () => {
    const fill = { own: 'label', '/rows': 'label', '../x': 'label', '../999': 'label', '../../../x': 'label' };
    assert.deepEqual(await filled(fill), []);
    assert.deepEqual(await filled({ '/press/name': 'label' }, { press: 'text', rows: [{}] }), []);
  });

  it('find no inherited member', async () =>
    assert.deepEqual(await filled({ a: 'constructor' }), ['rows.0.a=undefined']));
});

it('members that are not JSON are left out of a hit', () => {
  assert.deepEqual(hitAsJson({ id: 'a', label: 'A', open() {}, none: undefined }), { id: 'a', label: 'A' });
});
