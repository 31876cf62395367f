import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fakeTimers } from '../../test/support/session.js';
import { RecentEdits } from './recent-edits.ts';

/** A person has typed these texts at `a`. */
function typed(start, ...texts) {
  const timers = fakeTimers();
  const edits = new RecentEdits(timers);
  let current = start;
  const type = (a, continuesTyping = true) => {
    edits.note(current, { ...current, a }, continuesTyping);
    current = { ...current, a };
  };
  for (const text of texts) type(text);
  const merge = (value, isAtOnce = false) => edits.merge({ value }, { value: current }, isAtOnce)?.value;
  return { edits, timers, type, merge };
}

describe('during typing', () => {
  it('an earlier record gives way, until a second after the last key', () => {
    const { merge, timers, type } = typed({}, 'x');
    timers.advance(999);
    type('xy');
    timers.advance(999);
    assert.deepEqual([merge({}), merge({ a: 'x' }), merge({ a: 'x' }, true)], [{ a: 'xy' }, { a: 'xy' }, undefined]);
    timers.advance(1);
    assert.deepEqual([merge({ a: 'x' }), merge({ a: 'xy', b: 1 })], [undefined, { a: 'xy', b: 1 }]);
    type('xyz');
    assert.deepEqual([merge({ a: 'x' }), merge({ a: 'xyz' }, true)], [undefined, { a: 'xyz' }]);
  });

  it('the page may add, change and remove other values, at any depth', () => {
    const { merge } = typed({ gone: 1, rows: [{ n: 1 }], list: [1] }, 'x', 'xy');
    const changed = { rows: [{ n: 2 }], list: [1, 2], b: 1 };
    assert.deepEqual(merge({ ...changed, a: 'x' }), { ...changed, a: 'xy' });
  });

  it('another value in the typed field makes it another record', () => {
    assert.equal(typed({}, 'x').merge({ a: 'X', b: 1 }), undefined);
  });

  it('so does more than a slight change with none of the typing', () => {
    const merged = (record) => typed({ m: 1, n: 1 }, 'x').merge(record);
    assert.deepEqual(merged({ m: 2, n: 1, p: 1, q: 1 }), { m: 2, n: 1, p: 1, q: 1, a: 'x' });
    assert.deepEqual([merged({ m: 2, n: 2 }), merged({ m: 1, n: 1, p: 1, q: 1, r: 1 })], [undefined, undefined]);
    const { merge } = typed({ m: 1, n: 1 }, 'x');
    merge({ m: 2, n: 1 });
    assert.deepEqual(merge({ m: 2, n: 2 }), { m: 2, n: 2, a: 'x' });
  });

  it('the first record is remembered however long the typing', () => {
    const { merge } = typed({}, ...Array(202).keys());
    assert.deepEqual([merge({}), merge({ a: 1 }), merge({ a: 2 })], [{ a: 201 }, undefined, { a: 201 }]);
  });
});

describe('after typing', () => {
  it('half a word is an echo once, and not after a pause', () => {
    const { edits, timers } = typed({}, 'x', 'xy', 'xyz');
    assert.deepEqual(
      [{}, { a: 'x' }, { a: 'x' }].map((record) => edits.isLateEcho(record)),
      [false, true, false],
    );
    timers.advance(1000);
    assert.equal(edits.isLateEcho({ a: 'xy' }), false);
  });

  it('a finished edit is an echo only from a page that hands records back', () => {
    for (const handBack of [({ edits }) => edits.noteHandedBack(), ({ merge }) => merge({ a: 'x' }), undefined]) {
      const person = typed({}, 'x');
      handBack?.(person);
      person.type('y', false);
      person.type('z', false);
      assert.deepEqual(
        [{ a: 'x' }, { a: 'y' }].map((record) => person.edits.isLateEcho(record)),
        [false, !!handBack],
      );
    }
  });
});
