import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isPlainRecord, isPlainSchema } from './plain.ts';

const group = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };

describe('a plain schema', () => {
  it('has groups of simple fields', () => {
    const inner = group({ b: { type: 'boolean', format: 'checkbox' }, c: { type: 'number', enum: [1], default: 1 } });
    assert.equal(isPlainSchema(group({ a: text, inner }, { required: ['a'], additionalProperties: false })), true);
  });

  for (const [name, schema] of [
    ['a list', group({ a: { type: 'array' } })],
    ['a format with a rule', group({ a: { ...text, format: 'email' } })],
    ['a reference', group({ a: { $ref: '#' } })],
    ['a condition', group({ a: text }, { if: {} })],
    ['keys of the person’s own', group({ a: text }, { additionalProperties: true })],
    ['a required key with no field', group({ a: text }, { required: ['b'] })],
    ['a choice that is a group', group({ a: { ...text, enum: [{}] } })],
  ]) {
    it(`does not have ${name}`, () => assert.equal(isPlainSchema(schema), false));
  }
});

it('a plain record has the shape of its schema', () => {
  const schema = group({ a: text, b: group({ c: text }) });
  const records = [{ a: 1, b: { c: null } }, { d: 1 }, { a: [] }, { b: 'x' }, []];
  assert.deepEqual(
    records.map((record) => isPlainRecord(record, schema)),
    [true, false, false, false, false],
  );
});
