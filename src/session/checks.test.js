/** How the schema's check, the page's and a server's errors together decide whether the submit is blocked. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../test/support/record.js';
import { openSession, sessionSchema } from '../../test/support/session.js';
import { set } from '../record/operations.ts';
import { moveRow, spliceRows } from '../record/row-operations.ts';

const schema = group({ a: text({ maxLength: 3 }), b: text(), g: group({ x: text() }), rows: list(text()) });
const pathsOf = (errors) => errors.map(({ path }) => path.join('/'));
const errorAt = (...path) => ({ type: 'customValidation', path, message: 'Refused.' });

/** A check of the page that answers when the test says so. */
function slowCheck() {
  const answers = [];
  const check = () => new Promise((resolve) => answers.push(resolve));
  return { answers, onValidate: () => check };
}

describe('a server’s error', () => {
  const record = { g: { x: 'x' }, rows: ['x', 'y'] };

  for (const [name, error, path, operation, left] of [
    ['outlasts an edit of another field', errorAt('a'), ['b'], set({ value: 'x' }), ['a']],
    ['ends with an edit of its field', errorAt('a'), ['a'], set({ value: 'x' }), []],
    ['ends with an edit in its group', errorAt('g'), ['g', 'x'], set({ value: 'y' }), []],
    ['ends when the group around it is replaced', errorAt('g', 'x'), ['g'], set({ value: { x: 'y' } }), []],
    ['with no path ends with any edit', errorAt(), ['b'], set({ value: 'x' }), []],
    ['follows its row', errorAt('rows', 0), ['rows'], moveRow(0, 1), ['rows/1']],
    ['goes with its row', errorAt('rows', 0), ['rows'], spliceRows(0, 1, []), []],
  ]) {
    it(name, async () => {
      const { session } = await openSession(schema, record);
      session.errors.setServerErrors([error]);
      assert.deepEqual([session.errors.first, session.errors.shown.listed], [error, [error]]);
      session.edit(path, operation);
      assert.deepEqual(pathsOf(session.errors.all), left);
    });
  }

  it('outlasts another language, and ends with another schema', async () => {
    const { session } = await openSession(schema, record);
    session.errors.setServerErrors([errorAt('a')]);
    session.open({ ...session.inputs, translate: (key) => key });
    assert.deepEqual(pathsOf(session.errors.all), ['a']);
    session.open({ ...session.inputs, schema: await sessionSchema(schema) });
    assert.deepEqual(session.errors.all, []);
  });
});

describe('a large record', () => {
  const large = { a: 'long', b: 'x'.repeat(13_000) };

  it('is pending until it has been checked', async () => {
    const { session, timers } = await openSession(schema, large);
    assert.deepEqual([session.errors.isPending, session.errors.first], [true, undefined]);
    timers.advance(16);
    assert.deepEqual([session.errors.isPending, pathsOf(session.errors.shown.listed)], [false, ['a']]);
  });

  it('is checked at once for a submit', async () => {
    const { errors } = (await openSession(schema, large)).session;
    errors.flush();
    assert.deepEqual([errors.isPending, errors.first.path], [false, ['a']]);
  });

  it('is checked in as many slices as it takes', async (t) => {
    const { session, timers } = await openSession(schema, large);
    let now = 0;
    const clock = t.mock.method(performance, 'now', () => (now += 100));
    try {
      timers.advance(16);
    } finally {
      clock.mock.restore();
    }
    assert.deepEqual([session.errors.isPending, pathsOf(session.errors.all)], [false, ['a']]);
  });
});

describe('the page’s check', () => {
  it('is pending until it answers, and its answer counts as a validation', async () => {
    const { answers, onValidate } = slowCheck();
    const { session, sent } = await openSession(schema, {}, { onValidate });
    assert.deepEqual([session.errors.isPending, session.errors.pageCheck.isRunning], [true, true]);
    answers[0]([errorAt('b')]);
    await session.errors.settled();
    assert.deepEqual([session.errors.isPending, pathsOf(session.errors.all)], [false, ['b']]);
    assert.deepEqual(sent(), [{ errorsShown: true, validated: true }]);
  });

  it('does not wait for a pause in the typing once there is a submit', async () => {
    const { answers, onValidate } = slowCheck();
    const { session, type } = await openSession(schema, {}, { onValidate });
    type(['b'], 'x');
    assert.equal(answers.length, 1);
    session.errors.flush();
    assert.equal(answers.length, 2);
  });

  it('is awaited for a record that was opened meanwhile', async () => {
    const { answers, onValidate } = slowCheck();
    const { session } = await openSession(schema, {}, { onValidate });
    const settled = session.errors.settled();
    session.open({ ...session.inputs, record: { exact: { value: { b: 'x' } } } });
    answers[0]([errorAt('a')]);
    setImmediate(() => answers[1]([errorAt('b')]));
    await settled;
    assert.deepEqual([pathsOf(session.errors.all), answers.length], [['b'], 2]);
  });

  for (const method of ['rerunPageCheck', 'recheckPage']) {
    it(`is replaced by ${method}, and blocks if it throws`, async () => {
      const failure = new Error('Offline.');
      let check = () => [];
      const { session, sent } = await openSession(schema, {}, { onValidate: () => check });
      check = () => {
        throw failure;
      };
      session.errors[method]();
      assert.equal(session.errors.first.error, failure);
      assert.deepEqual(sent(), [{ errorsShown: true, validated: true, thrown: [failure] }]);
    });
  }

  it('is run again for a submit only if it is outdated', async () => {
    let answer = [];
    const { errors } = (await openSession(schema, {}, { onValidate: () => () => answer })).session;
    answer = [errorAt('b')];
    errors.flush();
    assert.deepEqual(errors.all, []);
    errors.pageCheck.outdate();
    errors.flush();
    assert.deepEqual(pathsOf(errors.all), ['b']);
  });
});

it('other custom validators are a validation only if their errors differ', async () => {
  let custom = [];
  const { session, sent } = await openSession(schema, {}, { customErrors: () => custom });
  session.errors.recheckSchema();
  assert.deepEqual(sent(), []);
  custom = [errorAt('b')];
  session.errors.recheckSchema();
  assert.deepEqual([pathsOf(session.errors.all), sent()], [['b'], [{ errorsShown: true, validated: true }]]);
});

it('another value goes through every check, and leaves the record’s errors alone', async () => {
  const onValidate = () => (value) => (value.b ? [errorAt('b')] : []);
  const customErrors = ({ value }) => (value.b ? [errorAt('g')] : []);
  const { errors } = (await openSession(schema, {}, { onValidate, customErrors })).session;
  assert.deepEqual([pathsOf(await errors.validateOther({ a: 'long', b: 'x' })), errors.all], [['a', 'g', 'b'], []]);
});

it('a required read-only field that is absent does not block', async () => {
  const { session } = await openSession(group({ id: text({ readOnly: true }) }, { required: ['id'] }), {});
  assert.deepEqual(session.errors.all, []);
});
