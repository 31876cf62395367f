import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FAILURES, lookupServer } from '../../test/support/lookup-server.js';
import { fakeFetch } from '../../test/support/lookups.js';
import { Pace } from './pace.ts';
import { MAX_REPLY_BYTES, requestJson } from './request.ts';

const get = (url, { signal } = new AbortController()) => requestJson(url, new Pace({ interval: 0 }), signal);

test('each failure of a real connection has its kind', async (t) => {
  const server = await lookupServer(t);
  const url = `${server.origin}/sites`;
  const kinds = { offline: 'offline', notFound: 'notFound', tooMany: 'tooMany', server: 'server' };
  for (const [failure, kind] of Object.entries({ ...kinds, emptyBody: 'malformed', notJson: 'malformed' })) {
    server.answerNext(FAILURES[failure]);
    await assert.rejects(get(url), { name: 'LookupError', kind }, failure);
  }
  assert.equal((await get(url)).results.length, 2);
});

test('an abort closes the connection', async (t) => {
  const server = await lookupServer(t);
  const controller = new AbortController();
  server.holdNext();
  const reply = get(`${server.origin}/sites`, controller);
  const { closed } = await server.received(1);
  controller.abort();
  await assert.rejects(reply, { name: 'AbortError' });
  assert.equal(await closed, false);
});

test('an endless reply is given up at the limit', async (t) => {
  const chunk = new Uint8Array(2 ** 20).fill(32);
  let sent = 0;
  const pull = (stream) => {
    sent += chunk.length;
    stream.enqueue(chunk);
  };
  fakeFetch(t, () => new Response(new ReadableStream({ pull })));
  await assert.rejects(get('/a'), { kind: 'malformed', message: /larger than 8 MB/ });
  assert.ok(sent < 2 * MAX_REPLY_BYTES);
});

test('a character that is split between chunks is read whole', async (t) => {
  const start = (stream) => {
    for (const byte of new TextEncoder().encode('\ufeff"Münster 水"')) stream.enqueue(Uint8Array.of(byte));
    stream.close();
  };
  fakeFetch(t, () => new Response(new ReadableStream({ start })));
  assert.equal(await get('/a'), 'Münster 水');
});
