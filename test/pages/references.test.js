import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, onForm, shownText, site, visit } from '../support/pages.js';

const json = JSON.stringify;
const CORS = { 'access-control-allow-origin': '*' };
const referringTo = ($ref) => json({ properties: { a: { $ref } } });

/** The warnings of a page's form, in one text. */
async function warningsAt(t, url) {
  const listen = () => {
    globalThis.warnings = [];
    globalThis.addEventListener('schema-form-warning', ({ message }) => globalThis.warnings.push(message));
  };
  const page = await visit(t, url, (tab) => tab.evaluateOnNewDocument(listen));
  return onForm(page, () => globalThis.warnings.join('\n'));
}

test('other files are read relative to the file that names them, each once', async (t) => {
  const { origin, requests } = await site(t, {
    '/page': html('<schema-form src="/s/main.json"></schema-form>'),
    '/s/main.json': json({
      $id: 'https://example.org/published/main.json',
      properties: { a: { $ref: 'parts/site.yaml' }, b: { $ref: 'parts/site.yaml#/properties/unit' } },
    }),
    '/s/parts/site.yaml': 'title: Site\nproperties:\n  unit:\n    $ref: unit.json\n  back:\n    $ref: ../main.json',
    '/s/parts/unit.json': json({ type: 'string', title: 'Unit' }),
  });
  assert.match(await shownText(await visit(t, `${origin}/page`)), /Site\s+Unit\b.*\bB\b/s);
  assert.deepEqual(
    requests.filter((path) => path.startsWith('/s/')),
    ['/s/main.json', '/s/parts/site.yaml', '/s/parts/unit.json'],
  );
});

test('another origin is asked only if it is allowed', async (t) => {
  const other = await site(t, { '/unit.json': json({ type: 'string', title: 'Unit' }) }, CORS);
  const element = (attributes) =>
    html(`<schema-form schema='${referringTo(`${other.origin}/unit.json`)}' ${attributes}></schema-form>`);
  const { origin } = await site(t, { '/closed': element(''), '/open': element(`allow-origins="${other.origin}"`) });
  assert.match(await warningsAt(t, `${origin}/closed`), new RegExp(`unit\\.json[^]*${other.origin}, is not allowed`));
  assert.deepEqual(other.requests, []);
  assert.match(await shownText(await visit(t, `${origin}/open`)), /^Unit/);
});

test('a redirect is followed within the page’s origin, and never out of the allowed ones', async (t) => {
  const closed = await site(t, { '/unit.json': '{}' }, CORS);
  const away = { status: 302, headers: { location: `${closed.origin}/unit.json` } };
  const allowed = await site(t, { '/away.json': away }, CORS);
  const page = (ref) =>
    html(`<schema-form schema='${referringTo(ref)}' allow-origins="${allowed.origin}"></schema-form>`);
  const { origin } = await site(t, {
    '/near': page('/moved.json'),
    '/far': page('/away.json'),
    '/farther': page(`${allowed.origin}/away.json`),
    '/moved.json': { status: 302, headers: { location: '/unit.json' } },
    '/unit.json': json({ title: 'Unit', type: 'string' }),
    '/away.json': away,
  });
  assert.match(await shownText(await visit(t, `${origin}/near`)), /^Unit/);
  for (const path of ['/far', '/farther']) assert.match(await warningsAt(t, origin + path), /away\.json[^]*redirects/);
  assert.deepEqual(closed.requests, []);
});

test('a missing file is named with the reference to it', async (t) => {
  const { origin } = await site(t, {
    '/page': html(`<schema-form schema='${referringTo('gone.json')}'></schema-form>`),
  });
  assert.match(await warningsAt(t, `${origin}/page`), /"gone\.json" at #\/properties\/a[^]*404/);
});

test('a redirected file is the base of its own references', async (t) => {
  const { origin } = await site(t, {
    '/page': html(`<schema-form schema='${referringTo('latest.json')}'></schema-form>`),
    '/latest.json': { status: 302, headers: { location: '/v2/site.json' } },
    '/v2/site.json': json({ $ref: 'unit.json' }),
    '/v2/unit.json': json({ type: 'string', title: 'Unit' }),
  });
  assert.match(await shownText(await visit(t, `${origin}/page`)), /^Unit/);
});

test('a schema and its files are read by their media type and charset, and never from a stale cache', async (t) => {
  const headers = { 'content-type': 'application/yaml; charset=windows-1251', 'cache-control': 'max-age=3600' };
  const yaml = (text) => ({ headers, body: Buffer.from(text, 'latin1') });
  const { origin, routes } = await site(t, {
    '/page': html('<schema-form src="/schema"></schema-form>'),
    '/schema': yaml('{ properties: { a: { type: string, title: \xc4\xe0 }, b: { $ref: part } } }'),
    '/part': yaml('{ type: string, title: \xcd\xe5\xf2 }'),
  });
  const page = await visit(t, `${origin}/page`);
  assert.match(await shownText(page), /Да[^]*Нет/);
  routes['/schema'] = yaml('{ properties: { a: { type: string, title: New }, b: { $ref: part } } }');
  routes['/part'] = yaml('{ type: string, title: Newer }');
  await page.goto(`${origin}/page?again`);
  assert.match(await shownText(page), /New[^]*Newer/);
});
