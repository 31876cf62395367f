import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import axe from 'axe-core';
import { folderWith } from '../support/cli.js';
import { enter, isFirefox, onForm, site, visit } from '../support/pages.js';

/** Runs in the page. The elements turn dark a moment after it does. */
function followsScheme(scheme) {
  const elements = [
    ...document.querySelectorAll(':is(schema-form, schema-builder, schema-lint, schema-output):defined'),
  ];
  const frames = elements.flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('.frame')]);
  const inner = elements.flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('schema-form')]);
  frames.push(...inner.map(({ shadowRoot }) => shadowRoot.querySelector('.frame')));
  return frames.every(({ style }) => (style.colorScheme === 'dark') === (scheme === 'dark'));
}

async function assertAccessible(page, what) {
  await page.evaluate(axe.source);
  for (const scheme of ['light', 'dark']) {
    await page.evaluate((name) => (document.documentElement.style.colorScheme = name), scheme);
    await page.waitForFunction(followsScheme, {}, scheme);
    const { violations } = await page.evaluate(() => window.axe.run({ rules: { 'target-size': { enabled: true } } }));
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].failureSummary}`),
      [],
      `${what}, ${scheme}`,
    );
  }
}

/** 320 px is also what 400% zoom leaves of 1280. */
async function assertFitsNarrow(page, what) {
  await page.setViewport({ width: 320, height: 700 });
  for (const direction of ['ltr', 'rtl']) {
    const overflow = await page.evaluate(
      (dir) => ((document.dir = dir), document.documentElement.scrollWidth - document.documentElement.clientWidth),
      direction,
    );
    assert.equal(overflow, 0, `${what}, ${direction}`);
  }
  await page.evaluate(() => (document.dir = ''));
  await page.setViewport({ width: 1200, height: 800 });
}

const demo = async (t, name, prepare) => visit(t, `${(await site(t)).origin}/demo/${name}`, prepare);

test('each example is accessible with errors shown, in each mode, and fits a narrow screen', async (t) => {
  const page = await demo(t, 'index.html');
  for (const example of await page.$$eval('#example option', (options) => options.map(({ value }) => value))) {
    await page.select('#example', example);
    await onForm(page, (form) => {
      form.value = {
        ...form.value,
        stray: [1, { a: null }],
        gauges: [{ code: 1 }, {}],
        tabs: [{ thickness: -1 }],
        choices: { seasons: ['Monsoon'], quality: 'x' },
      };
      form.reportValidity();
    });
    for (const mode of ['code', 'view', 'form']) {
      await onForm(page, (form, name) => ((form.mode = name), form.ready), mode);
      await assertAccessible(page, `${example}, ${mode}`);
      await assertFitsNarrow(page, `${example}, ${mode}`);
    }
  }
});

test('the pages of the builder, the linter and the files are too', async (t) => {
  const builder = await demo(t, 'builder.html');
  await builder.click('#sample');
  await (await builder.waitForSelector('schema-builder >>> li:nth-child(2) .name', { visible: true })).click();
  await builder.waitForSelector('schema-builder >>> [part="settings"] >>> select', { visible: true });
  const linter = await demo(t, 'lint.html');
  await linter.click('#sample');
  await linter.waitForSelector('schema-lint >>> .cm-lint-marker-error', { visible: true });
  const files = await demo(t, 'output.html');
  await enter(files, ['studyArea', 'subbasins'], '0');
  await files.keyboard.press('Tab');
  await files.waitForSelector('schema-output >>> pre', { visible: true });
  for (const page of [builder, linter, files]) {
    await page.bringToFront();
    await assertAccessible(page, page.url());
    await assertFitsNarrow(page, page.url());
  }
});

/** Runs in the page, so that no request leaves the machine. */
function answerAsRor() {
  const ownFetch = window.fetch;
  const names = [{ value: 'Weir Trust', types: ['ror_display'] }];
  const reply = { items: [{ id: 'https://ror.org/03vek6s52', names, locations: [], status: 'active' }] };
  window.fetch = async (url, options) =>
    new URL(url, location).origin === location.origin ? ownFetch(url, options) : Response.json(reply);
}

test('with hints, the dataset takes a funder from a lookup and a place from the map', async (t) => {
  const page = await demo(t, 'index.html', (tab) => tab.evaluateOnNewDocument(answerAsRor));
  await onForm(page, (form) => {
    window.warnings = [];
    form.addEventListener('schema-form-warning', ({ message }) => window.warnings.push(message));
    form.value = { funders: [{}] };
  });
  await page.click('#hints');
  await enter(page, ['funders', 0, 'name'], 'weir');
  await page.waitForSelector('schema-form >>> [role="option"]', { visible: true });
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await enter(page, ['place', 'name'], 'Weir');
  const map = await page.waitForSelector('schema-form >>> .leaflet-container', { visible: true });
  await map.click();
  await page.waitForFunction(() => document.querySelector('schema-form').value.place.latitude !== undefined);
  const { funders, place } = await onForm(page, (form) => form.value);
  assert.deepEqual(funders, [{ name: 'Weir Trust', ror: 'https://ror.org/03vek6s52' }]);
  assert.deepEqual(Object.keys(place).sort(), ['latitude', 'longitude', 'name']);
  assert.deepEqual(await page.evaluate(() => window.warnings), []);
  await assertAccessible(page, 'with hints');
  await assertFitsNarrow(page, 'with hints');
});

// Firefox's remote protocol can neither emulate forced colours, nor answer a file dialog, nor place a download.
test('under forced colours the focus and an error show without colour', { skip: isFirefox }, async (t) => {
  const page = await demo(t, 'index.html');
  await (
    await page.createCDPSession()
  ).send('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
  await onForm(page, (form) => form.ready);
  await page.click('form button');
  const style = await onForm(page, ({ shadowRoot }) =>
    ['outlineStyle', 'borderTopWidth'].map((name) => getComputedStyle(shadowRoot.activeElement)[name]),
  );
  assert.deepEqual(style, ['solid', '3px']);
});

test('a visitor opens their own schema and record, sees it live, and downloads it', { skip: isFirefox }, async (t) => {
  const folder = folderWith(t, {
    'own.yaml': 'properties:\n  site:\n    type: string',
    'stored.json': Buffer.from('\ufeff{"id": 12345678901234567890}', 'utf16le'),
  });
  const page = await demo(t, 'index.html');
  await (
    await page.browser().target().createCDPSession()
  ).send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: folder,
    browserContextId: page.browserContext().id,
  });
  for (const [button, file] of [
    ['#open-schema', 'own.yaml'],
    ['#open-record', 'stored.json'],
  ]) {
    const [chooser] = await Promise.all([page.waitForFileChooser(), page.click(button)]);
    await chooser.accept([join(folder, file)]);
  }
  await page.waitForFunction(() => document.getElementById('record').textContent.includes('"id"'));
  await enter(page, ['site'], 'Weir');
  const expected = '{\n  "id": 12345678901234567890,\n  "site": "Weir"\n}';
  assert.equal(await page.$eval('#record', ({ textContent }) => textContent), expected);
  await page.click('#download');
  await page.click('schema-form >>> [aria-label="Download the record"]');
  await sleep(1500);
  for (const name of ['record.json', 'metadata_json.json'])
    assert.equal(readFileSync(join(folder, name), 'utf8'), `${expected}\n`);
});

test('the dataset can be downloaded in the standards’ forms', { skip: isFirefox }, async (t) => {
  const folder = folderWith(t);
  const page = await demo(t, 'index.html');
  const session = await page.browser().target().createCDPSession();
  const browserContextId = page.browserContext().id;
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder, browserContextId });
  await enter(page, ['title'], 'Flow: daily');
  await page.click('#exports summary');
  for (const [name, title] of [
    ['datacite.json', '"title": "Flow: daily"'],
    ['schema-org.jsonld', '"name": "Flow: daily"'],
    ['CITATION.cff', 'title: "Flow: daily"'],
  ]) {
    const button = await page.waitForSelector(`schema-output >>> [aria-label="Download ${name}"]`, { visible: true });
    await button.click();
    await sleep(1000);
    assert.ok(readFileSync(join(folder, name), 'utf8').includes(title), name);
  }
});
