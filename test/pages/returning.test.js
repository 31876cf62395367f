// Coming back to a page: by a reload, by Back, or in another tab.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enter, html, isFirefox, onForm, postingForm, save, shownText, site, visit } from '../support/pages.js';

const SCHEMA = JSON.stringify({
  properties: {
    site: { type: 'string' },
    note: { type: 'string' },
    password: { type: 'string', format: 'password' },
    login: { type: 'object', writeOnly: true, properties: { token: { type: 'string' } } },
  },
});
const OFFER = /You had unsaved edits on this page[^]*The record has changed since then/;

/** A browser may keep this for a day without asking again. */
const cached = (record) => ({ body: JSON.stringify(record), headers: { 'cache-control': 'max-age=86400' } });

/** An unload listener keeps a page out of the back-forward cache, so that Back builds it anew. */
function pageWith(attributes, isKeptWhole = false) {
  const form = postingForm(`<schema-form name="record" src="/schema.json" ${attributes}></schema-form>`);
  const unload = isKeptWhole ? '' : `addEventListener('unload', () => {});`;
  const script = `<script>${unload} addEventListener('pageshow', (event) => (window.wasKept = event.persisted))</script>`;
  return { body: html(form + script), headers: { 'permissions-policy': 'unload=*' } };
}

async function start(t, record, { attributes = '', isKeptWhole } = {}) {
  const server = await site(t, {
    '/page': pageWith(`value-src="/record.json" ${attributes}`, isKeptWhole),
    '/schema.json': SCHEMA,
    '/record.json': cached(record),
    '/elsewhere': html('Elsewhere', ''),
  });
  const page = await visit(t, `${server.origin}/page`);
  const store = (stored) => (server.routes['/record.json'] = cached(stored));
  return { ...server, page, store };
}

const valueOf = (page) => onForm(page, (form) => form.value);
const press = (page, name) => page.locator(`schema-form >>> button::-p-text(${name})`).click();
const untilSite = (page, name) =>
  page.waitForFunction((wanted) => document.querySelector('schema-form')?.value?.site === wanted, {}, name);
const draftsOf = (page) =>
  page.evaluate(() => JSON.parse(localStorage.getItem('schema-form:draft:a'))?.drafts.map(({ record }) => record));

test('what was saved is what a new visit, a reload, Back and a reset show', async (t) => {
  const { page, store, origin, posts } = await start(t, { site: 'first' });
  await enter(page, ['site'], 'second');
  await save(page);
  store(JSON.parse(posts[0].record));
  await page.goBack();
  assert.deepEqual(await onForm(page, (form) => [form.value, form.dirty]), [{ site: 'second' }, false]);
  assert.doesNotMatch(await shownText(page), /unsaved/);

  store({ site: 'third' });
  await page.goto(`${origin}/elsewhere`);
  await page.goto(`${origin}/page`);
  assert.deepEqual(await valueOf(page), { site: 'third' });
  store({ site: 'fourth' });
  await page.reload();
  assert.deepEqual(await valueOf(page), { site: 'fourth' });

  await enter(page, ['site'], 'fifth');
  store({ site: 'fifth' });
  await onForm(page, (form) => form.markSaved());
  await enter(page, ['site'], 'given up');
  await onForm(page, (form) => form.form.reset());
  await untilSite(page, 'fifth');
  assert.doesNotMatch(await shownText(page), /unsaved/);
});

for (const [name, route, expected] of [
  ['a 204 is a new record', { status: 204 }, { unit: 'm' }],
  ['an empty body is a new record', ' \n', { unit: 'm' }],
  ['a YAML media type counts', { body: 'unit: km', headers: { 'content-type': 'application/yaml' } }, { unit: 'km' }],
  [
    'a declared charset counts',
    { body: Buffer.from('{"unit":"µm"}', 'latin1'), headers: { 'content-type': 'application/json; charset=latin1' } },
    { unit: 'µm' },
  ],
]) {
  test(`at value-src, ${name}`, async (t) => {
    const { origin, posts } = await site(t, {
      '/page': pageWith('value-src="/record"'),
      '/schema.json': '{"type":"object","properties":{"unit":{"type":"string","default":"m"}}}',
      '/record': route,
    });
    const page = await visit(t, `${origin}/page`);
    await onForm(page, (form) => form.form.reset());
    await save(page);
    assert.deepEqual(JSON.parse(posts[0].record), expected);
  });
}

for (const isKeptWhole of [false, true]) {
  const how = isKeptWhole ? 'to a page that was kept whole' : 'to a page that is built anew';
  // The back-forward cache is tested in Chromium alone.
  const options = { skip: isKeptWhole && isFirefox };

  async function leaveAndReturn({ page, origin }, meanwhile) {
    await page.goto(`${origin}/elsewhere`);
    meanwhile?.();
    await page.goBack();
    await page.waitForFunction((expected) => window.wasKept === expected, {}, isKeptWhole);
  }

  test(`Back ${how} only offers edits of a record that has changed`, options, async (t) => {
    const visited = await start(t, { site: 'first' }, { isKeptWhole });
    const { page, store } = visited;
    await enter(page, ['note'], 'mine');
    await leaveAndReturn(visited, () => store({ site: 'newer' }));
    await untilSite(page, 'newer');
    assert.deepEqual(await valueOf(page), { site: 'newer' });
    assert.match(await shownText(page), OFFER);
    await leaveAndReturn(visited);
    assert.match(await shownText(page), OFFER);
    await press(page, 'Restore draft');
    assert.deepEqual(await valueOf(page), { site: 'first', note: 'mine' });
    assert.doesNotMatch(await shownText(page), /unsaved/);
  });

  test(`Back ${how} brings back edits, and no secret`, options, async (t) => {
    const visited = await start(t, { site: 'first', password: 'stored' }, { isKeptWhole });
    const { page } = visited;
    await enter(page, ['password'], 'typed');
    await enter(page, ['login', 'token'], 'typed');
    await enter(page, ['site'], 'mine');
    await leaveAndReturn(visited);
    assert.deepEqual(await valueOf(page), { site: 'mine', password: 'stored' });
    const undone = await onForm(page, (form) => (form.undo(), [form.value, form.canUndo]));
    assert.deepEqual(undone, [{ site: 'first', password: 'stored' }, false]);
  });
}

test('with autosave, the same edits are offered once', async (t) => {
  const { page, store, origin } = await start(t, { site: 'first' }, { attributes: 'autosave="a"' });
  await enter(page, ['note'], 'mine');
  await page.goto(`${origin}/elsewhere`);
  store({ site: 'newer' });
  await page.goBack();
  assert.equal((await shownText(page)).match(/unsaved edits/g).length, 1);
});

test('the page that confirms a post clears the posted draft, and not that of another tab', async (t) => {
  const { page, store, origin, routes } = await start(t, { site: 'first' }, { attributes: 'autosave="a"' });
  routes['/saved'] = routes['/page'];
  await enter(page, ['site'], 'posted');
  const other = await page.browserContext().newPage();
  await other.goto(`${origin}/page`);
  await enter(other, ['site'], 'other tab');
  await page.bringToFront();
  store({ site: 'posted', id: 17 });
  await save(page);
  await page.waitForSelector('schema-form:defined');
  await page.$eval('schema-form', (form) => (form.markSaved(), form.ready));
  assert.deepEqual(await draftsOf(page), ['{"site":"other tab"}']);

  await enter(page, ['site'], 'saved by script');
  await onForm(page, (form) => form.markSaved());
  assert.deepEqual(await draftsOf(page), ['{"site":"other tab"}']);
});
