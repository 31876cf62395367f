import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFill } from './fill-hint.ts';
import { Reading } from './reading.ts';

test('members, fixed values and mappings of rows are read as given', () => {
  const fill = { id: 'id', 'a/b': { value: null }, creators: { from: 'authors', fill: { name: 'name' } } };
  const reading = new Reading('en');
  assert.deepEqual(readFill(fill, reading), fill);
  assert.deepEqual(reading.warnings, []);
});

test('an entry that cannot be used is reported, and the others stay', () => {
  for (const bad of [1, '', [], {}, { from: 'a' }, { from: 1, fill: {} }, { from: 'a', fill: 1 }, { value: 1, x: 1 }]) {
    const reading = new Reading('en');
    assert.deepEqual(readFill({ bad, good: 'id' }, reading), { good: 'id' });
    assert.match(reading.warnings.join(), /^ui\.bad\S* is ignored/);
  }
});
