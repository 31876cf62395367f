// Fills in a new record of each standard as a person would who knows nothing of it: press Save, answer what the form
// then puts the focus on, and go on until it posts. So each error has to lead to a control that can correct it.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { leafPaths, valueAt } from '../support/arbitraries.js';
import { html, onForm, postingForm, site, visit } from '../support/pages.js';
import { dataFiles, dataJson, dataPath, dataText } from '../support/shared-data.js';
import { ajvPointers, STANDARD_SETTINGS } from '../support/standards.js';

const MOST_ANSWERS = 80;

/** Values of our own, where there is no record or it lacks a required one, and the required fields that are the server's. */
const OWN = {
  'hydroshare-next': {
    values: { name: 'Snowmelt runs', description: 'Ten runs.', keywords: ['snow'], license: { name: 'CC BY 4.0' } },
    ofServer: ['/url', '/identifier', '/dateCreated', '/provider', '/dateModified'],
  },
  'hydroshare-resource': { values: { subjects: ['CZNet', 'Logan'] } },
  stac: { values: { properties: { datetime: '2020-12-11T22:38:00Z' } } },
};

/** Every default, `const` and `enum` of one in some schemas, and the plain values inside them, as JSON texts. */
function presetsIn(node, found = new Set()) {
  if (typeof node !== 'object' || node === null) return found;
  const presets = [node.default, node.const, node.enum?.length === 1 ? node.enum[0] : undefined];
  for (const path of leafPaths(presets)) found.add(JSON.stringify(valueAt(presets, path)));
  for (const member of Object.values(node)) presetsIn(member, found);
  return found;
}

const pointerOf = (path) => path.map((step) => `/${step}`).join('');
const valueOrNothing = (record, path) => path.reduce((value, step) => value?.[step], record);

/** Whether all that the form has put in for a branch is what the real record has there. */
function agrees(posted, wanted) {
  if (typeof posted !== 'object' || posted === null) return posted === wanted;
  if (typeof wanted !== 'object' || Array.isArray(posted) !== Array.isArray(wanted)) return false;
  return Object.keys(posted).every((key) => wanted?.[key] === undefined || agrees(posted[key], wanted[key]));
}

class Person {
  /** What has been entered, by pointer. */
  answers = new Map();

  constructor(page, record) {
    this.page = page;
    this.record = record;
  }

  look() {
    return this.page.$eval('schema-form', (form) => {
      const control = form.shadowRoot.activeElement;
      return {
        error: form.errors[0] && { path: form.errors[0].path, message: form.errors[0].message },
        value: form.value,
        kind: control?.localName === 'input' ? control.type : control?.localName,
        label: control?.labels?.[0]?.textContent,
        isLocked: control?.readOnly || control?.disabled,
        isPicker: control?.part.contains('switcher'),
        options: control?.options?.length,
      };
    });
  }

  async answer() {
    const { error, kind, isLocked, isPicker, options, value } = await this.look();
    const where = `${pointerOf(error.path)} (${error.message})`;
    assert.ok(!isLocked, `${where} leads to a locked input`);
    const wanted = valueOrNothing(this.record, error.path);
    if (kind === 'button') return this.#press(error.path, wanted);
    if (kind === 'select') return this.#choose(error.path, wanted, options, isPicker);
    assert.notEqual(wanted, undefined, `the record has no answer for ${where}`);
    if (Array.isArray(wanted)) {
      // A list of chips has an input for its next row.
      const index = valueOrNothing(value, error.path)?.length ?? 0;
      return this.#type([...error.path, index], wanted[index], kind);
    }
    if (typeof wanted === 'object') return this.#fillOneOf(error, wanted, valueOrNothing(value, error.path));
    return this.#type(error.path, wanted, kind);
  }

  /** A button that adds a row puts the focus in it, and the person goes on there. */
  async #press(path, wanted) {
    await this.page.keyboard.press('Enter');
    const { value, kind, options, isPicker } = await this.look();
    const rows = valueOrNothing(value, path);
    if (!Array.isArray(rows) || !rows.length) return;
    const index = rows.length - 1;
    if (isPicker) await this.#choose([...path, index], wanted[index], options, true);
    else if (typeof wanted[index] !== 'object') await this.#type([...path, index], wanted[index], kind);
  }

  async #choose(path, wanted, options, isPicker) {
    for (let tries = 0; tries < options; tries++) {
      await this.page.keyboard.press('ArrowDown');
      const posted = valueOrNothing((await this.look()).value, path);
      if (!agrees(posted, wanted)) continue;
      if (!isPicker) this.answers.set(pointerOf(path), wanted);
      return;
    }
    assert.fail(`No option at ${pointerOf(path)} gives ${JSON.stringify(wanted)}`);
  }

  /** The group asks for one of several fields, so Tab leads on to the first that the record has and the message names. */
  async #fillOneOf({ path, message }, wanted, posted) {
    const key = Object.keys(wanted).find(
      (name) => posted[name] === undefined && message.toLowerCase().includes(`“${name}”`),
    );
    assert.ok(key, `${pointerOf(path)} (${message}) leads to no field`);
    for (let tabs = 0; tabs < 20; tabs++) {
      const { label, kind } = await this.look();
      if (label?.toLowerCase() === key) return this.#type([...path, key], wanted[key], kind);
      await this.page.keyboard.press('Tab');
    }
    assert.fail(`Tab does not reach ${key}`);
  }

  async #type(path, value, kind) {
    const { keyboard } = this.page;
    this.answers.set(pointerOf(path), value);
    if (!/date/.test(kind)) return keyboard.type(String(value));
    // The order of a picker's parts depends on the browser's language, so a date is pasted.
    await this.page.evaluate((text) => {
      const copy = (event) => {
        event.clipboardData.setData('text/plain', text);
        event.preventDefault();
      };
      document.addEventListener('copy', copy, { once: true, capture: true });
    }, value);
    await keyboard.down('Control');
    await keyboard.press('c');
    await keyboard.press('v');
    await keyboard.up('Control');
  }
}

