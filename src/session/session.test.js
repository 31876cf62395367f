import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fakeTimers, openSession, sessionSchema } from '../../test/support/session.js';
import { set } from '../record/operations.ts';
import { EditingSession } from './session.ts';

const schema = { type: 'object', properties: { a: { type: 'string', maxLength: 3 }, b: { type: 'string' } } };
const CHECKED = { errorsShown: true, validated: true };
const EDITED = { edited: true, recordChanged: true };
const FINISHED = { ...CHECKED, ...EDITED, editFinished: true };
const UNPARSED = { text: '{', message: 'Not JSON' };
const at = (key, isTyping) => ({ path: [key], shift: undefined, isTyping });
const flags = ({ isEdited, isDirty, canUndo, canRedo }) =>
  Object.entries({ isEdited, isDirty, canUndo, canRedo })
    .filter(([, isOn]) => isOn)
    .map(([name]) => name)
    .join(' ');

describe('opening', () => {
  it('sends one notification, and none for the same inputs', async () => {
    const { session, opening, sent } = await openSession(schema, { a: 'long' });
    assert.deepEqual(opening, [{ ...CHECKED, opened: true, rebuilt: true, redraw: 'all' }]);
    assert.deepEqual([flags(session), session.language, session.errors.shown.listed.length], ['', 'en', 1]);
    session.open({ ...session.inputs });
    assert.deepEqual(sent(), []);
  });

  it('another record starts over, and rebuilds nothing', async () => {
    const { session, type, sent } = await openSession(schema, {});
    type(['a'], 'x');
    session.keepUnparsed(UNPARSED);
    sent();
    session.open({ ...session.inputs, record: { exact: { value: { b: 'y' } } } });
    session.finishTyping();
    assert.deepEqual(sent(), [{ ...CHECKED, opened: true, redraw: 'all' }]);
    assert.deepEqual([session.store.text, session.saved.value, flags(session)], ['{"b":"y"}', { b: 'y' }, '']);
  });

  it('another schema or language keeps the record, its history and the run of typing', async () => {
    const { session, type, sent } = await openSession(schema, {});
    type(['a'], 'x');
    sent();
    session.open({ ...session.inputs, schema: await sessionSchema({ required: ['c'] }) });
    assert.deepEqual(
      session.errors.shown.listed.map(({ path }) => path),
      [['c']],
    );
    session.open({ ...session.inputs, translate: (key) => key });
    session.finishTyping();
    const rebuilt = { ...CHECKED, rebuilt: true, redraw: 'all' };
    assert.deepEqual(sent(), [rebuilt, rebuilt, { editFinished: true, path: ['a'] }]);
    assert.deepEqual([session.store.text, flags(session)], ['{"a":"x"}', 'isEdited isDirty canUndo']);
  });

  it('counts what a new schema computes as no edit, and reports a template that throws', async () => {
    const { session, sent } = await openSession(schema, {});
    const computed = { properties: { b: { type: 'string', template: 'fixed' } } };
    session.open({ ...session.inputs, schema: await sessionSchema(computed) });
    assert.deepEqual([session.store.text, flags(session)], ['{"b":"fixed"}', '']);
    const failing = () => assert.fail('Broken');
    session.open({ ...session.inputs, schema: await sessionSchema(computed, () => failing) });
    assert.deepEqual(
      sent().map(({ thrown }) => thrown?.map(({ message }) => /Broken/.test(message))),
      [undefined, [true]],
    );
  });

  it('a new record shows no errors yet', async () => {
    const { session } = await openSession({ ...schema, required: ['a'] });
    assert.deepEqual([session.errors.all.length, session.errors.shown.listed], [1, []]);
  });
});

