import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { copyJson } from './copy.ts';
import { parseStrict } from './strict.ts';
import { stringify } from './stringify.ts';

describe('copyJson', () => {
  it('copies every level, with digits and the order of keys', () => {
    const text = '{"b":[1.0],"2":{"__proto__":1}}';
    const { value } = parseStrict(text);
    const copy = copyJson(value);
    assert.equal(stringify(copy), text);
    assert.notEqual(copy.value.b, value.b);
  });

  it('converts dates, big integers and undefined', () => {
    const copy = copyJson({ a: new Date(0), b: 9007199254740993n, c: undefined, d: [undefined] });
    assert.equal(stringify(copy), '{"a":"1970-01-01T00:00:00.000Z","b":9007199254740993,"d":[null]}');
  });

  for (const [what, value] of Object.entries({
    NaN,
    function: () => 1,
    Map: new Map(),
    Set: new Set(),
    Date: new Date(NaN),
  })) {
    it(`names an invalid ${what} and its path`, () => {
      assert.throws(() => copyJson({ a: [value] }), { key: 'notJsonValue', values: { what, where: '/a/0' } });
    });
  }

  it('refuses a cycle', () => {
    const cycle = [];
    cycle.push(cycle);
    assert.throws(() => copyJson(cycle), { key: 'tooDeep' });
  });
});
