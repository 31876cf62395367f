import { extname } from 'node:path';
import { writeCsv } from '../../sheets/csv/write-csv.js';
import type { UnheldValue } from '../../sheets/records/types.js';
import { writeRecords } from '../../sheets/records/write-records.js';
import { SheetError } from '../../sheets/sheet-error.js';
import { writeXlsx } from '../../sheets/xlsx/index.js';
import type { ExactValue } from '../../source/exact-value.js';
import { MAX_BYTES, MAX_MEGABYTES } from '../../source/limits.js';
import { startsWith } from '../../source/path.js';
import { stringify } from '../../source/stringify.js';
import { UsageError } from '../command.js';
import type { Progress } from '../progress.js';
import { counted, printWarning } from '../terminal.js';
import { extraColumns } from './extra-columns.js';
import { quoted } from './report.js';
import { unheldMessage, type RowSchema } from './row-schema.js';

const FORMATS = ['json', 'csv', 'tsv', 'xlsx'] as const;
const SEPARATORS = [',', ';', '\t', '|'] as const;
/** A map with free keys can have another in each record. */
const MAX_NAMED_VALUES = 20;

export interface OutputFile {
  file: string;
  format: (typeof FORMATS)[number];
  sheetName: string | undefined;
  separator: (typeof SEPARATORS)[number];
}

/** What a sheet cannot hold, one thing in each line. */
export class DataLossError extends Error {
  constructor(causes: readonly string[]) {
    super(causes.join('\n'));
  }
}

/** A file to write, whose ending gives its format. */
export function outputOf(file: string, sheetName: string | undefined, givenSeparator = ','): OutputFile {
  const format = FORMATS.find((candidate) => extname(file).toLowerCase() === `.${candidate}`);
  if (!format) throw new UsageError(`--out must end in .json, .csv, .tsv or .xlsx, and "${file}" does not.`);
  const separator = format === 'tsv' ? '\t' : SEPARATORS.find((candidate) => candidate === givenSeparator);
  if (!separator) throw new UsageError('A file is written with --separator comma, semicolon, tab or "|".');
  return { file, format, sheetName, separator };
}

/** One record in each line: a long list stays small, and a diff shows which records have changed. */
function jsonText(records: readonly ExactValue[], file: string, progress: Progress): string {
  const onProgress = progress.step('Writing');
  const lines = records.map((record, index) => {
    onProgress(index / records.length);
    return `\n  ${stringify(record)}`;
  });
  const text = `[${lines.join(',')}\n]\n`;
  if (Buffer.byteLength(text) > MAX_BYTES) {
    progress.clear();
    printWarning(file, `schema-form reads JSON up to ${MAX_MEGABYTES} MB, and this file is larger.`);
  }
  return text;
}

function whyUnheld({ path }: UnheldValue, schema: RowSchema): string {
  const field = schema.unheld.find((candidate) => startsWith(path, candidate.path));
  if (field) return unheldMessage(field);
  const name = path.length ? quoted(path.join('.')) : 'the record';
  return `A sheet cannot hold ${name}: the schema has no column for such a value.`;
}

/** Names each field once, with the first record that has it. */
function dataLossError(values: readonly UnheldValue[], schema: RowSchema): DataLossError {
  const recordsByCause = new Map<string, Set<number>>();
  for (const value of values) {
    const cause = whyUnheld(value, schema);
    recordsByCause.set(cause, (recordsByCause.get(cause) ?? new Set<number>()).add(value.record));
  }
  const causes = [...recordsByCause].slice(0, MAX_NAMED_VALUES).map(([cause, records]) => {
    const [first = 0] = records;
    const others = records.size > 1 ? ` and ${counted(records.size - 1, 'other')}` : '';
    return `${cause} It is in record ${first + 1}${others}.`;
  });
  const unnamedCount = recordsByCause.size - causes.length;
  if (unnamedCount) causes.push(`The same goes for ${counted(unnamedCount, 'more field')}.`);
  return new DataLossError(causes);
}

/** The content of a file with these records. Throws a `DataLossError` if the file would lose any part of them. */
export async function listContent(
  records: readonly ExactValue[],
  schema: RowSchema,
  { file, format, sheetName, separator }: OutputFile,
  progress: Progress,
): Promise<string | Uint8Array> {
  if (format === 'json') return jsonText(records, file, progress);
  schema.checkHasColumns();
  progress.step('Filling the cells');
  const columns = [...schema.columns, ...extraColumns(records, schema)];
  const { sheet, unheld } = writeRecords(records, columns, sheetName ?? schema.title ?? 'Records');
  if (unheld.length) throw dataLossError(unheld, schema);
  const onProgress = progress.step('Writing');
  try {
    return format === 'xlsx'
      ? await writeXlsx(sheet, { onProgress })
      : await writeCsv(sheet, { separator, onProgress });
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    const column = sheet.columns[(error.place.column ?? 0) - 1];
    const field = column ? ` The field is ${quoted(column.header)}.` : '';
    throw new DataLossError([error.inFile(file).message + field]);
  }
}
