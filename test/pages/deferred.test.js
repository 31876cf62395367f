// The module script's first half paints a plain form. Typing and the submit must be right until the second is there.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertOpenWithLateScript, formMarkup, SECOND_HALF, visitWithHeldScript } from '../support/deferred.js';
import { html, MODULE, onForm, postingForm, save, site, visit } from '../support/pages.js';

const SCHEMA = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string', title: 'Name' }, depth: { type: 'number', title: 'Depth', minimum: 0 } },
};

const firstInput = (page) => page.waitForSelector('schema-form >>> input');
const textOf = (page) => page.$eval('schema-form', (form) => form.shadowRoot.querySelector('.frame').innerText);

async function typeFirst(page, text) {
  await (await firstInput(page)).focus();
  await page.keyboard.type(text);
}

test('a submit before the checks are there is held, and then made', async (t) => {
  const { page, server, release } = await visitWithHeldScript(t, formMarkup(SCHEMA));
  await typeFirst(page, 'Creek');
  await page.click('form > button');
  assert.deepEqual(await page.$eval('schema-form', (form) => [form.value, form.validity.valid]), [
    { name: 'Creek' },
    false,
  ]);
  assert.deepEqual(server.posts, []);
  await Promise.all([page.waitForNavigation(), release()]);
  assert.deepEqual(server.posts, [{ record: '{"name":"Creek"}' }]);
});

test('a held submit of an invalid record leads to its error', async (t) => {
  const { page, server, release } = await visitWithHeldScript(t, formMarkup(SCHEMA));
  await typeFirst(page, 'Creek');
  await page.keyboard.press('Tab');
  await page.keyboard.type('-1\n');
  release();
  await page.waitForSelector('schema-form >>> input[aria-invalid]:focus', { visible: true });
  assert.match(await textOf(page), /Enter 0 or more/);
  assert.deepEqual(server.posts, []);
});

test('a second half that fails is told, loses nothing, and is asked for again by the submit', async (t) => {
  const server = await site(t, { '/page': html(postingForm(formMarkup(SCHEMA))), [SECOND_HALF]: { status: 503 } });
  const page = await visit(t, `${server.origin}/page`);
  await typeFirst(page, 'Creek');
  await page.waitForSelector('schema-form >>> [role=alert]', { visible: true });
  assert.match(await textOf(page), /script could not be loaded[^]*Your entries are kept/);
  assert.match(await onForm(page, async (form) => (await form.validate())[0].message), /could not be loaded/);
  delete server.routes[SECOND_HALF];
  await save(page);
  assert.deepEqual(server.posts, [{ record: '{"name":"Creek"}' }]);
});

test('a form that is not plain says why it cannot be drawn, and posts nothing over its record', async (t) => {
  for (const markup of [formMarkup({ type: 'array' }, [1]), formMarkup(SCHEMA, { name: ['a'] })]) {
    const server = await site(t, { '/page': html(postingForm(markup)), [SECOND_HALF]: { status: 503 } });
    const page = await visit(t, `${server.origin}/page`);
    await page.waitForSelector('schema-form >>> [role=alert]', { visible: true });
    assert.match(await textOf(page), /script could not be loaded/);
    assert.equal(await page.$eval('form', (form) => form.checkValidity()), false);
  }
});

test('a watcher hears of what was typed early', async (t) => {
  const { page, release } = await visitWithHeldScript(t, formMarkup(SCHEMA));
  await firstInput(page);
  await page.$eval('schema-form', ({ editor }) => {
    editor.watch('root.name', () => editor.getEditor('root.depth').setValue(5));
  });
  await typeFirst(page, 'Creek');
  await page.keyboard.press('Tab');
  release();
  assert.deepEqual(await onForm(page, (form) => form.value), { name: 'Creek', depth: 5 });
});

test('two addresses of the script give one element and one JSONEditor', async (t) => {
  const head = `${MODULE.replace('.js', '.js?ver=1')}<script type="module" src="/dist/schema-lint.js?ver=1"></script>`;
  const { origin } = await site(t, { '/page': html(formMarkup({ type: 'array' }, [1]), head) });
  const page = await visit(t, `${origin}/page`);
  const isOne = await onForm(page, async (form) => {
    const { SchemaForm, JSONEditor } = await import('/dist/schema-form.js?ver=2');
    return form instanceof SchemaForm && SchemaForm.JSONEditor === JSONEditor && form.errors.length === 0;
  });
  assert.ok(isOne);
});

