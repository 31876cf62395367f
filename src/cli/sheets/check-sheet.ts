import { SheetError } from '../../sheets/sheet-error.js';
import type { ExactValue } from '../../source/exact-value.js';
import { UsageError } from '../command.js';
import type { Progress } from '../progress.js';
import type { SheetOptions } from './flags.js';
import { readTable, type Table } from './read-table.js';
import { positionAt, type SheetReport } from './report.js';
import type { RowSchema } from './row-schema.js';
import { TableErrors } from './table-errors.js';
import { tableWarnings } from './table-warnings.js';

export interface CheckedSheet {
  report: SheetReport;
  /** Missing if the file cannot be read. */
  records?: ExactValue[];
}

/** Like a syntax error in JSON, a sheet that cannot be read is an error of its file. */
function unreadableReport(file: string, { key, values, place }: SheetError): SheetReport {
  const { message } = new SheetError(key, values);
  if (key === 'sheetUnknownEncoding') throw new UsageError(`--encoding: ${message}`);
  const column = place.column === undefined ? undefined : { index: place.column - 1, heading: '' };
  const error = { type: 'error' as const, path: [], pointer: '', message, ...positionAt(place.row, column) };
  return { file, sheet: place.sheet || undefined, errors: [error], warnings: [] };
}

/** Reads the records of a sheet, and validates them. */
export async function checkSheet(
  file: string,
  schema: RowSchema,
  options: SheetOptions,
  progress: Progress,
): Promise<CheckedSheet> {
  schema.checkHasColumns();
  let table: Table;
  try {
    table = await readTable(file, schema.columns, options, progress);
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    return { report: unreadableReport(file, error) };
  }
  const records = table.records.map(({ exact }) => exact);
  const errors = new TableErrors(table, schema, schema.validate(records, progress.step('Validating')));
  const warnings = tableWarnings(table, errors.refused);
  const sheet = table.sheet.name || undefined;
  return { records, report: { file, sheet, records: records.length, errors: errors.all, warnings } };
}
