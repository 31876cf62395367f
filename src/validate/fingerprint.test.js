import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { fingerprint, firstRepeat } from './fingerprint.ts';

describe('fingerprint', () => {
  it('is equal for equal values, and for no others', () => {
    const values = [
      1,
      '1',
      [1],
      ['1'],
      [[1]],
      [1, 2],
      [12],
      ['1,2'],
      [],
      {},
      '[]',
      null,
      'null',
      { a: 1 },
      { a1: 1 },
      { a: 11 },
      { a: 1, b: 2 },
      { b: 2, a: 1 },
      { a: 2, b: 1 },
    ];
    for (const a of values) {
      for (const b of structuredClone(values)) {
        assert.equal(fingerprint(a) === fingerprint(b), isDeepStrictEqual(a, b), JSON.stringify([a, b]));
      }
    }
  });
});

it('firstRepeat finds the first row that equals an earlier one', () => {
  assert.deepEqual(firstRepeat(['a', 'b', 'b', 'a']), [1, 2]);
  assert.deepEqual(firstRepeat([{}, 1, {}]), [0, 2]);
  assert.equal(firstRepeat([0, false, '', null]), undefined);
});
