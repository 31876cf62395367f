import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import axe from 'axe-core';
import {
  choose,
  chooserAt,
  drop,
  fileOnDisk,
  formPage,
  PNG,
  pngOnDisk,
  press,
  recordOf,
  seeCount,
  seeText,
} from '../support/files.js';
import { isFirefox, onForm, save, shownText } from '../support/pages.js';

const dataUrl = { type: 'string', format: 'data-url' };
const base64 = { type: 'string', contentEncoding: 'base64' };
const media = { type: 'string', media: { binaryEncoding: 'base64', type: 'img/png' } };
const textUrl = (name, text = name) =>
  `data:text/plain;name=${encodeURIComponent(name)};base64,${Buffer.from(text).toString('base64')}`;
const pngUrl = `data:image/png;name=dot.png;base64,${PNG}`;
const setMode = (page, mode) => onForm(page, (form, to) => Object.assign(form, { mode: to }).ready, mode);
const countOf = (page, selector) => onForm(page, (form, css) => form.shadowRoot.querySelectorAll(css).length, selector);

/** Holds each read until `finishRead` is called with the file's name. */
function holdReads() {
  const waiting = new Map();
  File.prototype.arrayBuffer = async function () {
    await new Promise((resolve) => waiting.set(this.name, resolve));
    return Blob.prototype.arrayBuffer.call(this);
  };
  window.finishRead = (name) => waiting.get(name)();
}

test('each encoding stores what its origin does, with a preview that a strict policy allows', async (t) => {
  const { page, server } = await formPage(t, { a: dataUrl, b: base64, c: media });
  for (const key of 'abc') await choose(page, [key], await pngOnDisk());
  await seeCount(page, 'canvas', 3);
  assert.equal((await shownText(page)).match(/dot\.png\s+70 bytes/g).length, 3);
  assert.deepEqual(await page.evaluate('heard'), []);
  await save(page);
  assert.deepEqual(JSON.parse(server.posts[0].record), { a: pngUrl, b: PNG, c: `data:image/png;base64,${PNG}` });
});

test('the keyboard opens the chooser, removes the file and undoes that', { skip: isFirefox }, async (t) => {
  const { page, server } = await formPage(t, { a: dataUrl });
  for (const [key, name] of [
    ['Enter', 'é; a,b.txt'],
    ['Space', 'b.txt'],
  ]) {
    // The browser has to be watching for the chooser before the key arrives.
    const opened = page.waitForFileChooser();
    await onForm(page, (form) => form.focusField(['a']));
    await page.keyboard.press(key);
    const chooser = await opened;
    await chooser.accept([await fileOnDisk(name)]);
    await seeText(page, `${name}\n`);
    assert.deepEqual(await recordOf(page), { a: textUrl(name) });
  }
  await press(page, 'Remove b.txt');
  assert.deepEqual(await recordOf(page), {});
  assert.equal(await onForm(page, (form) => form.shadowRoot.activeElement.type), 'file');
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  assert.deepEqual(await recordOf(page), { a: textUrl('b.txt') });
  assert.deepEqual(server.posts, []);
});

test('a dropped file is taken', async (t) => {
  const { page } = await formPage(t, { a: dataUrl });
  await drop(page, ['a'], await fileOnDisk('a.txt'), 'a.txt');
  await seeText(page, '5 bytes');
  assert.deepEqual(await recordOf(page), { a: textUrl('a.txt') });
});

test('the limit and the types are stated, and a file past them leaves the old value', async (t) => {
  const properties = { a: { ...base64, maxLength: 400, contentMediaType: 'image/png' }, b: dataUrl, c: dataUrl };
  const ui = { fields: { '/c': { maxFileSize: 2000, accept: 'image/*,.pdf' } } };
  const { page } = await formPage(t, properties, { value: { a: PNG }, ui });
  assert.match(await shownText(page), /PNG · Up to 300 bytes[^]*Up to 5 MB[^]*Images, PDF · Up to 2 kB/);
  await choose(page, ['a'], await fileOnDisk('big.png', 'x'.repeat(301)));
  await seeText(page, 'big.png is too large: it is 301 bytes, and the limit is 300 bytes.');
  await choose(page, ['a'], await fileOnDisk('a.txt'));
  await seeText(page, 'a.txt is the wrong type of file. Allowed: PNG.');
  assert.deepEqual(await onForm(page, (form) => [form.value, form.validity.valid]), [{ a: PNG }, true]);
  await choose(page, ['a'], await fileOnDisk('full.png', 'x'.repeat(300)));
  await seeText(page, 'full.png\n');
  assert.equal(await countOf(page, '.error'), 0);
});

