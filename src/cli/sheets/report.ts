import type { MatchedColumn } from '../../sheets/records/types.js';
import { columnLetters } from '../../sheets/addresses.js';
import { shortened } from '../../source/words.js';
import type { LocatedError } from '../record-check.js';
import { printable } from '../terminal.js';

/** Where something is in a sheet, as far as it has a place. Rows and columns count from 1. */
export interface SheetPosition {
  row?: number | undefined;
  /** The same as `row`, for a script that reads the errors of JSON files too. */
  line?: number | undefined;
  column?: number | undefined;
  columnLetter?: string | undefined;
  header?: string | undefined;
}

export interface SheetWarning extends SheetPosition {
  message: string;
}

export type SheetProblem = SheetPosition & Omit<LocatedError, 'line' | 'column'> & { cell?: string | undefined };

/** What `--format json` prints for a sheet. */
export interface SheetReport {
  file: string;
  /** Missing for a CSV file. */
  sheet?: string | undefined;
  /** How many were read. Missing if the file cannot be. */
  records?: number;
  errors: SheetProblem[];
  warnings: SheetWarning[];
}

const MAX_QUOTED_LENGTH = 60;

/** A text from a file, in quotes, and cut short if it is long. */
export function quoted(text: string): string {
  return JSON.stringify(shortened(text, MAX_QUOTED_LENGTH));
}

export function positionAt(row: number | undefined, column?: Pick<MatchedColumn, 'index' | 'heading'>): SheetPosition {
  if (!column) return { row, line: row };
  const number = column.index + 1;
  return { row, line: row, column: number, columnLetter: columnLetters(number), header: column.heading || undefined };
}

/** As in `wells.xlsx, sheet "Wells", row 5, column C "Depth"`. */
export function positionAsText(file: string, sheet: string | undefined, place: SheetPosition = {}): string {
  const { row, columnLetter, header } = place;
  const parts = [file];
  if (sheet) parts.push(`sheet ${quoted(sheet)}`);
  if (row) parts.push(`row ${row}`);
  if (columnLetter) parts.push(header ? `column ${columnLetter} ${quoted(header)}` : `column ${columnLetter}`);
  return parts.join(', ');
}

function problemAsText({ field, header, message, cell }: SheetProblem): string {
  const prefix = field && field !== header ? `${field}: ` : '';
  const suffix = cell === undefined ? '' : ` The cell has ${quoted(cell)}.`;
  return prefix + message + suffix;
}

/** One line for each warning and error. */
export function reportAsText({ file, sheet, errors, warnings }: SheetReport): string {
  const line = (place: SheetPosition, text: string): string =>
    `${printable(`${positionAsText(file, sheet, place)}: ${text}`)}\n`;
  const warningLines = warnings.map((warning) => line(warning, `warning: ${warning.message}`));
  const printedErrors = errors.map((error) => line(error, `error: ${problemAsText(error)}`));
  return warningLines.join('') + printedErrors.join('');
}
