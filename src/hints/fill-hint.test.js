import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFill } from './fill-hint.ts';
import { HintContext } from './readers.ts';

test('members, fixed values and mappings of rows are read as given', () => {
  const fill = { id: 'id', 'a/b': { value: null }, creators: { from: 'authors', fill: { name: 'name' } } };
  const context = new HintContext('en');
  assert.deepEqual(readFill(fill, context), fill);
  assert.deepEqual(context.warnings, []);
});

test('an entry that cannot be used is reported, and the others stay', () => {
  for (const bad of [1, '', [], {}, { from: 'a' }, { from: 1, fill: {} }, { from: 'a', fill: 1 }, { value: 1, x: 1 }]) {
    const context = new HintContext('en');
    assert.deepEqual(readFill({ bad, good: 'id' }, context), { good: 'id' });
    assert.match(context.warnings.join(), /^ui\.bad\S* is ignored/);
  }
});
