import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MAX_HISTORY } from '../source/limits.ts';
import { History } from './history.ts';

/** Undoes all there is, and gives the states on the way. */
function undoAll(history) {
  const states = [];
  while (history.canUndo) states.push(history.undo('current'));
  return states;
}

describe('History', () => {
  it('starts with nothing to undo or redo', () => {
    const history = new History();
    assert.equal(history.undo('a'), undefined);
    assert.equal(history.redo('a'), undefined);
    assert.deepEqual([history.canUndo, history.canRedo], [false, false]);
  });

  it('goes back and forth through the states', () => {
    const history = new History();
    history.record('a');
    history.record('b');
    assert.deepEqual([history.canUndo, history.canRedo], [true, false]);
    assert.deepEqual([history.undo('c'), history.undo('b')], ['b', 'a']);
    assert.deepEqual([history.canUndo, history.canRedo], [false, true]);
    assert.deepEqual([history.redo('a'), history.redo('b')], ['b', 'c']);
    assert.deepEqual(undoAll(history), ['b', 'a']);
  });

  it('forgets what could be redone at the next edit', () => {
    const history = new History();
    history.record('a');
    history.undo('b');
    history.record('a');
    assert.equal(history.canRedo, false);
  });

  it('merges only consecutive edits with the same key', () => {
    const history = new History();
    history.record('a', 'name');
    history.record('b', 'name');
    history.record('c', 'age');
    history.record('d');
    history.record('e', 'age');
    assert.deepEqual(undoAll(history), ['e', 'd', 'c', 'a']);
  });

  it('starts a new step after `endRun` and after an undo', () => {
    const history = new History();
    history.record('a', 'name');
    history.endRun();
    history.record('b', 'name');
    assert.equal(history.undo('c'), 'b');
    history.record('b', 'name');
    assert.deepEqual(undoAll(history), ['b', 'a']);
  });

  it('drops the second oldest state at the limit, and keeps the first', () => {
    const history = new History();
    for (let state = 1; state <= MAX_HISTORY + 1; state++) history.record(state);
    const states = undoAll(history);
    assert.equal(states.length, MAX_HISTORY);
    assert.deepEqual(states.slice(-3), [4, 3, 1]);
  });
});
