// With no hints, a real standard has to be short enough to read through, and a short form has to stay open.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { html, onForm, postingForm, site, visit } from '../support/pages.js';
import { dataFiles, dataJson, dataPath, dataText } from '../support/shared-data.js';
import { STANDARD_SETTINGS } from '../support/standards.js';

const MOST_PX = { new: 5000, real: 15_000 };

/** These real records have errors, whose rows stay open, and are over the limit. */
const KNOWN_TOO_TALL = ['cedar', 'data-package'];

async function openForm(t, routes, properties) {
  const { origin } = await site(t, { ...routes, '/page': html(postingForm('<schema-form name="r"></schema-form>')) });
  const page = await visit(t, `${origin}/page`);
  await page.setViewport({ width: 1100, height: 2000 });
  await page.waitForSelector('schema-form:defined');
  await page.$eval('schema-form', (form, given) => void Object.assign(form, given), properties);
  await onForm(page, () => undefined);
  return page;
}

/** The height of what is not drawn yet is an estimate, so it scrolls through the form first. */
async function drawnHeight(form) {
  const settle = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 50)));
  for (let top = 0; top < form.offsetHeight; top += innerHeight / 2) {
    scrollTo(0, top);
    await settle();
  }
  return form.offsetHeight;
}

for (const { name } of dataFiles('standards').filter((entry) => entry.isDirectory())) {
  const { pointer = '', copies = [] } = STANDARD_SETTINGS[name] ?? {};
  const files = readdirSync(dataPath('standards', name));
  const recordFile = files.find((file) => file.startsWith('record.'));

  for (const kind of recordFile ? ['new', 'real'] : ['new']) {
    const todo = kind === 'real' && KNOWN_TOO_TALL.includes(name);
    test(`the ${kind} record of ${name} is at most ${MOST_PX[kind]} px tall`, { todo }, async (t) => {
      const routes = Object.fromEntries(files.map((file) => [`/${file}`, dataText('standards', name, file)]));
      const refs = Object.fromEntries(copies.map(([url, file]) => [url, dataJson('standards', name, file)]));
      const record = kind === 'real' ? { value: parse(dataText('standards', name, recordFile)) } : {};
      const page = await openForm(t, routes, { refs, src: `/schema.json${pointer}`, ...record });
      const height = await onForm(page, drawnHeight);
      t.diagnostic(`${name}, ${kind}: ${height} px`);
      assert.ok(await onForm(page, (form) => form.shadowRoot.querySelectorAll('[part~="field"]').length > 1));
      assert.ok(height <= MOST_PX[kind], `It is ${height} px.`);
    });
  }
}

for (const file of ['SWAT_Schema_1.0.0.json', 'MODFLOW_Schema_1.0.0.json']) {
  test(`${file} is wholly open`, async (t) => {
    const page = await openForm(t, {}, { schema: dataJson('hydroshare', 'accepted', file) });
    const count = (selector) =>
      page.$eval('schema-form', (form, css) => form.shadowRoot.querySelectorAll(css).length, selector);
    assert.ok((await count('input')) > 20);
    assert.equal(await count('.toggle, [part~="field-search"]'), 0);
  });
}
