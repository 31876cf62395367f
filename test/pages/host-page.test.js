import assert from 'node:assert/strict';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PROJECT } from '../../scripts/static-server.mjs';
import { folderWith } from '../support/cli.js';
import { enter, html, MODULE, onForm, postingForm, save, shownText, site, visit } from '../support/pages.js';

const CLASSIC = '<script src="/dist/schema-form.classic.js"></script>';
const SCHEMA = JSON.stringify({
  properties: {
    site: { type: 'string', description: 'depth<limit' },
    depth: { type: 'number', minimum: 0 },
    notes: { type: 'string', format: 'markdown' },
  },
});
const element = (attributes = '') =>
  `<schema-form name="record" ${attributes}><script type="application/schema+json">${SCHEMA}</script><script type="application/json">{"site":"a<b","notes":"*x*"}</script></schema-form>`;

const LIBRARIES = [
  'jquery/dist/jquery.js',
  'bootstrap/dist/js/bootstrap.bundle.js',
  '@json-editor/json-editor/dist/jsoneditor.js',
  'dompurify/dist/purify.js',
  'requirejs/require.js',
];
const BOOTSTRAP = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">';

/** Runs in the page: what a script could have changed. Lit notes its versions on the window. */
const snapshot = () => ({
  globals: Object.keys(window).filter((name) => !/^(lit|reactiveElement|before$|puppeteer|__)/.test(name)),
  theirEngine: [
    Object.keys(window.JSONEditor.defaults.editors),
    Object.keys(window.JSONEditor.defaults.themes),
    window.JSONEditor.defaults.resolvers.length,
  ],
  styles: [document.querySelectorAll('style').length, document.adoptedStyleSheets.length],
  modules: Object.keys(window.requirejs.s.contexts._.registry).length + window.requirejs.s.contexts._.defQueue.length,
});

for (const [kind, script] of Object.entries({ module: MODULE, classic: CLASSIC })) {
  test(`the ${kind} script lives beside Bootstrap, jQuery, an AMD loader, another json-editor and DOMPurify`, async (t) => {
    const theirs = `<script>DOMPurify.addHook('beforeSanitizeElements', () => { throw new Error('Their DOMPurify was used') }); window.before = (${snapshot})()</script>`;
    const head =
      BOOTSTRAP + LIBRARIES.map((file) => `<script src="/node_modules/${file}"></script>`).join('') + theirs + script;
    const { origin, posts } = await site(t, { '/page': html(postingForm(element()), head) });
    const page = await visit(t, `${origin}/page`);
    await enter(page, ['depth'], '2');
    await page.waitForFunction(() =>
      document.querySelector('schema-form').shadowRoot.querySelector('[part="preview"] em'),
    );
    assert.match(await shownText(page), /depth<limit/);
    assert.deepEqual(await page.evaluate(snapshot), await page.evaluate('window.before'));
    await page.evaluate(() => new Promise((resolve) => window.requirejs([], resolve)));
    await save(page);
    assert.deepEqual(posts, [{ record: '{"site":"a<b","notes":"*x*","depth":2}' }]);
  });
}

test('loading the script twice, and in both kinds, is harmless', async (t) => {
  const { origin } = await site(t, {
    '/page': html(element(), CLASSIC + CLASSIC + MODULE + MODULE.replace('.js', '.js?ver=2')),
  });
  const page = await visit(t, `${origin}/page`);
  await enter(page, ['depth'], '-1');
  assert.equal(await onForm(page, async (form) => (await form.validate()).length), 1);
});

test('the classic script works alone, renamed, from file://, in a page that is not UTF-8', async (t) => {
  const folder = folderWith(t);
  copyFileSync(join(PROJECT, 'dist/schema-form.classic.js'), join(folder, 'asset-7f3a.js'));
  writeFileSync(
    join(folder, 'page.html'),
    `<!doctype html><meta charset="windows-1252"><script src="asset-7f3a.js"></script><form>${element('lang="fr" toolbar lint="general"')}</form>`,
  );
  const page = await visit(t, pathToFileURL(join(folder, 'page.html')).href);
  await enter(page, ['depth'], '-1');
  await onForm(page, (form) => ((form.mode = 'code'), form.ready));
  assert.match(await shownText(page), /"depth": -1[^]*1 point à corriger[^]*Saisissez 0 ou plus/);
});

test('the Bootstrap stylesheet gives inputs the look of Bootstrap’s own', async (t) => {
  const head = `${BOOTSTRAP}<link rel="stylesheet" href="/dist/schema-form.bootstrap.css">${MODULE}`;
  const { origin } = await site(t, {
    '/page': html(`<div data-bs-theme="dark" class="text-body"><input class="form-control">${element()}</div>`, head),
  });
  const [ours, theirs] = await onForm(await visit(t, `${origin}/page`), (form) =>
    [form.shadowRoot.querySelector('input'), document.querySelector('input')].map((input) =>
      ['borderTopColor', 'borderTopLeftRadius', 'backgroundColor', 'height', 'paddingLeft', 'fontFamily'].map(
        (name) => getComputedStyle(input)[name],
      ),
    ),
  );
  assert.deepEqual(ours, theirs);
});

test('a draft outlives its tab', async (t) => {
  const { origin } = await site(t, { '/page': html(element('autosave="run"')) });
  const first = await visit(t, `${origin}/page`);
  await enter(first, ['site'], 'unsaved');
  // The first tab gets no chance to tidy up: it is still open, with the focus in the field.
  const second = await first.browserContext().newPage();
  await second.goto(`${origin}/page`);
  await (await onForm(second, () => undefined),
  await second.waitForSelector('schema-form >>> [part="draft"] button', { visible: true })).click();
  assert.equal(await onForm(second, (form) => form.value.site), 'unsaved');
});
