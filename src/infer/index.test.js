import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readSheets } from '../sheets/read-sheets.ts';
import { columnsOf } from '../sheets/records/columns.ts';
import { matchHeader } from '../sheets/records/header.ts';
import { readRecords } from '../sheets/records/read-records.ts';
import { parseStrict } from '../source/strict.ts';
import { createValidator } from '../validate/validator.ts';
import { inferSchema } from './index.ts';

const fromFile = (name, content, options) => inferSchema({ files: [{ name, content }] }, options);
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);

/** Each field's type, format and choices, as one text. */
function kindsOf({ schema }) {
  const kindOf = ({ type, format, enum: choices }) => [type, format, choices].flat().filter(Boolean).join(' ');
  return Object.fromEntries(Object.entries(schema.properties).map(([key, field]) => [key, kindOf(field)]));
}

describe('from records', () => {
  it('finds titles and kinds', async () => {
    const record = (index) => ({
      siteCode: `00${index}`,
      count: index + 2,
      depth: index + 0.5,
      day: `2024-03-0${index + 1}`,
      dry: index > 1,
      solver: ['PCG', 'GMG'][index % 2],
      page: `https://example.org/${index}`,
    });
    const result = await inferSchema({ records: [0, 1, 2, 3].map(record) });
    assert.deepEqual(kindsOf(result), {
      siteCode: 'string',
      count: 'integer',
      depth: 'number',
      day: 'string date',
      dry: 'boolean checkbox',
      solver: 'string PCG GMG',
      page: 'string uri',
    });
    assert.equal(result.schema.properties.siteCode.title, 'Site code');
    assert.deepEqual(result.findings, []);
  });

  it('takes 3.0 for a number, and reads YAML', async () => {
    assert.deepEqual(kindsOf(await fromFile('run.yaml', '- a: 3.0\n  b: 3\n')), { a: 'number', b: 'integer' });
  });

  it('says what it cannot tell', async () => {
    const { notes } = await inferSchema({ records: [{ a: null, b: 1, c: [] }, { b: 'x' }] });
    assert.match(notes.join('\n'), /“A” has no value[^]*“B” holds values of several kinds[^]*“C” has no value/);
  });

  it('keeps a key that HydroShare refuses, and says why it cannot pass', async () => {
    const records = [{ total_length: 1, a: { b: { c: 1 } } }];
    assert.deepEqual(errorsOf(await inferSchema({ records })), ['key-name', 'no-nested-objects']);
    assert.deepEqual((await inferSchema({ records }, { profile: 'general' })).findings, []);
  });

  it('refuses what holds no records', async () => {
    for (const content of ['[]', '[1, 2]', '{}', '"a"']) await assert.rejects(fromFile('a.json', content), /no fields/);
  });

  it('accepts every record that it was made from, and passes the profile or says why not', async () => {
    const key = fc.constantFrom('a', 'b', 'c', 'site_id', '__proto__', '2024', '', 'items', 'ü');
    const scalar = fc.oneof(
      fc.constantFrom(
        '',
        'x',
        'y',
        '007',
        '2024-03-05',
        'https://example.org',
        'a\nb',
        '\u0000',
        null,
        true,
        0,
        1,
        1e21,
        0.5,
      ),
      fc.constant('#3.0'),
      fc.string(),
    );
    const { group } = fc.letrec((tie) => ({
      group: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3 }),
      value: fc.oneof({ maxDepth: 2 }, scalar, scalar, scalar, tie('group'), fc.array(tie('value'), { maxLength: 3 })),
    }));
    const profile = fc.constantFrom('hydroshare', 'general');
    const property = fc.asyncProperty(
      fc.array(group, { minLength: 1, maxLength: 12 }),
      profile,
      async (records, profile) => {
        const content = JSON.stringify(records).replaceAll('"#3.0"', '3.0');
        const result = await fromFile('a.json', content, { profile });
        const validator = await createValidator(parseStrict(result.text).value);
        for (const value of parseStrict(content).value)
          assert.deepEqual(validator.validate(validator.rootOf({ value })), []);
        const forced = profile === 'hydroshare' ? ['key-name', 'no-nested-objects'] : [];
        // HydroShare takes a field named `items` for the keyword, and then finds errors in what it holds.
        if (!content.includes('"items"'))
          assert.deepEqual(
            errorsOf(result).filter((rule) => !forced.includes(rule)),
            [],
          );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('from a sheet of records', () => {
  it('finds the header below a title, and each column’s kind', async () => {
    const lines = [
      'Wells of 2024',
      'Site code*;Depth (m);n_layers;Drilled;Dry;Aquifer;Remark',
      '0123;1,5;3;24.03.2021;yes;upper;',
      '4567;12;4;01.04.2021;no;lower;',
      '8901;0,25;2;02.04.2021;No;upper;',
      '2345;3;5;03.04.2021;yes;lower;',
    ];
    const result = await fromFile('wells.csv', lines.join('\r\n'));
    assert.deepEqual(kindsOf(result), {
      siteCode: 'string',
      depthM: 'number',
      nLayers: 'integer',
      drilled: 'string date',
      dry: 'boolean checkbox',
      aquifer: 'string upper lower',
      remark: 'string',
    });
    assert.deepEqual(
      [result.schema.required, result.schema.properties.depthM.title, result.findings],
      [['siteCode'], 'Depth (m)', []],
    );
  });

  it('leaves as text what can be read two ways, until it is told', async () => {
    const content = 'day,depth\n03/04/2020,1\n05/06/2020,2\n05/07/2020,n/a\n';
    const result = await fromFile('a.csv', content);
    assert.deepEqual(kindsOf(result), { day: 'string', depth: 'string' });
    assert.match(result.notes.join('\n'), /“n\/a” is unlike[^]*“03\/04\/2020” can be read two ways/);
    assert.equal(kindsOf(await fromFile('a.csv', content, { dateOrder: 'dmy' })).day, 'string date');
  });

  it('does not take names and types of things for a list of fields', async () => {
    assert.deepEqual(Object.keys(kindsOf(await fromFile('a.csv', 'name,type\nA1,well\nA2,spring\n'))), [
      'name',
      'type',
    ]);
  });

  it('passes the profile, and accepts each row as `validate` reads it', async () => {
    const pools = [
      ['1', '20', '-3', '1000'],
      ['1.5', '2', '1e3', '3.0'],
      ['1,5', '2,25', '1,234'],
      ['1,234', '1,234,567'],
      ['007', '12', '+4930'],
      ['2024-03-05', '24/03/2021', '3 March 2020', '03/04/2020'],
      ['2024-03-05T10:30:00Z', '2024-03-05 10:30', '2024-03-05'],
      ['yes', 'No', 'TRUE', 'n'],
      ['upper', 'Upper', 'upper ', 'lower'],
      ['https://example.org', 'a@example.org', 'two\nlines', 'null'],
    ];
    const heading = fc.constantFrom(
      'Site',
      'depth_m',
      'Depth (ft)',
      'pH',
      '2nd value',
      'Débit*',
      'items',
      '水深',
      'a.b',
      '%',
    );
    const cells = fc
      .subarray(pools, { minLength: 1, maxLength: 2 })
      .chain((some) => fc.subarray(some.flat(), { minLength: 1, maxLength: 2 }));
    const column = cells.chain((pool) =>
      fc.array(fc.constantFrom('', ...pool, ...pool), { minLength: 8, maxLength: 8 }),
    );
    const table = fc.uniqueArray(fc.tuple(heading, column), { minLength: 2, maxLength: 5, selector: ([name]) => name });
    const property = fc.asyncProperty(table, fc.constantFrom(',', ';'), async (columns, separator) => {
      const rows = Array.from({ length: 9 }, (_, row) => columns.map(([name, texts]) => `"${[name, ...texts][row]}"`));
      const content = rows.map((row) => row.join(separator)).join('\n');
      const result = await fromFile('a.csv', content);
      assert.deepEqual(result.findings, []);
      const validator = await createValidator(parseStrict(result.text).value);
      const [sheet] = await readSheets(Buffer.from(content));
      const read = readRecords(sheet, matchHeader(sheet, columnsOf(validator.schema.tree.root).columns));
      assert.deepEqual([read.misfits, read.ambiguities], [[], []]);
      for (const { exact } of read.records) assert.deepEqual(validator.validate(validator.rootOf(exact)), []);
    });
    await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) });
  });
});

describe('from a list of fields', () => {
  const content = [
    'Name,Type,Description,Choices,Required,Unit,Min,Owner',
    'well_depth,Decimal,Below the surface,,yes,m,0,x',
    'Solver,choice,,"PCG; GMG, fast",no,,,',
    'layers,whole number,,"1, 2, many",,,,',
    'Dry,Yes/No,,,,,,',
    'shape,polygon,,,,,,',
  ].join('\n');

  it('makes a field of each row', async () => {
    const result = await fromFile('fields.csv', content);
    assert.deepEqual(kindsOf(result), {
      wellDepth: 'number',
      Solver: 'string PCG GMG, fast',
      layers: 'integer 1 2',
      Dry: 'boolean checkbox',
      shape: 'string',
    });
    const { title, description, minimum } = result.schema.properties.wellDepth;
    assert.deepEqual([title, description, minimum], ['Well depth (m)', 'Below the surface', 0]);
    assert.deepEqual([result.schema.required, result.findings], [['wellDepth'], []]);
    assert.match(result.notes.join('\n'), /“Owner” was not used[^]*“many” was not used[^]*“polygon” is not known/);
  });

  it('takes the rows for records when it is told to', async () => {
    assert.ok('owner' in kindsOf(await fromFile('fields.csv', content, { rows: 'records' })));
  });
});