async function openNew(t, name) {
  const { pointer = '', copies = [] } = STANDARD_SETTINGS[name] ?? {};
  const files = readdirSync(dataPath('standards', name));
  const routes = Object.fromEntries(files.map((file) => [`/${file}`, dataText('standards', name, file)]));
  const { origin, posts } = await site(t, {
    ...routes,
    '/page': html(postingForm('<schema-form name="record"></schema-form>')),
  });
  const page = await visit(t, `${origin}/page`);
  const refs = Object.fromEntries(copies.map(([url, file]) => [url, dataJson('standards', name, file)]));
  await page.waitForSelector('schema-form:defined');
  await page.$eval('schema-form', (form, given) => void Object.assign(form, given), {
    refs,
    src: `/schema.json${pointer}`,
  });
  await onForm(page, () => undefined);
  return { page, posts, files, pointer };
}

for (const { name } of dataFiles('standards').filter((entry) => entry.isDirectory())) {
  test(`a new record of ${name} is filled in with keys and clicks, and posts just that`, async (t) => {
    const { values, ofServer = [] } = OWN[name] ?? {};
    const { page, posts, files, pointer } = await openNew(t, name);
    const recordFile = files.find((file) => file.startsWith('record.'));
    const record = { ...(recordFile && parse(dataText('standards', name, recordFile))), ...values };
    const person = new Person(page, record);

    while ((await onForm(page, (form) => form.validate())).length) {
      assert.ok(person.answers.size < MOST_ANSWERS);
      const before = await person.look();
      await page.click('form > button');
      await person.answer();
      assert.notDeepEqual((await person.look()).value, before.value, `${JSON.stringify(before.error)} stays`);
    }
    await Promise.all([page.waitForNavigation(), page.click('form > button')]);

    const posted = JSON.parse(posts[0].record);
    const schemas = files.filter((file) => file.endsWith('.json') && file !== recordFile);
    const presets = presetsIn(schemas.map((file) => dataJson('standards', name, file)));
    for (const path of leafPaths(posted)) {
      const value = valueAt(posted, path);
      const isAnswer = person.answers.get(pointerOf(path)) === value;
      const isEmptyStart = value === null || value === false;
      assert.ok(isAnswer || isEmptyStart || presets.has(JSON.stringify(value)), `nobody gave ${pointerOf(path)}`);
    }
    for (const [at, value] of person.answers) assert.equal(valueOrNothing(posted, at.split('/').slice(1)), value, at);
    assert.deepEqual(ajvPointers(name, files, posted, pointer), ofServer);
    t.diagnostic(`${person.answers.size} answers: ${posts[0].record.slice(0, 700)}`);
  });
}

test('HydroShare’s licence is the one that was picked', async (t) => {
  const { page } = await openNew(t, 'hydroshare-resource');
  const rights = () => onForm(page, (form) => form.value.rights);
  assert.equal(await rights(), undefined);
  await onForm(page, (form) => form.focusField(['rights']));
  for (const key of ['ArrowDown', 'Tab', 'End', 'ArrowUp']) await page.keyboard.press(key);
  assert.match(Object.values(await rights()).join(), /^[^,]* CC BY-NC,[^,]* CC BY-NC\.,[^,]*\/by-nc\/4\.0\/$/);
});

test('a new AIND record has no funder, institution or platform, and is not valid', async (t) => {
  const { page } = await openNew(t, 'aind');
  const { value, paths } = await onForm(page, (form) => ({
    value: form.value,
    paths: form.errors.map(({ path }) => path.join()),
  }));
  assert.deepEqual([value.institution, value.platform, value.funding_source], [undefined, undefined, []]);
  for (const path of ['institution', 'platform', 'funding_source']) assert.ok(paths.includes(path), path);
});

test('STAC asks once for the kind of geometry, and then for its box', async (t) => {
  const { page } = await openNew(t, 'stac');
  await onForm(page, (form) => form.focusField(['geometry']));
  await page.keyboard.press('ArrowDown');
  const { value, paths, pickers } = await onForm(page, (form) => ({
    value: form.value,
    paths: form.errors.map(({ path }) => path.join()),
    pickers: [...form.shadowRoot.querySelectorAll('[part~="switcher"]')].map((select) => select.ariaLabel),
  }));
  assert.deepEqual(value.geometry, { type: 'Point', coordinates: [] });
  assert.ok(paths.includes('bbox'));
  assert.deepEqual(
    pickers.filter((name) => /geometry|STAC Item/i.test(name)),
    ['Kind of Geometry'],
  );
});
