import { sheetNamed } from '../../sheets/find-sheet.js';
import { MAX_SHEET_BYTES } from '../../sheets/limits.js';
import { readSheets } from '../../sheets/read-sheets.js';
import { chooseSheet, matchHeader } from '../../sheets/records/header.js';
import { readRecords } from '../../sheets/records/read-records.js';
import type { Ambiguity, Matching, RecordColumn, SheetRecords } from '../../sheets/records/types.js';
import { SheetError } from '../../sheets/sheet-error.js';
import type { Sheet } from '../../sheets/sheet.js';
import { UsageError } from '../command.js';
import { readBytes } from '../files.js';
import type { Progress } from '../progress.js';
import type { SheetOptions } from './flags.js';
import { positionAsText, positionAt, quoted } from './report.js';

/** One sheet of a file, with its rows as records. */
export interface Table extends SheetRecords {
  sheet: Sheet;
  matching: Matching;
  /** The names of the other visible sheets with content, unless `--sheet` chose this one. */
  skippedSheets: string[];
}

const MAX_NAMED_COLUMNS = 5;

const hasContent = (sheet: Sheet): boolean => sheet.rows.some((row) => row.some(Boolean));
const namesOf = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => quoted(name)).join(', ');

function namedSheet(file: string, sheets: readonly Sheet[], name: string): Sheet {
  const sheet = sheetNamed(sheets, name);
  if (!sheet) throw new UsageError(`${file} has no sheet ${quoted(name)}. It has ${namesOf(sheets)}.`);
  return sheet;
}

function bestSheet(file: string, sheets: readonly Sheet[], columns: readonly RecordColumn[]): Sheet | undefined {
  const { sheet, rivals } = chooseSheet(sheets, columns);
  if (!sheet || !rivals.length) return sheet;
  throw new UsageError(`${file}: the sheets ${namesOf([sheet, ...rivals])} all fit the schema. Name one with --sheet.`);
}

function noHeaderError(columns: readonly RecordColumn[], sheet: Sheet | undefined): SheetError {
  const headers = columns.slice(0, MAX_NAMED_COLUMNS).map(({ header }) => quoted(header));
  const advice = sheet?.separator === undefined ? '' : ' If one does, give --separator or --encoding.';
  const message = `No header names a field of the schema, such as ${headers.join(', ')}.${advice}`;
  return new SheetError(() => message, {}, { sheet: sheet?.name });
}

const ADVICE: Record<Ambiguity['needs'], { either: string; flag: string }> = {
  dateOrder: { either: 'the day or the month first', flag: '--date-order dmy or --date-order mdy' },
  decimalSign: { either: 'a decimal sign or a separator of thousands', flag: '--decimal point or --decimal comma' },
};

function ambiguityAsText(file: string, sheet: Sheet, ambiguity: Ambiguity): string {
  const { needs, text, row, contradictedBy: other } = ambiguity;
  const { either, flag } = ADVICE[needs];
  const cause = other
    ? `${quoted(text)} is written one way, and ${quoted(other.text)} in row ${other.row} another. Correct the column, or give`
    : `${quoted(text)} may have ${either}, and no cell of the column settles which. Give`;
  return `${positionAsText(file, sheet.name, positionAt(row, ambiguity))}: ${cause} ${flag}.`;
}

/** Throws a `SheetError` for a file that cannot be read, and a `UsageError` for one that needs a flag. */
export async function readTable(
  file: string,
  columns: readonly RecordColumn[],
  options: SheetOptions,
  progress: Progress,
): Promise<Table> {
  const { separator, encoding, dateOrder, decimalSign, headerRow } = options;
  const bytes = await readBytes(file, MAX_SHEET_BYTES);
  const sheets = await readSheets(bytes, { file, separator, encoding, onProgress: progress.step('Reading') });
  if (!sheets.some(hasContent)) throw new SheetError(() => 'The file is empty.');

  const sheet =
    options.sheet === undefined ? bestSheet(file, sheets, columns) : namedSheet(file, sheets, options.sheet);
  if (!sheet) throw noHeaderError(columns, sheets.length === 1 ? sheets[0] : undefined);
  const matching = matchHeader(sheet, columns, headerRow === undefined ? undefined : headerRow - 1);
  if (!matching.columns.some(({ column }) => column)) throw noHeaderError(columns, sheet);

  progress.step('Reading the cells');
  const read = readRecords(sheet, matching, { dateOrder, decimalSign });
  if (read.ambiguities.length) {
    throw new UsageError(read.ambiguities.map((ambiguity) => ambiguityAsText(file, sheet, ambiguity)).join('\n'));
  }
  const isSkipped = (other: Sheet): boolean => other !== sheet && !other.isHidden && hasContent(other);
  const skipped = options.sheet === undefined ? sheets.filter(isSkipped) : [];
  return { ...read, sheet, matching, skippedSheets: skipped.map(({ name }) => name) };
}
