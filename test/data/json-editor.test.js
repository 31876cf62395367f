import assert from 'node:assert/strict';
import { test } from 'node:test';
import { EXAMPLE_FILES, EXAMPLES, isSelfContained } from '../support/json-editor-examples.js';
import { html, site, visit } from '../support/pages.js';

/** In the page: opens an example, sets each of its later values, and says what the form held each time. */
async function openExample(json) {
  const { name, schema, options, value, laterValues = [] } = JSON.parse(json);
  // A relative reference is relative to the example's own page.
  history.replaceState(null, '', `/${name}`);
  await customElements.whenDefined('schema-form');
  const form = Object.assign(document.createElement('schema-form'), { options: options ?? {}, schema });
  if (value !== undefined) form.value = value;
  document.body.replaceChildren(form);
  try {
    await form.ready;
  } catch (error) {
    return { failure: error.message };
  }
  const errors = (await form.validate()).map(({ path, keyword }) => `/${path.join('/')} ${keyword}`);
  await form.updateComplete;
  const drawn = form.shadowRoot.querySelector('[data-schemapath]');
  const isDrawn = Boolean(drawn?.innerText.trim() || drawn?.querySelector('input, select, textarea, button'));
  const held = value === undefined ? [] : [JSON.stringify(form.value)];
  for (const later of laterValues) {
    form.value = later;
    await form.validate();
    held.push(JSON.stringify(form.value));
  }
  return { errors, isDrawn, held };
}

/** The keys of the fields that have a `template`, which are always computed. */
function computedKeys(schema) {
  const keys = new Set();
  JSON.stringify(schema, (key, value) => {
    if (typeof value?.template === 'string') keys.add(key);
    return value;
  });
  return keys;
}

function withoutKeys(json, keys) {
  return JSON.stringify(JSON.parse(json), (key, value) => (keys.has(key) ? undefined : value));
}

async function examplePage(t) {
  const { origin } = await site(t, { '/page': html(''), ...EXAMPLE_FILES });
  return visit(t, `${origin}/page`);
}

test('json-editor’s self-contained examples open, and their records stay as they are', async (t) => {
  const page = await examplePage(t);
  const examples = EXAMPLES.filter(isSelfContained);
  assert.equal(examples.length, 215);
  const wrong = [];
  for (const example of examples) {
    const { name, schema, value, laterValues = [] } = example;
    const { failure, isDrawn, held = [] } = await page.evaluate(openExample, JSON.stringify(example));
    if (!isDrawn) wrong.push(`${name}: ${failure ?? 'nothing is drawn'}`);
    const given = value === undefined ? laterValues : [value, ...laterValues];
    const computed = computedKeys(schema);
    for (const [index, json] of held.entries()) {
      const isSame = withoutKeys(json, computed) === withoutKeys(JSON.stringify(given[index]), computed);
      if (!isSame) wrong.push(`${name}: ${JSON.stringify(given[index])} becomes ${json}`);
    }
  }
  assert.deepEqual(wrong, []);
});

test('the examples that refer to other files open too, and the advanced demo fits one branch', async (t) => {
  const page = await examplePage(t);
  const results = new Map();
  for (const example of EXAMPLES.filter((candidate) => !isSelfContained(candidate))) {
    results.set(example.name, await page.evaluate(openExample, JSON.stringify(example)));
  }
  const refused = [...results].filter(([, { isDrawn }]) => !isDrawn).map(([name]) => name);
  // The first one's file is not among the examples, and the second one's URN is resolved by a function of its page.
  assert.deepEqual(refused, ['tests/pages/error-messages.html', 'tests/pages/urn.html']);
  assert.deepEqual(results.get('tests/pages/advanced.html').errors, []);
  // This record lacks a list that `required_by_default` asks for. json-editor adds it on opening, and the form offers it.
  assert.deepEqual(results.get('docs/advanced.html').errors, ['/0/cars required']);
});
