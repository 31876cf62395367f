import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { folderWith } from '../support/cli.js';
import { enter, html, isFirefox, MODULE, onForm, shownText, site, visit } from '../support/pages.js';

const FIRST = '/dist/schema-form.classic.js';
const SECOND = '/dist/schema-form.classic-extras.js';
const MAP = 'schema-form >>> [part~="map"] [role="application"]';
const NUMBER = { type: 'number' };
const FIELDS = {
  point: { lat: NUMBER, lon: NUMBER },
  box: { north: NUMBER, south: NUMBER, east: NUMBER, west: NUMBER },
};
const WATCH =
  "window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(`${event.effectiveDirective} ${event.blockedURI}`));";

const built = (path) => new URL(`../..${path}`, import.meta.url);
const tag = (src, attributes = '') => `<script src="${src}" ${attributes}></script>`;
/** Only a wait for something visible notices a change inside a shadow root. */
const waitFor = (page, selector) => page.waitForSelector(selector, { visible: true });
const siteOf = (page) => onForm(page, (form) => form.value.site);

function element(widget = 'point', hints = {}) {
  const schema = { properties: { site: { type: 'object', properties: FIELDS[widget] } } };
  const ui = { fields: { '/site': { widget } }, ...hints };
  return `<schema-form schema='${JSON.stringify(schema)}' ui='${JSON.stringify(ui)}'></schema-form>`;
}

async function openPage(t, head, { body = element(), routes, headers, prepare } = {}) {
  const server = await site(t, { '/page': html(body, head), '/watch.js': WATCH, ...routes }, headers);
  return { ...server, page: await visit(t, `${server.origin}/page`, prepare) };
}

async function assertMapWorks(page) {
  await (await waitFor(page, MAP)).click();
  const { lat, lon } = await siteOf(page);
  assert.ok(Math.hypot(lat, lon) < 2, `${lat}, ${lon} is in the middle of the world`);
}

for (const [name, scripts] of Object.entries({ module: MODULE, classic: tag(FIRST) })) {
  test(`the map of the ${name} script is styled under a strict policy, and asks no other host`, async (t) => {
    const urls = [];
    const { page, origin } = await openPage(t, tag('/watch.js') + scripts, {
      headers: { 'content-security-policy': "default-src 'self'" },
      prepare: (tab) => tab.on('request', (request) => urls.push(request.url())),
    });
    await assertMapWorks(page);
    const fill = await page.$eval('schema-form >>> .map-land', (land) => getComputedStyle(land).fill);
    assert.equal(fill, 'rgb(251, 250, 245)');
    assert.deepEqual(await page.evaluate('violations'), []);
    assert.deepEqual(
      urls.filter((url) => !url.startsWith(origin) || /\.(png|svg|gif|css)$/.test(url)),
      [],
    );
  });
}

test('the map works where Trusted Types are required', async (t) => {
  const policy = "require-trusted-types-for 'script'; trusted-types lit-html";
  const { page } = await openPage(t, tag(FIRST) + tag(SECOND), { headers: { 'content-security-policy': policy } });
  await assertMapWorks(page);
});

test('only the second classic script holds the map, and the licences are listed', () => {
  assert.doesNotMatch(readFileSync(built(FIRST), 'utf8'), /leaflet|Natural Earth/i);
  for (const folder of ['dist', 'lib']) {
    const licences = readFileSync(built(`/${folder}/THIRD-PARTY-LICENSES.txt`), 'utf8');
    for (const name of ['leaflet', 'topojson-client', 'world-atlas']) assert.ok(licences.includes(`Name: ${name}\n`));
  }
});

test('the second script is fetched from beside the first, with its query and nonce, when a form needs it', async (t) => {
  const urls = [];
  const { page, origin } = await openPage(t, tag(`${FIRST}?ver=7`, 'nonce="abc"'), {
    body: `<div hidden>${element()}</div>`,
    headers: { 'content-security-policy': "script-src 'nonce-abc'" },
    prepare: (tab) => tab.on('request', (request) => urls.push(request.url())),
  });
  const fetched = () => urls.filter((url) => url.includes('extras'));
  await onForm(page, () => undefined);
  assert.deepEqual(fetched(), []);
  await page.$eval('div', (holder) => (holder.hidden = false));
  await assertMapWorks(page);
  assert.deepEqual(fetched(), [`${origin}${SECOND}?ver=7`]);
});

