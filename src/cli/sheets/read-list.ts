import { isSheetFile } from '../../sheets/find-sheet.js';
import { exactItemsOf, type ExactValue } from '../../source/exact-value.js';
import type { Progress } from '../progress.js';
import { errorsAsText, errorsOf, locateError, readRecord } from '../record-check.js';
import { printable } from '../terminal.js';
import { checkSheet } from './check-sheet.js';
import type { SheetOptions } from './flags.js';
import { reportAsText } from './report.js';
import type { RowSchema } from './row-schema.js';

/** A list of records from any kind of file, and what is wrong with it. */
export interface RecordList {
  /** Missing if the file cannot be read. */
  records: ExactValue[] | undefined;
  errorCount: number;
  /** The errors and warnings, ready to print. */
  text: string;
}

async function readJsonList(file: string, schema: RowSchema, progress: Progress): Promise<RecordList> {
  const source = await readRecord(file);
  const syntaxErrors = errorsOf(source, undefined);
  if (syntaxErrors.length) {
    return { records: undefined, errorCount: syntaxErrors.length, text: errorsAsText(file, source, syntaxErrors) };
  }
  const list = source.exact?.value;
  if (!Array.isArray(list)) {
    const text = `${printable(file)}: error: This is not a list of records. Put a single record between [ and ].\n`;
    return { records: undefined, errorCount: 1, text };
  }
  const records = exactItemsOf(list);
  const errors = schema.validate(records, progress.step('Validating')).map(({ index, path, field, error }) => {
    const pathInFile = index === undefined ? error.path : [index, ...path];
    return locateError(source, { ...error, path: pathInFile }, field);
  });
  return { records, errorCount: errors.length, text: errorsAsText(file, source, errors) };
}

export async function readList(
  file: string,
  schema: RowSchema,
  options: SheetOptions,
  progress: Progress,
): Promise<RecordList> {
  if (!isSheetFile(file, options)) return readJsonList(file, schema, progress);
  const { records, report } = await checkSheet(file, schema, options, progress);
  return { records, errorCount: report.errors.length, text: reportAsText(report) };
}
