import assert from 'node:assert/strict';
import { test } from 'node:test';
import { leafPaths, valueAt, withValueAt } from '../support/arbitraries.js';
import { assertOpenWithLateScript } from '../support/deferred.js';
import { html, onForm, postingForm, save, site, visit } from '../support/pages.js';
import { dataText, schemaStore } from '../support/shared-data.js';
import { assertWithinBudget } from '../support/size-budget.js';

const inFormOrder = ({ properties }) =>
  Object.entries(properties).sort(([, a], [, b]) => a.propertyOrder - b.propertyOrder);

/** Fills in the field that has the focus, and gives what it should then hold. */
async function fillIn({ keyboard }, field, serial) {
  if (field.type === 'boolean') return keyboard.press('Space').then(() => true);
  if (field.enum) return keyboard.press('End').then(() => field.enum.at(-1));
  const value = field.type === 'number' ? serial + 1.5 : `<${serial}> & é`;
  await keyboard.type(String(value));
  return value;
}

/** A group with content has a button to clear it, which comes before its fields. */
async function tabToNextInput(page) {
  do await page.keyboard.press('Tab');
  while (await page.$eval('schema-form', (form) => form.shadowRoot.activeElement.localName === 'button'));
}

for (const name of ['SWAT', 'MODFLOW']) {
  test(`${name} is filled in at the keyboard, and the server receives just that`, async (t) => {
    const schema = dataText('hydroshare', 'accepted', `${name}_Schema_1.0.0.json`);
    const { origin, posts } = await site(t, {
      '/page': html(postingForm('<schema-form name="metadata_json" src="/schema.json"></schema-form>')),
      '/schema.json': schema,
    });
    const page = await visit(t, `${origin}/page`);
    await onForm(page, () => undefined);
    const entered = {};
    let serial = 0;
    for (const [key, field] of inFormOrder(JSON.parse(schema))) {
      for (const [member, leaf] of field.properties ? inFormOrder(field) : [[undefined, field]]) {
        await tabToNextInput(page);
        const value = await fillIn(page, leaf, serial++);
        entered[key] = member ? { ...entered[key], [member]: value } : value;
      }
    }
    await page.keyboard.press('Tab');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.deepEqual(JSON.parse(posts[0].metadata_json), entered);
  });
}

test('HydroShare’s saved record opens and posts back unchanged', async (t) => {
  const [schema, record] = ['schema', 'values'].map((part) =>
    dataText('hydroshare', 'records', `modflow.${part}.json`),
  );
  const element = '<schema-form name="metadata_json" src="/schema.json" value-src="/record.json"></schema-form>';
  const { origin, posts } = await site(t, {
    '/page': html(postingForm(element)),
    '/schema.json': schema,
    '/record.json': record,
  });
  const page = await visit(t, `${origin}/page`);
  await onForm(page, () => undefined);
  await save(page);
  assert.equal(posts[0].metadata_json, JSON.stringify(JSON.parse(record)));
});

test('MODFLOW stays within the size budget', (t) =>
  assertWithinBudget(t, dataText('hydroshare', 'accepted', 'MODFLOW_Schema_1.0.0.json'), ['studyArea', 'totalWidth']));

test('real schemas open while the second half of the script is late', (t) => {
  const small = schemaStore().filter(({ schema }) => schema.length < 15_000);
  return assertOpenWithLateScript(
    t,
    small.map(({ schema }) => JSON.parse(schema)),
  );
});

/** Opens a document anew, goes to one of its values, and says what has the focus. */
async function goTo(form, path) {
  form.form.reset();
  await form.focusField(path);
  const input = form.shadowRoot.activeElement;
  return {
    kind: input.localName === 'input' ? input.type : input.localName,
    text: input.value,
    isFixed:
      input.readOnly ||
      input.localName === 'output' ||
      (input.localName === 'div' && Boolean(input.querySelector('select:disabled'))),
    options: input.options?.length,
    index: input.selectedIndex,
    isSearch: input.role === 'combobox',
  };
}

const isBlocked = (page) => page.$eval('schema-form', (form) => form.errors.some(({ type }) => type === 'error'));

/** The paths of a record's texts. Of a field that the rows of a list repeat, the last stands for all. */
function textPaths(record) {
  const paths = leafPaths(record).filter((leaf) => typeof valueAt(record, leaf) === 'string');
  const withoutIndexes = (path) => JSON.stringify(path.map((step) => (typeof step === 'number' ? 0 : step)));
  return [...new Map(paths.map((path) => [withoutIndexes(path), path])).values()];
}

test('SchemaStore’s documents open unchanged, and each text in them is a field of its own', async (t) => {
  const { origin } = await site(t, { '/page': html('<form><schema-form name="record"></schema-form></form>') });
  const page = await visit(t, `${origin}/page`);
  const wrong = [];
  let [texts, branching] = [0, 0];
  for (const { name, schema, valid, invalid } of schemaStore()) {
    const open = (text) =>
      onForm(
        page,
        async (form, given) => (
          Object.entries(given).forEach((entry) => form.setAttribute(...entry)),
          form.form.reset(),
          [(await form.validate()).length, form.value]
        ),
        { schema, value: text },
      );
    if (invalid && !(await open(invalid))[0]) wrong.push(`${name}: invalid.json passes`);
    const record = JSON.parse(valid);
    assert.deepEqual(await open(valid), [0, record], name);

    for (const path of textPaths(record)) {
      const stored = valueAt(record, path);
      const { kind, text, isFixed, options, index, isSearch } = await page.$eval('schema-form', goTo, path);
      const isChoice = kind === 'select' || kind === 'checkbox';
      const isPicker = /date|time/.test(kind);
      texts++;
      if (!isChoice && !isFixed && !isPicker && !isSearch && text !== stored.replace(/\r\n?/g, '\n'))
        wrong.push(`${name} ${path}: the ${kind} shows ${text}`);
      if (isFixed || kind === 'checkbox' || options === 2) continue;
      await page.keyboard.press(isChoice ? (index > 1 ? 'ArrowUp' : 'ArrowDown') : isPicker ? 'ArrowUp' : 'q');
      const edited = await page.$eval('schema-form', (form) => form.value);
      const isAlone =
        valueAt(edited, path) !== stored &&
        JSON.stringify(edited) === JSON.stringify(withValueAt(record, path, valueAt(edited, path)));
      // The month after that of 31 March has no such day. That is unfinished input, and the record keeps its date.
      const isUnfinished = isPicker && JSON.stringify(edited) === JSON.stringify(record) && (await isBlocked(page));
      if (isAlone || isUnfinished) continue;
      // A choice that picks a branch hides the old branch's fields. Their values must return with it.
      if (isChoice) await page.keyboard.press(index > 1 ? 'ArrowDown' : 'ArrowUp');
      // The branch that returns may bring its defaults.
      const restored = await page.$eval('schema-form', (form) => form.value);
      const hasReturned = (leaf) => leaf.reduce((value, step) => value?.[step], restored) === valueAt(record, leaf);
      const isBack = isChoice && valueAt(edited, path) !== stored && leafPaths(record).every(hasReturned);
      if (isBack) branching++;
      else
        wrong.push(`${name} ${path}: an edit in the ${kind} gives ${valueAt(edited, path)}, or changes something else`);
    }
  }
  t.diagnostic(`${texts} text values, of which ${branching} pick a branch`);
  assert.deepEqual(wrong, []);
});