test('an empty file is stored and can be removed', async (t) => {
  const { page } = await formPage(t, { a: dataUrl, b: base64 }, { required: ['b'] });
  await choose(page, ['a'], await fileOnDisk('a.txt', ''));
  await seeText(page, 'a.txt\n0 bytes');
  await choose(page, ['b'], await fileOnDisk('b.txt', ''));
  await seeText(page, 'b.txt\n0 bytes');
  assert.deepEqual(await recordOf(page), { a: textUrl('a.txt', ''), b: '' });
  await press(page, 'Remove b.txt');
  assert.deepEqual(await recordOf(page), { a: textUrl('a.txt', '') });
});

test('stored values open unchanged, nothing in them runs or is fetched, and only a web address is a link', async (t) => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" onload="top.heard.push(1)"><image href="/secret"/></svg>';
  const value = {
    svg: `data:image/svg+xml;name=%3Cb%3Ea.svg;base64,${btoa(svg)}`,
    html: 'data:text/html,<script>top.heard.push(2)</script>',
    script: 'javascript:heard.push(3)',
    web: 'http://127.0.0.1/secret.png',
    number: 7,
  };
  const properties = Object.fromEntries(Object.keys(value).map((key) => [key, dataUrl]));
  const { page, server } = await formPage(t, properties, { value, headers: {} });
  for (const mode of ['view', 'form']) {
    await setMode(page, mode);
    await seeText(page, 'javascript:heard.push(3)\nThis value is not a file.');
    assert.match(await shownText(page), /<b>a\.svg/);
    assert.deepEqual(await page.$$eval('schema-form >>> .file a', (links) => links.map(({ href }) => href)), [
      value.web,
    ]);
    assert.equal(await countOf(page, 'img, iframe, object, embed'), 0);
  }
  assert.deepEqual(await onForm(page, (form) => [form.value, form.dirty, window.heard]), [value, false, []]);
  assert.ok(!server.requests.includes('/secret'));
  await press(page, 'Remove Script');
  await press(page, 'Remove Number');
  assert.deepEqual(Object.keys(await recordOf(page)), ['svg', 'html', 'web']);
});

test('the view shows the name, the size and a preview, and downloads the bytes as no type that could run', async (t) => {
  const { page } = await formPage(
    t,
    { a: dataUrl, b: dataUrl },
    { value: { a: pngUrl, b: `data:text/html;name=a.html;base64,${btoa('<p>')}` } },
  );
  await setMode(page, 'view');
  await seeCount(page, 'canvas[aria-label="Preview of dot.png"]', 1);
  assert.match(await shownText(page), /^A\s+dot\.png\s+70 bytes\s+B\s+a\.html\s+3 bytes/);
  await page.evaluate(() => {
    URL.createObjectURL = (blob) => ((window.blob = blob), '');
    HTMLAnchorElement.prototype.click = function () {
      window.savedAs = this.download;
    };
  });
  await press(page, 'Download a.html');
  const saved = await page.evaluate(async () => [window.savedAs, window.blob.type, await window.blob.text()]);
  assert.deepEqual(saved, ['a.html', 'application/octet-stream', '<p>']);
});

test('a read blocks the submit, and a later choice wins over it', async (t) => {
  const { page, server } = await formPage(t, { a: dataUrl }, { prepare: holdReads, required: ['a'] });
  await choose(page, ['a'], await fileOnDisk('slow.txt'));
  await seeText(page, 'Reading slow.txt…');
  assert.doesNotMatch(await shownText(page), /Wait for/);
  await page.click('form > button');
  await seeText(page, 'Wait for the file to finish, or cancel it.');
  await choose(page, ['a'], await fileOnDisk('later.txt'));
  await seeText(page, 'Reading later.txt…');
  await page.evaluate('finishRead("later.txt")');
  await seeText(page, '9 bytes');
  await page.evaluate('finishRead("slow.txt")');
  await save(page);
  assert.deepEqual(
    server.posts.map(({ record }) => JSON.parse(record)),
    [{ a: textUrl('later.txt') }],
  );
});

