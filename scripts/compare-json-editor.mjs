// Draws json-editor's demos with stock json-editor and with dist/, side by side, and prints where the two differ.
// Usage: node scripts/compare-json-editor.mjs FOLDER [NAME...]. The screenshots go into the folder. A name is part of
// an example's name, and replaces the default, which is the demos.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { EXAMPLE_FILES, EXAMPLES, isSelfContained } from '../test/support/json-editor-examples.js';
import { launchOptions } from './browser.mjs';
import { startServer } from './static-server.mjs';

const TALLEST_SHOT = 1500;
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";
const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Comparison</title>
<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">
<script src="/node_modules/@json-editor/json-editor/dist/jsoneditor.js"></script>
<script src="/node_modules/signature_pad/dist/signature_pad.umd.js"></script>
<script type="module" src="/dist/schema-form.js"></script>
<body style="display: grid; grid-template-columns: 1fr 1fr; gap: 0 32px; padding: 8px 16px">
<h1 class="h6" style="grid-column: span 2"></h1><div id="stock" style="min-width: 0"></div><div id="ours" style="min-width: 0"></div>`;

/** In the page: draws an example twice, and gives each side's record and controls. */
async function drawBoth(json) {
  const { name, schema, options, value } = JSON.parse(json);
  const controlsIn = (root) => {
    const kinds = {};
    for (const control of root.querySelectorAll('input, select, textarea, canvas, output, [contenteditable]')) {
      const path = control.closest('[data-schemapath]')?.dataset.schemapath;
      const isStockTool = control.closest('.je-modal');
      const isShown = control.checkVisibility() || control.labels?.[0]?.checkVisibility();
      if (!path || isStockTool || !isShown) continue;
      const kind = control.role ?? (control.localName === 'input' ? control.type : control.localName);
      kinds[path] = [...new Set([...(kinds[path] ?? []), kind])];
    }
    return kinds;
  };
  const settle = () => new Promise((resolve) => setTimeout(resolve, 400));
  document.querySelector('h1').textContent = name;

  // No outside file is fetched, so stock has its Bootstrap theme, no icons, and no third-party editor but signatures.
  const stockOptions = { ...options, theme: 'bootstrap5', iconlib: undefined, template: 'default', startval: value };
  if (value === undefined) delete stockOptions.startval;
  const uploads = { testUploadHandler() {} };
  await customElements.whenDefined('schema-form');
  for (const engine of [window.JSONEditor, customElements.get('schema-form').JSONEditor])
    engine.defaults.callbacks.upload = uploads;
  const editor = new window.JSONEditor(document.querySelector('#stock'), { ...stockOptions, schema });
  const form = Object.assign(document.createElement('schema-form'), JSON.parse(json), { name: 'record' });
  document.querySelector('#ours').append(form);
  const outcomes = await Promise.allSettled([editor.promise, form.ready]);
  await settle();
  const [stockError, ourError] = outcomes.map(({ reason }) => reason?.message);
  if (stockError || ourError) return { failure: stockError ? `stock: ${stockError}` : `ours: ${ourError}` };
  return {
    stock: { value: editor.getValue(), controls: controlsIn(editor.element) },
    ours: { value: form.value, controls: controlsIn(form.shadowRoot) },
  };
}

/** Each plain value by its path. Stock stores empty values where the form leaves the key out, so those are skipped. */
function leavesOf(value, path = 'root') {
  if (typeof value === 'object' && value !== null)
    return Object.entries(value).flatMap(([key, member]) => leavesOf(member, `${path}.${key}`));
  return [undefined, null, '', 0, false].includes(value) ? [] : [[path, value]];
}

function printDifferences(label, stock, ours) {
  for (const path of Object.keys({ ...stock, ...ours })) {
    const [left, right] = [stock[path], ours[path]].map((side) => JSON.stringify(side)?.slice(0, 60) ?? 'none');
    if (left !== right) console.log(`  ${label} ${path}: stock ${left}, ours ${right}`);
  }
}

const [folder, ...names] = process.argv.slice(2);
if (!folder) throw new Error('Name a folder for the screenshots.');
mkdirSync(folder, { recursive: true });
const isDemo = (example) => example.name.startsWith('docs/') && isSelfContained(example);
const examples = EXAMPLES.filter(names.length ? ({ name }) => names.some((part) => name.includes(part)) : isDemo);

const server = await startServer({
  folders: ['dist', 'node_modules'],
  handle({ pathname, search }, _, response) {
    const body = search === '?page' ? PAGE : EXAMPLE_FILES[pathname];
    if (body === undefined) return false;
    const type = body === PAGE ? 'text/html' : 'application/json';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY }).end(body);
    return true;
  },
});
const browser = await puppeteer.launch(await launchOptions());
try {
  const page = await browser.newPage();
  // Stock reports a missing callback with `alert`.
  page.on('dialog', (dialog) => dialog.dismiss());
  await page.setViewport({ width: 1400, height: TALLEST_SHOT });
  for (const example of examples) {
    console.log(example.name);
    await page.goto(`${server.origin}/${example.name.replace('#', '-')}?page`);
    const { stock, ours, failure } = await page
      .evaluate(drawBoth, JSON.stringify(example))
      .catch(({ message }) => ({ failure: message }));
    if (failure) {
      console.log(`  failed: ${failure.split('\n')[0]}`);
    } else {
      printDifferences('control', stock.controls, ours.controls);
      printDifferences('value', ...[stock, ours].map(({ value }) => Object.fromEntries(leavesOf(value))));
    }
    const height = Math.min(TALLEST_SHOT, await page.evaluate(() => document.body.offsetHeight));
    const path = join(folder, `${example.name.replace(/\W+/g, '-')}.png`);
    await page.screenshot({ path, clip: { x: 0, y: 0, width: 1400, height }, captureBeyondViewport: false });
  }
} finally {
  await browser.close();
  await server.close();
}
