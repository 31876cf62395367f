import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { messages as de } from '../locales/de.ts';
import { createTranslate, english } from '../locales/translate.ts';
import { addLabel, choiceLabel, fieldTitle } from './labels.ts';
import { branchPickers } from './pickers.ts';

const ref = (name, more) => ({ $ref: `#/$defs/${name}`, ...more });

async function namesIn(schema, value) {
  const root = await rootOf(schema, value);
  return [...root.schema.keys, ...root.extraKeys].map((key) => fieldTitle(root.child(key), english));
}

describe('a field', () => {
  const $defs = {
    Q: text({ title: 'Quantity' }),
    Site: text({ title: 'Study site' }),
    C: text({ title: 'TextValue' }),
  };

  it('takes the title of a definition only if that is its alone, and is in words', async () => {
    const nullable = { anyOf: [ref('Q'), { type: 'null' }] };
    const fields = {
      depth: ref('Q'),
      salinity: nullable,
      t: ref('Q', { title: 'Heat' }),
      s: ref('Site'),
      note: ref('C'),
    };
    assert.deepEqual(await namesIn(group(fields, { $defs })), ['Depth', 'Salinity', 'Heat', 'Study site', 'Note']);
  });

  it('keeps its own title when another field refers to it', async () => {
    const fields = { billing: text({ title: 'Bill to' }), shipping: { $ref: '#/properties/billing' } };
    assert.deepEqual(await namesIn(group(fields)), ['Bill to', 'Shipping']);
  });

  it('is told from a sibling of the same name', async () => {
    const fields = { id: text(), '@id': text(), name: text({ title: 'Name' }), alias: text({ title: 'Name' }) };
    assert.deepEqual(await namesIn(group(fields)), ['ID (id)', 'ID (@id)', 'Name', 'Name (Alias)']);
  });

  it('that the schema does not name keeps its key', async () => {
    assert.deepEqual(await namesIn(group({ site_name: text() }), { old_key: 1 }), ['Site name', 'old_key']);
  });
});

it('a list’s button names one row, where the language allows that', async () => {
  const root = await rootOf(
    group({ creators: list(text()), isPartOf: list(text()), hasExtras: list(text({ title: 'PropertyValue' })) }),
  );
  const labels = (translate) => [...root.schema.keys].map((key) => addLabel(root.child(key), translate));
  assert.deepEqual(labels(english), ['Add creator', 'Add row', 'Add property value']);
  assert.equal(labels(createTranslate('de', de))[0], de.addRow);
});

it('a branch goes by its title, its fixed value, its definition or its fields', async () => {
  const anyOf = [
    group({ a: text() }, { title: 'By hand' }),
    group({ name: { const: 'Weir Trust' } }, { title: '_Weir_Trust' }),
    group({ kind: { const: 'well' } }),
    ref('research_group'),
    group({ startDate: text(), end: text({ title: 'Until' }) }),
  ];
  const root = await rootOf({ anyOf, $defs: { research_group: group({ b: text() }) } });
  const labels = branchPickers(root, english)[0].options.map(({ label }) => label);
  assert.deepEqual(labels, ['By hand', 'Weir Trust', 'well', 'Research group', 'Start date, Until']);
});

it('an object or a list as a choice goes by its name, or its plain values', () => {
  const labels = [{ lat: 1, name: 'Logan' }, [640, 480], { a: { b: 1 } }].map((value) =>
    choiceLabel({ value }, english),
  );
  assert.deepEqual(labels, ['Logan', '640, 480', '{"a":{"b":1}}']);
});

it('titles that a tool wrote are cut down to the name', async () => {
  const root = await rootOf(
    group({
      creators: list(group({}, { title: 'Creator Metadata' })),
      subjects: list(group({}, { title: 'Subjects' })),
      people: list(group({}, { title: 'The Contributor Schema' })),
      awards: list(group({}, { title: 'Award notice' })),
    }),
  );
  const labels = [...root.schema.keys].map((key) => addLabel(root.child(key), english));
  assert.deepEqual(labels, ['Add creator', 'Add subject', 'Add contributor', 'Add award notice']);
});

it('a key is not added to a name that is that key, nor a description that repeats the title', async () => {
  const root = await rootOf(group({ 'dc:title': text(), Title: text({ title: 'Title', description: 'Title' }) }));
  const names = [...root.schema.keys].map((key) => fieldTitle(root.child(key), english));
  assert.deepEqual(names, ['Title (dc:title)', 'Title']);
  assert.equal(root.child('Title').schema.description, undefined);
});
