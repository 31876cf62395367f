import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startServer } from '../../scripts/static-server.mjs';
import { startWebKit } from './driver.js';

const MODULE = '<script type="module" src="/dist/schema-form.js"></script>';
const CLASSIC = '<script src="/dist/schema-form.classic.js"></script>';
const TAB = '\uE004';
let page = '';
const server = await startServer({
  handle: (url, request, response) =>
    url.pathname === '/page' && response.writeHead(200, { 'content-type': 'text/html' }).end(page),
});
const { send, run, type, stop } = await startWebKit();
after(() => stop().finally(server.close));

async function open(attributes, script = MODULE) {
  page = `<!doctype html>${script}<form><schema-form name="record" ${attributes}></schema-form></form>`;
  await send('url', { url: `${server.origin}/page` });
  await run((form) => customElements.whenDefined('schema-form').then(() => form.ready.then(() => true)));
}

async function openSchema(schema, value) {
  await open(`src="/schemas/watershed.json"`);
  await run((form, properties) => Object.assign(form, properties).ready.then(() => true), { schema, value });
}

const focus = (path) => run((form, at) => form.focusField(at), path);
const formData = async () => JSON.parse(await run((form) => new FormData(form.parentElement).get('record')));

for (const [name, script] of Object.entries({ module: MODULE, classic: CLASSIC })) {
  test(`typed text reaches the page's form: ${name}`, async () => {
    await open('src="/schemas/watershed.json"', script);
    await focus(['runName']);
    await type(`alder${TAB}`);
    assert.equal((await formData()).runName, 'alder');
  });
}

for (const [format, keys, expected] of [
  ['week', '2024-W10', '2024-W10'],
  ['month', '2024-03', '2024-03'],
]) {
  test(`a ${format} can be typed`, async () => {
    await openSchema({ properties: { at: { type: 'string', format } } }, {});
    await focus(['at']);
    await type(keys + TAB);
    assert.deepEqual(await formData(), { at: expected });
  });
}

test('only an empty date is marked to hide its digits', async () => {
  await openSchema({ properties: { at: { type: 'string', format: 'date' } } }, {});
  const isMarked = () => run((form) => form.shadowRoot.querySelector('[type=date]').matches('.no-date'));
  assert.equal(await isMarked(), true);
  await run((form) => Object.assign(form, { value: { at: '2024-03-05' } }).ready.then(() => true));
  assert.equal(await isMarked(), false);
});
