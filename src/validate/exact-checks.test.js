import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { fingerprint, firstRepeat, isMultiple } from './exact-checks.ts';

describe('isMultiple', () => {
  it('divides decimal digits, at any scale', () => {
    const digits = fc.integer({ min: -99_999, max: 99_999 });
    const property = fc.property(
      digits,
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: -30, max: 30 }),
      (value, divisor, exponent) => {
        assert.equal(
          isMultiple(Number(`${value}e${exponent}`), Number(`${divisor}e${exponent}`)),
          value % divisor === 0,
        );
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('is right where binary division is not', () => {
    assert.equal(isMultiple(1.15, 0.01), true);
    assert.equal(isMultiple(3, 0.1), true);
    assert.equal(isMultiple(1e23, 10), true);
    assert.equal(isMultiple(1e21, 3), false);
  });
});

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
