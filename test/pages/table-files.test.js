import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import axe from 'axe-core';
import { fileOnDisk, formPage, recordOf, seeCount, seeText } from '../support/files.js';
import { isFirefox, onForm, shownText } from '../support/pages.js';

const columns = {
  site: { type: 'string', title: 'Site number' },
  depth: { type: 'number', title: 'Depth', minimum: 0 },
  day: { type: 'string', format: 'date', title: 'Day' },
};
const table = (properties = columns, more = {}) => ({
  type: 'array',
  format: 'table',
  title: 'Wells',
  items: { type: 'object', properties },
  ...more,
});
const ONE_ROW = { wells: [{ site: 'old' }] };

/** Runs in the page. Firefox's protocol finds no accessible name inside a shadow root. */
function findNamed(selector, name) {
  const { shadowRoot } = document.querySelector('schema-form');
  const nameOf = (control) => control.ariaLabel ?? (control.labels[0]?.firstChild ?? control).textContent.trim();
  return [...shadowRoot.querySelectorAll(selector)].find((control) => nameOf(control) === name && !control.disabled);
}

function named(page, role, name) {
  if (!isFirefox) return page.waitForSelector(`::-p-aria([role="${role}"][name="${name}"])`);
  return page.waitForFunction(findNamed, {}, role === 'button' ? role : 'select', name);
}

const buttonsIn = (page, selector) =>
  onForm(
    page,
    (form, css) => [...form.shadowRoot.querySelectorAll(`${css} button:enabled`)].map((button) => button.textContent),
    selector,
  );
const focusedText = (page) => onForm(page, (form) => form.shadowRoot.activeElement.textContent);

async function press(page, name) {
  await (await named(page, 'button', name)).focus();
  await page.keyboard.press('Enter');
}

/** Firefox's chooser cannot be driven, so there the file is given to the input that the button makes. */
async function choose(page, name, content) {
  const path = await fileOnDisk(name, content);
  if (!isFirefox) {
    const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, 'Import…')]);
    return chooser.accept([path]);
  }
  await page.evaluate(() => Object.assign(HTMLInputElement.prototype, { click() {} }) && undefined);
  await press(page, 'Import…');
  await (await page.$('schema-form >>> input[type="file"]')).uploadFile(path);
}

async function review(page, content, name = 'wells.csv') {
  await choose(page, name, content);
  await seeCount(page, 'dialog .summary', 1);
}

async function finish(page, name) {
  await press(page, name);
  await seeCount(page, 'dialog', 0);
}

/** The name and the bytes of the file that a button downloads. */
async function download(page, button) {
  if (isFirefox) return catchDownload(page, button);
  const downloadPath = dirname(await fileOnDisk('placeholder'));
  const session = await page.browser().target().createCDPSession();
  const browserContextId = page.browserContext().id;
  const settings = { behavior: 'allowAndName', downloadPath, browserContextId, eventsEnabled: true };
  await session.send('Browser.setDownloadBehavior', settings);
  const begun = new Promise((resolve) => session.on('Browser.downloadWillBegin', resolve));
  const ended = new Promise((resolve) => {
    session.on('Browser.downloadProgress', ({ state }) => state === 'inProgress' || resolve());
  });
  await press(page, button);
  const [{ guid, suggestedFilename }] = await Promise.all([begun, ended]);
  return { name: suggestedFilename, bytes: await readFile(join(downloadPath, guid)) };
}

/** Firefox does not report its downloads, so there the link is caught. */
async function catchDownload(page, button) {
  await page.evaluate(() => {
    window.saved = undefined;
    URL.createObjectURL = (blob) => {
      window.blob = blob;
      return 'blob:unused';
    };
    HTMLAnchorElement.prototype.click = async function () {
      window.saved = [this.download, [...new Uint8Array(await window.blob.arrayBuffer())]];
    };
  });
  await press(page, button);
  const [name, bytes] = await (await page.waitForFunction(() => window.saved)).jsonValue();
  return { name, bytes: Buffer.from(bytes) };
}

