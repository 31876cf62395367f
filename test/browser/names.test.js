// What fields, branches and choices are called, and which questions are not asked at all.
import { expect } from 'chai';
import { object, open, press, type } from '../support/harness.js';

const text = { type: 'string' };
const pickers = (person) => person.all('[part~="switcher"]');
const optionsOf = (select) => [...select.options].map((option) => option.textContent);

it('names a field alike in the form, the error table, its list’s button and the view', async () => {
  const funders = { type: 'array', items: object({ name: text, funderURI: { ...text, minLength: 9 } }) };
  const person = await open(object({ funders }), { funders: [{ name: 'Weir Trust', funderURI: 'x' }] });
  expect(person.errorRows[0][0]).to.equal('Funders › Funder 1 › Funder URI');
  expect(person.text).to.include('Add funder');
  expect((await person.input(['funders', 0, 'funderURI'])).labels[0].textContent).to.equal('Funder URI');
  person.element.mode = 'view';
  await person.element.ready;
  expect(person.all('dt').map((term) => term.textContent)).to.include('Funder URI');
});

for (const [spelling, schema] of [
  ['a union', { anyOf: [text, { type: 'integer' }] }],
  ['a list of types', { type: ['number', 'string'] }],
]) {
  describe(`text or number, as ${spelling}`, () => {
    it('is one input, which stores a number only if that loses nothing', async () => {
      const person = await open(object({ code: schema }));
      expect(pickers(person)).to.deep.equal([]);
      for (const [typed, stored] of [
        ['84321', 84321],
        ['01069', '01069'],
        ['12 b', '12 b'],
        ['1,5', '1,5'],
      ]) {
        await person.enter(['code'], typed);
        expect(person.element.value).to.deep.equal({ code: stored });
      }
    });

    it('keeps stored digits as text when they are edited', async () => {
      const person = await open(object({ code: schema }), { code: '123' });
      await person.enter(['code'], '456');
      expect(person.posted).to.equal('{"code":"456"}');
    });
  });
}

describe('one or a list of them', () => {
  const oneOrMany = (one) => ({ oneOf: [one, { type: 'array', items: one, minItems: 1 }] });

  it('is one input, and a list once another is added', async () => {
    const person = await open(object({ licence: oneOrMany(text) }));
    await person.enter(['licence'], 'MIT');
    expect([pickers(person), person.posted]).to.deep.equal([[], '{"licence":"MIT"}']);
    await person.click('Add another');
    await type('ISC');
    await person.leave();
    expect([pickers(person), person.posted]).to.deep.equal([[], '{"licence":["MIT","ISC"]}']);
    person.element.undo();
    person.element.undo();
    expect(person.posted).to.equal('{"licence":"MIT"}');
  });

  it('shows a group’s fields at once, and keeps them as the first row', async () => {
    const id = object({ scheme: text, code: text }, { required: ['code'] });
    const person = await open(object({ id: oneOrMany(id) }, { required: ['id'] }));
    expect([pickers(person), await person.errorPaths()]).to.deep.equal([[], [['id', 'code']]]);
    await person.enter(['id', 'code'], 'A');
    await person.click('Add another');
    await person.enter(['id', 1, 'code'], 'B');
    expect(person.element.value).to.deep.equal({ id: [{ code: 'A' }, { code: 'B' }] });
  });
});

it('has no picker for branches that only add limits', async () => {
  const sized = (size) => ({ title: `${size} numbers`, minItems: size, maxItems: size });
  const box = { type: 'array', items: { type: 'number' }, oneOf: [sized(4), sized(6)] };
  const code = { oneOf: ['^10', '^http'].map((pattern) => ({ ...text, title: pattern, pattern })) };
  const person = await open(object({ box, code }), { box: [1, 2, 3, 4, 5] });
  expect([pickers(person), await person.errorPaths()]).to.deep.equal([[], [['box']]]);
});

describe('branches that are all fixed values', () => {
  const fixed = (name) => object({ name: { const: name }, url: { ...text, readOnly: true, default: `urn:${name}` } });

  it('are one list, also inside another choice, and show their values as plain text', async () => {
    const listed = { title: 'Listed', anyOf: [fixed('Open'), fixed('Closed')] };
    const person = await open(object({ rights: { anyOf: [listed, object({ terms: text }, { title: 'Own terms' })] } }));
    expect(pickers(person).map(optionsOf)).to.deep.equal([['Choose…', 'Open', 'Closed', 'Own terms']]);
    await person.pickAnywhere('Closed');
    expect(person.element.value).to.deep.equal({ rights: { name: 'Closed', url: 'urn:Closed' } });
    expect(person.all('input, select')).to.deep.equal(pickers(person)).and.have.length(1);
    expect(person.text).to.include('urn:Closed');
  });

  it('can be searched when they are many', async () => {
    const oneOf = Array.from({ length: 60 }, (_, index) => fixed(index === 41 ? 'Río Lab' : `Lab ${index}`));
    const person = await open(object({ lab: { oneOf } }));
    const input = await person.input(['lab']);
    await type('rio');
    await press('Tab');
    expect([input.value, person.element.value.lab]).to.deep.equal(['Río Lab', { name: 'Río Lab', url: 'urn:Río Lab' }]);
    await person.enter(['lab'], 'no such lab');
    expect([input.value, person.element.value.lab.name]).to.deep.equal(['Río Lab', 'Río Lab']);
    await person.enter(['lab'], '');
    expect(person.posted).to.equal('{}');
  });
});

it('shows a fixed value as plain text, and a technical one only when it is asked for', async () => {
  const required = ['version', '@context'];
  const person = await open(object({ version: { const: '1.2' }, '@context': { const: 'urn:terms' } }, { required }));
  expect(person.all('input, select')).to.deep.equal([]);
  expect(person.text).to.include('1.2').and.not.include('urn:terms');
  expect((await person.input(['@context'])).value).to.equal('urn:terms');
});

it('shows what is deprecated, and the name of null', async () => {
  const unknown = { type: 'null', title: 'Not measured' };
  const method = { oneOf: [{ const: 'a', title: 'Weir', deprecated: true }, { const: 'b', title: 'Flume' }, unknown] };
  const schema = object({
    method,
    old: { ...text, deprecated: true },
    depth: { anyOf: [{ type: 'number' }, unknown] },
  });
  const person = await open(schema, { depth: null });
  const labels = optionsOf(await person.input(['method']));
  expect(labels).to.deep.equal(['Choose…', 'Weir (No longer recommended)', 'Flume', 'Not measured']);
  expect(person.all('[part="note"]').map((note) => note.textContent)).to.deep.equal(['No longer recommended']);
  expect((await person.input(['depth'])).placeholder).to.equal('Not measured');
});