for (const order of ['before', 'after']) {
  test(`a renamed second script works ${order} the first, beside RequireJS and the page's Leaflet`, async (t) => {
    const globals = () =>
      Object.keys(window).filter((name) => !/^(lit|reactiveElement|before$|puppeteer|__)/.test(name));
    const theirs =
      tag('/node_modules/leaflet/dist/leaflet.js') +
      tag('/node_modules/requirejs/require.js') +
      `<script>L.isTheirs = true; window.before = (${globals})()</script>`;
    const second = tag('/assets/b7.js');
    const { page, requests } = await openPage(t, theirs + (order === 'before' ? second : '') + tag(FIRST), {
      body: element() + (order === 'after' ? second : ''),
      routes: { '/assets/b7.js': readFileSync(built(SECOND), 'utf8') },
    });
    await assertMapWorks(page);
    assert.ok(!requests.includes(SECOND));
    assert.deepEqual(await page.evaluate(globals), await page.evaluate('window.before'));
    assert.deepEqual(await page.evaluate('[L.isTheirs, requirejs.s.contexts._.defQueue.length]'), [true, 0]);
  });
}

test('without the second script the field says so, its numbers work, and a later map tries again', async (t) => {
  const { page, routes } = await openPage(t, tag(FIRST), { routes: { [SECOND]: { status: 404, body: '' } } });
  await waitFor(page, 'schema-form >>> [part~="note"]');
  assert.match(await shownText(page), /The map could not be loaded/);
  await enter(page, ['site', 'lat'], '41.74');
  assert.deepEqual(await siteOf(page), { lat: 41.74 });

  delete routes[SECOND];
  await page.$eval('body', (body, markup) => (body.innerHTML = markup), element());
  await assertMapWorks(page);
});

test('the two scripts work from file://, in a page that is not UTF-8', async (t) => {
  const markup = `<!doctype html><meta charset="windows-1252">${tag('schema-form.classic.js')}${element()}`;
  const folder = folderWith(t, { 'page.html': markup });
  for (const path of [FIRST, SECOND]) copyFileSync(built(path), join(folder, path.split('/').at(-1)));
  const page = await visit(t, pathToFileURL(join(folder, 'page.html')).href);
  await assertMapWorks(page);
  assert.match(await shownText(page), /\+ and − zoom/);
});

const TILE = {
  body: '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>',
  headers: { 'content-type': 'image/svg+xml' },
};
const TILE_ROUTES = Object.fromEntries(
  ['0/0/0', '1/0/0', '1/0/1', '1/1/0', '1/1/1'].map((path) => [`/tiles/${path}.svg`, TILE]),
);
const tileHints = { map: { tiles: '/tiles/{z}/{x}/{y}.svg', attribution: '<b>Our</b> tiles', maxZoom: 1 } };

test('the page’s tiles are drawn up to their deepest zoom under a strict policy, and credited as text', async (t) => {
  const { page, requests } = await openPage(t, tag('/watch.js') + MODULE, {
    body: element('point', tileHints),
    routes: TILE_ROUTES,
    headers: { 'content-security-policy': "default-src 'self'" },
  });
  await assertMapWorks(page);
  for (const key of '-+++') await page.keyboard.press(key);
  await waitFor(page, 'schema-form >>> [part~="map"] img[src*="/tiles/1/"]');
  assert.deepEqual(
    requests.filter((path) => path.startsWith('/tiles/') && !TILE_ROUTES[path]),
    [],
  );
  assert.match(await shownText(page), /<b>Our<\/b> tiles\n/);
  assert.deepEqual(await page.evaluate('violations'), []);
});

test('the outlines stand in for tiles that fail', async (t) => {
  const { page } = await openPage(t, MODULE, { body: element('point', tileHints) });
  await waitFor(page, 'schema-form >>> .map-land');
  assert.match(await shownText(page), /tiles · Natural Earth/);
  await assertMapWorks(page);
});

test('a finger draws a box by two taps, and pans by a drag', { skip: isFirefox }, async (t) => {
  const { page } = await openPage(t, MODULE, {
    body: element('box'),
    prepare: (tab) => tab.setViewport({ width: 400, height: 800, hasTouch: true }),
  });
  const { x, y } = await (await waitFor(page, MAP)).boundingBox();
  await page.touchscreen.tap(x + 100, y + 60);
  await page.touchscreen.tap(x + 160, y + 120);
  const drawn = await siteOf(page);
  assert.ok(drawn.west < drawn.east && drawn.south < drawn.north);

  const box = await page.$('schema-form >>> [aria-label="Move the box"]');
  const before = await box.boundingBox();
  await page.touchscreen.touchStart(x + 220, y + 170);
  await page.touchscreen.touchMove(x + 260, y + 170);
  await page.touchscreen.touchEnd();
  assert.ok(Math.abs((await box.boundingBox()).x - before.x - 40) <= 2);
  assert.deepEqual(await siteOf(page), drawn);
});
