import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parseStrict } from './strict.ts';
import { stringify, stringifyImmutable } from './stringify.ts';

describe('stringify', () => {
  it('writes what JSON.stringify does for plain values', () => {
    const property = fc.property(fc.jsonValue(), (value) => {
      assert.equal(stringify({ value }), JSON.stringify(value));
      assert.equal(stringify({ value }, '  '), JSON.stringify(value, null, 2));
      assert.equal(stringifyImmutable({ value }), JSON.stringify(value));
    });
    fc.assert(property, { seed: 1 });
  });

  it('writes long strings rightly when it has written them, or others of their length, before', () => {
    const [a, b] = ['a"', 'b\n'].map((pair) => pair.repeat(20_000));
    for (const value of [{ a, n: 1 }, { a, n: 2 }, { a: b, rows: [a, { b }] }, [], a]) {
      assert.equal(stringifyImmutable({ value }), JSON.stringify(value));
    }
  });

  it('writes back the digits and the order of keys that were read', () => {
    const longList = `[${Array(250).fill('1.0')}]`;
    for (const text of ['1e400', '{"b":[{"c":1.50}],"2":-0,"1":9007199254740993,"__proto__":{}}', longList]) {
      assert.equal(stringify(parseStrict(text)), text);
      assert.equal(stringifyImmutable(parseStrict(text)), text);
    }
  });

  it('does not reuse the text of rows that changed', () => {
    const rows = Array.from({ length: 250 }, (_, id) => ({ id }));
    for (const value of [rows, rows.with(150, { id: 'new' }), rows.slice(0, -1), rows.slice(1)]) {
      assert.equal(stringifyImmutable({ value }), JSON.stringify(value));
    }
  });
});
