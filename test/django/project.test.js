// The project in demo/django, in a real browser. It needs Debian's python3-django and python3-jsonschema.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { enter, onForm, shownText, visit } from '../support/pages.js';
import { startDjango } from './server.js';

const SIZE_LIMIT = 2_621_440;
const SCHEMA = JSON.stringify({
  type: 'object',
  required: ['runName', 'step'],
  additionalProperties: false,
  properties: {
    runName: { type: 'string' },
    step: { type: 'string', default: 'Daily' },
    note: { type: 'string' },
    id: { type: 'integer' },
    cost: { type: 'number', multipleOf: 0.01 },
    gauges: { type: 'array', items: { properties: { depth: { type: 'number', maximum: 0.3 } } } },
  },
});

let django;
before(async () => (django = await startDjango()));
after(() => django?.stop());

function addRun(text, name = '') {
  const insert = 'INSERT INTO runs_run (name, schema_text, metadata_text) VALUES (?, ?, ?) RETURNING id';
  const [[id]] = django.sql(insert, name, SCHEMA, text);
  const stored = () => django.sql('SELECT metadata_text FROM runs_run WHERE id = ?', id)[0][0];
  return { url: `${django.origin}/runs/${id}/`, stored };
}

/** Gives the status of the page that the button leads to. */
async function submit(page) {
  const [response] = await Promise.all([page.waitForNavigation(), page.click('form > button')]);
  return response.status();
}

/** Posts past the element, as a script or an outdated page may. */
function post(page, changes) {
  return page.evaluate(async (entries) => {
    const body = new FormData(document.forms[0]);
    for (const [name, value] of entries) {
      if (value === null) body.delete(name);
      else body.set(name, value);
    }
    const response = await fetch('', { method: 'POST', body });
    const reply = new DOMParser().parseFromString(await response.text(), 'text/html');
    return { status: response.status, errors: JSON.parse(reply.querySelector('#server-errors')?.textContent ?? '[]') };
  }, Object.entries(changes));
}

const textOf = (page) => onForm(page, (form) => form.toText());
const fieldText = (page, path) =>
  page.$eval(`schema-form >>> [data-schemapath="root.${path}"]`, (field) => field.innerText);
const untilFocused = (page) => page.waitForFunction(() => document.activeElement.localName === 'schema-form');

test('"New run" opens the watershed form', async (t) => {
  const page = await visit(t, django.origin);
  assert.equal(await submit(page), 200);
  assert.match(await shownText(page), /Run name/);
});

test('a NULL record opens as a new one, and is saved', async (t) => {
  const run = addRun(null);
  const page = await visit(t, run.url);
  assert.equal(await textOf(page), '{"step":"Daily"}');
  await enter(page, ['runName'], 'First');
  assert.equal(await submit(page), 200);
  assert.deepEqual(JSON.parse(run.stored()), { runName: 'First', step: 'Daily' });
});

test('a refused record comes back with its edits and the error on its field, all as text', async (t) => {
  const hostile = `"'></script><img src=x onerror=alert(1)>{{7}}&amp;`;
  addRun(null, hostile);
  const run = addRun(null);
  const page = await visit(t, run.url);
  await enter(page, ['runName'], hostile);
  await enter(page, ['cost'], '0.070');
  const typed = await textOf(page);
  assert.equal(await submit(page), 422);
  await untilFocused(page);
  assert.equal(await textOf(page), typed);
  assert.ok((await fieldText(page, 'runName')).includes(`Another run is already named “${hostile}”.`));
  assert.equal(await page.$('img, schema-form >>> img'), null);
  assert.equal(run.stored(), null);

  await page.keyboard.type('2');
  const corrected = await textOf(page);
  assert.equal(await submit(page), 200);
  assert.equal(run.stored(), corrected);
  assert.equal(await page.$('img'), null);
  await page.goto(run.url);
  assert.equal(await textOf(page), corrected);
});

test('digits and the order of keys outlast a save', async (t) => {
  const recordOf = (name) => `{"id":12345678901234567890,"cost":0.070,"step":"é","runName":"${name}"}`;
  const run = addRun(recordOf('Before'));
  const page = await visit(t, run.url);
  await enter(page, ['runName'], 'Digits');
  await submit(page);
  assert.equal(run.stored(), recordOf('Digits'));
});

test('the server validates for itself, and gives each error the path of its field', async (t) => {
  const run = addRun(null);
  const page = await visit(t, run.url);
  const record = '{"extra":1,"id":3.0,"gauges":[{},{"depth":0.30000000000000000001}]}';
  assert.deepEqual(await post(page, { metadata_json: record }), {
    status: 422,
    errors: [
      { path: ['runName'], message: 'This field is required.' },
      { path: ['step'], message: 'This field is required.' },
      { path: ['extra'], message: 'This field is not allowed.' },
      { path: ['gauges', 1, 'depth'], message: '0.30000000000000000001 is greater than the maximum of 0.3' },
    ],
  });
  for (const text of ['null', '[]', '{"runName":"\\ud800"}', '{"runName":{}}'])
    assert.equal((await post(page, { metadata_json: text })).status, 422, text);
  for (const text of [null, '', 'None', '{"cost":NaN}', '{"cost":1e999999}', '['.repeat(100_000)])
    assert.equal((await post(page, { metadata_json: text })).status, 400, text?.slice(0, 20));
  assert.equal(run.stored(), null);
});

test('a post without the CSRF token is refused', async (t) => {
  const run = addRun(null);
  const page = await visit(t, run.url);
  const reply = await post(page, { metadata_json: '{"runName":"a","step":"b"}', csrfmiddlewaretoken: null });
  assert.deepEqual([reply.status, run.stored()], [403, null]);
});

test('a record over the size limit stays in the form, and one just under it is saved', async (t) => {
  const run = addRun(null);
  const page = await visit(t, run.url);
  // Each of these letters takes two bytes, and would take six in the default encoding.
  const fill = (bytes) =>
    onForm(
      page,
      (form, length) => {
        form.ui = { fields: { '/note': { hidden: true } } };
        form.value = { runName: 'Large', step: 'Daily', note: 'é'.repeat(length) };
        return form.validate();
      },
      bytes / 2,
    );
  await fill(SIZE_LIMIT + 100_000);
  assert.equal((await post(page, {})).status, 400);
  await page.click('form > button');
  await page.waitForSelector('#problem::-p-text(the server takes less than 2.50 MB)');
  assert.equal(run.stored(), null);

  await fill(SIZE_LIMIT - 250);
  assert.equal(await submit(page), 200);
  assert.equal(JSON.parse(run.stored()).note.length, (SIZE_LIMIT - 250) / 2);
});
