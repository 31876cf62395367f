import assert from 'node:assert/strict';
import { test } from 'node:test';
import { settle } from '../../test/support/lookups.js';
import { CROSSREF_WORK, DATACITE_WORK } from '../../test/support/lookup-replies.js';
import { findLookup } from './find-lookup.ts';
import { Pace } from './pace.ts';
import { requestJson } from './request.ts';

const { signal } = new AbortController();

/** Stops the clock at 0, and returns a function that moves it. */
function stopClock(t) {
  t.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
  t.mock.method(performance, 'now', () => Date.now());
  return async (milliseconds) => {
    await settle();
    for (let passed = 0; passed < milliseconds; passed += 10) {
      t.mock.timers.tick(10);
      await settle();
    }
  };
}

test('requests start in turn, and one that is aborted while it waits uses up nothing', async (t) => {
  const pass = stopClock(t);
  const pace = new Pace({ interval: 100 });
  const starts = [];
  const start = (name, own = signal) => pace.run(async () => starts.push([name, Date.now()]), own);
  const stale = new AbortController();
  void start('a');
  const dropped = start('b', stale.signal);
  void start('c');
  stale.abort();
  await assert.rejects(dropped, { name: 'AbortError' });
  await pass(300);
  assert.deepEqual(Object.fromEntries(starts), { a: 0, c: 100 });
});

test('one at a time: the next waits until the one before ends or is aborted', async (t) => {
  const pass = stopClock(t);
  const pace = new Pace({ interval: 100, oneAtATime: true });
  const stuck = new AbortController();
  const first = pace.run(() => new Promise(() => {}), stuck.signal);
  const second = pace.run(async () => Date.now(), signal);
  await pass(500);
  stuck.abort();
  await assert.rejects(first);
  assert.equal(await second, 500);
});

for (const [name, hint, text, reply, perSecond] of [
  ['ROR', { service: 'ror' }, 'a', { items: [] }, 2000 / 300],
  ['ORCID', { service: 'orcid' }, 'a', { 'expanded-result': null }, 12],
  ['Crossref', { service: 'doi' }, '10.5555/a', { message: CROSSREF_WORK }, 5],
  [
    'DataCite',
    { service: 'doi', dataciteUrl: '/dois' },
    '10.5555/a',
    { data: { attributes: DATACITE_WORK } },
    500 / 300,
  ],
]) {
  test(`fields with hints of their own keep to ${name}'s limit together`, async (t) => {
    const pass = stopClock(t);
    const starts = [];
    t.mock.method(globalThis, 'fetch', async () => {
      starts.push(Date.now());
      return Response.json(reply);
    });
    const searches = [1, 2, 3].map(() => findLookup({ ...hint }).search(text, { signal, language: 'en' }));
    await pass(1500);
    await Promise.all(searches);
    const gaps = [starts[1] - starts[0], starts[2] - starts[1]];
    assert.ok(Math.min(...gaps) >= 1000 / perSecond, String(gaps));
  });
}

for (const [status, header, expected] of [
  [429, undefined, 1000],
  [429, 'soon', 1000],
  [429, '2', 2000],
  [503, new Date(3000).toUTCString(), 3000],
  [500, undefined, 100],
]) {
  test(`after ${status} with Retry-After ${header}, the next request waits ${expected} ms`, async (t) => {
    const pass = stopClock(t);
    const pace = new Pace({ interval: 100 });
    const headers = header ? { 'retry-after': header } : {};
    t.mock.method(globalThis, 'fetch', async () => new Response('', { status, headers }));
    await assert.rejects(requestJson('/a', pace, signal), { status });
    const next = pace.run(async () => Date.now(), signal);
    await pass(3000);
    assert.equal(await next, expected);
  });
}

test('during a long pause a search fails at once and sends nothing', async (t) => {
  stopClock(t);
  const pace = new Pace({ interval: 100 });
  const refusal = () => new Response('', { status: 429, headers: { 'retry-after': '60' } });
  const { mock } = t.mock.method(globalThis, 'fetch', async () => refusal());
  await assert.rejects(requestJson('/a', pace, signal), { kind: 'tooMany' });
  await assert.rejects(requestJson('/b', pace, signal), { kind: 'tooMany', message: /60 seconds/ });
  assert.equal(mock.callCount(), 1);
  t.mock.timers.tick(60_000);
  assert.equal(await pace.run(async () => 'sent', signal), 'sent');
});
