// With no hints, a real standard has to be short, clearly named and accessible, and a short form has to stay open.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import axe from 'axe-core';
import { parse } from 'yaml';
import { leafPaths, valueAt } from '../support/arbitraries.js';
import { html, onForm, postingForm, site, visit } from '../support/pages.js';
import { dataFiles, dataJson, dataPath, dataText } from '../support/shared-data.js';
import { STANDARD_SETTINGS } from '../support/standards.js';

const MOST_PX = { new: 5000, real: 15_000 };
const MOST_PX_IN_VIEW = 8000;
/** Keys that are for programs, and `sources`, which Data Package's schema hides. */
const UNSHOWN_KEYS = ['@context', '@type', 'type', 'sources'];
const RAW_KEY = /^[a-z@$]\S*$|_/;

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

/** The names of the drawn fields of each group. */
function namesByGroup({ shadowRoot }) {
  const nameOf = (field) => field.querySelector('[part~="label"], [part~="group-title"]')?.textContent;
  const groups = [...shadowRoot.querySelectorAll('.fields')];
  return groups.map((group) =>
    [...group.children]
      .filter((field) => field.checkVisibility())
      .map(nameOf)
      .filter(Boolean),
  );
}

/** Opens all that is folded in the view, and gives its text and where its links lead. */
function wholeView({ shadowRoot }) {
  const view = shadowRoot.querySelector('[part~="view"]');
  for (const fold of view.querySelectorAll('details')) fold.open = true;
  return [view.textContent, ...[...view.querySelectorAll('a')].map((link) => link.title)].join('\n');
}

/** The texts of a record that the view lacks. A short one may be a code that is shown by its label. */
function missingTexts(record, shown) {
  const isForReading = (path) => !path.some((step) => UNSHOWN_KEYS.includes(step));
  const values = leafPaths(record)
    .filter(isForReading)
    .map((path) => valueAt(record, path));
  return values.filter((value) => typeof value === 'string' && value.length > 3 && !shown.includes(value));
}

async function violationsIn(page, mode) {
  await onForm(page, (form, name) => ((form.mode = name), form.ready), mode);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('schema-form'));
  return violations.map(({ id, nodes }) => `${mode}: ${id}: ${nodes[0].html.slice(0, 150)}`);
}

for (const { name } of dataFiles('standards').filter((entry) => entry.isDirectory())) {
  const { pointer = '', copies = [] } = STANDARD_SETTINGS[name] ?? {};
  const files = readdirSync(dataPath('standards', name));
  const recordFile = files.find((file) => file.startsWith('record.'));

  for (const kind of recordFile ? ['new', 'real'] : ['new']) {
    test(`the ${kind} record of ${name} is at most ${MOST_PX[kind]} px tall, named and accessible`, async (t) => {
      const routes = Object.fromEntries(files.map((file) => [`/${file}`, dataText('standards', name, file)]));
      const refs = Object.fromEntries(copies.map(([url, file]) => [url, dataJson('standards', name, file)]));
      const record = kind === 'real' ? { value: parse(dataText('standards', name, recordFile)) } : {};
      const page = await openForm(t, routes, { refs, src: `/schema.json${pointer}`, ...record });
      const height = await onForm(page, drawnHeight);
      t.diagnostic(`${name}, ${kind}: ${height} px`);
      assert.ok(await onForm(page, (form) => form.shadowRoot.querySelectorAll('[part~="field"]').length > 1));
      const groups = await onForm(page, namesByGroup);
      const repeated = groups.flatMap((names) => names.filter((text, index) => names.indexOf(text) < index));
      // A real record may have keys that the schema does not name, and those stay as they are.
      const rawKeys = kind === 'new' ? groups.flat().filter((text) => RAW_KEY.test(text)) : [];
      const violations = [...(await violationsIn(page, 'form')), ...(await violationsIn(page, 'view'))];
      const heightOfView = await onForm(page, (form) => form.offsetHeight);
      t.diagnostic(`${name}, ${kind}, in the view: ${heightOfView} px`);
      assert.ok(heightOfView <= MOST_PX_IN_VIEW, `The view is ${heightOfView} px.`);
      assert.deepEqual(missingTexts(record.value ?? {}, await onForm(page, wholeView)), []);
      await page.setViewport({ width: 380, height: 800 });
      await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth);
      violations.push(...(await violationsIn(page, 'view')));
      assert.deepEqual([...repeated, ...rawKeys, ...violations], []);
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
