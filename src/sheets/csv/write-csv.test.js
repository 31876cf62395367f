import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MAX_ROWS } from '../limits.ts';
import { readCsv } from './read-csv.ts';
import { writeCsv } from './write-csv.ts';

const RUNS = { seed: 16, numRuns: 500 };
const SEPARATORS = [',', ';', '\t', '|'];

const text = (value) => ({ kind: 'text', text: value });
const sheetOf = (headers, rows) => ({ name: '', columns: headers.map((header) => ({ header })), rows });
const written = async (...args) => Buffer.from(await writeCsv(...args)).toString();
const cellsOf = (texts) => texts.map((value) => (value === '' ? undefined : text(value)));

/** As the reader gives them, with no empty cells or rows at the end. */
function expectedRows(table) {
  const rows = table.map(cellsOf).map((row) => row.slice(0, row.findLastIndex(Boolean) + 1));
  return rows.slice(0, rows.findLastIndex((row) => row.length > 0) + 1);
}

function tablesOf(header, cell, minWidth) {
  return fc.integer({ min: minWidth, max: 4 }).chain((width) => {
    const rowOf = (value) => fc.array(value, { minLength: width, maxLength: width });
    return fc.tuple(rowOf(header), fc.array(rowOf(cell), { maxLength: 6 })).map(([first, rest]) => [first, ...rest]);
  });
}

test('writes a mark, CRLF, and each kind of cell', async () => {
  const row = [
    { kind: 'number', digits: '-1.50' },
    { kind: 'boolean', value: false },
    undefined,
    { kind: 'date', text: '2021-03-04' },
    text('a "b", c'),
  ];
  assert.equal(
    await written(sheetOf([...'abcde'], [row, []])),
    '\ufeffa,b,c,d,e\r\n-1.50,FALSE,,2021-03-04,"a ""b"", c"\r\n,,,,\r\n',
  );
  assert.equal(await written(sheetOf(['a', 'b'], []), { separator: '\t' }), '\ufeffa\tb\r\n');
});

test('no header or text becomes a formula', async () => {
  const row = ['+1', '-1', '@a', '\ta', '\ra', ' =1', "'=1", "'a", 'a=1'].map(text);
  assert.equal(await written(sheetOf(['=A1'], [row])), `\ufeff'=A1\r\n'+1,'-1,'@a,"'\ta","'\ra",' =1,''=1,'a,a=1\r\n`);
});

test('refuses what would not read back', async () => {
  await assert.rejects(writeCsv(sheetOf(['a', 'b'], [[undefined, text('\ud800')]])), {
    message: 'row 2, column B: The text is not valid Unicode.',
  });
  await assert.rejects(writeCsv(sheetOf(['a'], Array(MAX_ROWS).fill([]))), { key: 'sheetTooManyRows' });
});

test('any texts read back as they were written', async () => {
  const awkward = fc.constantFrom(...',;\t|"\'=+-@\r\n \\\0\x1a\ufeff[]{}a1é😀', 'sep=', '<html>', '="0"', '1,5');
  const cell = fc.oneof(fc.string({ unit: awkward, maxLength: 5 }), fc.string({ unit: 'binary', maxLength: 3 }));
  const property = fc.asyncProperty(
    tablesOf(cell, cell, 1),
    fc.constantFrom(...SEPARATORS),
    async (table, separator) => {
      const [headers, ...rows] = table;
      const bytes = await writeCsv(sheetOf(headers, rows.map(cellsOf)), { separator });
      assert.deepEqual((await readCsv(bytes)).rows, expectedRows(table));
    },
  );
  await fc.assert(property, RUNS);
});

const ENCODERS = [
  (content) => Buffer.from(content),
  (content) => Buffer.from(`\ufeff${content}`),
  (content) => Buffer.from(content, 'latin1'),
  (content) => Buffer.from(content, 'utf16le'),
  (content) => Buffer.from(content, 'utf16le').swap16(),
  (content) => Buffer.from(`\ufeff${content}`, 'utf16le'),
  (content) => Buffer.from(`\ufeff${content}`, 'utf16le').swap16(),
];

test('a table gives the same rows in every separator, encoding and line ending, with or without a title', async () => {
  const header = fc.constantFrom('id', 'Höhe', 'Site name', 'Q 2021');
  const cell = fc.constantFrom('', '007', '1,5', '2.5', 'a;b', 'a; b', 'a|b', 'North, upper', 'é', 'a\r\nb', '5" pipe');
  const file = fc.record({
    table: tablesOf(header, cell, 2),
    titles: fc.constantFrom([], [['Wells'], ['']], [['Wells, north; 2021']]),
    separator: fc.constantFrom(...SEPARATORS),
    endings: fc.constantFrom(['\n'], ['\r\n'], ['\r'], ['\r\n', '\n', '\r']),
    encode: fc.constantFrom(...ENCODERS),
  });
  const property = fc.asyncProperty(file, async ({ table, titles, separator, endings, encode }) => {
    // As a spreadsheet does, this quotes only the file's own separator.
    const needsQuotes = (value) => value.includes(separator) || /["\n]/.test(value);
    const toField = (value) => (needsQuotes(value) ? `"${value.replaceAll('"', '""')}"` : value);
    const rows = [...titles, ...table];
    const lines = rows.map((row, index) => row.map(toField).join(separator) + endings[index % endings.length]);
    assert.deepEqual((await readCsv(encode(lines.join('')))).rows, expectedRows(rows));
  });
  await fc.assert(property, RUNS);
});