test('no schema reaches deferred code while it is read', async (t) => {
  const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
  const cases = [...read('../cases/editing.json'), ...read('../cases/field.json'), ...read('../cases/lint.json')];
  const schemas = cases.map(({ schema }) => schema).filter((schema) => typeof schema === 'object');
  await assertOpenWithLateScript(t, [...schemas, read('../../schemas/layouts.json')]);
});

const scalar = fc.constantFrom('', 'a', 'de', 'fr', ' x', 'two\nlines', 0, 1.5, -3, true, false, null);
const text = fc.constantFrom('Depth', 'totalWidth', 'm<sup>2</sup>', '[a](https://example.org) **b**', 'Language', '');
const key = fc.constantFrom('id', 'name', 'language', 'description', 'siteURL', '2024', 'type', 'year');
const optional = (members, requiredKeys) => fc.record(members, { requiredKeys, noNullPrototype: true });
const plainField = optional(
  {
    type: fc.constantFrom('string', 'number', 'integer', 'boolean'),
    title: text,
    description: text,
    default: scalar,
    enum: fc.uniqueArray(scalar, { minLength: 2, maxLength: 4 }),
    format: fc.constantFrom('checkbox', 'textarea'),
    minimum: fc.constant(0),
    maxLength: fc.constantFrom(2, 5000),
  },
  ['type'],
);

function plainGroup(member) {
  const properties = fc.dictionary(key, member, { minKeys: 1, maxKeys: 4, noNullPrototype: true });
  return fc.tuple(properties, fc.nat(4), text).map(([members, count, title]) => ({
    type: 'object',
    title,
    properties: members,
    required: Object.keys(members).slice(0, count),
  }));
}

function recordOf({ properties }) {
  if (!properties) return scalar;
  return optional(Object.fromEntries(Object.entries(properties).map(([name, field]) => [name, recordOf(field)])), []);
}

test('random plain forms take the same keys and clicks with and without the second half', async (t) => {
  const form = plainGroup(fc.oneof(plainField, plainField, plainGroup(plainField))).chain((schema) =>
    fc.tuple(fc.constant(schema), fc.option(recordOf(schema), { nil: undefined, freq: 2 })),
  );
  const forms = fc.sample(form, { seed: Number(process.env.SEED ?? 1), numRuns: 25 });
  const markup = forms.map(([schema, value], index) => formMarkup(schema, value, `record${index}`)).join('');

  /** Runs in the page. It edits every control twice, and then presses each button that stays in the form. */
  const work = (elements) =>
    elements.map(({ shadowRoot }, index) => {
      const texts = ['1,50', '', '3.0', 'x '];
      for (const round of [0, 1]) {
        for (const [position, control] of [...shadowRoot.querySelectorAll('input, textarea, select')].entries()) {
          if (!control.isConnected) continue;
          control.focus();
          const turn = index + position + round;
          if (control.type === 'checkbox') control.click();
          else if (control.options) control.selectedIndex = turn % control.length;
          else control.value = texts[turn % texts.length];
          for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
          control.blur();
        }
        if (index % 2) shadowRoot.querySelector('.actions :is(.clear, .remove, .button)')?.click();
        if (index % 3) elements[index].undo();
      }
      return elements[index].toText();
    });
  const errorsOf = (elements) => Promise.all(elements.map(async (one) => JSON.stringify(await one.validate())));

  const held = await visitWithHeldScript(t, markup);
  await held.page.waitForFunction(() =>
    [...document.querySelectorAll('schema-form')].every((one) =>
      one.shadowRoot?.querySelector('input, textarea, select'),
    ),
  );
  const early = await held.page.$$eval('schema-form', work);
  held.release();
  const whole = await visitWithHeldScript(t, markup);
  whole.release();
  await whole.page.$$eval('schema-form', errorsOf);
  assert.deepEqual(early, await whole.page.$$eval('schema-form', work));
  assert.deepEqual(await held.page.$$eval('schema-form', errorsOf), await whole.page.$$eval('schema-form', errorsOf));
});
