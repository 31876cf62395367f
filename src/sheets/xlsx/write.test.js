import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { MAX_COLUMNS, MAX_ROWS } from '../limits.ts';
import { readXlsx, writeXlsx } from './index.ts';

const text = (text) => ({ kind: 'text', text });
const number = (digits) => ({ kind: 'number', digits });
const date = (text) => ({ kind: 'date', text });
const column = (header, more) => ({ header, type: 'any', isRequired: false, ...more });
const sheetOf = (rows, columns = [column('A')]) => ({ name: 'Data', columns, rows });
const withoutSerial = (cell) => (cell?.kind === 'date' ? date(cell.text) : cell);

async function roundTrip(cells) {
  const [sheet] = await readXlsx(await writeXlsx(sheetOf([cells])));
  return sheet.rows[1].map(withoutSerial);
}

async function partsOf(sheet) {
  const entries = Object.entries(unzipSync(await writeXlsx(sheet)));
  return Object.fromEntries(entries.map(([path, bytes]) => [path, strFromU8(bytes)]));
}

const HARD_PIECES = [...' \t\r\n\0\x01\x7f\x85\u2028\ufeff\uffff_x=+-@\'"<>&😀é', '\ud800', '\udc00', ']]>'];
const LIKE_ESCAPES = ['_x000D_', '_x005F_', '_x000D', '_xD_', 'x0041_', '&amp;', '007'];
const anyText = fc.oneof(
  fc.string({ unit: fc.constantFrom(...HARD_PIECES, ...LIKE_ESCAPES), minLength: 1 }),
  fc.string({ unit: 'binary', minLength: 1 }),
);
const anyNumber = fc
  .tuple(fc.integer({ min: 1 - 1e15, max: 1e15 - 1 }), fc.integer({ min: -40, max: 20 }))
  .map(([mantissa, exponent]) => String(Number(`${mantissa}e${exponent}`)));
const anyDate = fc
  .date({ min: new Date('1900-03-01'), max: new Date('9999-12-31T23:59:59.999Z'), noInvalidDate: true })
  .map((moment) => moment.toISOString().replace(/(\.000)?Z/, ''))
  .chain((iso) => fc.constantFrom(iso, iso.slice(0, 19), iso.slice(0, 10), iso.slice(11), iso.slice(11, 19)));
const anyCell = fc.oneof(
  anyText.map(text),
  anyNumber.map(number),
  anyDate.map(date),
  fc.boolean().map((value) => ({ kind: 'boolean', value })),
);
const anyRow = fc.tuple(fc.array(fc.option(anyCell, { nil: undefined })), anyCell).map((parts) => parts.flat());
const anyColumn = fc.record({
  header: anyText,
  type: fc.constantFrom('text', 'number', 'integer', 'boolean', 'date', 'time', 'dateTime', 'any'),
  isRequired: fc.boolean(),
  note: fc.option(anyText, { nil: undefined }),
  choices: fc.array(anyText, { maxLength: 3 }),
});

test('any sheet reads back as it was written', async () => {
  const anySheet = fc.record({ name: anyText, columns: fc.array(anyColumn, { minLength: 1 }), rows: fc.array(anyRow) });
  const property = fc.asyncProperty(anySheet, async (sheet) => {
    const [{ rows }] = await readXlsx(await writeXlsx(sheet));
    const headers = sheet.columns.map(({ header }) => text(header));
    assert.deepEqual(
      rows.map((row) => row.map(withoutSerial)),
      [headers, ...sheet.rows],
    );
  });
  await fc.assert(property, { seed: 16, numRuns: 150 });
});

test('a long sheet reads back, and both directions report progress', async () => {
  const rows = Array.from({ length: 5000 }, (_none, index) => [text(`井戸 😀 ${index}`), number(String(index / 8))]);
  const [written, read] = [[], []];
  const bytes = await writeXlsx(sheetOf(rows), { onProgress: (share) => written.push(share) });
  const [sheet] = await readXlsx(bytes, { onProgress: (share) => read.push(share) });
  assert.deepEqual(sheet.rows.slice(1), rows);
  for (const shares of [written, read]) {
    assert.equal(shares.at(-1), 1);
    assert.ok(shares.every((share, index) => share >= (shares[index - 1] ?? 0)));
  }
});

test('both directions can be cancelled', async () => {
  const signal = AbortSignal.abort();
  await assert.rejects(writeXlsx(sheetOf([]), { signal }), { name: 'AbortError' });
  await assert.rejects(readXlsx(await writeXlsx(sheetOf([])), { signal }), { name: 'AbortError' });
});

