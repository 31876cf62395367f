import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { resolveWatch, watchedPaths, watchedValues } from './watch.ts';

describe('watchedPaths', () => {
  it('splits both forms of a path into steps', () => {
    assert.deepEqual(watchedPaths({ a: 'x.y', b: ['row', 'x.y'] }), [
      ['a', ['x', 'y']],
      ['b', ['row', 'x', 'y']],
    ]);
  });

  it('ignores what is not a path', () => {
    for (const watch of [undefined, 'a', ['a'], { a: 1, b: [], c: ['x', 1] }])
      assert.deepEqual(watchedPaths(watch), []);
  });
});

describe('resolveWatch', () => {
  for (const keyword of ['id', '$id']) {
    it(`starts at the ancestor with that ${keyword}`, async () => {
      const row = group({ a: text({ [keyword]: 'self' }) }, { [keyword]: 'row' });
      const field = (await rootOf(group({ rows: list(row) }), { rows: [{}, {}] })).at(['rows', 1, 'a']);
      assert.deepEqual(resolveWatch(field, ['row', 'b']), ['rows', 1, 'b']);
      assert.deepEqual(resolveWatch(field.parent, ['row', 'b']), ['rows', 1, 'b']);
      assert.deepEqual(resolveWatch(field, ['self', 'b']), ['self', 'b']);
    });
  }

  it('can start at a list', async () => {
    const root = await rootOf(group({ rows: list(text(), { id: 'all' }) }), { rows: ['a'] });
    assert.deepEqual(resolveWatch(root.at(['rows', 0]), ['all', '0']), ['rows', '0']);
  });

  it('starts at the root otherwise', async () => {
    const field = (await rootOf(group({ a: text() }), {})).child('a');
    for (const steps of [['b'], ['#', 'b'], ['root', 'b']]) assert.deepEqual(resolveWatch(field, steps), ['b']);
  });

  it('prefers a field that is called root', async () => {
    assert.deepEqual(resolveWatch(await rootOf(group({ root: text() }), {}), ['root', 'b']), ['root', 'b']);
  });
});

describe('watchedValues', () => {
  for (const keyword of ['watch', 'vars']) {
    it(`reads \`${keyword}\`, and leaves absent values out`, async () => {
      const schema = group({ a: text({ [keyword]: { x: 'b.c', y: 'absent', z: 'd' } }) });
      const root = await rootOf(schema, { b: { c: 0 }, d: null });
      assert.deepEqual(watchedValues(root.child('a')), { x: 0, z: null });
    });
  }
});
