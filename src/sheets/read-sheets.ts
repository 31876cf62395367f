import type { CsvOptions } from './csv/read-csv.js';
import { MAX_SHEET_BYTES, MAX_SHEET_MEGABYTES } from './limits.js';
import { SheetError } from './sheet-error.js';
import type { Sheet } from './sheet.js';
import { readXlsx } from './xlsx/index.js';

/** `separator` and `encoding` apply to a text file only. */
export type ReadSheetsOptions = CsvOptions;

/** How a zip archive starts, and how the container of an .xls or an encrypted workbook does. */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0x50, 0x4b, 0x05, 0x06],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** Refuses a file by its size, which a caller can know before it reads the file. */
export function checkSheetSize(byteCount: number, file?: string): void {
  if (byteCount > MAX_SHEET_BYTES) throw new SheetError('sheetTooLarge', { limit: MAX_SHEET_MEGABYTES }, { file });
}

function isWorkbook(bytes: Uint8Array): boolean {
  return WORKBOOK_SIGNATURES.some((signature) => signature.every((byte, index) => bytes[index] === byte));
}

async function readByContent(bytes: Uint8Array, options: ReadSheetsOptions): Promise<readonly Sheet[]> {
  if (isWorkbook(bytes)) return readXlsx(bytes, options);
  const { readCsv } = await import('./csv/read-csv.js');
  return [await readCsv(bytes, options)];
}

/** The sheets of an xlsx file, or the one sheet of a text file. The content tells which it is, whatever its name. */
export async function readSheets(bytes: Uint8Array, options: ReadSheetsOptions = {}): Promise<readonly Sheet[]> {
  options.signal?.throwIfAborted();
  checkSheetSize(bytes.length, options.file);
  try {
    return await readByContent(bytes, options);
  } catch (error) {
    throw error instanceof SheetError && options.file ? error.inFile(options.file) : error;
  }
}