describe('an edit', () => {
  it('is one notification, and no change of the record if it writes the same', async () => {
    const { session, sent } = await openSession(schema, {});
    session.edit(['a'], set({ value: 'x' }));
    assert.deepEqual(sent(), [{ ...FINISHED, path: ['a'], redraw: at('a', false) }]);
    session.edit(['a'], set({ value: 'x' }));
    assert.deepEqual(sent(), [{ ...CHECKED, edited: true, path: ['a'], redraw: at('a', false) }]);
  });

  it('by typing shows its errors after the debounce, and is finished once', async () => {
    const { session, timers, type, sent } = await openSession(schema, {});
    type(['a'], 'x');
    timers.advance(149);
    assert.deepEqual(sent(), [{ ...EDITED, path: ['a'], redraw: at('a', true) }]);
    timers.advance(1);
    session.finishTyping();
    session.finishTyping();
    assert.deepEqual(sent(), [CHECKED, { editFinished: true, path: ['a'] }]);
  });

  it('of another kind finishes the typing first', async () => {
    const actions = [
      (session) => session.edit(['b'], set({ value: 'y' })),
      (session) => session.replace({ value: {} }, false),
      (session) => session.undo(),
      (session) => session.redo(),
    ];
    for (const act of actions) {
      const { session, type, sent } = await openSession(schema, {});
      type(['a'], 'x');
      act(session);
      assert.deepEqual(sent()[1], { editFinished: true, path: ['a'] });
    }
  });

  it('of the whole record redraws all, and from a file shows its errors', async () => {
    const { session, sent } = await openSession(schema);
    session.keepUnparsed(UNPARSED);
    session.replace({ value: { b: 'y' } }, true);
    assert.deepEqual([sent()[1], session.unparsed], [{ ...EDITED, redraw: 'all' }, undefined]);
    session.openAsEdit({ value: { a: 'long' } });
    assert.deepEqual(sent(), [{ editFinished: true }, { ...FINISHED, redraw: 'all' }]);
    assert.equal(session.errors.shown.listed.length, 1);
  });

  it('that the browser kept is restored with no input', async () => {
    const { session, sent } = await openSession(schema);
    session.restore({ value: { a: 'long' } });
    assert.deepEqual(sent(), [{ ...CHECKED, opened: true, redraw: 'all' }]);
    assert.deepEqual([flags(session), session.errors.shown.listed.length], ['isEdited isDirty canUndo', 1]);
  });

  it('from a draft or from Back knows which values were supplied', async () => {
    for (const method of ['openAsEdit', 'restore']) {
      const { session } = await openSession(schema, {});
      session[method]({ value: { a: 'x', b: 'y' } }, ['/b']);
      assert.deepEqual(session.store.supplied, ['/b']);
    }
  });

  it('is saved by markSaved, unless it came after the posted text', async () => {
    const { session, type } = await openSession(schema, {});
    type(['a'], 'x', 'xy');
    session.markSaved('{"a":"x"}');
    assert.deepEqual([session.isDirty, session.saved.value], [true, { a: 'x' }]);
    session.markSaved();
    assert.equal(flags(session), 'isEdited canUndo');
  });
});

describe('undo and redo', () => {
  it('take a run of typing as one step, and give its path', async () => {
    const { session, type, sent } = await openSession(schema, {});
    type(['a'], 'x', 'xy');
    session.finishTyping();
    sent();
    assert.deepEqual([session.undo(), session.undo(), flags(session)], [['a'], undefined, 'isEdited canRedo']);
    assert.deepEqual([session.redo(), session.redo(), session.store.text], [['a'], undefined, '{"a":"xy"}']);
    assert.deepEqual(sent(), [
      { ...FINISHED, isFromHistory: true, path: ['a'], redraw: 'all' },
      { ...FINISHED, isFromHistory: true, path: ['a'], redraw: 'all' },
    ]);
  });

  it('take text that does not parse as the last step', async () => {
    const { session, sent } = await openSession(schema, {});
    session.keepUnparsed(UNPARSED);
    assert.deepEqual([sent(), flags(session)], [[{ edited: true, redraw: 'all' }], 'isEdited isDirty canUndo']);
    assert.deepEqual([session.undo(), flags(session)], [[], 'isEdited canRedo']);
    assert.deepEqual(sent(), [{ ...CHECKED, edited: true, redraw: 'all' }]);
    session.edit(['a'], set({ value: 'x' }));
    assert.equal(session.canRedo, false);
    session.keepUnparsed(UNPARSED);
    session.undo();
    session.undo();
    assert.deepEqual([session.redo(), session.unparsed], [['a'], undefined]);
    assert.deepEqual([session.redo(), session.unparsed, session.redo()], [[], UNPARSED, undefined]);
  });
});

