import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { adoptDigits, digitsAt, exactNumber, keysOf, putExact, shallowCopy } from './exact-value.ts';
import { parseStrict } from './strict.ts';
import { stringify } from './stringify.ts';

describe('exact values', () => {
  it('keep digits only where JavaScript would print others', () => {
    assert.deepEqual(exactNumber('1.5'), { value: 1.5 });
    assert.deepEqual(exactNumber('1.50'), { value: 1.5, digits: '1.50' });
    assert.deepEqual(exactNumber('-1e400'), { value: -Number.MAX_VALUE, digits: '-1e400' });
  });

  it('follow an object that a page has changed', () => {
    const { value } = parseStrict('{"a":1.0,"b":1,"2":2}');
    value.a = 3;
    delete value.b;
    value.c = 4;
    assert.deepEqual([digitsAt(value, 'a'), keysOf(value)], [undefined, ['a', '2', 'c']]);
  });

  it('have their own spelling in a shallow copy', () => {
    const { value } = parseStrict('{"a":1.0,"2":2.0}');
    const copy = shallowCopy(value);
    putExact(copy, 'a', { value: 1 });
    putExact(copy, '1', exactNumber('3.0'));
    assert.equal(stringify({ value: copy }), '{"a":1,"2":2.0,"1":3.0}');
    assert.equal(stringify({ value }), '{"a":1.0,"2":2.0}');
  });

  it('adopt the digits of unchanged numbers', () => {
    const value = { a: [1, 5] };
    adoptDigits(value, parseStrict('{"a":[1.0,2.0]}').value);
    assert.equal(stringify({ value }), '{"a":[1.0,5]}');
  });
});
