import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { groupKeywords, rootSchema } from '../infer/frame.ts';
import { lintSchema } from '../lint/index.ts';
import { BuilderField } from './field.ts';
import { affectedRecords, impactsOf } from './impact.ts';
import * as operations from './operations.ts';
import { changeSettings, settingsOfField } from './settings.ts';
import { SchemaDocument } from './text/document.ts';

const set = (field, changes, profile = 'general') =>
  changeSettings(field, settingsOfField(field), { ...settingsOfField(field), ...changes }, profile);

async function edited(text, keys, edit) {
  const document = await SchemaDocument.open(text);
  return document.with(edit(new BuilderField(document.schema).at(keys)).schema)?.text;
}

describe('the text', () => {
  const lines = [
    '{',
    '\t"properties" : {',
    '\t\t"depth": {"type": "number", "maximum": 1.50, "x-unit": "\\u006d"},',
    '',
    '\t\t"2024": {',
    '\t\t\t"type": "string"',
    '\t\t}',
    '\t},',
    '\t"required": [ "depth" ]',
    '}',
  ];
  const json = lines.join('\r\n');

  it('changes only the lines of a renamed key', async () => {
    assert.equal(
      await edited(json, ['depth'], (field) => set(field, { key: 'level' })),
      json.replaceAll('depth', 'level'),
    );
  });

  it('writes a new keyword as its neighbours are written', async () => {
    const expected = lines.toSpliced(5, 1, '\t\t\t"type": "string",', '\t\t\t"title": "Year"').join('\r\n');
    assert.equal(await edited(json, ['2024'], (field) => set(field, { title: 'Year' })), expected);
  });

  it('keeps a field’s own text when it moves', async () => {
    const text = await edited(json, ['depth'], (field) => operations.groupField(field, 'Well', 'general'));
    assert.match(text, /\r\n\t\t\t\t"depth": \{"type": "number", "maximum": 1\.50, "x-unit": "\\u006d"/);
  });

  const yaml =
    '# Wells\nproperties:\n    # In metres\n    depth:\n        type: number # not integer\n    site: {type: string}\n';

  it('keeps the comments and the layout of YAML', async () => {
    assert.equal(
      await edited(yaml, ['depth'], (field) => set(field, { kind: 'integer', title: 'No: 1' })),
      yaml.replace('number # not integer', 'integer # not integer\n        title: "No: 1"'),
    );
  });

  it('refuses an edit that an anchor would spread', async () => {
    const text = 'properties:\n  a: &same\n    type: number\n  b: *same\n';
    assert.equal(await edited(text, ['a'], (field) => set(field, { title: 'A' })), undefined);
  });
});

describe('an edit', () => {
  const positions = ({ schema }) => Object.values(schema.properties).map(({ propertyOrder }) => propertyOrder);
  const ordered = (...orders) =>
    new BuilderField({
      properties: Object.fromEntries(orders.map((propertyOrder, index) => ['abcde'[index], { propertyOrder }])),
    });

  it('changes as few positions as it can', () => {
    const root = ordered(1, 2, 5, 9, 9);
    assert.deepEqual(positions(operations.moveField(root.at(['a']), root, 'c', 'hydroshare')), [2, 1, 5, 9, 9]);
    assert.deepEqual(positions(operations.addField(root, 'New', 'hydroshare')), [1, 2, 5, 9, 9, 10]);
    assert.deepEqual(positions(operations.copyField(root.at(['a']), 'Copy', 'hydroshare')), [1, 2, 3, 5, 9, 9]);
  });

  const linked = new BuilderField({
    dependencies: { site: ['label'] },
    properties: {
      site: { type: 'string' },
      label: { template: '{{s}}', watch: { s: 'site' }, options: { dependencies: { site: true } } },
      twin: { $ref: '#/properties/site' },
    },
  });

  it('takes along all that names a renamed field', () => {
    assert.equal(
      JSON.stringify(set(linked.at(['site']), { key: 'place' }).schema),
      JSON.stringify(linked.schema).replaceAll('site', 'place'),
    );
  });

  for (const [keyword, value] of Object.entries({
    if: { properties: { site: { const: 'a' } }, required: ['site'] },
    then: { required: ['site'] },
    else: { allOf: [{ not: { required: ['site'] } }] },
    dependentRequired: { site: ['year'], year: ['site'] },
    dependentSchemas: { site: { required: ['site', 'year'] } },
    dependencies: { year: 'site' },
    default: { site: 'a' },
    defaultProperties: ['site'],
  })) {
    it(`follows a renamed key into ${keyword}`, () => {
      const root = new BuilderField({ properties: { site: { type: 'string' }, year: {} }, [keyword]: value });
      assert.equal(
        JSON.stringify(set(root.at(['site']), { key: 'place' }).schema),
        JSON.stringify(root.schema).replaceAll('site', 'place'),
      );
    });
  }

  it('drops the dependencies on a deleted field, and keeps the others', () => {
    const root = new BuilderField({
      properties: { site: {}, year: {}, day: {} },
      dependencies: { site: ['year'], year: ['site'], day: ['year', 'site'] },
      dependentSchemas: { site: { required: ['day'] } },
    });
    assert.deepEqual(operations.deleteField(root.at(['site'])).schema, {
      properties: { year: {}, day: {} },
      dependencies: { day: ['year'] },
    });
  });

  it('names a field that has left its group from the root', () => {
    const { label, twin } = operations.groupField(linked.at(['site']), 'Where', 'general').schema.properties;
    assert.deepEqual(
      [label.watch.s, label.options.dependencies, twin.$ref],
      ['where.site', { 'root.where.site': true }, '#/properties/where/properties/site'],
    );
  });

  it('keeps numbers, blanks and labels among the choices', () => {
    const field = new BuilderField({
      properties: { a: { type: ['integer', 'null'], enum: [1, 2, null], enumNames: ['One', 'Two', 'None'] } },
    }).at(['a']);
    assert.deepEqual(set(field, { choices: ['2'] }).schema.properties.a, {
      type: ['integer', 'null'],
      enum: [2, null],
      enumNames: ['Two', 'None'],
    });
    assert.deepEqual(set(field, { choices: ['1', 'x'] }).schema.properties.a.enum, ['1', 'x', null]);
  });
});

describe('stored records', () => {
  const table = {
    type: 'array',
    items: { type: 'object', properties: { depth: { type: 'number', title: 'Depth', minimum: 0 } } },
  };
  const opened = new BuilderField({
    properties: { solver: { type: 'string', title: 'Solver', enum: ['PCG', 'GMG'] }, wells: table },
  });
  const records = [{ solver: 'PCG' }, { solver: 'GMG', wells: [{ depth: 9 }, { depth: 1 }] }, { solver: 'none' }].map(
    (value, index) => ({ name: index, exact: { value } }),
  );

  for (const [what, keys, changes, expected] of [
    ['a renamed key', ['wells', 'depth'], { key: 'level' }, [['renamed', [1]]]],
    ['a choice that is gone', ['solver'], { choices: ['PCG', 'SIP'] }, [['narrowed', [1]]]],
    ['a raised minimum', ['wells', 'depth'], { least: { value: 2 } }, [['narrowed', [1]]]],
    ['a limit that no record is past', ['wells', 'depth'], { most: { value: 10 } }, [['narrowed', []]]],
    ['a field that is now required', ['wells'], { isRequired: true }, [['required', [0, 2]]]],
    ['another choice', ['solver'], { choices: ['PCG', 'GMG', 'SIP'], title: 'Method' }, []],
    ['a limit that is gone', ['wells', 'depth'], { least: undefined }, []],
  ]) {
    it(`${expected.length ? 'are' : 'are not'} affected by ${what}`, async () => {
      const present = new BuilderField(set(opened.at(keys), changes).schema);
      const impacts = impactsOf(opened, present);
      const names = await affectedRecords(impacts, records, present);
      assert.deepEqual(
        impacts.map(({ cause }, index) => [cause, names[index]]),
        expected,
      );
    });
  }

  for (const [what, before, after, causes] of [
    ['fewer choices for the rows of a list', { items: { enum: ['a', 'b'] } }, { items: { enum: ['a'] } }, ['narrowed']],
    ['more choices for the rows of a list', { items: { enum: ['a'] } }, { items: { enum: ['a', 'b'] } }, []],
    ['a group that is closed', { type: 'object' }, { type: 'object', additionalProperties: false }, ['narrowed']],
  ]) {
    it(`${causes.length ? 'are' : 'are not'} affected by ${what}`, () => {
      const [former, present] = [before, after].map((field) => new BuilderField({ properties: { field } }));
      assert.deepEqual(
        impactsOf(former, present).map(({ cause }) => cause),
        causes,
      );
    });
  }
});

it('any edits give a schema that lints clean, in the asked order, and keep what the builder does not know', async () => {
  const title = fc.constantFrom('Depth (m)', 'DEM URL', '2nd try', 'Items', '水深', '%', 'a: b #c', 'constructor');
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'copy', 'delete', 'move', 'move', 'group', 'ungroup', 'kind', 'kind', 'require'),
    fc.nat(),
    fc.nat(),
    title,
  );
  const layouts = [
    (schema) => JSON.stringify(schema),
    (schema) => JSON.stringify(schema, null, '\t'),
    (schema) =>
      Object.entries(schema)
        .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
        .join('\n'),
  ];

  function apply([name, first, second, text], root, profile) {
    const all = root.descendants();
    const pick = (fields, number) => fields[number % fields.length];
    const field = pick(all.slice(1), first);
    if (name === 'add' || !field)
      return operations.addField(
        pick(
          all.filter(({ holder }) => holder),
          first,
        ),
        text,
        profile,
      );
    const kinds = field.parent.kindsWithin(profile);
    if (name === 'copy') return operations.copyField(field, text, profile);
    if (name === 'delete') return operations.deleteField(field);
    if (name === 'group' && kinds.includes('group') && (field.kind !== 'group' || profile === 'general'))
      return operations.groupField(field, text, profile);
    if (name === 'ungroup' && field.kind === 'group') return operations.ungroupField(field, profile);
    if (name === 'kind') return set(field, { kind: pick(kinds, second), choices: ['a', text] }, profile);
    if (name !== 'move') return set(field, { isRequired: !field.isRequired }, profile);
    const group = pick(
      all.filter((other) => operations.canHold(other, field, profile)),
      second,
    );
    const before = pick([undefined, ...group.children.filter((other) => other !== field)], first + second);
    const edit = operations.moveField(field, group, before?.key, profile);
    assert.equal(operations.fieldAfter(operations.fieldOf(edit))?.key, before?.key);
    return edit;
  }

  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 14, size: 'max' }),
    fc.constantFrom('hydroshare', 'general'),
    fc.constantFrom(...layouts),
    async (steps, profile, layout) => {
      let document = await SchemaDocument.open(
        layout({ ...rootSchema('Run', groupKeywords([], profile), profile), 'x-own': [1] }),
      );
      for (const one of steps) document = document.with(apply(one, new BuilderField(document.schema), profile).schema);
      assert.deepEqual(document.schema['x-own'], [1]);
      const findings = await lintSchema(document.schema, { profile });
      assert.deepEqual(
        findings.filter(({ message }) => !message.includes('group with no fields')),
        [],
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 150) });
});
