import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fakeTimers } from '../../test/support/session.js';
import { RecheckLimit } from './recheck-limit.ts';

function limited() {
  const timers = fakeTimers();
  const state = { runs: 0, isWaiting: false };
  const limit = new RecheckLimit(timers, () => state.isWaiting);
  const run = (times = 1) => Array.from({ length: times }, () => limit.run(() => state.runs++)).at(-1);
  return { timers, state, limit, run };
}

describe('rechecks in a row', () => {
  it('are limited to twenty, until a pause or an edit', () => {
    const { timers, state, limit, run } = limited();
    assert.equal(run(20), true);
    timers.advance(250);
    assert.deepEqual([state.runs, run(20), run()], [20, true, false]);
    limit.reset();
    assert.deepEqual([run(), state.runs], [true, 41]);
  });

  it('end with the last one, which starts no new row', () => {
    const { timers, state, run } = limited();
    run(30);
    timers.advance(249);
    assert.equal(state.runs, 20);
    timers.advance(1);
    timers.advance(250);
    assert.deepEqual([state.runs, run()], [21, false]);
    timers.advance(250);
    assert.deepEqual([state.runs, run()], [21, true]);
  });

  it('have no pause while an answer is awaited, or just after', () => {
    const { timers, state, run } = limited();
    run(20);
    state.isWaiting = true;
    timers.advance(1000);
    state.isWaiting = false;
    timers.advance(250);
    assert.equal(run(), false);
  });
});
