import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { compileSchema } from '../validate/index.ts';
import { prepareSchema } from '../validate/prepare.ts';
import { FIELD_READERS, WIDGET_NAMES } from './field-hints.ts';
import { readHints } from './read-hints.ts';
import { textIn } from './texts.ts';

const person = { type: 'object', properties: { name: { type: 'string' }, email: { type: 'string' } } };
const { tree } = await prepareSchema({
  type: 'object',
  properties: {
    title: { type: 'string' },
    'a/b': { type: 'string' },
    creators: { type: 'array', items: person },
    tags: { type: 'array', items: { enum: ['a', 'b'] } },
    assets: { type: 'object', additionalProperties: person },
  },
  oneOf: [{ properties: { depth: { type: 'number' } } }, { required: ['title'] }],
});
const read = (ui, language = 'en') => readHints(ui, tree.root.nodes, language);
const hintsAt = (fields, path) => path.reduce((node, step) => node?.child(step), read({ fields }).hints.root)?.hints;

describe('readHints', () => {
  it('lets an exact step win over *, member by member', () => {
    const fields = { '/creators/0/name': { title: 'Lead' }, '/creators/*/name': { title: 'Name', width: 6 } };
    assert.deepEqual(hintsAt(fields, ['creators', 0, 'name']), { title: 'Lead', width: 6 });
    assert.deepEqual(hintsAt(fields, ['creators', 1, 'name']), { title: 'Name', width: 6 });
    assert.equal(hintsAt(fields, ['creators', 1, 'email']), undefined);
  });

  it('warns of a widget that cannot draw its field', () => {
    const warningsOf = (pointer, widget) => read({ fields: { [pointer]: { widget } } }).warnings;
    assert.deepEqual(warningsOf('/tags/*', 'text'), [
      'ui.fields["/tags/*"].widget does not fit: the field has choices, so it takes "select" or "radio".',
    ]);
    assert.match(warningsOf('/title', 'radio')[0], /has no choices/);
    assert.match(warningsOf('/title', 'table')[0], /of type array/);
    assert.match(warningsOf('/creators', 'textarea')[0], /of type string/);
    const fitting = { '/tags/*': 'radio', '/tags': 'checkboxes', '/depth': 'slider', '/assets': 'tabs', '': 'hidden' };
    for (const [pointer, widget] of Object.entries(fitting)) assert.deepEqual(warningsOf(pointer, widget), []);
  });

  it('gives the labels of a list to its rows, and not its title', () => {
    const fields = { '/tags': { title: 'Tags', labels: { a: 'Air' } } };
    assert.deepEqual(hintsAt(fields, ['tags', 3]), { labels: new Map([['a', 'Air']]) });
  });

  it('tells the tabs of a group from those of a list', () => {
    const fields = { '/creators': { widget: 'tabs' }, '/creators/*': { widget: 'tabs' } };
    assert.equal(hintsAt(fields, ['creators']).widget, 'tabs');
    assert.equal(hintsAt(fields, ['creators', 0]).widget, 'categories');
  });

  it('finds the root, escaped keys, entries of a map and fields of a branch', () => {
    const pointers = ['', '/a~1b', '/assets/*/name', '/assets/any/email', '/depth', '/tags/2'];
    assert.deepEqual(read({ fields: Object.fromEntries(pointers.map((pointer) => [pointer, {}])) }).warnings, []);
  });

  for (const [ui, expected] of [
    [{ fields: { '/creaters/*/nmae': {} } }, /names no field.*Did you mean "\/creators\/\*\/name"/],
    [{ fields: { '/creators/name': {} } }, /Did you mean "\/creators\/\*\/name"/],
    [{ fields: { '/title/more': {} } }, /names no field/],
    [{ fields: { title: {} } }, /starts with "\/".*Did you mean "\/title"/],
    [{ fields: { '/title': { readonly: true } } }, /no such hint. Did you mean "readOnly"/],
    [{ fields: { '/title': { widget: 'textaera' } } }, /Did you mean "textarea"/],
    [{ fields: { '/title': { width: '4' } } }, /^ui.fields\["\/title"\].width is ignored: it must be a whole number/],
    [{ fields: { '/title': { lookup: {} } } }, /needs a "service"/],
    [{ layout: 'step' }, /Did you mean "steps"/],
    [{ sections: [{ title: 'A', fields: ['/creators/0/name'] }] }, /outside any list/],
    [{ sections: [{ title: 'A', fields: ['/title', '/title'] }] }, /in a section already/],
  ]) {
    it(`warns of ${JSON.stringify(ui)}`, () => {
      const { warnings } = read(ui);
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], expected);
    });
  }
});

describe('textIn', () => {
  it('takes the region, then the language, then English, then the first', () => {
    const texts = { fr: 'fr', en: 'en', pt: 'pt', 'pt-BR': 'pt-BR', 'zh-CN': 'zh-CN' };
    const picked = ['pt-br', 'pt-PT', 'zh', 'de'].map((language) => textIn(texts, language));
    assert.deepEqual(picked, ['pt-BR', 'pt', 'zh-CN', 'en']);
    assert.equal(textIn({ fr: 'fr', es: 'es' }, 'de'), 'fr');
  });
});

describe('the JSON Schema for hints', () => {
  const schema = JSON.parse(readFileSync(new URL('../../schemas/ui-hints.json', import.meta.url), 'utf8'));
  const { properties } = schema.definitions.field;

  it('describes each hint and each widget that is read', () => {
    assert.deepEqual(Object.keys(properties).sort(), Object.keys(FIELD_READERS).sort());
    assert.deepEqual(properties.widget.enum, WIDGET_NAMES);
    assert.ok(Object.values(properties).every(({ description }) => description));
  });

  it('accepts just the hints that are read with no warning', async () => {
    const { validate } = await compileSchema(schema);
    const value = fc.constantFrom('radio', 'tabs', 'x', true, null, 4, 4.5, 13, [], {}, { en: 'a' }, { a: { en: 1 } });
    const field = fc.dictionary(fc.constantFrom(...Object.keys(FIELD_READERS), 'other'), value, { maxKeys: 1 });
    const section = fc.record(
      { title: value, text: value, fields: fc.constantFrom(['/title'], ['x'], 1) },
      { requiredKeys: [] },
    );
    const hints = fc.oneof(
      field.map((given) => ({ fields: { '/title': given } })),
      section.map((given) => ({ sections: [given] })),
      fc.dictionary(fc.constantFrom('layout', 'sections', '$schema', 'other'), value, { maxKeys: 1 }),
    );
    const agrees = (given) => {
      const ui = JSON.parse(JSON.stringify(given));
      // Whether a widget fits depends on the record's schema, which the schema for hints does not know.
      const warnings = read(ui).warnings.filter((warning) => !warning.includes('does not fit'));
      assert.equal(validate(ui).length === 0, warnings.length === 0);
    };
    fc.assert(fc.property(hints, agrees), { seed: 1, numRuns: 1000 });
  });
});