test('a file is matched, corrected and added as one edit, under a strict policy', async (t) => {
  const wells = table({ ...columns, unit: { type: 'string', default: 'm' } });
  const { page } = await formPage(t, { wells }, { value: ONE_ROW });
  await onForm(page, (form) => {
    for (const type of ['input', 'change']) form.addEventListener(type, () => window.heard.push(type));
  });
  await review(page, 'Level;SITE NUMBER;day\n1,5;01020003;2021-03-04\ndry;B;\n-2;C;\n');
  await seeText(page, '3 rows to import. 1 column is left out.');
  await (await named(page, 'combobox', 'Level')).select('Depth');
  await seeText(page, '2 cells do not fit. See row 3: dry');
  assert.deepEqual(await recordOf(page), ONE_ROW);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  assert.deepEqual(violations, []);

  await finish(page, 'Add rows');
  assert.deepEqual((await recordOf(page)).wells, [
    { site: 'old' },
    { site: '01020003', depth: 1.5, day: '2021-03-04', unit: 'm' },
    { site: 'B', depth: 'dry', unit: 'm' },
    { site: 'C', depth: -2, unit: 'm' },
  ]);
  await seeCount(page, 'tbody [aria-invalid]', 2);
  assert.deepEqual(await page.evaluate('heard'), ['input', 'change']);
  assert.equal(await focusedText(page), 'Import…');
  await onForm(page, (form) => form.undo());
  assert.deepEqual(await recordOf(page), ONE_ROW);
});

test('each ambiguous column is asked about, and two columns cannot fill one field', async (t) => {
  const { page } = await formPage(t, { wells: table({ ...columns, end: { type: 'string', format: 'date' } }) });
  await review(page, 'Day,end,Other\n3/4/2021,5/6/2021,x\n');
  assert.deepEqual(await buttonsIn(page, 'dialog'), ['Cancel']);
  const radios = await page.$$('schema-form >>> dialog input[type="radio"]');
  await radios[0].click();
  assert.deepEqual(await buttonsIn(page, 'dialog'), ['Cancel']);
  await radios[3].click();
  const other = await named(page, 'combobox', 'Other');
  await other.select('Day');
  await seeText(page, 'Only one column can fill Day.');
  assert.deepEqual(await buttonsIn(page, 'dialog'), ['Cancel']);
  await other.select('Leave out');
  await finish(page, 'Add rows');
  assert.deepEqual(await recordOf(page), { wells: [{ day: '2021-04-03', end: '2021-05-06' }] });
});

test('a guessed encoding is named, and can be corrected', async (t) => {
  const { page } = await formPage(t, { wells: table() });
  await review(page, Buffer.from('site,depth\n\xc4\xee\xed,1\n', 'latin1'));
  await seeText(page, 'is a guess');
  await (await named(page, 'combobox', 'Encoding')).select('Windows-1251');
  await seeText(page, 'Дон');
  await finish(page, 'Add rows');
  assert.deepEqual(await recordOf(page), { wells: [{ site: 'Дон', depth: 1 }] });
});

for (const format of ['CSV', 'xlsx']) {
  test(`an export as ${format} has no password, and importing it again loses nothing`, async (t) => {
    const wells = table({
      ...columns,
      id: { type: 'string', readOnly: true },
      code: { type: 'string', options: { hidden: true } },
      pin: { type: 'string', format: 'password', title: 'PIN' },
    });
    const value = { wells: [{ site: '007', depth: 1.5, id: 'w1', code: 'c', pin: 'hunter2' }, { site: '=1+1' }] };
    const { page } = await formPage(t, { wells }, { value });
    const { name, bytes } = await download(page, `Export ${format}`);
    assert.equal(name, `Wells.${format.toLowerCase()}`);
    await seeText(page, '2 rows exported. The file leaves out: PIN.');
    await review(page, bytes, name);
    await seeCount(page, 'dialog li', 5);
    assert.doesNotMatch(await shownText(page), /hunter2|Replacing also removes/);
    await finish(page, 'Replace all rows');
    assert.deepEqual(await recordOf(page), value);

    await review(page, 'site,code\n008,c\n');
    await seeText(page, 'the file does not fill: Depth, ID, PIN.');
    await finish(page, 'Replace all rows');
    assert.deepEqual(await recordOf(page), { wells: [{ site: '008', code: 'c' }] });
  });
}

