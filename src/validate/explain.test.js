import assert from 'node:assert/strict';
import { it } from 'node:test';
import { errorsOf, failuresOf, validatorFor } from '../../test/support/unit.js';

it('gives an error its path, keyword, schema path and value', async () => {
  const schema = { properties: { rows: { items: { minimum: 1 } } }, required: ['name'] };
  assert.deepEqual(await errorsOf(schema, { rows: [0] }), [
    {
      type: 'validation',
      path: ['rows', 0],
      message: 'Enter 1 or more.',
      keyword: 'minimum',
      schemaPath: '#/properties/rows/items/minimum',
      data: 0,
    },
    {
      type: 'validation',
      path: ['name'],
      message: 'Fill in this field.',
      keyword: 'required',
      schemaPath: '#/required',
    },
  ]);
});

it('points at a false schema itself', async () => {
  const [error] = await errorsOf({ allOf: [false] }, 1);
  assert.equal(error.schemaPath, '#/allOf/0');
});

it('hands out a copy of an invalid list', async () => {
  const validator = await validatorFor({ minItems: 2 });
  const value = [1];
  const [error] = validator.validate(validator.rootOf({ value }));
  assert.deepEqual({ ...error }.data, [1]);
  assert.notEqual(error.data, value);
});

it('lists errors in the order of the form, with unknown keys last', async () => {
  const text = { type: 'string' };
  const schema = {
    properties: { a: text, b: { ...text, propertyOrder: 1 }, ok: {} },
    additionalProperties: false,
    maxProperties: 1,
  };
  assert.deepEqual(await failuresOf(schema, { z: 1, a: 1, b: 1 }), [
    'maxProperties',
    '/b type',
    '/a type',
    '/z additionalProperties',
  ]);
});

it('lists the errors of rows by their number', async () => {
  const schema = { allOf: [{ items: { maximum: 1 } }, { items: { minimum: 1 } }] };
  const rows = [1, 1, 0, 1, 1, 1, 1, 1, 1, 1, 2];
  assert.deepEqual(await failuresOf(schema, rows), ['/2 minimum', '/10 maximum']);
});

it('reports only the most basic error of a value', async () => {
  assert.deepEqual(await failuresOf({ type: 'integer', enum: [1], minimum: 1 }, 0.5), ['type']);
  assert.deepEqual(await failuresOf({ const: 1, enum: [1, 2], minimum: 1 }, 0), ['const']);
  assert.deepEqual(await failuresOf({ enum: [1], minimum: 1 }, 0), ['enum']);
  const text = { properties: { a: { type: 'string' } } };
  for (const [forbidding, keyword] of [
    [{ additionalProperties: false }, 'additionalProperties'],
    [{ unevaluatedProperties: false }, 'unevaluatedProperties'],
    [{ properties: { a: false } }, 'properties'],
  ]) {
    assert.deepEqual(await failuresOf({ allOf: [text, forbidding] }, { a: 1 }), [`/a ${keyword}`]);
  }
});

it('reports the independent errors of a list each, and the same message once', async () => {
  const errors = await errorsOf({ minItems: 3, uniqueItems: true, allOf: [{ minItems: 3 }] }, [1, 1]);
  assert.deepEqual(
    errors.map(({ schemaPath }) => schemaPath),
    ['#/minItems', '#/uniqueItems'],
  );
});

it('reports the fields of a union’s only branch', async () => {
  assert.deepEqual(await failuresOf({ anyOf: [{ required: ['a'] }] }, {}), ['/a required']);
});

it('reuses the errors of an unchanged row, but not once it has moved', async () => {
  const validator = await validatorFor({ items: { required: ['a'] } });
  const validate = (value) => validator.validate(validator.rootOf({ value }));
  const row = {};
  const [first] = validate([row]);
  assert.equal(validate([row, { a: 1 }])[0], first);
  assert.deepEqual(validate([{ a: 1 }, row])[0].path, [1, 'a']);
});
