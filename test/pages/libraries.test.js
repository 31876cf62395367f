// The element in pages that use the real jQuery, htmx and Turbo.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { enter, html, MODULE, onForm, shownText, site, visit } from '../support/pages.js';
import { escaped, recipe } from '../support/recipes.js';

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const JQUERY = { 'jQuery 3': script('jquery-3/dist/jquery.js'), 'jQuery 4': script('jquery/dist/jquery.js') };
const HTMX = { 'htmx 2': script('htmx-2/dist/htmx.js'), 'htmx 4': script('htmx.org/dist/htmx.js') };
const TURBO = script('@hotwired/turbo/dist/turbo.es2017-umd.js');

const SCHEMA = JSON.stringify({
  properties: { site: { type: 'string', minLength: 2 }, password: { type: 'string', format: 'password' } },
});
const recordOf = (name) => `{"site":"${name}","id":12345678901234567890}`;
const STORED = recordOf('stored');
const EDITED = recordOf('é & b');

const element = (value = STORED, attributes = 'name="record"', schema = SCHEMA) =>
  `<schema-form ${attributes} schema="${escaped(schema)}" value="${escaped(value)}"></schema-form>`;
const allReady = (page) =>
  page.evaluate(async () => {
    await customElements.whenDefined('schema-form');
    await Promise.all([...document.querySelectorAll('schema-form')].map((form) => form.ready.catch(() => undefined)));
  });

async function open(t, library, body, routes = {}) {
  const pageOf = (content) => html(content, library + MODULE);
  const server = await site(t, { '/page': pageOf(body), ...routes });
  const page = await visit(t, `${server.origin}/page`);
  await allReady(page);
  return { ...server, page, pageOf };
}

for (const [name, library] of Object.entries(JQUERY)) {
  test(`${name} serializes the record as the browser posts it`, async (t) => {
    const { page } = await open(
      t,
      library,
      `<form id="form"><input name="before" value="1"><fieldset>${element()}</fieldset>
        ${element('[1,{"a":2}]', 'name="rows"', '{}')}${element('null', 'name="nothing"', '{}')}
        ${element(STORED, '')}<fieldset disabled>${element(STORED, 'name="off"')}</fieldset>
        ${element('{broken', 'name="unread"')}<input name="after" value="2"></form>
        ${element('"text"', 'name="outside" form="form"', '{}')}`,
    );
    await enter(page, ['site'], 'é & b');
    const entries = async (code) => [...new URLSearchParams(await page.evaluate(code))];
    const expected = {
      before: '1',
      record: EDITED,
      rows: '[1,{"a":2}]',
      nothing: 'null',
      after: '2',
      outside: '"text"',
    };
    assert.deepEqual(await entries('$("form").serialize()'), Object.entries(expected));
    const withoutJQuery = `${recipe('frameworks.md', 'jQuery')}; serialize(document.forms[0])`;
    assert.deepEqual(await entries(withoutJQuery), Object.entries(expected));
    assert.deepEqual(await entries('$("fieldset").serialize()'), [['record', EDITED]]);
    assert.deepEqual(await entries('$("[name=record]").serialize()'), [['record', EDITED]]);
    assert.equal(await page.evaluate('$("[name=record]").val().site'), 'é & b');
  });
}

test('a page with no library loads no adapter, and a jQuery that comes later gets one', async (t) => {
  const { page, requests } = await open(t, '', `<form>${element()}</form>`);
  const isAdapter = (path) => path.includes('/adapters');
  assert.equal(requests.some(isAdapter), false);
  await page.addScriptTag({ url: '/node_modules/jquery-3/dist/jquery.js' });
  await enter(page, ['site'], 'é & b');
  await page.waitForFunction('$("form").serialize()');
  assert.deepEqual(await page.evaluate('$("form").serializeArray()'), [{ name: 'record', value: EDITED }]);
  assert.equal(requests.some(isAdapter), true);
});

/** The entries of the request that a click leads to. */
async function sentBy(page, selector) {
  await page.evaluate(() => (window.sent = undefined));
  await page.focus(selector);
  await page.keyboard.press(' ');
  return (await page.waitForFunction('window.sent')).jsonValue();
}

/** Notes each request's entries as they go out: by XMLHttpRequest in htmx 2, and by fetch in htmx 4. */
const NOTE_REQUESTS = `<script>
  const note = (body) => body && (window.sent = [...new URLSearchParams(body)]);
  const [send, request] = [XMLHttpRequest.prototype.send, fetch];
  XMLHttpRequest.prototype.send = function (body) { note(body); send.call(this, body); };
  window.fetch = (url, options) => { note(options?.body); return request(url, options); };
</script>`;

