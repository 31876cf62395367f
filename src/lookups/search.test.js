import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { settle } from '../../test/support/lookups.js';
import { LookupError } from './error.ts';
import { DEBOUNCE, LookupSearch, TIMEOUT } from './search.ts';

const hitsFor = (text) => [{ id: text, label: text }];

/** A field whose service answers when the test says, and ignores the signal. */
function field(service) {
  const calls = [];
  const states = [];
  const pending = new Set();
  const lookup = service ?? {
    search: (text, context) => new Promise((resolve, reject) => calls.push({ text, ...context, resolve, reject })),
  };
  const after = (delay, work) => {
    const timer = { delay, work };
    pending.add(timer);
    return () => pending.delete(timer);
  };
  const page = { language: 'en' };
  const onChange = (state) => states.push(state);
  const search = new LookupSearch({ lookup: () => lookup, language: () => page.language, timers: { after }, onChange });
  const fire = (delay) => {
    for (const timer of [...pending].filter((candidate) => candidate.delay === delay)) {
      pending.delete(timer);
      timer.work();
    }
  };
  return { search, calls, states, pending, page, lookup, fire };
}

async function outcomeOf(service) {
  const { search } = field({ search: service });
  search.now('a');
  await settle();
  return search.state;
}

test('the service is asked once the person pauses, and never for an empty text', async () => {
  const { search, calls, fire, pending } = field();
  search.type('  ');
  assert.equal(pending.size, 0);
  for (const text of ['r', 'ri', ' riv ']) search.type(text);
  assert.deepEqual([calls.length, search.state], [0, { status: 'searching', text: 'riv' }]);
  fire(DEBOUNCE);
  search.type('riv  ');
  fire(DEBOUNCE);
  assert.deepEqual(
    calls.map(({ text, language, signal }) => [text, language, signal.aborted]),
    [['riv', 'en', false]],
  );
  calls[0].resolve(hitsFor('riv'));
  await settle();
  assert.deepEqual([search.state, pending.size], [{ status: 'done', text: 'riv', hits: hitsFor('riv') }, 0]);
});

test('fields share the cache of a service, by text and language, for ten minutes', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const first = field();
  first.search.now('a');
  first.calls[0].resolve(hitsFor('a'));
  await settle();
  const { search, page } = field(first.lookup);
  const statusOf = (language) => {
    page.language = language;
    search.type('a');
    return search.state.status;
  };
  assert.deepEqual([statusOf('en'), statusOf('de')], ['done', 'searching']);
  t.mock.timers.tick(10 * 60_000);
  assert.equal(statusOf('en'), 'searching');
});

test('the cache drops its oldest search after a hundred', async () => {
  const { search } = field({ search: hitsFor });
  for (let number = 0; number <= 100; number++) {
    search.now(String(number));
    await settle();
  }
  search.type('1');
  assert.equal(search.state.status, 'done');
  search.type('0');
  assert.equal(search.state.status, 'searching');
});

test('neither a failure nor the answer to an aborted search is cached', async () => {
  const { search, calls } = field();
  search.now('a');
  calls[0].reject(new Error('Down'));
  await settle();
  search.now('a');
  search.cancel();
  calls[1].resolve([]);
  await settle();
  assert.equal(search.state.status, 'idle');
  search.now('a');
  assert.equal(calls.length, 3);
});

test('a service that never answers times out, and its late answer is dropped', async () => {
  const { search, calls, fire } = field();
  search.now('a');
  fire(TIMEOUT);
  calls[0].resolve(hitsFor('a'));
  await settle();
  assert.deepEqual([search.state.error.kind, calls[0].signal.aborted], ['timeout', true]);
});

test('whatever a service throws gets a kind', async () => {
  for (const [thrown, kind] of [
    [new LookupError('tooMany', 'Wait'), 'tooMany'],
    [new TypeError('Failed to fetch'), 'offline'],
    [new TypeError('x is not a function'), 'server'],
    [new SyntaxError('Unexpected token'), 'malformed'],
    [new DOMException('Late', 'TimeoutError'), 'timeout'],
    [undefined, 'server'],
  ]) {
    const state = await outcomeOf(() => {
      throw thrown;
    });
    assert.equal(state.error.kind, kind);
  }
});

test('junk is malformed, and junk among hits is left out', async () => {
  for (const junk of [undefined, null, 'a', {}, [null], [{ id: 'a' }], [{ id: {}, label: 'a' }]]) {
    assert.equal((await outcomeOf(async () => junk)).error.kind, 'malformed');
  }
  const hit = { id: 0, label: '<b>a</b>', detail: {}, more: [1] };
  assert.deepEqual((await outcomeOf(() => [7, hit, hit])).hits, [{ id: '0', label: '<b>a</b>', more: [1] }]);
  const many = Array.from({ length: 500 }, (_, id) => ({ id, label: 'a' }));
  assert.equal((await outcomeOf(() => many)).hits.length, 100);
});

test('a long text is cut where it can still be put in a URL', () => {
  const { search, calls } = field();
  search.now(`a${'😀'.repeat(500)}`);
  assert.equal(calls[0].text, `a${'😀'.repeat(149)}`);
});

test('in any order of typing and answers, only the latest text is reported and left running', async () => {
  const step = fc.oneof(
    fc.record({ text: fc.constantFrom('', 'a', 'b', 'c'), by: fc.constantFrom('type', 'now') }),
    fc.record({ delay: fc.constantFrom(DEBOUNCE, TIMEOUT) }),
    fc.record({ call: fc.nat(), fails: fc.boolean() }),
  );
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
    const { search, calls, states, fire } = field();
    let latest = '';
    for (const { text, by, delay, call, fails } of steps) {
      latest = text ?? latest;
      const answered = calls[call % calls.length];
      if (by) search[by](text);
      else if (delay) fire(delay);
      else if (fails) answered?.reject(new Error('Down'));
      else answered?.resolve(hitsFor(answered.text));
      if (answered) answered.isOver = true;
      await settle();
      for (const state of [...states.splice(0), search.state]) {
        assert.equal(state.text ?? '', latest);
        if (state.hits) assert.deepEqual(state.hits, hitsFor(latest));
      }
      const running = calls.filter(({ isOver, signal }) => !isOver && !signal.aborted);
      assert.ok(running.length <= 1 && running.every((one) => one.text === latest));
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 200 });
});
