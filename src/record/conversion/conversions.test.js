import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { exactOf, group, list, rootsOf } from '../../../test/support/record.js';
import { stringify } from '../../source/stringify.ts';
import { conversionsAt } from './conversions.ts';

const [integer, number, boolean, string] = ['integer', 'number', 'boolean', 'string'].map((type) => ({ type }));
const KEPT = 'kept';
const REMOVED = 'removed';

/** Gives a function from a field's stored JSON text to what becomes of it. */
async function converter(schema, { language = 'en', required = [] } = {}) {
  const rootOf = await rootsOf(group({ v: schema }, { required }));
  return (json) => {
    const [write] = conversionsAt(rootOf(exactOf(`{"v":${json}}`).value), [['v'], ['v']], language);
    if (!write) return KEPT;
    return write[1] ? stringify(write[1]) : REMOVED;
  };
}

describe('a value of the wrong type', () => {
  for (const [schema, stored, expected, options] of [
    [integer, '"5"', '5'],
    [integer, '"-5"', '-5'],
    [{ ...integer, minimum: 10 }, '"5"', '5'],
    [number, '"1.50"', '1.50'],
    [number, '"1.234"', '1.234'],
    [number, '"1,5"', '1.5', { language: 'de' }],
    [number, '"1.234"', KEPT, { language: 'de' }],
    [number, '"1,234"', KEPT, { language: 'de' }],
    ...['1,234', '1,5', '007', '+5', ' 5', '1e3', '-0', '5 m', '9007199254740993'].map((text) => [
      number,
      `"${text}"`,
      KEPT,
    ]),
    [integer, '"5.5"', KEPT],
    [integer, '"5.0"', KEPT],
    [boolean, '"true"', 'true'],
    [boolean, '"1"', 'true'],
    [boolean, '0', 'false'],
    [boolean, '"2"', KEPT],
    [{ type: ['integer', 'boolean'] }, '"1"', KEPT],
    [string, '5', '"5"'],
    [string, '1.50', '"1.50"'],
    [{ enum: [1, 2] }, '"2"', '2'],
    [{ enum: ['1', '2'] }, '2', '"2"'],
    [{ enum: ['a', 1] }, '"7"', KEPT],
    [{ ...string, minLength: 3 }, '"5"', KEPT],
    [string, '""', KEPT],
    [integer, '""', REMOVED],
    [string, 'null', REMOVED],
    [{ type: ['integer', 'null'] }, '""', 'null'],
    [list(string), '""', '[]', { required: ['v'] }],
    [{ ...boolean, widget: 'checkbox' }, 'null', 'false', { required: ['v'] }],
    [group({ a: string }), '[]', '{}'],
    [group({ a: string }), '["x"]', KEPT],
    [list(string), '{}', '[]'],
    [list(group({ n: integer })), '{"0":{"n":"5"},"2":{"n":""}}', '[{"n":5},{}]'],
    [list(string), '{"1":"b","0":"a"}', KEPT],
    [list(string), '{"a":"b"}', KEPT],
  ]) {
    it(`${stored} in ${JSON.stringify(schema)} ${options?.language ?? ''} is ${expected}`, async () => {
      assert.equal((await converter(schema, options))(stored), expected);
    });
  }

  it('is never removed from a list', async () => {
    const root = (await rootsOf(list(integer)))(['', null, '5']);
    assert.deepEqual(conversionsAt(root, [[0], [1], [2]], 'en'), [[[2], { value: 5 }]]);
  });

  it('keeps every character of a text that becomes a number', async () => {
    const convert = await converter(number);
    const texts = fc.string({ unit: fc.constantFrom(...'0123456789.,-+e '), minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(texts, (text) => [KEPT, text].includes(convert(`"${text}"`))),
      { seed: 15, numRuns: 500 },
    );
  });
});
