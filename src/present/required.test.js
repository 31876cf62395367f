import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOf, rootField } from '../../test/support/unit.js';
import { countLeftToFill } from './left-to-fill.ts';
import { blocksWhileEmpty } from './required.ts';

const text = { type: 'string' };
const group = (properties, required = Object.keys(properties)) => ({ type: 'object', properties, required });

describe('blocksWhileEmpty', () => {
  const cases = [
    ['a text', text, 'x', true],
    ['a text that opened as a valid empty one', text, '', false],
    ['a text that may not be empty', { ...text, minLength: 1 }, '', true],
    ['a nullable text', { type: ['string', 'null'] }, null, false],
    ['a nullable text that the record lacks', { type: ['string', 'null'] }, undefined, true],
    ['a list', { type: 'array' }, [], false],
    ['a list that needs a row', { type: 'array', minItems: 1 }, [], true],
    ['a group of optional fields', group({ a: text }, []), {}, false],
    ['a group with a required field', group({ a: text }), {}, true],
    ['a group that starts valid', group({ a: { const: 1 }, b: { type: 'array' } }), { a: 1, b: [] }, false],
    ['a checkbox', { type: 'boolean', format: 'checkbox' }, false, false],
    ['a box that must be ticked', { type: 'boolean', format: 'checkbox', const: true }, false, true],
    ['a fixed value', { const: 'v1' }, 'v1', false],
    ['a read-only field', { ...text, readOnly: true }, undefined, false],
  ];
  for (const [name, schema, value, expected] of cases) {
    it(`is ${expected} for ${name}`, async () => {
      const root = await rootField(group({ field: schema }), value === undefined ? {} : { field: value });
      assert.equal(blocksWhileEmpty(root.child('field')), expected);
    });
  }

  it('waits until an optional group is begun, at any depth', async () => {
    const schema = group({ outer: group({ note: text, inner: group({ name: text }) }, ['inner']) }, []);
    const blocks = async (record) => blocksWhileEmpty((await rootField(schema, record)).at(['outer', 'inner', 'name']));
    assert.equal(await blocks({}), false);
    assert.equal(await blocks({ outer: { note: 'x' } }), true);
  });

  it('waits while a required group is null', async () => {
    const root = await rootField(group({ g: { ...group({ name: text }), type: ['object', 'null'] } }), { g: null });
    assert.equal(blocksWhileEmpty(root.at(['g', 'name'])), false);
  });
});

describe('countLeftToFill', () => {
  const count = async (schema, record) =>
    countLeftToFill(await rootField(schema, record), await errorsOf(schema, record));

  it('counts the fields of a missing group, without those that are valid while empty', async () => {
    assert.equal(await count(group({ g: group({ a: text, b: text, c: { type: 'array' } }) }), {}), 2);
  });

  it('counts a list that needs a row, and an empty text with two errors once', async () => {
    const schema = group({ rows: { type: 'array', minItems: 1 }, code: { ...text, minLength: 2, pattern: '^a' } });
    assert.equal(await count(schema, { rows: [], code: '' }), 2);
  });

  it('leaves out a wrong value, and an empty one that is optional', async () => {
    const schema = group({ a: { type: 'number' }, b: { ...text, minLength: 1 } }, ['a']);
    assert.equal(await count(schema, { a: 'x', b: '' }), 0);
  });
});
