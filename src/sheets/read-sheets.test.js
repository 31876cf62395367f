import assert from 'node:assert/strict';
import { test } from 'node:test';
import { translatorFor } from '../locales/languages.ts';
import { columnLetters } from './addresses.ts';
import { MAX_SHEET_BYTES } from './limits.ts';
import { readSheets } from './read-sheets.ts';
import { SheetError } from './sheet-error.ts';

test('text is read as text, whatever its name', async () => {
  const sheets = await readSheets(Buffer.from('PK;b'), { file: 'wells.xlsx' });
  assert.deepEqual(
    sheets.map((sheet) => sheet.rows[0].map((cell) => cell.text)),
    [['PK', 'b']],
  );
});

test('an error names the file and the row', async () => {
  await assert.rejects(readSheets(Buffer.from('a,b\n1,"2'), { file: 'wells.csv' }), {
    name: 'SheetError',
    message: /^wells\.csv, row 2: A cell opens a quote/,
  });
});

test('a file past the limit is refused', async () => {
  await assert.rejects(readSheets(new Uint8Array(MAX_SHEET_BYTES + 1), { file: 'wells.csv' }), {
    message: 'wells.csv: The file is larger than the limit of 50 MB.',
  });
});

test('an error gives its place and cause in the language of the reader', async () => {
  const error = new SheetError('sheetTooManyRows', { limit: 5 }, { sheet: 'A', row: 6, column: 28 });
  assert.equal(
    error.localized(await translatorFor('de')),
    'Blatt „A“, Zeile 6, Spalte AB: Die Grenze von 5 Zeilen ist überschritten.',
  );
});

test('columns have the letters of a spreadsheet', () => {
  assert.deepEqual([1, 26, 27, 702, 703].map(columnLetters), ['A', 'Z', 'AA', 'ZZ', 'AAA']);
});
