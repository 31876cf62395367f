import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { html, MODULE, onForm, site, visit } from '../support/pages.js';

const STORED = '<P style="color: red">a<img src="/image.png"></P><style>p {}</style><p>b</p>';
const POLICY = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const WATCH =
  "window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(`${event.blockedURI} ${event.sample}`));";
const FIRST = '<script src="/dist/schema-form.classic.js"></script>';
const SECOND = '<script src="/dist/schema-form.classic-extras.js"></script>';

async function openPage(t, scripts, routes, headers) {
  const urls = [];
  const head = `<script src="/watch.js"></script>${scripts}`;
  const { origin } = await site(
    t,
    { '/page': html('<schema-form></schema-form>', head), '/watch.js': WATCH, ...routes },
    headers,
  );
  const page = await visit(t, `${origin}/page`, (tab) => tab.on('request', (request) => urls.push(request.url())));
  await page.$eval(
    'schema-form',
    async (form, text) => {
      form.schema = { type: 'object', properties: { text: { type: 'string', format: 'html' } } };
      form.value = { text };
      await form.focusField(['text']);
    },
    STORED,
  );
  return { page, urls };
}

async function pressWithControl(page, ...keys) {
  await page.keyboard.down('Control');
  for (const key of keys) await page.keyboard.press(key);
  await page.keyboard.up('Control');
}

const stored = (page, text) =>
  page.waitForFunction((expected) => document.querySelector('schema-form').value.text === expected, {}, text);

for (const [kind, scripts] of Object.entries({ module: MODULE, classic: FIRST + SECOND })) {
  test(`the ${kind} script edits rich text under a strict policy with Trusted Types`, async (t) => {
    const { page, urls } = await openPage(t, scripts, {}, { 'content-security-policy': POLICY });
    await page.keyboard.type('x');
    await stored(page, STORED.replace('>a', '>xa'));
    await page.evaluate(() => {
      const fill = (event) => {
        event.stopPropagation();
        event.preventDefault();
        event.clipboardData.setData('text/html', '<i style="color: red">y</i>');
      };
      document.addEventListener('copy', fill, { capture: true });
    });
    await pressWithControl(page, 'c', 'v');
    await stored(page, STORED.replace('>a', '>x<em>y</em>a'));

    assert.deepEqual(await page.evaluate('violations'), []);
    assert.ok(!urls.some((url) => url.endsWith('image.png')));
  });
}

test('without the second classic script, the source is edited in a textarea', async (t) => {
  const source = readFileSync(new URL('../../dist/schema-form.classic.js', import.meta.url), 'utf8');
  assert.doesNotMatch(source, /pmViewDesc/);
  const { origin } = await site(t, {
    '/page': html('<schema-form></schema-form>', '<script src="/alone/first.js"></script>'),
    '/alone/first.js': source,
  });
  const page = await visit(t, `${origin}/page`);
  await page.$eval('schema-form', (form) => {
    form.schema = { type: 'object', properties: { text: { type: 'string', format: 'html' } } };
    return form.focusField(['text']);
  });
  await page.keyboard.type('<b>a</b>');
  assert.deepEqual(await onForm(page, (form) => form.value), { text: '<b>a</b>' });
});

test('the editor does not run the other heavy parts', async (t) => {
  const source = readFileSync(new URL('../../dist/schema-form.classic-extras.js', import.meta.url), 'utf8');
  const chunkStart = /^"\.\/([\w.-]+)"\(require, exports\) \{/gm;
  const reporting = source.replace(chunkStart, '$& (window.started ??= []).push("$1");');
  const { page } = await openPage(t, `${FIRST}<script src="/second.js"></script>`, { '/second.js': reporting });
  const started = (await page.evaluate('started')).join();
  assert.match(started, /create-editor/);
  assert.doesNotMatch(started, /create-map/);
});

test('Markdown has its toolbar and a preview under Trusted Types', async (t) => {
  const { page } = await openPage(t, MODULE, {}, { 'content-security-policy': POLICY });
  await onForm(page, (form) => {
    form.schema = { type: 'object', properties: { text: { type: 'string', format: 'markdown' } } };
    form.value = { text: 'a' };
    return form.focusField(['text']);
  });
  await pressWithControl(page, 'a', 'b');
  await stored(page, '**a**');
  await page.waitForSelector('schema-form >>> [part="preview"] strong');
});
