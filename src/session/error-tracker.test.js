import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fakeTimers } from '../../test/support/session.js';
import { prepare } from '../../test/support/unit.js';
import { english } from '../locales/translate.ts';
import { clear, renameKey, set } from '../record/operations.ts';
import { moveRow, spliceRows } from '../record/row-operations.ts';
import { EditingSession } from './session.ts';

const DEBOUNCE = 150;
const date = { type: 'string', format: 'date' };
const SCHEMA = {
  type: 'object',
  properties: {
    on: { type: 'boolean' },
    name: { type: 'string', minLength: 3 },
    day: { ...date, options: { dependencies: { on: true } } },
    group: { type: 'object', properties: { day: date, text: { type: 'string' } } },
    rows: { type: 'array', items: { type: 'object', properties: { day: date } } },
    map: { type: 'object', additionalProperties: date },
  },
};

const prepared = async (schema) => ({ ...(await prepare(schema)), compile: () => () => '' });
const schema = await prepared(SCHEMA);

function openSession(value) {
  const timers = fakeTimers();
  const pointer = { isDown: false };
  const settings = {
    debounce: () => DEBOUNCE,
    listsAllErrors: () => false,
    isPointerDown: () => pointer.isDown,
    onValidate: () => undefined,
    customErrors: () => [],
  };
  const session = new EditingSession(settings, timers);
  session.open({ schema, record: { exact: { value } }, translate: english, language: 'en' });
  timers.advance(16);
  return { session, errors: session.errors, timers, pointer };
}

const pathsOf = (errors) => errors.map(({ path }) => path.join('/'));

describe('the time at which errors show', () => {
  it('is a pause after a keystroke beside the field, and its leaving in the table', () => {
    const { session, errors, timers } = openSession({});
    session.edit(['name'], set({ value: 'a' }), true);
    assert.deepEqual([pathsOf(errors.all), errors.shown.at('/name')], [['name'], []]);
    timers.advance(DEBOUNCE);
    assert.deepEqual([errors.shown.at('/name').length, errors.shown.listed], [1, []]);
    errors.leave(['name']);
    assert.deepEqual(pathsOf(errors.shown.listed), ['name']);
  });

  it('waits for the end of a click', () => {
    const { errors, timers, pointer } = openSession({ on: true });
    errors.setUnfinished('date', ['day']);
    pointer.isDown = true;
    errors.leave(['day']);
    timers.advance(1000);
    assert.deepEqual(errors.shown.listed, []);
    pointer.isDown = false;
    timers.advance(1000);
    assert.deepEqual(pathsOf(errors.shown.listed), ['day']);
  });
});

describe('unfinished input', () => {
  it('is the first error, and leaves the record as it is', () => {
    const { session, errors } = openSession({ name: 'a', on: true, day: '2021-03-04' });
    errors.setUnfinished('date', ['day']);
    assert.deepEqual([errors.first.path, session.store.value.day], [['day'], '2021-03-04']);
  });

  it('outlasts another language, in its words, and another schema that has the field', async () => {
    const { session, errors } = openSession({ on: true });
    errors.setUnfinished('date', ['day']);
    session.open({ ...session.inputs, translate: (key) => `[${key}]`, schema: await prepared(SCHEMA) });
    assert.equal(errors.first.message, '[unfinishedDate]');
    session.open({ ...session.inputs, schema: await prepared({ type: 'object' }) });
    assert.deepEqual(errors.all, []);
  });

  it('ends when its field is hidden or written, or its group is cleared', () => {
    for (const [path, edited, operation] of [
      [['day'], ['on'], set({ value: false })],
      [['day'], ['day'], set({ value: '2020-01-01' })],
      [['group', 'day'], ['group'], clear],
    ]) {
      const { session, errors } = openSession({ on: true, group: { text: 'x' } });
      errors.setUnfinished('date', path);
      session.edit(['name'], set({ value: 'abc' }));
      assert.deepEqual(pathsOf(errors.all), [path.join('/')]);
      session.edit(edited, operation);
      assert.deepEqual(errors.all, []);
    }
  });

  it('is a step of undo by itself, and ends with any other', () => {
    const { session, errors } = openSession({ on: true });
    session.edit(['name'], set({ value: 'abc' }));
    errors.setUnfinished('date', ['day']);
    assert.deepEqual([session.undo(), errors.all, session.store.value.name], [['day'], [], 'abc']);
    errors.setUnfinished('date', ['day']);
    session.edit(['name'], set({ value: 'abcd' }));
    session.undo();
    assert.deepEqual([errors.all, session.store.value.name], [[], 'abc']);
  });

  it('can be a name and a date at one path, and follows a renamed key', () => {
    const { session, errors } = openSession({ map: { a: '2021-03-04' } });
    errors.setUnfinished('date', ['map', 'a']);
    errors.setUnfinished('rename', ['map', 'a'], 'b');
    assert.equal(errors.all.length, 2);
    errors.endUnfinished('rename', ['map', 'a']);
    session.edit(['map', 'a'], renameKey('b'));
    assert.deepEqual(pathsOf(errors.all), ['map/b']);
  });

  it('stays with its row through any moves and deletions', () => {
    const steps = fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat()), { maxLength: 5 });
    const followsItsRow = fc.property(fc.nat(5), steps, (marked, actions) => {
      const { session, errors } = openSession({ rows: [0, 1, 2, 3, 4, 5].map((id) => ({ id })) });
      errors.setUnfinished('date', ['rows', marked, 'day']);
      for (const [isMove, from, to] of actions) {
        const { length } = session.store.value.rows;
        session.edit(['rows'], isMove ? moveRow(from % length, to % length) : spliceRows(from % length, 1, []));
      }
      const index = session.store.value.rows.findIndex(({ id }) => id === marked);
      assert.deepEqual(pathsOf(errors.all), index < 0 ? [] : [`rows/${index}/day`]);
    });
    fc.assert(followsItsRow, { seed: 11 });
  });
});