test('the limits of a table hold', async (t) => {
  const { page } = await formPage(t, { wells: table(columns, { readOnly: true }) }, { value: ONE_ROW });
  assert.deepEqual(await buttonsIn(page, '.table-files'), ['Export CSV', 'Export xlsx']);
  for (const [more, rows, offered] of [
    [{ maxItems: 2 }, 'a\nb', ['Replace all rows']],
    [{ maxItems: 1 }, 'a\nb', []],
    [{ options: { disable_array_delete: true } }, 'a', ['Add rows']],
    [{ options: { disable_array_add: true } }, 'a', ['Replace all rows']],
    [{ options: { disable_array_add: true } }, 'a\nb', []],
  ]) {
    const schema = { type: 'object', properties: { wells: table(columns, more) } };
    await onForm(page, (form, given) => Object.assign(form, given).ready, { schema });
    await review(page, `site\n${rows}\n`);
    assert.deepEqual(await buttonsIn(page, 'dialog'), [...offered, 'Cancel']);
    await finish(page, 'Cancel');
  }
  assert.deepEqual(await recordOf(page), ONE_ROW);
});

test('a file that cannot be read, and a record that is replaced meanwhile, change nothing', async (t) => {
  const { page } = await formPage(t, { wells: table() }, { value: ONE_ROW });
  await choose(page, 'cut.xlsx', 'PK\x03\x04 and no more');
  await seeText(page, 'Nothing was imported. cut.xlsx');
  assert.equal(await focusedText(page), 'Import…');
  await review(page, 'site\na\n');
  await onForm(page, (form) => Object.assign(form, { value: {} }).ready);
  await seeCount(page, 'dialog', 0);
  await seeText(page, 'The record changed meanwhile');
  assert.deepEqual(await recordOf(page), {});
});

test('the dialog closes when the row around its table moves', async (t) => {
  const fields = { type: 'array', items: { type: 'object', properties: { name: { type: 'string' }, wells: table() } } };
  const { page } = await formPage(t, { fields }, { value: { fields: [{ name: 'a' }, { name: 'b' }] } });
  await review(page, 'site\na\n');
  await onForm(page, (form) => form.editor.getEditor('root.fields').setValue([{ name: 'b' }, { name: 'a' }]));
  await seeCount(page, 'dialog', 0);
  assert.deepEqual(await recordOf(page), { fields: [{ name: 'b' }, { name: 'a' }] });
});

test('code that cannot be loaded is reported', async (t) => {
  const { page, server } = await formPage(t, { wells: table() }, { value: ONE_ROW });
  await page.setRequestInterception(true);
  page.on('request', (request) => request.abort());
  await choose(page, 'wells.csv', 'site\na\n');
  await seeText(page, 'could not be loaded');
  assert.deepEqual([await recordOf(page), server.posts], [ONE_ROW, []]);
});

test('a dropped file opens the dialog in a page’s own, and Escape closes only ours', { skip: isFirefox }, async (t) => {
  const { page } = await formPage(t, { wells: table() }, { value: ONE_ROW });
  await onForm(page, (form) => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.append(form.closest('form'));
    dialog.showModal();
  });
  const { x, y } = await (await page.$('schema-form >>> tbody input')).boundingBox();
  const session = await page.createCDPSession();
  const data = { items: [], files: [await fileOnDisk('wells.tsv', 'site\tdepth\na\t1\n')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: x + 5, y: y + 5, data });
  }
  await seeText(page, '1 row to import.');
  await page.keyboard.press('Escape');
  await seeCount(page, 'dialog', 0);
  assert.equal(await page.$eval('body > dialog', (dialog) => dialog.open), true);
  assert.equal(await focusedText(page), 'Import…');
  assert.deepEqual(await recordOf(page), ONE_ROW);
});