test('a list takes several files as one step of undo, as far as it has room', async (t) => {
  const { page } = await formPage(t, { list: { type: 'array', items: base64, maxItems: 3 } });
  const [a, b, c, d] = await Promise.all(['a', 'b', 'c', 'd'].map((name) => fileOnDisk(`${name}.txt`, name)));
  await choose(page, ['list'], a, b);
  await seeText(page, 'b.txt\n');
  await choose(page, ['list'], c, d);
  await seeText(page, 'c.txt\n');
  await seeText(page, 'd.txt was not added, because the list is full.');
  assert.deepEqual(await recordOf(page), { list: ['YQ==', 'Yg==', 'Yw=='] });
  await onForm(page, (form) => (form.undo(), form.undo()));
  assert.deepEqual(await recordOf(page), {});
});

test("a table's cell takes a file, and with `multiple` the others get rows after it", async (t) => {
  const row = {
    type: 'object',
    properties: { note: { type: 'string', default: 'new' }, file: { ...dataUrl, options: { multiple: true } } },
  };
  const value = { rows: [{ note: 'first' }, { note: 'last' }] };
  const { page } = await formPage(t, { rows: { type: 'array', format: 'table', items: row } }, { value });
  await choose(page, ['rows', 0, 'file'], await fileOnDisk('a.txt'), await fileOnDisk('b.txt'));
  await seeText(page, 'b.txt\n');
  assert.deepEqual((await recordOf(page)).rows, [
    { note: 'first', file: textUrl('a.txt') },
    { note: 'new', file: textUrl('b.txt') },
    { note: 'last' },
  ]);
});

test('no heading, summary or error shows the content', async (t) => {
  const content = 'QUJD'.repeat(100_000);
  const named = `data:text/plain;name=big.txt;base64,${content}`;
  const group = { type: 'object', properties: { bare: base64, file: dataUrl } };
  const properties = {
    rows: { type: 'array', items: group, uniqueItems: true },
    templated: { type: 'array', items: { ...group, headerTemplate: '{{self.bare}} {{self.file}}' } },
    folded: { ...group, options: { collapsed: true } },
    wrong: { ...dataUrl, maxLength: 10, pattern: '^x' },
    broken: dataUrl,
  };
  const both = { bare: content, file: named };
  const { page } = await formPage(t, properties, {
    value: { rows: [both, both], templated: [both], folded: both, wrong: named, broken: `!${'x '.repeat(5000)}` },
  });
  for (const mode of ['form', 'view']) {
    await setMode(page, mode);
    await seeText(page, '300 kB');
    const markup = await onForm(page, (form) => form.shadowRoot.innerHTML + form.errors.map(({ message }) => message));
    assert.equal(/.{0,200}QUJDQUJD/.exec(markup.slice(0, 100_000))?.[0], undefined);
    assert.ok(markup.length < 100_000, `${markup.length} characters in the ${mode}`);
  }
});

test('a read-only or disabled form takes no file, and axe-core finds nothing', async (t) => {
  const properties = { a: { ...dataUrl, description: 'A photo.' }, b: base64, list: { type: 'array', items: dataUrl } };
  const { page } = await formPage(t, properties, {
    value: { a: pngUrl, list: [pngUrl] },
    headers: {},
    required: ['b'],
  });
  await page.evaluate(axe.source);
  const violations = () => page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id));
  await choose(page, ['b'], await fileOnDisk('big.txt', 'x'.repeat(5_000_001)));
  await seeText(page, 'too large');
  assert.deepEqual(await violations(), []);
  const input = await chooserAt(page, ['a']);
  await onForm(page, (form) => form.toggleAttribute('disabled', true));
  assert.ok(await input.evaluate((element) => element.matches(':disabled')));
  await onForm(page, (form) => (form.removeAttribute('disabled'), form.toggleAttribute('readonly', true)));
  await seeText(page, 'No file');
  assert.equal(await countOf(page, 'input[type="file"], .remove'), 0);
  assert.deepEqual(await violations(), []);
});

test('a form with no file loads none of this', async (t) => {
  const requestsFor = async (schema) => (await formPage(t, { a: schema })).server.requests;
  const isForFiles = (path) =>
    path.startsWith('/dist/') &&
    /file-zone|file-about/.test(readFileSync(new URL(`../..${path}`, import.meta.url), 'utf8'));
  assert.ok((await requestsFor(dataUrl)).some(isForFiles));
  assert.deepEqual((await requestsFor({ type: 'string' })).filter(isForFiles), []);
});