for (const [name, library] of Object.entries(HTMX)) {
  test(`${name} sends the record as JSON text, however it is included`, async (t) => {
    const includes = ['#run', '#box', 'form', '#run, form', 'previous #run', 'closest section'];
    const button = (id, include) =>
      `<button id="${id}" hx-post="/saved" hx-swap="none" hx-vals='{"by":"${id}"}' hx-include="${include}">Go</button>`;
    const { page } = await open(
      t,
      NOTE_REQUESTS + library,
      `<section><form><div id="box">${element(STORED, 'id="run" name="record"')}</div></form>
        ${includes.map((include, index) => button(`b${index}`, include)).join('')}</section>
      <div id="others">${element(recordOf('other'))}${element('[{},2]', 'name="rows"', '{}')}
        ${element('[]', 'name="none"', '{}')}${element(STORED, 'name="off" disabled')}</div>
      <input id="native" name="native" value="1">${button('all', '#others')}${button('no', '#native')}`,
    );
    await enter(page, ['site'], 'é & b');
    const sent = async (id) => (await sentBy(page, `#${id}`)).filter(([key]) => key !== 'by').sort();
    for (const [index, include] of includes.entries())
      assert.deepEqual(await sent(`b${index}`), [['record', EDITED]], include);
    assert.deepEqual(await sent('all'), Object.entries({ none: '[]', record: recordOf('other'), rows: '[{},2]' }));
    assert.deepEqual(await sent('no'), [['native', '1']]);
  });

  test(`${name} sends the record from the element itself, by GET, and from its own row alone`, async (t) => {
    const row = (id) =>
      `<p>${element(recordOf(id))}<button id="${id}" hx-get="/check" hx-include="closest p" hx-swap="none">Go</button></p>`;
    const own = element(STORED, 'name="own" hx-post="/saved" hx-trigger="change" hx-swap="none"');
    const { page } = await open(t, NOTE_REQUESTS + library, own + row('one') + row('two'), { '/check': '' });
    await enter(page, ['site'], 'é & b');
    await page.keyboard.press('Tab');
    assert.deepEqual(await (await page.waitForFunction('window.sent')).jsonValue(), [['own', EDITED]]);
    await page.focus('#two');
    const [request] = await Promise.all([
      page.waitForRequest((made) => made.url().includes('/check')),
      page.keyboard.press(' '),
    ]);
    assert.deepEqual([...new URL(request.url()).searchParams], [['record', recordOf('two')]]);
  });

  test(`the recipe for ${name} sends only a valid record`, async (t) => {
    const routes = { '/schema.json': SCHEMA, '/record.json': STORED };
    const { page } = await open(t, NOTE_REQUESTS + library, recipe('frameworks.md', 'htmx'), routes);
    await enter(page, ['site'], 'x');
    await page.focus('button');
    await page.keyboard.press(' ');
    assert.match(await shownText(page), /at least 2/);
    assert.equal(await page.evaluate('window.sent'), undefined);
    await enter(page, ['site'], 'é & b');
    assert.deepEqual(await sentBy(page, 'button'), [['record', EDITED]]);
  });

  test(`${name} posts a form, and its swap opens the server's record`, async (t) => {
    const formOf = (record) =>
      `<form hx-post="/saved" hx-swap="outerHTML">${element(record)}<button>Save</button></form>`;
    const { page, posts } = await open(t, library, formOf(STORED), { '/saved': formOf(recordOf('swapped')) });
    await enter(page, ['site'], 'x');
    await page.keyboard.press('Enter');
    await enter(page, ['site'], 'é & b');
    await page.keyboard.press('Enter');
    await page.waitForSelector('schema-form[value*=swapped]');
    assert.deepEqual(posts, [{ record: EDITED }]);
    assert.deepEqual(await onForm(page, (form) => [form.toText(), form.dirty]), [recordOf('swapped'), false]);
    assert.doesNotMatch(await shownText(page), /unsaved/);
  });
}

test('htmx 2 inherits hx-include, and heeds hx-disinherit and hx-params', async (t) => {
  const button = (id, attributes = '') =>
    `<button id="${id}" name="by" hx-post="/saved" hx-swap="none" ${attributes}>Go</button>`;
  const { page } = await open(
    t,
    NOTE_REQUESTS + HTMX['htmx 2'],
    `<div hx-include="this">${element()}${button('inherits')}${button('filters', 'hx-params="not record"')}</div>
    <div hx-include="schema-form" hx-disinherit="*">${button('apart')}</div>`,
  );
  const names = async (id) => (await sentBy(page, `#${id}`)).map(([key]) => key).sort();
  assert.deepEqual(await names('inherits'), ['by', 'record']);
  assert.deepEqual(await names('filters'), ['by']);
  assert.deepEqual(await names('apart'), ['by']);
});

