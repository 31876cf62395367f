import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../../test/support/record.js';
import { prepare } from '../../../test/support/unit.js';
import { HintTree } from '../../hints/hint-tree.ts';
import { RecordField } from '../../record/field.ts';
import { nodesBelow } from '../../schema/reach.ts';
import { idAt, idFieldOf } from './id-field.ts';
import { mayNameId } from './may-need.ts';

const ORCID = '0000-0002-1825-0097';
const FOUR_BY_FOUR = '^\\d{4}-\\d{4}-\\d{4}-\\d{3}[\\dX]$';
const DIGITS_ONLY = '^(\\d{4}-){3}\\d{4}$';

const isLoadedFor = (root) => nodesBelow(root.schemaSet).some(mayNameId);

/** The schemes of one field. What is found must also be a reason to load the add-on. */
async function schemesOf(key, keywords, siblings = {}) {
  const root = await rootOf(group({ [key]: text(keywords) }), siblings);
  const schemes = idFieldOf(root.child(key))?.schemes.join();
  if (schemes && !Object.keys(siblings).length) assert.ok(isLoadedFor(root), `${key} loads nothing`);
  return schemes;
}

async function hintedRoot(schema, record, fields) {
  const hints = new HintTree();
  for (const [path, given] of Object.entries(fields)) hints.add(path.split('/'), given);
  const { tree } = await prepare(schema);
  return RecordField.root(tree.withHints({ layout: 'page', sections: [], root: hints.root }).root, { value: record });
}

describe('idFieldOf', () => {
  const NAMES = {
    orcid: [
      'orcid',
      'ORCID iD',
      'ORCiD',
      'authorOrcid',
      'orcid_url',
      'orcidid',
      'orcids',
      'Identifier (ORCID)',
      'orcid2',
    ],
    ror: ['ror', 'rorId', 'RORId', 'funderROR', 'ror_id', 'ROR ID (optional)', 'rorid'],
    doi: ['doi', 'DOIs', 'collection-doi', 'doi_value', 'DOIUrl', 'DOI of the article', 'datasetDoi'],
  };
  const OTHER_NAMES = ['error', 'mirror', 'MIRROR', 'errorId', 'doing', 'forcing', 'name', 'aurora'];
  const NAMES_ABOUT_ONE = ['orcidVerified', 'hasOrcid', 'doiStatus', 'doi_prefix', 'Request a DOI', 'Title (no DOI)'];

  it('goes by a key or a title', async () => {
    for (const [scheme, names] of Object.entries(NAMES)) {
      for (const name of names) {
        assert.equal(await schemesOf(name), scheme, name);
        assert.equal(await schemesOf('a', { title: name }), scheme, name);
      }
    }
    for (const name of [...OTHER_NAMES, ...NAMES_ABOUT_ONE]) assert.equal(await schemesOf(name), undefined, name);
  });

  it('loads nothing for names that only contain the letters', async () => {
    const properties = Object.fromEntries(OTHER_NAMES.map((name) => [name, text({ pattern: '^\\d{4}-\\d{2}$' })]));
    assert.equal(isLoadedFor(await rootOf(group(properties), {})), false);
  });

  it('goes by a format or a pattern', async () => {
    const cases = [
      [{ format: 'orcid' }, 'orcid'],
      [{ format: 'ror-id' }, 'ror'],
      [{ pattern: '^https://ror\\.org/[a-z0-9]+$' }, 'ror'],
      [{ pattern: '^https://mirror\\.org/' }, undefined],
      [{ pattern: '^10[.][0-9]{4,9}[/]\\S+$' }, 'doi'],
      [{ pattern: '^10\\.\\d{4,9}/.+$' }, 'doi'],
      [{ pattern: '^10\\.\\d+\\.\\d+\\.\\d+/\\d+$' }, undefined],
      [{ pattern: '^(PMID:\\d+|doi:.*)$' }, 'doi'],
      [{ anyOf: [{ pattern: '^https://orcid.org/' }, { pattern: '^https://ror.org/' }] }, 'orcid,ror'],
      [{ pattern: FOUR_BY_FOUR }, 'orcid'],
      [{ pattern: FOUR_BY_FOUR, description: 'An ISNI.' }, undefined],
      [{ pattern: DIGITS_ONLY }, undefined],
      [{ pattern: DIGITS_ONLY, description: 'The ORCID of the author.' }, 'orcid'],
      [{ pattern: '^([A-Z0-9]{4}-){3}[A-Z0-9]{4}$' }, undefined],
      [{ pattern: '^0[a-z0-9]{6}[0-9]{2}$', description: 'From ROR.' }, 'ror'],
      [{ pattern: '^\\S+$', description: 'A name, not a DOI.' }, undefined],
      [{ description: 'May mention a DOI.' }, undefined],
    ];
    for (const [keywords, expected] of cases) {
      assert.equal(await schemesOf('a', keywords), expected, JSON.stringify(keywords));
    }
  });

  it('goes by a sibling that names the scheme', async () => {
    assert.equal(await schemesOf('nameIdentifier', {}, { nameIdentifierScheme: 'ORCID' }), 'orcid');
    assert.equal(await schemesOf('value', {}, { type: 'doi' }), 'doi');
    assert.equal(await schemesOf('registry_identifier', {}, { registry: { abbreviation: 'ROR' } }), 'ror');
    assert.equal(await schemesOf('description', {}, { type: 'doi' }), undefined);
    assert.equal(await schemesOf('identifier', { pattern: FOUR_BY_FOUR }, { type: 'isni' }), undefined);
  });

  it('goes by the list or the wrapper around a text', async () => {
    const root = await rootOf(group({ dois: list(text()), ORCID: group({ '@value': text(), note: text() }) }), {});
    assert.deepEqual(idFieldOf(root.at(['dois', 0])).schemes, ['doi']);
    assert.deepEqual(idFieldOf(root.at(['ORCID', '@value'])).schemes, ['orcid']);
    assert.equal(idFieldOf(root.at(['ORCID', 'note'])), undefined);
  });

  it('goes by hints first, and by what a lookup stores or fills', async () => {
    const schema = group({
      doi: text(),
      orcid: text(),
      rows: list(text()),
      a: text(),
      b: text(),
      c: group({ d: text() }),
    });
    const root = await hintedRoot(
      schema,
      {},
      {
        doi: { identifier: 'ror' },
        orcid: { identifier: false },
        rows: { identifier: 'doi' },
        a: { lookup: { service: 'ror', fill: { 'c/d': 'id' } } },
        b: { lookup: { service: 'orcid', store: 'id' } },
      },
    );
    const found = [['doi'], ['orcid'], ['rows', 0], ['a'], ['b'], ['c', 'd']].map((path) => idFieldOf(root.at(path)));
    assert.deepEqual(
      found.map((field) => field?.schemes.join()),
      ['ror', undefined, 'doi', undefined, 'orcid', 'ror'],
    );
  });
});

describe('idAt', () => {
  it('takes an address anywhere, and a bare one only where it is expected', async () => {
    const record = {
      a: `https://orcid.org/${ORCID}`,
      b: ORCID,
      orcid: ORCID,
      identifier: '10.1000/182',
      c: '10.1000/182',
    };
    const root = await rootOf(group({}), record);
    const found = Object.keys(record).filter((key) => idAt(root.child(key)));
    assert.deepEqual(found, ['a', 'orcid', 'identifier']);
  });

  it('leaves a secret alone', async () => {
    const root = await rootOf(group({ orcid: text({ writeOnly: true }) }), { orcid: ORCID });
    assert.equal(idAt(root.child('orcid')), undefined);
  });
});
