import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setImmediate as settled } from 'node:timers/promises';
import { group, list, text } from '../../../test/support/record.js';
import { openSession } from '../../../test/support/session.js';
import { set } from '../../record/operations.ts';
import { moveRow, spliceRows } from '../../record/row-operations.ts';
import { appendFiles, putFiles } from './place-files.ts';
import { Transfers } from './transfers.ts';

const schema = group({
  title: text(),
  url: text(),
  urls: list(text()),
  rows: list(group({ id: text(), url: text() })),
});
const ROWS = { rows: [{ id: 'a' }, { id: 'b' }] };

/** `calls` has each upload that has begun, by its file's name. */
async function open(value = {}) {
  const { session } = await openSession(schema, value);
  const transfers = Transfers.of(session);
  const calls = {};
  const textFor = (file, context) =>
    new Promise((resolve, reject) => (calls[file.name] = { ...context, resolve, reject }));
  const start = (path, names, more) => {
    const files = names.map((name) => new File([], name));
    transfers.start(path, files, {
      isUpload: true,
      textFor,
      fits: () => true,
      editFor: putFiles,
      announce() {},
      ...more,
    });
  };
  const finish = (name) => (calls[name].resolve(`/${name}`), settled());
  return { session, transfers, calls, start, finish };
}

it('blocks until the last choice is stored, and shows that only after a submit', async () => {
  const { session, calls, start, finish } = await open();
  start(['url'], ['early']);
  start(['url'], ['late']);
  assert.deepEqual(
    [session.errors.all.length, session.errors.shown.listed.length, calls.early.signal.aborted],
    [1, 0, true],
  );
  session.errors.showAll();
  assert.equal(session.errors.shown.listed.length, 1);
  await finish('late');
  await finish('early');
  assert.deepEqual([session.store.value, session.errors.all], [{ url: '/late' }, []]);
});

it('follows its row, and so does the reason of a failure', async () => {
  const { session, transfers, calls, start } = await open(ROWS);
  start(['rows', 0, 'url'], ['a']);
  session.edit(['rows'], moveRow(0, 1));
  calls.a.reject('No room.');
  await settled();
  assert.deepEqual(transfers.problemsAt(['rows', 1, 'url']), ['a could not be uploaded. No room.']);
  session.edit(['rows'], spliceRows(0, 1, []));
  assert.equal(transfers.problemsAt(['rows', 0, 'url']).length, 1);
  session.edit(['rows', 0, 'url'], set({ value: 'typed' }));
  assert.deepEqual([transfers.problemsAt(['rows', 0, 'url']), session.errors.all], [[], []]);
});

it('is cancelled by an undo right after it, but outlasts the undo of another field', async () => {
  const { session, calls, start, finish } = await open(ROWS);
  start(['url'], ['undone']);
  session.undo();
  start(['rows', 1, 'url'], ['kept']);
  session.edit(['title'], set({ value: 'x' }));
  session.undo();
  assert.deepEqual([calls.undone.signal.aborted, session.errors.all.length], [true, 1]);
  await finish('kept');
  assert.deepEqual(session.store.value, { rows: [{ id: 'a' }, { id: 'b', url: '/kept' }] });
});

it('lands nowhere, and says so, when an undo has moved the rows', async () => {
  const { session, transfers, start, finish } = await open(ROWS);
  start(['rows', 0, 'url'], ['a']);
  session.edit(['rows'], moveRow(0, 1));
  session.undo();
  await finish('a');
  assert.deepEqual([session.store.value, session.errors.all], [ROWS, []]);
  assert.match(transfers.problemsAt(['rows', 1, 'url'])[0], /^a was not added/);
});

it('ends when its field no longer takes a file', async () => {
  const { session, calls, start } = await open();
  start(['url'], ['a'], { fits: ({ root }) => root.value.title === undefined });
  session.edit(['title'], set({ value: 'x' }));
  assert.deepEqual([calls.a.signal.aborted, session.errors.all], [true, []]);
});

it('waits for text in the code mode to parse', async () => {
  const { session, start, finish } = await open();
  start(['url'], ['a']);
  session.keepUnparsed({ text: '{"title', message: 'Unfinished' });
  await finish('a');
  assert.equal(session.unparsed.text, '{"title');
  session.replace({ value: { title: 'x' } }, true);
  await settled();
  assert.deepEqual(session.store.value, { title: 'x', url: '/a' });
});

it('adds to a list the files of several choices, less those that fail, as one step', async () => {
  const { session, transfers, calls, start, finish } = await open();
  const editFor = (field, texts) => appendFiles(field, [], texts);
  start(['urls'], ['a', 'b'], { editFor });
  start(['urls'], ['c'], { editFor });
  await finish('a');
  calls.b.reject(new Error('No.'));
  await settled();
  await finish('c');
  assert.deepEqual(session.store.value, { urls: ['/a', '/c'] });
  assert.deepEqual(transfers.problemsAt(['urls']), ['b could not be uploaded. No.']);
  session.undo();
  assert.deepEqual(session.store.value, {});
});