const link = (path) => `<a id="${path}" href="/${path}" hx-boost="true">Go</a>`;
const stateOf = (page) => onForm(page, (form) => [form.toText(), form.dirty]);

async function follow(page, path, selector) {
  await page.focus(`#${path}`);
  await page.keyboard.press('Enter');
  await arrive(page, selector);
}

async function travel(page, steps, selector) {
  await page.evaluate((delta) => history.go(delta), steps);
  await arrive(page, selector);
}

/** Turbo may first show its copy of the page, and htmx takes up new links a moment after its swap. */
async function arrive(page, selector) {
  await page.waitForSelector(`html:not([aria-busy], [data-turbo-preview]) ${selector}`);
  await page.waitForFunction(() => !document.querySelector('.htmx-settling, .htmx-added, .htmx-request'));
}

for (const [name, library] of Object.entries({ Turbo: TURBO, ...HTMX })) {
  test(`with ${name}, Back brings the edits back, and a link does not`, async (t) => {
    const second = element(recordOf('second'));
    const { page, routes, pageOf } = await open(t, library, `<form>${element()}</form>${second}${link('away')}`);
    routes['/away'] = pageOf(link('page'));
    await page.evaluate('window.isSameDocument = true');
    await enter(page, ['site'], 'é & b');
    await enter(page, ['password'], 'secret');
    await follow(page, 'away', '#page');
    await travel(page, -1, '#away');
    assert.deepEqual(await stateOf(page), [EDITED, true]);
    await allReady(page);
    assert.equal(await page.$eval('body > schema-form', (form) => form.toText()), recordOf('second'));
    assert.doesNotMatch(await page.evaluate('JSON.stringify({ ...sessionStorage })'), /secret|é/);

    await travel(page, 1, '#page');
    await travel(page, -1, '#away');
    assert.deepEqual(await stateOf(page), [EDITED, true]);

    await follow(page, 'away', '#page');
    await follow(page, 'page', '#away');
    assert.deepEqual(await stateOf(page), [STORED, false]);
    assert.equal(await page.evaluate('window.isSameDocument'), true);
  });

  test(`with ${name}, Back only offers the edits of a record that has changed`, async (t) => {
    const body = `<schema-form name="record" src="/schema.json" value-src="/record.json"></schema-form>${link('away')}`;
    const { page, routes, pageOf } = await open(t, library, body, { '/schema.json': SCHEMA, '/record.json': STORED });
    routes['/away'] = pageOf(link('page'));
    await enter(page, ['site'], 'é & b');
    await follow(page, 'away', '#page');
    routes['/record.json'] = recordOf('changed');
    await travel(page, -1, '#away');
    await page.waitForFunction(() => document.querySelector('schema-form').value?.site === 'changed');
    assert.deepEqual(await stateOf(page), [recordOf('changed'), false]);
    await page.locator('schema-form >>> button::-p-text(Restore)').click();
    assert.deepEqual(await stateOf(page), [EDITED, true]);
  });
}

test('Turbo submits the record, and Back then shows it as saved', async (t) => {
  const formOf = (record) =>
    `<form method="post" action="/saved">${element(record)}<button id="save">Save</button></form>`;
  const { page, routes, pageOf, posts } = await open(t, TURBO, formOf(STORED));
  routes['/saved'] = { status: 303, headers: { location: '/away' } };
  routes['/away'] = pageOf(link('page'));
  routes['/page'] = pageOf(formOf(EDITED));
  await enter(page, ['site'], 'é & b');
  await follow(page, 'save', '#page');
  assert.deepEqual(posts, [{ record: EDITED }]);
  await travel(page, -1, '#save');
  assert.equal(await onForm(page, (form) => form.toText()), EDITED);
  assert.doesNotMatch(await shownText(page), /unsaved/);
});

test('the form works when the adapters cannot be loaded', async (t) => {
  const chunks = readdirSync(new URL('../../dist/chunks', import.meta.url)).filter((file) =>
    file.startsWith('adapters'),
  );
  assert.notDeepEqual(chunks, []);
  const routes = Object.fromEntries(chunks.map((file) => [`/dist/chunks/${file}`, { status: 503 }]));
  const { page } = await open(t, JQUERY['jQuery 3'], `<form>${element()}</form>`, routes);
  await enter(page, ['site'], 'é & b');
  assert.equal(await page.evaluate('new FormData(document.forms[0]).get("record")'), EDITED);
});
