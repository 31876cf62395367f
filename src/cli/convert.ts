import { isSheetFile } from '../sheets/find-sheet.js';
import { EXIT, parseFlags, UsageError, type Command } from './command.js';
import { splitPointer } from './files.js';
import { checkOutput, replaceFile } from './output-file.js';
import { withProgress, type Progress } from './progress.js';
import { schemaFromFlag } from './record-check.js';
import { filesFromFlag, REF_FLAG, REF_HELP } from './ref-flag.js';
import { SHEET_FLAGS, SHEET_HELP, sheetOptionsFrom, type SheetOptions } from './sheets/flags.js';
import { readList } from './sheets/read-list.js';
import { RowSchema, unheldMessage } from './sheets/row-schema.js';
import { listContent, outputOf, DataLossError, type OutputFile } from './sheets/write-list.js';
import { counted, printable, printError, printWarning } from './terminal.js';

const HELP = `Usage: schema-form convert --schema SCHEMA --out FILE [FILE] [options]

Turns a list of records between .json, .csv, .tsv and .xlsx, by the files' endings. YAML is
read too, and "-" is standard input. Numbers keep their digits. A value that does not fit
the schema is kept and reported. If a sheet cannot hold a value, no file is written.

With no input, it writes an empty workbook to fill in, or the header of a CSV file.

Options:
  --schema SCHEMA     The schema of one record or of a list of them, with an optional #/pointer
  --out FILE          The file to write. One that exists is replaced once the new one is whole
  ${REF_HELP}

${SHEET_HELP}

Unless a workbook is read, --sheet names the one sheet that is written. Unless a CSV file
is read, --separator is that of the .csv file that is written.

Exit status: 0 written and valid, 1 errors found (the last line says whether the file was
written), 2 a usage error, a missing file, or a sheet that can be read two ways.

Examples:
  schema-form convert --schema well.json --out wells.xlsx
  schema-form convert --schema well.json --out wells.json wells.xlsx
`;

const FLAGS = { schema: { type: 'string' }, out: { type: 'string' }, ...REF_FLAG, ...SHEET_FLAGS } as const;

/** These say how to read a sheet, and would have no effect on one that is written. */
const READING_FLAGS = ['header-row', 'date-order', 'decimal', 'encoding'] as const;

/** `--sheet` and `--separator` describe the input where they can, and otherwise the output. */
function outputFor(out: string, input: string | undefined, options: SheetOptions): OutputFile {
  const readsSheet = input !== undefined && isSheetFile(input, options);
  const readsWorkbook = readsSheet && /\.xls[xm]$/i.test(input);
  const readsCsv = readsSheet && !readsWorkbook;
  return outputOf(out, readsWorkbook ? undefined : options.sheet, readsCsv ? undefined : options.separator);
}

async function writeEmpty(schema: RowSchema, output: OutputFile, progress: Progress): Promise<number> {
  const required = schema.unheld.filter((field) => field.isRequired);
  if (required.length) throw new DataLossError(required.map((field) => `${unheldMessage(field)} It is required.`));
  await replaceFile(output.file, await listContent([], schema, output, progress));
  progress.clear();
  for (const field of schema.unheld) printWarning(output.file, `${unheldMessage(field)} It has no column.`);
  process.stderr.write(`${counted(schema.columns.length, 'column')} written to ${printable(output.file)}\n`);
  return EXIT.clean;
}

async function convertFile(
  file: string,
  options: SheetOptions,
  schema: RowSchema,
  output: OutputFile,
  progress: Progress,
): Promise<number> {
  const { records, errorCount, text } = await readList(file, schema, options, progress);
  progress.clear();
  process.stderr.write(text);
  const errors = counted(errorCount, 'error');
  if (!records) {
    process.stderr.write(`${printable(file)}: ${errors}; nothing was written\n`);
    return EXIT.errors;
  }
  await replaceFile(output.file, await listContent(records, schema, output, progress));
  progress.clear();
  const summary = `${counted(records.length, 'record')} written to ${printable(output.file)}`;
  process.stderr.write(errorCount ? `${summary}, with ${errors}\n` : `${summary}\n`);
  return errorCount ? EXIT.errors : EXIT.clean;
}

export const convert: Command = {
  summary: 'Turn a list of records between JSON, CSV and xlsx',
  help: HELP,
  async run(parameters) {
    const { values, positionals } = parseFlags(parameters, FLAGS);
    const [file, ...others] = positionals;
    if (!values.schema) throw new UsageError('Name the schema with --schema.');
    if (!values.out) throw new UsageError('Name the file to write with --out.');
    if (others.length) throw new UsageError('Name one file to convert, or none for an empty workbook.');
    if (values.schema === '-' && file === '-')
      throw new UsageError('Standard input cannot be both the schema and the records.');
    const options = sheetOptionsFrom(values);
    const output = outputFor(values.out, file, options);
    if (file === undefined && output.format === 'json') {
      throw new UsageError('Name a file to convert. With none, --out must end in .xlsx, .csv or .tsv.');
    }
    const readsSheet = file !== undefined && isSheetFile(file, options);
    const idleFlag = readsSheet ? undefined : READING_FLAGS.find((flag) => values[flag] !== undefined);
    if (idleFlag) throw new UsageError(`--${idleFlag} says how to read a sheet, and none is read.`);

    const [schemaFile] = splitPointer(values.schema);
    await checkOutput(output.file, [...positionals, schemaFile, ...filesFromFlag(values.ref)]);
    const schema = new RowSchema(await schemaFromFlag(values.schema, values.ref));
    try {
      return await withProgress((progress) =>
        file === undefined
          ? writeEmpty(schema, output, progress)
          : convertFile(file, options, schema, output, progress),
      );
    } catch (error) {
      if (!(error instanceof DataLossError)) throw error;
      printError(`${error.message}\nNothing was written.`);
      return EXIT.errors;
    }
  },
};
