import { MAX_CELLS, MAX_COLUMNS, MAX_ROW_LENGTH, MAX_ROWS, MAX_SHEET_BYTES, MAX_SHEET_MEGABYTES } from '../limits.js';
import { SheetError } from '../sheet-error.js';
import type { SheetCell, SheetProgress, SheetRow, SheetToWrite } from '../sheet.js';
import { escapeFormula } from './formulas.js';
import { createCheckpoint } from '../checkpoint.js';
import { quote } from './quoted-cell.js';

export interface WriteCsvOptions extends SheetProgress {
  /** A comma, unless given. A tab makes a TSV file. */
  separator?: ',' | ';' | '\t' | '|' | undefined;
}

/**
 * Any of the separators, so that no reader can mistake which is the file's; spaces that a reader might trim;
 * and what starts JSON, HTML or Excel's `sep=` line.
 */
const NEEDS_QUOTES = /[",;\t|\r\n\x1f]|^[\s[{<]|\s$|^sep=/i; // eslint-disable-line no-control-regex -- A separator.
/** Half of a character, which UTF-8 cannot hold. */
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Without it, Excel reads UTF-8 as a legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
/** How many characters are written between two reports of progress. */
const STEP_LENGTH = 2 ** 16;

function toField(cell: SheetCell | undefined): string {
  if (!cell) return '';
  if (cell.kind === 'number') return cell.padded ?? cell.digits;
  if (cell.kind === 'boolean') return cell.value ? 'TRUE' : 'FALSE';
  const text = escapeFormula(cell.text);
  return NEEDS_QUOTES.test(text) ? quote(text) : text;
}

function toLine(cells: SheetRow, width: number, separator: string, row: number): string {
  const fields = Array.from({ length: Math.max(width, cells.length) }, (_, index) => toField(cells[index]));
  const line = fields.join(separator);
  if (line.length > MAX_ROW_LENGTH) throw new SheetError('sheetRowTooLong', { limit: MAX_ROW_LENGTH }, { row });
  if (LONE_SURROGATE.test(line)) {
    const column = fields.findIndex((field) => LONE_SURROGATE.test(field)) + 1;
    throw new SheetError('sheetWrongEncoding', { encoding: 'Unicode' }, { row, column });
  }
  return `${line}\r\n`;
}

function checkLimits(rows: readonly SheetRow[], width: number): void {
  if (rows.length > MAX_ROWS) throw new SheetError('sheetTooManyRows', { limit: MAX_ROWS });
  if (width > MAX_COLUMNS) throw new SheetError('sheetTooManyColumns', { limit: MAX_COLUMNS });
  if (rows.length * width > MAX_CELLS) throw new SheetError('sheetTooManyCells', { limit: MAX_CELLS });
}

function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > MAX_SHEET_BYTES) throw new SheetError('sheetTooLarge', { limit: MAX_SHEET_MEGABYTES });
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** A file in UTF-8 with a byte-order mark and CRLF. What could not be read back is refused. */
export async function writeCsv(sheet: SheetToWrite, options: WriteCsvOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const header = sheet.columns.map((column): SheetCell => ({ kind: 'text', text: column.header }));
  const rows = [header, ...sheet.rows];
  checkLimits(rows, header.length);

  const checkpoint = createCheckpoint(options);
  const encoder = new TextEncoder();
  const parts: Uint8Array[] = [];
  let text = BYTE_ORDER_MARK;
  for (const [index, cells] of rows.entries()) {
    text += toLine(cells, header.length, options.separator ?? ',', index + 1);
    const isLast = index === rows.length - 1;
    if (text.length < STEP_LENGTH && !isLast) continue;
    parts.push(encoder.encode(text));
    text = '';
    await checkpoint((index + 1) / rows.length);
  }
  return joinBytes(parts);
}
