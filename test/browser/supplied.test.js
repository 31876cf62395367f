// The values that the form puts in, and how they follow a person's answers.
import { expect } from 'chai';
import { object, open, press, type, until } from '../support/harness.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const text = (title, more = {}) => ({ type: 'string', title, ...more });

describe('defaults="required"', () => {
  const solver = object({ method: text('Method', { default: 'PCG' }), steps: { type: 'integer', default: 50 } });
  const schema = object({ main: solver, spare: solver }, { required: ['main'] });

  it('leaves an optional group empty, with its defaults as placeholders', async () => {
    const person = await open(schema, undefined, { attributes: 'defaults="required"' });
    expect(person.element.value).to.deep.equal({ main: { method: 'PCG', steps: 50 } });
    const input = await person.input(['spare', 'method']);
    expect([input.value, input.placeholder]).to.deep.equal(['', 'PCG']);
  });

  it('is not the default', async () => {
    const person = await open(schema);
    expect(person.element.value.spare).to.deep.equal({ method: 'PCG', steps: 50 });
  });
});

it('gives a copied row a uuid of its own', async () => {
  const row = object({ id: text('Id', { format: 'uuid', readOnly: true }), name: text('Name') }, { required: ['id'] });
  const id = '0b9f2a52-6a3e-4c57-9d0c-1f2e3a4b5c6d';
  const schema = object({ wells: { type: 'array', items: row, options: { enable_array_copy: true } } });
  const person = await open(schema, { wells: [{ id, name: 'A' }] });
  await person.click('Copy row 1');
  const [first, copy] = person.element.value.wells;
  expect([first, copy.name]).to.deep.equal([{ id, name: 'A' }, 'A']);
  expect(copy.id).to.match(UUID).and.not.equal(id);
});

describe('a discriminator', () => {
  const kind = (key) => object({ kind: { type: 'string' }, [key]: text(key) }, { required: [key] });
  const withSite = (site) => ({
    ...object({ site }, { required: ['site'] }),
    $defs: { Well: kind('depth'), Spring: kind('flow') },
  });
  const oneOf = [{ $ref: '#/$defs/Well' }, { $ref: '#/$defs/Spring' }];

  it('with no mapping names each branch by its definition, and fills the key when one is picked', async () => {
    const person = await open(withSite({ oneOf, discriminator: { propertyName: 'kind' } }));
    expect(person.element.value.site?.kind).to.equal(undefined);
    await person.pickAnywhere('Spring');
    expect(person.element.value).to.deep.equal({ site: { kind: 'Spring' } });
    expect(await person.errorPaths()).to.deep.equal([['site', 'flow']]);
  });

  it('with a mapping offers each name, and validates the named branch alone', async () => {
    const mapping = { bore: '#/$defs/Well', dug: '#/$defs/Well', seep: '#/$defs/Spring' };
    const schema = withSite({ oneOf, discriminator: { propertyName: 'kind', mapping } });
    const person = await open(schema, { site: { kind: 'bore', depth: '3', flow: '1' } });
    expect(await person.errorPaths()).to.deep.equal([]);
    await person.pickAnywhere('dug');
    expect(person.element.value.site).to.include({ kind: 'dug', depth: '3' });
  });
});

describe('a supplied value', () => {
  const rule = (engine, steps) => ({
    if: { properties: { engine: { const: engine } }, required: ['engine'] },
    then: { properties: { steps: { title: 'Steps', type: 'integer', default: steps } } },
  });
  const schema = object(
    { engine: { title: 'Engine', enum: ['A', 'B'] }, name: text('Name') },
    { allOf: [rule('A', 10), rule('B', 20)] },
  );
  const attributes = 'toolbar';

  it('still follows the answer after a change of mode, and after undo and redo', async () => {
    const person = await open(schema, undefined, { attributes });
    await person.choose(['engine'], 'A');
    await person.click('Code');
    await until(() => person.all('[contenteditable]').length);
    await person.click('View');
    await person.click('Form');
    person.element.undo();
    expect(person.element.value).to.deep.equal({});
    person.element.redo();
    await person.choose(['engine'], 'B');
    expect(person.element.value).to.deep.equal({ engine: 'B', steps: 20 });
  });

  it('that the person has typed over stays', async () => {
    const person = await open(schema, undefined, { attributes });
    await person.choose(['engine'], 'A');
    await person.input(['steps']);
    await press('End');
    await type('0');
    await person.choose(['engine'], 'B');
    expect(person.element.value).to.deep.equal({ engine: 'B', steps: 100 });
  });
});
