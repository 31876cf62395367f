import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Callbacks } from './callbacks.ts';

test('callbacks that set each other off come to an end', () => {
  const callbacks = new Callbacks();
  const heard = [];
  for (const name of ['a', 'b']) {
    callbacks.add('change', () => {
      heard.push(name);
      callbacks.call('change');
    });
  }
  callbacks.call('change');
  assert.deepEqual(heard, ['a', 'b', 'b', 'a']);
  assert.equal(callbacks.isCalling, false);
});

test('one that throws is reported, and the next is called', (context) => {
  const heard = [];
  globalThis.reportError = (error) => heard.push(error.message);
  context.after(() => delete globalThis.reportError);
  const callbacks = new Callbacks();
  callbacks.add('change', () => assert.fail('broken'));
  callbacks.add('change', () => heard.push('next'));
  callbacks.call('change');
  assert.deepEqual(heard, ['broken', 'next']);
});

test('one callback, one name or all can be removed', () => {
  const callbacks = new Callbacks();
  const [first, second] = [() => 1, () => 2];
  for (const name of ['a', 'b', 'c']) [first, second].forEach((callback) => callbacks.add(name, callback));
  callbacks.remove('a', first);
  callbacks.remove('b');
  assert.deepEqual(Object.fromEntries(callbacks.byName), { a: [second], c: [first, second] });
  callbacks.remove();
  assert.equal(callbacks.byName.size, 0);
});
