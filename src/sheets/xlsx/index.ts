/** The way in. The libraries are heavy, so they load with the first workbook. */
import { xlsxErrorTexts } from '../../locales/features/xlsx-errors.js';
import { SheetError } from '../sheet-error.js';
import type { Sheet, SheetProgress, SheetToWrite } from '../sheet.js';
import type { WorkbookError, XlsxErrorKey } from './workbook-error.js';

function isWorkbookError(error: unknown): error is WorkbookError {
  return error instanceof Error && error.name === 'WorkbookError';
}

function isXlsxKey(key: WorkbookError['key']): key is XlsxErrorKey {
  return key.startsWith('xlsx');
}

function throwInWords(error: unknown): never {
  if (!isWorkbookError(error)) throw error;
  const { key, values, place } = error;
  if (!isXlsxKey(key)) throw new SheetError(key, values, place);
  throw new SheetError((translate) => xlsxErrorTexts(translate)(key, values), values, place);
}

/** The sheets of a workbook, in the order of their tabs. What cannot be read is a `SheetError`. */
export async function readXlsx(bytes: Uint8Array, progress: SheetProgress = {}): Promise<Sheet[]> {
  const { readWorkbook } = await import('./workbook.js');
  return readWorkbook(bytes, progress).catch(throwInWords);
}

/** A workbook with this sheet, and a hidden one if its dropdowns need it. What it cannot hold is a `SheetError`. */
export async function writeXlsx(sheet: SheetToWrite, progress: SheetProgress = {}): Promise<Uint8Array> {
  const { writeWorkbook } = await import('./workbook.js');
  return writeWorkbook(sheet, progress).catch(throwInWords);
}
