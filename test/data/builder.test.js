import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inferSchema } from 'schema-form/infer';
import { lintSchema } from 'schema-form/lint';
import { compileSchema } from 'schema-form/validate';
import { parse } from 'yaml';
import { html, postingForm, save, site, visit } from '../support/pages.js';
import { dataFiles, dataJson, dataText } from '../support/shared-data.js';

const SCRIPT = '<script type="module" src="/dist/schema-builder.js"></script>';
const SWAT = dataJson('hydroshare', 'accepted', 'SWAT_Schema_1.0.0.json');
const KIND_NAMES = { string: 'Text', number: 'Number', boolean: 'Yes', object: 'Group' };

const inFormOrder = ({ properties = {} }) =>
  Object.entries(properties).sort(([, a], [, b]) => a.propertyOrder - b.propertyOrder);

async function builderPage(t, attributes = '') {
  const server = await site(t, {
    '/': html(postingForm(`<schema-builder name="schema" ${attributes}></schema-builder>`), SCRIPT),
  });
  const page = await visit(t, `${server.origin}/`);
  await page.waitForSelector('schema-builder >>> .name', { visible: true });
  return { page, server };
}

/** Replaces the text of the input with this label. */
async function fill(page, label, text) {
  await (
    await page.waitForSelector(`schema-builder >>> [part="settings"] ::-p-aria([name="${label}"][role="textbox"])`)
  ).click();
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.type(text);
}

async function build(page, [key, field], button) {
  await (await page.waitForSelector(`::-p-aria([name="${button}"][role="button"])`)).click();
  await page.waitForSelector('schema-builder >>> [part="settings"] >>> input:focus', { visible: true });
  await page.keyboard.type(field.title);
  await page.keyboard.press('Tab');
  await page.keyboard.type(field.enum ? 'One' : KIND_NAMES[field.type]);
  if (field.enum) {
    await page.keyboard.press('Tab');
    for (const choice of field.enum) await page.keyboard.type(`${choice}\n`);
  }
  if (field.minimum !== undefined) await fill(page, 'Minimum', String(field.minimum));
  if (typeof field.default === 'number') await fill(page, 'Default', String(field.default));
  const madeKey = await page.$eval('schema-builder >>> [part="settings"]', ({ value }) => value.key);
  if (madeKey !== key) await fill(page, 'Key', key);
  for (const member of inFormOrder(field)) await build(page, member, `Add field to ${field.title}`);
}

/** Records of a schema, with now and then a value that breaks one of its rules. */
function recordsOf({ properties, type, enum: choices }) {
  const fitting = {
    string: fc.constantFrom(...(choices ?? ['a', ''])),
    number: fc.constantFrom(1, 2.5, 1, 0),
    boolean: fc.boolean(),
  };
  const members =
    properties && Object.fromEntries(Object.entries(properties).map(([key, field]) => [key, recordsOf(field)]));
  const arbitrary = members ? fc.record(members, { requiredKeys: [] }) : fitting[type];
  return fc.oneof(
    { arbitrary, weight: 40 },
    { arbitrary: fc.constantFrom(-1, 'other', null, { other: 1 }), weight: 1 },
  );
}

test('HydroShare’s SWAT schema is rebuilt with keys and clicks alone', { timeout: 300_000 }, async (t) => {
  const { page, server } = await builderPage(t);
  for (const field of inFormOrder(SWAT)) await build(page, field, 'Add field');
  await page.$eval('schema-builder', (builder) => builder.ready);
  await save(page);
  const text = server.posts[0].schema;
  assert.deepEqual(await lintSchema(text), []);

  const outline = (group) =>
    inFormOrder(group).map(([key, field]) => [
      key,
      field.title,
      field.type,
      field.enum,
      field.minimum,
      field.default || undefined,
      outline(field),
    ]);
  assert.deepEqual(outline(JSON.parse(text)), outline(SWAT));
  const [ours, theirs] = await Promise.all([JSON.parse(text), SWAT].map((schema) => compileSchema(schema)));
  const records = fc.sample(recordsOf(SWAT), { seed: 1, numRuns: 1000 });
  const pathsUnder = ({ validate }) =>
    records.map((record) =>
      validate(record)
        .map(({ path }) => path.join('/'))
        .sort(),
    );
  assert.deepEqual(pathsUnder(ours), pathsUnder(theirs));
  const validCount = pathsUnder(ours).filter((paths) => !paths.length).length;
  assert.ok(validCount > 100 && validCount < 900, `${validCount} of 1,000 are valid`);
});

test('each standard opens byte for byte, and a new title changes one place', async (t) => {
  const { page } = await builderPage(t, 'profile="general"');
  for (const { name } of dataFiles('standards')) {
    const text = dataText('standards', name, 'schema.json');
    await page.$eval('schema-builder', (builder, value) => Object.assign(builder, { value }).ready, text);
    await (await page.$$('schema-builder >>> .name')).at(-1).click();
    assert.equal(await page.$eval('schema-builder', ({ value }) => value), text, name);
    await fill(page, 'Title', 'Z');
    const lines = new Set(text.split('\n'));
    const added = (await page.$eval('schema-builder', ({ value }) => value))
      .split('\n')
      .filter((line) => !lines.has(line));
    assert.ok(added.length <= 2 && added.some((line) => line.includes('"Z"')), `${name}: ${added.slice(0, 4)}`);
  }
});

test('the schema inferred from each real record accepts it', async () => {
  const files = dataFiles('standards').flatMap(({ name }) =>
    dataFiles('standards', name)
      .filter((file) => file.name.startsWith('record'))
      .map((file) => ['standards', name, file.name]),
  );
  for (const steps of [...files, ['hydroshare', 'records', 'modflow.values.json']]) {
    const content = dataText(...steps);
    const { schema, findings } = await inferSchema(
      { files: [{ name: steps.at(-1), content }] },
      { profile: 'general' },
    );
    assert.deepEqual([(await compileSchema(schema)).validate(parse(content)), findings], [[], []], steps.join('/'));
  }
});
