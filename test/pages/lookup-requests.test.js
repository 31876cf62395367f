// What only a browser decides about a lookup's request: its address, and what goes along with it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lookupServer } from '../support/lookup-server.js';
import { enter, html, onForm, site, visit } from '../support/pages.js';

const SCHEMA = { type: 'object', properties: { a: { type: 'string' }, b: { type: 'string' } } };
const PAGE_HEADERS = { 'set-cookie': 'session=1; Path=/', 'referrer-policy': 'unsafe-url' };

async function open(t, lookup, routes) {
  const element = `<schema-form src="/s.json" ui-src="/ui.json"></schema-form>`;
  const ui = { fields: { '/a': { lookup }, '/b': { lookup } } };
  const files = { '/forms/page': html(element), '/s.json': JSON.stringify(SCHEMA), '/ui.json': JSON.stringify(ui) };
  const { origin } = await site(t, { ...files, ...routes }, PAGE_HEADERS);
  return visit(t, `${origin}/forms/page`);
}

const shown = (page, selector) => page.waitForSelector(`schema-form >>> ${selector}`, { visible: true });

test("a relative url is the page's own, and its reply needs no settings", async (t) => {
  const reply = JSON.stringify({ items: [{ id: 7, name: 'Upper weir' }] });
  const page = await open(t, { url: 'sites?q={query}', store: 'id' }, { '/forms/sites': reply });
  await enter(page, '/a', 'u');
  const option = await shown(page, '[role="option"]');
  await option.click();
  assert.deepEqual(await onForm(page, (form) => form.value), { a: '7' });
});

test("another origin gets no preflight, no cookie and not the page's address", async (t) => {
  const server = await lookupServer(t);
  const page = await open(t, { service: 'orcid', url: server.origin });
  await enter(page, '/a', 'g');
  const { headers } = await server.received(1);
  assert.equal(await page.evaluate(() => document.cookie), 'session=1');
  assert.deepEqual([headers.accept, headers.cookie, headers.referer], ['application/json', undefined, undefined]);
});

test('Retry-After holds for the other fields too', async (t) => {
  const server = await lookupServer(t);
  server.answerNext({ status: 429, body: '', headers: { 'retry-after': '600' } });
  const page = await open(t, { service: 'ror', url: server.origin });
  for (const key of ['a', 'b']) {
    await enter(page, `/${key}`, key);
    await shown(page, `[data-schemapath="root.${key}"] ::-p-text(Too many)`);
  }
  assert.equal(server.requests.length, 1);
});
