import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { text as bodyOf } from 'node:stream/consumers';
import { test } from 'node:test';
import axe from 'axe-core';
import { startServer } from '../../scripts/static-server.mjs';
import { choose, fileOnDisk, formPage, pngOnDisk, press, recordOf, seeCount, seeText } from '../support/files.js';
import { enter, onForm, save } from '../support/pages.js';

const upload = (options = {}) => ({ type: 'string', format: 'url', options: { upload: options } });
const rows = { type: 'array', items: { type: 'object', properties: { note: { type: 'string' }, url: upload() } } };
const isValid = (page) => onForm(page, (form) => form.validity.valid);

/** Each upload waits in `uploads`, for the test to end it. */
function holdUploads(form) {
  window.uploads = [];
  form.options = {
    upload: (file, context) => new Promise((resolve, reject) => window.uploads.push({ ...context, resolve, reject })),
  };
}

async function startUpload(t, properties, path, value) {
  const opened = await formPage(t, properties, { prepare: holdUploads, value });
  await choose(opened.page, path, await fileOnDisk('a.txt'));
  await seeText(opened.page, 'Uploading a.txt…');
  return opened;
}

const finish = (page) => page.evaluate(() => window.uploads[0].resolve('https://example.org/a'));

/** A server that tells of each upload, and answers when the test does. */
async function uploadServer(t) {
  const events = new EventEmitter();
  const server = await startServer({
    async handle(_, request, response) {
      response.setHeader('access-control-allow-origin', '*');
      events.emit('upload', await bodyOf(request), response);
      return true;
    },
  });
  t.after(server.close);
  return { origin: server.origin, next: () => once(events, 'upload') };
}

function uploadByFetch(form, origin) {
  const send = async (file, { signal }) => {
    const response = await fetch(origin, { method: 'POST', body: file, signal });
    if (!response.ok) throw new Error(`The server said ${response.status}.`);
    return response.text();
  };
  form.options = { upload: send };
}

test('an upload to a server blocks the submit, can fail, can be cancelled, and ends in the URL', async (t) => {
  const { origin, next } = await uploadServer(t);
  const { page, server } = await formPage(t, { url: upload() }, { prepare: [uploadByFetch, origin], headers: {} });
  const send = async () =>
    (await Promise.all([next(), choose(page, ['url'], await fileOnDisk('a.txt', 'content'))]))[0];

  const [body, refused] = await send();
  assert.equal(body, 'content');
  await page.click('form > button');
  await seeText(page, 'Wait for the file to finish, or cancel it.');
  await page.evaluate(axe.source);
  assert.deepEqual(await page.evaluate(async () => (await window.axe.run()).violations.map(({ id }) => id)), []);
  refused.writeHead(507).end();
  await seeText(page, 'a.txt could not be uploaded. The server said 507.');
  assert.ok(await isValid(page));

  const [, cancelled] = await send();
  await page.focus('schema-form >>> .file-progress button');
  await Promise.all([once(cancelled, 'close'), page.keyboard.press('Enter')]);
  await seeCount(page, 'progress, .error', 0);
  assert.equal(await onForm(page, (form) => form.shadowRoot.activeElement.type), 'file');

  const [, accepted] = await send();
  accepted.end(`${origin}/files/1`);
  await seeText(page, 'a.txt\n7 bytes');
  await save(page);
  assert.deepEqual(
    server.posts.map(({ record }) => JSON.parse(record)),
    [{ url: `${origin}/files/1` }],
  );
});

for (const way of ['named', 'defaults', 'default function', 'element', 'element name']) {
  test(`json-editor's handler gets its arguments: ${way}`, async (t) => {
    const prepare = (form, how) => {
      const { defaults } = window.JSONEditor;
      const plain = (path, file, callbacks) => Object.assign(window, { callbacks, got: [path, file.name] });
      defaults.callbacks.upload = {
        send: (editor, path, file, callbacks) => plain(editor.path === path && path, file, callbacks),
      };
      if (how === 'defaults') defaults.options.upload.upload_handler = plain;
      if (how === 'default function') defaults.options.upload = plain;
      if (how === 'element') form.options = { upload: { upload_handler: plain } };
      if (how === 'element name') form.options = { upload: { upload_handler: 'send' } };
    };
    const { page } = await formPage(
      t,
      { url: upload(way === 'named' ? { upload_handler: 'send' } : {}) },
      { prepare: [prepare, way] },
    );
    await choose(page, ['url'], await pngOnDisk());
    await seeText(page, 'Uploading dot.png…');
    assert.deepEqual(await page.evaluate('got'), ['root.url', 'dot.png']);
    await page.evaluate('callbacks.updateProgress(40)');
    assert.equal(await page.$eval('schema-form >>> progress', ({ value }) => value), 40);
    await page.evaluate('callbacks.success("https://example.org/dot.png")');
    await seeCount(page, 'canvas', 1);
    assert.deepEqual(await recordOf(page), { url: 'https://example.org/dot.png' });
    assert.deepEqual(await page.evaluate('heard'), []);
  });
}

