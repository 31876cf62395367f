import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PathMap, shiftWithin } from './path-map.ts';

const deleteSecondRow = shiftWithin(['rows'], (index) => [0, undefined, 1][index]);

describe('shiftWithin', () => {
  it('moves the paths inside the container', () => {
    assert.deepEqual(deleteSecondRow(['rows', 0]), ['rows', 0]);
    assert.equal(deleteSecondRow(['rows', 1, 'a']), undefined);
    assert.deepEqual(deleteSecondRow(['rows', 2, 'a', 1]), ['rows', 1, 'a', 1]);
  });

  it('leaves all other paths', () => {
    for (const path of [[], ['rows'], ['other', 1]]) assert.equal(deleteSecondRow(path), path);
  });
});

describe('PathMap', () => {
  const map = new PathMap().with(['a', 'b'], 1).with(['a/b'], 2);

  it('finds a value by its exact path', () => {
    assert.deepEqual([map.size, map.get(['a', 'b']), map.get(['a/b']), map.get(['a'])], [2, 1, 2, undefined]);
    assert.deepEqual([new PathMap().size, new PathMap().get([])], [0, undefined]);
  });

  it('gives a new map for a change', () => {
    const changed = map.withAll([
      [['a', 'b'], 3],
      [[], 4],
    ]);
    assert.deepEqual(changed.entries(), [
      [['a', 'b'], 3],
      [['a/b'], 2],
      [[], 4],
    ]);
    assert.deepEqual(map.without(['a', 'b']).entries(), [[['a/b'], 2]]);
    assert.deepEqual(map.entries(), [
      [['a', 'b'], 1],
      [['a/b'], 2],
    ]);
  });

  it('gives the same map when nothing changes', () => {
    assert.equal(map.with(['a/b'], 2), map);
    assert.equal(map.without(['a']), map);
  });

  it('follows rows that move, and drops those that are deleted', () => {
    const rows = new PathMap(['x', 'y', 'z'].map((value, index) => [['rows', index], value]));
    assert.deepEqual(rows.shifted(deleteSecondRow).entries(), [
      [['rows', 0], 'x'],
      [['rows', 1], 'z'],
    ]);
  });
});