test('no text becomes a formula', async () => {
  const cells = ['=1+1', '+1', '-1', '@SUM(A1)', '</t><f>1</f>'].map(text);
  assert.deepEqual(await roundTrip(cells), cells);
  const parts = await partsOf(sheetOf([cells]));
  assert.doesNotMatch(Object.values(parts).join(), /<f[ >]/);
});

test('a number that a spreadsheet would change is written as text', async () => {
  const changed = ['9007199254740993', '1234567890123456', '0.30000000000000004', '1e400', '1e-400', '-0'];
  assert.deepEqual(await roundTrip(changed.map(number)), changed.map(text));
  const kept = ['123456789012345', '0.000123456789012345', '1e+300', '0'].map(number);
  assert.deepEqual(await roundTrip(kept), kept);
});

test('a number cell keeps the spelling of its number', async () => {
  const cells = ['1.50', '2.0', '0.0', '1e3', '1E-05', '0.0000001', `1${'0'.repeat(25)}`].map(number);
  assert.deepEqual(await roundTrip(cells), cells);
});

test('the header is frozen', async () => {
  const parts = await partsOf(sheetOf([]));
  assert.match(parts['xl/worksheets/sheet1.xml'], /<pane ySplit="1" topLeftCell="A2" [^>]*state="frozen"/);
});

test('a date that a spreadsheet would change is written as text', async () => {
  const changed = ['1850-06-01', '1900-02-28', '2021-02-30', '23:59:60', '24:00:00', '10:30', '10:30:00.5'];
  changed.push('2021-03-04T10:30:00Z', '2021-03-04T10:30:00+02:00');
  assert.deepEqual(await roundTrip(changed.map(date)), changed.map(text));
});

test('only a short list of plain choices stands in its rule', async () => {
  const long = Array.from({ length: 60 }, (_none, index) => `Choice ${index}`);
  const columns = [
    column('A', { choices: ['Well', 'Río'] }),
    column('B', { choices: ['a, b', '=c', '007'], type: 'text' }),
    column('C', { choices: long }),
    column('D', { choices: ['1.5', '2'], type: 'number' }),
  ];
  const parts = await partsOf(sheetOf([], columns));
  assert.deepEqual(parts['xl/worksheets/sheet1.xml'].match(/(?<=<formula1>)[^<]*/g), [
    '"Well,Río"',
    'Choices!$A$1:$A$3',
    'Choices!$B$1:$B$60',
    'Choices!$C$1:$C$2',
  ]);
  const [, lists] = await readXlsx(await writeXlsx(sheetOf([], columns)));
  assert.equal(lists.isHidden, true);
  assert.deepEqual(lists.rows[0], [text('a, b'), text('Choice 0'), number('1.5')]);
  assert.deepEqual(lists.rows[2], [text('007'), text('Choice 2')]);
});

test('sheets get names that Excel allows', async () => {
  const namesFor = async (name) => {
    const sheets = await readXlsx(await writeXlsx({ name, columns: [column('A', { choices: [','] })], rows: [] }));
    return sheets.map((sheet) => sheet.name);
  };
  assert.deepEqual(await namesFor("'Wells/springs & <more>?"), ['Wells springs & <more>', 'Choices']);
  assert.deepEqual(await namesFor('x'.repeat(40)), ['x'.repeat(31), 'Choices']);
  assert.deepEqual(await namesFor(''), ['Sheet1', 'Choices']);
  assert.deepEqual(await namesFor('History'), ['History 1', 'Choices']);
  assert.deepEqual(await namesFor('choices'), ['choices', 'Lists']);
});

test('what a sheet cannot hold is refused by its place', async () => {
  const longest = text('x'.repeat(32_767));
  assert.deepEqual(await roundTrip([longest]), [longest]);
  await assert.rejects(writeXlsx(sheetOf([[], [undefined, text('x'.repeat(32_768))]])), {
    name: 'SheetError',
    message: /^row 3, column B: The text is longer than the 32,?767 characters/,
  });
  await assert.rejects(writeXlsx(sheetOf(Array(MAX_ROWS).fill([]))), {
    key: 'sheetTooManyRows',
    place: { row: MAX_ROWS + 1, column: 1 },
  });
  await assert.rejects(writeXlsx(sheetOf([], Array(MAX_COLUMNS + 1).fill(column('A')))), {
    key: 'sheetTooManyColumns',
    place: { row: 1, column: MAX_COLUMNS + 1 },
  });
});
