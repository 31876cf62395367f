import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import axe from 'axe-core';
import { enter, html, isFirefox, onForm, postingForm, save, site, visit } from '../support/pages.js';

const chunk = readdirSync(new URL('../../dist/chunks', import.meta.url)).find((name) => /^outline-.*\.js$/.test(name));
const OUTLINE = `/dist/chunks/${chunk}`;

const text = (title) => ({ type: 'string', title, minLength: 2 });
const schema = {
  type: 'object',
  properties: { name: text('Name'), site: { title: 'Site', properties: { code: text('Code') } }, notes: text('Notes') },
  required: ['name'],
};

function pageWith(attributes) {
  const element = `<schema-form name="record" schema='${JSON.stringify(schema)}' ${attributes}></schema-form>`;
  return html(`<main><h1>Run</h1>${postingForm(element)}</main>`);
}

const entriesOf = (page) =>
  onForm(page, (form) =>
    [...form.shadowRoot.querySelectorAll('[part~="outline-entry"]')].map((link) =>
      link.textContent.replace(/\s+/g, ' ').trim(),
    ),
  );

test('a short form does not fetch the outline, and a form works if the outline cannot be fetched', async (t) => {
  const routes = { '/': pageWith(''), '/always': pageWith('outline="always"'), [OUTLINE]: { status: 503, body: '' } };
  const server = await site(t, routes);
  const page = await visit(t, `${server.origin}/`);
  assert.deepEqual(await entriesOf(page), []);
  assert.ok(!server.requests.includes(OUTLINE));

  await page.goto(`${server.origin}/always`);
  await enter(page, ['name'], 'Weir');
  await save(page);
  assert.ok(server.requests.includes(OUTLINE));
  assert.equal(server.posts[0].record, '{"name":"Weir"}');
});

test('the outline lists the sections of the hints, and the fields that none names', async (t) => {
  const ui = JSON.stringify({ sections: [{ title: '<b>About</b>', fields: ['/site/code', '/name'] }] });
  const server = await site(t, { '/': pageWith(`outline="always" ui='${ui}'`) });
  const page = await visit(t, `${server.origin}/`);
  assert.deepEqual(await entriesOf(page), ['<b>About</b> 1 to fill in', 'Other fields']);
  await page.click('schema-form >>> [part~="outline-entry"]');
  assert.equal(await onForm(page, (form) => form.shadowRoot.activeElement.labels[0].textContent), 'Code');
});

test('axe-core finds nothing in the column or in the open menu, and print has neither', async (t) => {
  const server = await site(t, { '/': pageWith(`outline="always" value='{"name":"x"}'`) });
  const page = await visit(t, `${server.origin}/`);
  assert.equal((await entriesOf(page))[0], 'General 1 thing to fix');
  await page.evaluate(axe.source);
  const violations = () => page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id));
  assert.deepEqual(await violations(), []);

  await page.setViewport({ width: 380, height: 700 });
  const menuButton = () => document.querySelector('schema-form').shadowRoot.querySelector('nav [aria-expanded]');
  await (await page.waitForFunction(menuButton)).click();
  assert.deepEqual(await violations(), []);

  if (isFirefox) return;
  await page.emulateMediaType('print');
  const isVisible = (form) => form.shadowRoot.querySelector('[part~="outline"]').checkVisibility();
  assert.equal(await onForm(page, isVisible), false);
});