test('with no function the field is a plain input, and the page is told why', async (t) => {
  const { page } = await formPage(t, { url: upload({ upload_handler: 'constructor' }) }, { headers: {} });
  await enter(page, ['url'], 'https://example.org/a');
  assert.deepEqual(await recordOf(page), { url: 'https://example.org/a' });
  assert.equal(await page.$('schema-form >>> input[type="file"]'), null);
  assert.match(
    (await page.evaluate('heard')).join(),
    /^\/url is a plain URL input, because the page has no function that uploads/,
  );
});

test('max_upload_size and mime_type keep a file from being sent', async (t) => {
  const { page } = await formPage(
    t,
    { url: upload({ max_upload_size: 10, mime_type: ['text/*'] }) },
    { prepare: holdUploads },
  );
  await choose(page, ['url'], await pngOnDisk());
  await seeText(page, 'dot.png is the wrong type of file. Allowed: Text.');
  await choose(page, ['url'], await fileOnDisk('long name.txt'));
  await seeText(page, 'the limit is 10 bytes.');
  assert.equal(await page.evaluate('uploads.length'), 0);
});

test('the URL follows its row through a move and a change of mode', async (t) => {
  const { page } = await startUpload(t, { rows }, ['rows', 0, 'url'], { rows: [{ note: 'a' }, { note: 'b' }] });
  await (await page.$('schema-form >>> .icon-button.down')).click();
  await seeText(page, 'Uploading a.txt…');
  await onForm(page, (form) => Object.assign(form, { mode: 'view' }).ready);
  assert.equal(await isValid(page), false);
  await finish(page);
  assert.deepEqual((await recordOf(page)).rows, [{ note: 'b' }, { note: 'a', url: 'https://example.org/a' }]);
  assert.ok(await isValid(page));
});

test('the URL reaches a row that has scrolled away', async (t) => {
  const value = { rows: Array.from({ length: 2000 }, (_, index) => ({ note: `n${index}` })) };
  const { page } = await startUpload(t, { rows: { ...rows, format: 'table' } }, ['rows', 500, 'url'], value);
  // Distant rows are taken down only once there are many.
  for (let row = 600; row < 2000 && (await page.$('schema-form >>> progress')); row += 50) {
    await onForm(page, (form, index) => form.focusField(['rows', index, 'note']), row);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await seeCount(page, 'progress', 0);
  assert.equal(await isValid(page), false);
  await finish(page);
  assert.deepEqual((await recordOf(page)).rows[500], { note: 'n500', url: 'https://example.org/a' });
});

for (const [name, act, expected] of [
  ['its row is deleted', (page) => press(page, 'Delete row 1'), [{ note: 'b' }]],
  ['the form is reset', (page) => page.$eval('form', (form) => form.reset()), [{ note: 'a' }, { note: 'b' }]],
  [
    'a URL is typed',
    (page) => enter(page, ['rows', 0, 'url'], 'https://b.example'),
    [{ note: 'a', url: 'https://b.example' }, { note: 'b' }],
  ],
]) {
  test(`the upload is aborted and lands nowhere when ${name}`, async (t) => {
    const { page } = await startUpload(t, { rows }, ['rows', 0, 'url'], { rows: [{ note: 'a' }, { note: 'b' }] });
    await act(page);
    await page.waitForFunction(() => window.uploads[0].signal.aborted);
    await finish(page);
    assert.deepEqual((await recordOf(page)).rows, expected);
    assert.ok(await isValid(page));
  });
}
