import type { Sheet } from './sheet.js';

/** The reader says what to do with the kinds that it does not take, such as .xls. */
const SHEET_ENDING = /\.(csv|tsv|xlsx|xlsm|xls|ods)$/i;
const RECORD_ENDING = /\.(json|ya?ml)$/i;

export function isSheetFile(file: string, { separator }: { separator?: string | undefined }): boolean {
  return SHEET_ENDING.test(file) || (separator !== undefined && !RECORD_ENDING.test(file));
}

/** By its name, or its number from 1. A CSV file has one sheet with no name, and may be given together with workbooks. */
export function sheetNamed(sheets: readonly Sheet[], name: string): Sheet | undefined {
  const [first] = sheets;
  if (first?.separator !== undefined) return first;
  return sheets.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase()) ?? sheets[Number(name) - 1];
}
