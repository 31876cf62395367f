// Pasting where it takes a whole page: text dragged in from another program, and a script that is late or missing.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, isFirefox, onForm, postingForm, save, shownText, site, visit } from '../support/pages.js';

const SCHEMA = { type: 'object', properties: { l: { type: 'array', items: { type: 'number' } } } };

/** `onScript` gets the request for the code that pastes, and has to answer it. */
async function openList(t, rows, onScript) {
  const { origin, posts } = await site(t, {
    '/page': html(postingForm('<schema-form name="record" src="/schema.json" value-src="/record.json"></schema-form>')),
    '/schema.json': JSON.stringify(SCHEMA),
    '/record.json': JSON.stringify({ l: rows }),
  });
  const page = await visit(t, `${origin}/page`, async (tab) => {
    if (!onScript) return;
    await tab.setRequestInterception(true);
    tab.on('request', (request) => (request.url().includes('paste-into') ? onScript(request) : request.continue()));
  });
  return { page, posts };
}

async function paste(page, path, text) {
  await onForm(page, (form, at) => form.focusField(at), path);
  await page.evaluate((copied) => {
    const onCopy = (event) => {
      event.clipboardData.setData('text/plain', copied);
      event.preventDefault();
    };
    document.addEventListener('copy', onCopy, { once: true, capture: true });
  }, text);
  await page.keyboard.down('Control');
  await page.keyboard.press('c');
  await page.keyboard.press('v');
  await page.keyboard.up('Control');
}

async function drop(page, selector, text) {
  const target = await page.waitForSelector(`schema-form >>> ${selector}`, { visible: true });
  const point = await target.clickablePoint();
  const copyOrMove = 17;
  const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: copyOrMove };
  await page.mouse.dragEnter(point, data);
  await page.mouse.dragOver(point, data);
  await page.mouse.drop(point, data);
}

const untilRows = (page, count) =>
  page.waitForFunction((wanted) => document.querySelector('schema-form').value.l.length === wanted, {}, count);

describe('dropped lines', { skip: isFirefox && 'Puppeteer cannot drag in Firefox' }, () => {
  for (const [where, rows, selector] of [
    ['a row', [1], '.row input'],
    ['the add button of an empty list', [], '.body > button'],
  ]) {
    it(`become rows at ${where}`, async (t) => {
      const { page, posts } = await openList(t, rows);
      await drop(page, selector, '10\n200\n300\n');
      await untilRows(page, 3);
      await save(page);
      assert.deepEqual(posts, [{ record: '{"l":[10,200,300]}' }]);
    });
  }
});

describe('the code that pastes', () => {
  it('holds back the submit while it loads', async (t) => {
    let onScript;
    const requested = new Promise((resolve) => (onScript = resolve));
    const { page, posts } = await openList(t, [1], onScript);
    await paste(page, ['l', 0], '10\n200\n');
    await page.keyboard.press('Enter');
    assert.equal(await onForm(page, (form) => form.checkValidity()), false);
    await (await requested).continue();
    await untilRows(page, 2);
    await save(page);
    assert.deepEqual(posts, [{ record: '{"l":[10,200]}' }]);
  });

  it('is reported if it cannot be fetched, and the record can still be saved', async (t) => {
    const { page, posts } = await openList(t, [1], (request) => request.abort());
    await paste(page, ['l', 0], '10\n200\n');
    await page.waitForSelector('schema-form >>> .paste-refusal', { visible: true });
    assert.match(await shownText(page), /Nothing was pasted/);
    await save(page);
    assert.deepEqual(posts, [{ record: '{"l":[1]}' }]);
  });
});
