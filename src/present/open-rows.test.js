import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { formerIndexes, isLongOrLarge } from './open-rows.ts';

describe('isLongOrLarge', () => {
  for (const [rows, fields, expected] of [
    [5, 2, false],
    [6, 1, true],
    [2, 15, true],
    [1, 30, false],
    [1, 80, true],
  ]) {
    it(`is ${expected} for ${rows} rows of ${fields} fields`, async () => {
      const properties = Object.fromEntries(Array.from({ length: fields }, (_, index) => [`f${index}`, text()]));
      const value = Array.from({ length: rows }, () => ({ f0: 'a' }));
      assert.equal(isLongOrLarge(await rootOf(list(group(properties)), value)), expected);
    });
  }
});

describe('formerIndexes', () => {
  it('pairs an edited row with the one that is gone, and knows a new one', () => {
    const [a, b] = [{}, {}];
    assert.deepEqual(formerIndexes([a, {}, b], [b, a, {}, {}]), [2, 0, 1, undefined]);
  });

  it('follows rows through any moves and deletions', () => {
    const former = Array.from({ length: 8 }, () => ({}));
    fc.assert(
      fc.property(fc.shuffledSubarray([...former.keys()]), (order) => {
        const rows = order.map((index) => former[index]);
        assert.deepEqual(formerIndexes(former, rows), order);
      }),
      { seed: 1 },
    );
  });
});
