// Runs the recipes of docs/embedding.md for HydroShare's page and for one-key shortcuts.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enter, html, onForm, shownText, site, visit } from '../support/pages.js';
import { escaped, recipe } from '../support/recipes.js';

const SCHEMA = {
  required: ['site'],
  properties: { site: { type: 'string', title: 'Site' }, step: { type: 'string', default: 'Daily' } },
};

/** HydroShare's panel, whose HTML comes after the page has loaded. `window.sent` has the entries of each post. */
async function openPanel(t, stored, schema = SCHEMA) {
  const panel = `<form id="id-schema-based-form" action="/update" method="post" enctype="multipart/form-data"><fieldset>
    <input type="hidden" id="id-json-schema" value="${escaped(JSON.stringify(schema))}">
    <input type="hidden" id="id-metadata-json" name="metadata_json" value="${escaped(stored)}">
    <div id="editor-holder"></div>
    <button type="button" id="id-schema-form-submit" style="display: none">Save changes</button></fieldset></form>`;
  const server = await site(t, {
    '/page': html(`<main></main><script>${recipe('embedding.md', 'HydroShare')}</script>`),
    '/update': '{"status":"success"}',
  });
  const page = await visit(t, `${server.origin}/page`);
  await page.evaluate((markup) => {
    const request = fetch;
    window.sent = [];
    window.fetch = (url, options) => {
      window.sent.push([...options.body]);
      return request(url, options);
    };
    document.querySelector('main').innerHTML = markup;
    window.setUpMetadataForm(document.forms[0], 'token');
  }, panel);
  return { ...server, page };
}

/** By the keyboard, since the button moves when the table of errors goes. */
async function pressSave(page) {
  await page.focus('#id-schema-form-submit');
  await page.keyboard.press(' ');
}

const untilStatus = (page, text) =>
  page.waitForFunction((wanted) => document.querySelector('[role=status]').textContent === wanted, {}, text);

test('HydroShare: "{}" starts a new record, and the plain button saves only a valid one', async (t) => {
  const { page } = await openPanel(t, '{}');
  assert.deepEqual(await onForm(page, (form) => form.value), { step: 'Daily' });
  const message = await onForm(page, (form) => form.errors[0].message);
  assert.equal((await shownText(page)).includes(message), false);

  await pressSave(page);
  await page.waitForFunction(() => document.activeElement.localName === 'schema-form');
  assert.equal((await shownText(page)).includes(message), true);
  await page.keyboard.type('Creek');
  await pressSave(page);
  await untilStatus(page, 'Saved.');
  const [text, isDirty] = await onForm(page, (form) => [form.toText(), form.dirty]);
  assert.deepEqual(await page.evaluate('window.sent'), [[['metadata_json', text]]]);
  assert.deepEqual([JSON.parse(text), isDirty], [{ site: 'Creek', step: 'Daily' }, false]);
});

test('HydroShare: a stored record takes no defaults, and a refusal loses no edit', async (t) => {
  const { page, routes } = await openPanel(t, '{\n    "site": "stored",\n    "depth": 1.50\n}');
  routes['/update'] = { status: 400, body: '{"status":"error","message":"<b>Locked</b>"}' };
  assert.equal(await page.$eval('button', (button) => button.style.display), 'none');
  await enter(page, ['site'], 'Creek');
  await pressSave(page);
  await untilStatus(page, 'Not saved: <b>Locked</b>');
  assert.deepEqual(await page.evaluate('window.sent'), [[['metadata_json', '{"site":"Creek","depth":1.50}']]]);
  assert.equal(await onForm(page, (form) => form.dirty), true);
});

test('HydroShare: Enter in the only input saves, and stays on the page', async (t) => {
  const { page } = await openPanel(t, '{}', { properties: { site: { type: 'string' } } });
  await enter(page, ['site'], 'Creek');
  await page.keyboard.press('Enter');
  await untilStatus(page, 'Saved.');
  assert.deepEqual(await page.evaluate('window.sent'), [[['metadata_json', '{"site":"Creek"}']]]);
});

test('a shortcut can tell typing in the form from a key outside it', async (t) => {
  const properties = {
    text: { type: 'string' },
    long: { type: 'string', format: 'textarea' },
    pick: { enum: ['a', 'b'] },
  };
  const { origin } = await site(t, {
    '/page':
      html(`<schema-form schema="${escaped(JSON.stringify({ properties }))}"></schema-form><button>Outside</button>
      <script>${recipe('embedding.md', 'One-key shortcuts')}
        document.addEventListener('keydown', (event) => {
          window.seen = [isTyping(event), event.target.closest('schema-form') !== null];
        });
      </script>`),
  });
  const page = await visit(t, `${origin}/page`);
  const press = async () => {
    await page.evaluate('window.seen = undefined');
    await page.keyboard.press('s');
    return page.evaluate('window.seen');
  };
  for (const key of Object.keys(properties)) {
    await onForm(page, (form, path) => form.focusField(path), [key]);
    assert.deepEqual(await press(), [true, true], key);
  }
  await onForm(page, (form) => (form.mode = 'code'));
  await onForm(page, (form) => form.focusField(['text']));
  assert.deepEqual(await press(), [true, true]);
  await page.focus('body > button');
  assert.deepEqual(await press(), [false, false]);
});
