import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { exactOf, group, list, text } from '../../../test/support/record.js';
import { columnsFor, readSheet } from '../../../test/support/sheet-records.js';
import { stringify } from '../../source/stringify.ts';
import { writeCsv } from '../csv/write-csv.ts';
import { readSheets } from '../read-sheets.ts';
import { writeXlsx } from '../xlsx/index.ts';
import { textOf } from './cell-text.ts';
import { chooseSheet } from './header.ts';
import { writeRecords } from './write-records.ts';

const FIELDS = {
  id: text(),
  size: { type: 'number' },
  count: { type: 'integer' },
  isOpen: { type: ['boolean', 'null'] },
  day: text({ format: 'date' }),
  at: text({ format: 'date-time' }),
  clock: text({ format: 'time' }),
  either: { type: ['string', 'number'] },
  any: {},
  state: { enum: ['a', 'A', 1, '1', null], enumNames: ['A', 'Big', 'Same', 'Same', 'None'] },
  tags: list(text()),
  sizes: list({ type: 'number' }),
  days: list(text({ format: 'date' })),
};
const SITE = { name: text(), depth: { type: 'number' } };

const TEXTS = [
  ...['', ' ', ' a ', 'a', 'A', 'Same', '1', '007', '1.50', '1,5', '1,234', '1e3', 'TRUE', 'yes', 'null', '44259'],
  ...['=1+1', '+1', '-a', '@a', "'=a", "'", '#N/A', 'a;b', 'a,b', '"', '"a"', 'a\nb', 'a\r\nb', '\ta', '_x000D_'],
  ...['3/4/2021', '2021-03-04', '2021-02-30', '1899-12-31', '2021-03-04T10:30:00Z', '2021-03-04T10:30', '10:30:00'],
  ...['json:1', 'json(/site):{}', 'json():{}', '[1]', '\0', '\ud800', '\ufeffa', '\uffff', 'Id', 'sep=;'],
];
const NUMBERS = ['0', '-0', '1', '1.50', '-1.50', '1.234', '12.000', '1e3', '1E-7', '1e400', '12345678901234567890'];

// Records are made as JSON text, so that numbers have digits of their own.
const texts = fc.oneof(
  fc.constantFrom(...TEXTS),
  fc.constantFrom(...TEXTS),
  fc.string({ unit: 'binary', maxLength: 5 }),
);
const plain = fc.oneof(
  texts.map((value) => JSON.stringify(value)),
  fc.constantFrom(...NUMBERS, 'true', 'false', 'null'),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
);
const lists = fc.array(plain, { maxLength: 3 }).map((items) => `[${items.join()}]`);
const values = fc.oneof({ arbitrary: plain, weight: 6 }, { arbitrary: lists, weight: 2 }, fc.constant('{}'));
const objectOf = (members) =>
  fc
    .tuple(
      ...Object.entries(members).map(([key, value]) =>
        fc.option(
          value.map((json) => `"${key}":${json}`),
          { freq: 2 },
        ),
      ),
    )
    .map((entries) => `{${entries.filter(Boolean).join()}}`);
const anyOf = (fields) => Object.fromEntries(Object.keys(fields).map((key) => [key, values]));
const groups = objectOf({ ...anyOf(FIELDS), site: fc.oneof(objectOf(anyOf(SITE)), values) });

const branch = (kind, value) => group({ kind: { const: kind }, value }, { required: ['kind'] });
const SHAPES = {
  groups: [group({ ...FIELDS, site: group(SITE) }), fc.oneof({ arbitrary: groups, weight: 9 }, values)],
  'plain rows': [text(), values],
  branches: [
    { oneOf: [branch('code', text()), branch('size', { type: 'number' })] },
    objectOf({ kind: fc.constantFrom('"code"', '"size"'), value: values }),
  ],
};

for (const [format, write] of Object.entries({ csv: writeCsv, xlsx: writeXlsx })) {
  describe(`records come back unchanged from ${format}`, () => {
    for (const [name, [schema, record]] of Object.entries(SHAPES)) {
      it(name, async () => {
        const { columns } = await columnsFor(schema);
        const property = fc.asyncProperty(fc.array(record, { maxLength: 8 }), async (given) => {
          const { sheet, unheld } = writeRecords(
            given.map((json) => exactOf(json)),
            columns,
            'Records',
          );
          const sheets = await readSheets(await write(sheet), { file: `records.${format}` });
          const { records, ambiguities } = readSheet(chooseSheet(sheets, columns).sheet, columns);
          assert.deepEqual([records.map(({ exact }) => stringify(exact)), ambiguities, unheld], [given, [], []]);
        });
        await fc.assert(property, { seed: 16, numRuns: 150 });
      });
    }
  });
}

describe('writeRecords', async () => {
  const { columns } = await columnsFor(SHAPES.groups[0]);
  const cellsOf = (json) => writeRecords([exactOf(json)], columns, '').sheet.rows[0].filter(Boolean);

  it('writes ordinary values as ordinary cells', () => {
    const json = '{"id":"007","size":1.50,"isOpen":false,"day":"2021-03-04","state":"A","tags":["a","b; c",""]}';
    assert.deepEqual(
      cellsOf(json).map((cell) => `${cell.kind} ${textOf(cell)}`),
      ['text 007', 'number 1.50', 'boolean FALSE', 'date 2021-03-04', 'text Big', 'text a; "b; c"; ""'],
    );
  });

  it('spells out what a cell cannot tell apart', () => {
    const cells = cellsOf('{"id":"","size":"1,5","either":"12","tags":[],"site":{}}');
    assert.deepEqual(cells.map(textOf), ['json:""', 'json:"1,5"', 'json:"12"', 'json:[]', 'json(/site):{}']);
  });

  it('names a value that has no column', () => {
    const { unheld } = writeRecords([{ value: {} }, { value: { site: { other: 1 } } }], columns, '');
    assert.deepEqual(unheld, [{ record: 1, path: ['site', 'other'], reason: 'noColumn' }]);
  });
});