describe('a record from the page during typing', () => {
  it('changes nothing if it lags behind', async () => {
    const { session, type, sent } = await openSession(schema, { b: 'y' });
    type(['a'], 'x', 'xy');
    sent();
    assert.deepEqual([session.absorb({ value: { b: 'y' } }), session.absorb({ value: { a: 'z' } })], [true, false]);
    session.finishTyping();
    const absorbed = ['x', undefined].map((a) => session.absorb({ value: a ? { b: 'y', a } : { b: 'y' } }));
    assert.deepEqual(
      [absorbed, sent(), session.store.value],
      [[true, false], [{ editFinished: true, path: ['a'] }], { b: 'y', a: 'xy' }],
    );
  });

  it('gives its own changes to the same step, with no input', async () => {
    const { session, type, sent } = await openSession(schema, {});
    type(['a'], 'x', 'xy');
    sent();
    assert.equal(session.absorb({ value: { a: 'x', b: 'page' } }), true);
    assert.deepEqual(sent(), [{ edited: true, redraw: { path: ['a'], isTyping: true } }]);
    type(['a'], 'xyz');
    session.absorb({ value: { a: 'xy' } });
    assert.equal(session.store.text, '{"a":"xyz"}');
    session.undo();
    assert.deepEqual([session.store.text, session.canUndo], ['{}', false]);
  });

  it('makes a supplied value that it changes the person’s', async () => {
    const { session, type } = await openSession({ properties: { a: {}, b: { default: 1 }, c: { default: 1 } } });
    type(['a'], 'x');
    session.absorb({ value: { ...session.store.value, b: 2 } });
    assert.deepEqual([session.store.value.b, session.store.supplied], [2, ['/c']]);
  });

  it('refuses a key if it answers at once with the record before', async () => {
    const { session, type } = await openSession(schema, {});
    const answers = [];
    session.subscribe(() => answers.push(session.absorb({ value: {} })));
    type(['a'], 'x');
    assert.deepEqual(answers, [false]);
  });
});

it('a session has nothing to save or undo before it is opened', () => {
  assert.equal(flags(new EditingSession({}, fakeTimers())), '');
});

it('showing a branch redraws it once, and is no edit', async () => {
  const { session, sent } = await openSession({ oneOf: [schema, { type: 'object', properties: { c: {} } }] });
  session.showBranchesOf(['c']);
  session.showBranchesOf(['c']);
  assert.deepEqual([sent(), flags(session)], [[{ redraw: { path: ['c'], isTyping: false } }], '']);
});

it('a keystroke that changes nothing starts no run of typing', async () => {
  const { session, type, sent } = await openSession(schema, { a: 'x' });
  type(['a'], 'x');
  sent();
  session.finishTyping();
  assert.deepEqual(sent(), []);
});

describe("an edit by the page's script", () => {
  it('is a step of its own, and no input', async () => {
    const { session, sent } = await openSession(schema, {});
    session.editByScript(['a'], set({ value: 'x' }), false);
    const [{ recordChanged, editFinished }] = sent();
    assert.deepEqual([recordChanged, editFinished, flags(session)], [undefined, undefined, 'isEdited isDirty canUndo']);
  });

  it('joins the opening or the edit that it answers', async () => {
    const { session } = await openSession(schema, {});
    session.editByScript(['b'], set({ value: 'opened' }), true);
    assert.equal(flags(session), '');
    session.edit(['a'], set({ value: 'x' }));
    session.editByScript(['b'], set({ value: 'answer' }), true);
    assert.deepEqual([session.undo(), session.store.value, session.canUndo], [['a'], { b: 'opened' }, false]);
    session.redo();
    assert.deepEqual(session.store.value, { a: 'x', b: 'answer' });
  });
});
