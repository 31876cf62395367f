import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { enter, html, onForm, postingForm, save, site, visit } from '../support/pages.js';

const WIDGET_CHUNK =
  /^\/dist\/chunks\/(color|range|uuid|markup|tabs|table|everyday-widgets|search|option-sets|custom|own-ajv)-[\w-]{8}\.js/;
const widgetChunks = readdirSync(new URL('../../dist/chunks', import.meta.url))
  .map((name) => `/dist/chunks/${name}`)
  .filter((path) => WIDGET_CHUNK.test(path) && path.endsWith('.js'));

function pageWith(properties, value) {
  const schema = JSON.stringify({ type: 'object', properties });
  return html(postingForm(`<schema-form name="record" schema='${schema}' value='${value}'></schema-form>`));
}

const text = (format) => ({ type: 'string', format });

test('a widget that cannot be fetched leaves a plain input that works', async (t) => {
  const properties = {
    color: text('color'),
    range: { type: 'integer', format: 'range' },
    uuid: text('uuid'),
    markup: text('markdown'),
    date: text('date'),
    radio: { enum: ['yes', 'no'], format: 'radio' },
    set: { type: 'array', uniqueItems: true, items: { enum: ['x', 'y'] } },
    search: { enum: Array.from({ length: 60 }, (_, index) => `term ${index}`) },
    tabs: { type: 'array', format: 'tabs', items: text() },
    table: { type: 'array', format: 'table', items: { type: 'object', properties: { name: text() } } },
  };
  const failing = Object.fromEntries(widgetChunks.map((path) => [path, { status: 503, body: '' }]));
  const server = await site(t, { ...failing, '/': pageWith(properties, '{"tabs":["a"],"table":[{}],"set":["y"]}') });
  const page = await visit(t, `${server.origin}/`);
  const typed = {
    color: '#ff8800',
    range: 7,
    uuid: '123e4567-e89b-42d3-a456-426614174000',
    markup: '**bold**',
    date: '2024-03-05',
  };
  for (const [key, value] of Object.entries(typed)) await enter(page, [key], String(value));
  await enter(page, ['tabs', 0], 'b');
  await enter(page, ['table', 0, 'name'], 'c');
  for (const key of ['search', 'radio']) {
    await page.$eval('schema-form', (form, name) => form.focusField([name]), key);
    await page.keyboard.press('ArrowDown');
  }
  await save(page);
  assert.deepEqual(JSON.parse(server.posts[0].record), {
    ...typed,
    tabs: ['b'],
    table: [{ name: 'c' }],
    set: ['y'],
    search: 'term 0',
    radio: 'yes',
  });
  assert.equal(new Set(server.requests.filter((path) => WIDGET_CHUNK.test(path))).size, 9);
});

test('a form without such formats fetches none of those widgets', async (t) => {
  const properties = { name: text(), email: text('email'), rows: { type: 'array', items: { type: 'boolean' } } };
  const server = await site(t, { '/': pageWith(properties, '{"rows":[true]}') });
  const page = await visit(t, `${server.origin}/`);
  await enter(page, ['name'], 'Kim');
  assert.equal(await onForm(page, (form) => form.value.name), 'Kim');
  assert.deepEqual(
    server.requests.filter((path) => WIDGET_CHUNK.test(path)),
    [],
  );
});

test('the everyday widgets of a standard come in a few requests', async (t) => {
  const person = { type: 'object', properties: { name: text(), orcid: text(), born: text('date') } };
  const properties = {
    version: { const: '1.0' },
    code: { type: 'string', pattern: '^[A-Z]$' },
    keywords: { type: 'array', items: text() },
    roles: { type: 'array', uniqueItems: true, items: { enum: ['author', 'editor'] } },
    year: { type: ['string', 'integer'] },
    people: { type: 'array', items: person },
  };
  const server = await site(t, { '/': pageWith(properties, '{}') });
  await onForm(await visit(t, `${server.origin}/`), (form) => form.ready);
  const names = server.requests.flatMap((path) => /^\/dist\/chunks\/(.+)-[\w-]{8}\.js/.exec(path)?.[1] ?? []);
  assert.deepEqual(names.toSorted(), [
    'core',
    'everyday-widgets',
    'option-sets',
    'shared-helpers',
    'tools',
    'value-helpers',
  ]);
});
