import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { equal, put, typeOf } from './json.ts';

describe('JSON values', () => {
  it('have a type', () => assert.deepEqual([null, [], {}, 1].map(typeOf), ['null', 'array', 'object', 'number']));

  it('are equal whatever the order of keys', () => {
    assert.equal(equal({ a: [1, {}], b: null }, { b: null, a: [1, {}] }), true);
    for (const [a, b] of [
      [[], {}],
      [[1], [1, 2]],
      [
        [1, 2],
        [2, 1],
      ],
      [{}, { a: 1 }],
      [{ a: 1 }, { b: 1 }],
      [1, '1'],
    ]) {
      assert.deepEqual([equal(a, b), equal(b, a)], [false, false]);
    }
  });

  it('take __proto__ as an ordinary key', () => {
    const object = {};
    put(object, '__proto__', { a: 1 });
    assert.deepEqual([JSON.stringify(object), object.a], ['{"__proto__":{"a":1}}', undefined]);
  });
});
