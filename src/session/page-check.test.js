import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { rootOf } from '../../test/support/record.js';
import { PageCheck } from './page-check.ts';

const root = await rootOf({}, { rows: [1, 2] });

/** `page.check` is the page's `onValidate`. */
function checking(check) {
  const page = { check, calls: 0 };
  const told = [];
  const counted = (record) => (page.calls++, page.check(record));
  const listener = { onThrown: ({ message }) => told.push(message), onLateAnswer: (isNews) => told.push(isNews) };
  const translate = (key, { detail }) => `${key} ${detail}`;
  const pageCheck = new PageCheck({ onValidate: () => page.check && counted }, { root }, translate, listener);
  return { page, told, pageCheck, messages: () => pageCheck.errors.map(({ message }) => message) };
}

describe('the page’s check', () => {
  it('gets a copy, and runs at each edit if it answers at once', () => {
    const { page, pageCheck, told, messages } = checking((record) => [`${record.rows.pop()}`]);
    assert.deepEqual([pageCheck.isDone, pageCheck.isRechecking, messages()], [false, false, []]);
    pageCheck.runIfDue();
    pageCheck.runIfDue();
    pageCheck.afterEdit();
    assert.deepEqual([page.calls, pageCheck.isDone, messages(), told], [2, true, ['2'], []]);
  });

  it('is done at once if there is none', () => {
    const { pageCheck } = checking(undefined);
    pageCheck.afterEdit();
    assert.equal(pageCheck.isDone, true);
  });

  it('waits for a pause if it is slow, and drops the answer to an older record', async () => {
    const { page, pageCheck, told, messages } = checking(async () => ['Late']);
    pageCheck.run();
    assert.equal(pageCheck.isRunning, true);
    pageCheck.afterEdit();
    pageCheck.recheck();
    await nextTurn();
    assert.deepEqual([page.calls, pageCheck.isRunning, messages(), told], [1, false, [], []]);
    await pageCheck.settled(() => false);
    assert.equal(page.calls, 1);
    await pageCheck.settled(() => true);
    assert.deepEqual([messages(), told], [['Late'], [true]]);
  });

  it('has failed if it throws or rejects', async () => {
    const error = new Error('Broken');
    for (const check of [() => assert.fail(error), () => Promise.reject(error)]) {
      const { pageCheck, told } = checking(check);
      await pageCheck.settled(() => true);
      assert.deepEqual(pageCheck.errors, [{ type: 'error', path: [], message: 'checkFailed Broken', error }]);
      assert.equal(told[0], 'Broken');
    }
  });

  it('is news, when it is set anew, only with another answer', async () => {
    const { page, pageCheck, told } = checking(() => ['A']);
    pageCheck.run();
    for (const answer of [['A'], ['B'], [{ path: '/rows', message: 'B' }], []]) {
      page.check = () => answer;
      pageCheck.recheck();
    }
    page.check = async () => [];
    pageCheck.recheck();
    pageCheck.recheck();
    assert.deepEqual([pageCheck.isRechecking, told.splice(0)], [true, [false, true, true, true]]);
    await nextTurn();
    assert.deepEqual([pageCheck.isRechecking, told], [false, [false]]);
    pageCheck.recheck();
    pageCheck.cancel();
    assert.equal(pageCheck.isRechecking, false);
  });

  it('runs once more when it is outdated and fresh errors are asked for', async () => {
    for (const ask of [(check) => check.recheckIfOutdated(), (check) => check.settled(() => true)]) {
      const { page, pageCheck } = checking(() => []);
      pageCheck.run();
      pageCheck.outdate();
      await ask(pageCheck);
      await ask(pageCheck);
      assert.equal(page.calls, 2);
    }
  });
});
