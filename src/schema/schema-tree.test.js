import assert from 'node:assert/strict';
import { it } from 'node:test';
import { prepare } from '../../test/support/unit.js';

async function resolve(schema, value) {
  const { tree } = await prepare(schema);
  return tree.root.resolve(value);
}

it('follows a condition, and gives the same object for the same outcome', async () => {
  const { tree } = await prepare({
    properties: { a: {} },
    if: { required: ['a'] },
    then: { properties: { b: {} }, required: ['b'] },
    else: { properties: { c: {} } },
  });
  const summary = ({ keys, required, dormantKeys }) => [keys, required, dormantKeys].map((set) => [...set].join());
  assert.deepEqual(summary(tree.root.resolve({ a: 1 })), ['a,b', 'b', 'c']);
  assert.deepEqual(summary(tree.root.resolve(undefined)), ['a,c', '', 'b']);
  assert.equal(tree.root.resolve({ a: 1 }), tree.root.resolve({ a: 2 }));
});

it('takes the outermost value of a keyword or an option', async () => {
  const schema = await resolve({
    title: 'Outer',
    options: { a: 1 },
    allOf: [{ title: 'Inner', minimum: 1, options: { a: 2, b: 2 } }],
  });
  assert.deepEqual([schema.title, schema.number('minimum'), schema.options], ['Outer', 1, { a: 1, b: 2 }]);
});

it('orders fields by propertyOrder, and leaves out forbidden ones', async () => {
  const schema = await resolve({ properties: { a: {}, b: false, c: { propertyOrder: 1 } }, required: ['d'] });
  assert.deepEqual([...schema.keys], ['c', 'a', 'd']);
  assert.deepEqual([schema.allows('a'), schema.allows('b')], [true, false]);
});

it('offers the choices that every part allows', async () => {
  const { choices } = await resolve({ enum: ['a', 'b'], enum_titles: ['A', 'B'], allOf: [{ enum: ['b', 'c'] }] });
  assert.deepEqual(
    choices.map(({ value, title }) => [value, title]),
    [['b', 'B']],
  );
});

for (const [schema, value, type] of [
  [{ type: ['null', 'integer', 'number'] }, undefined, 'number'],
  [{ type: 'number', allOf: [{ type: 'integer' }] }, undefined, 'integer'],
  [{ minItems: 1 }, undefined, 'array'],
  [{ type: ['string', 'integer'] }, 1.5, 'integer'],
  [{ type: 'number' }, 'text', 'number'],
  [{ type: 'number' }, [], 'array'],
  [{ type: 'object' }, null, 'object'],
]) {
  it(`draws ${JSON.stringify(value)} under ${JSON.stringify(schema)} as ${type}`, async () => {
    assert.equal((await resolve(schema, value)).type, type);
  });
}
