import { isSheetFile } from '../sheets/find-sheet.js';
import type { Validator } from '../validate/validator.js';
import { checkEach, flagChoice, parseFlags, UsageError, type Command } from './command.js';
import { withProgress } from './progress.js';
import { errorsAsText, errorsOf, readRecord, schemaFromFlag, type LocatedError } from './record-check.js';
import { REF_FLAG, REF_HELP } from './ref-flag.js';
import { checkSheet } from './sheets/check-sheet.js';
import { SHEET_FLAGS, SHEET_HELP, sheetOptionsFrom, type SheetOptions } from './sheets/flags.js';
import { reportAsText, type SheetReport } from './sheets/report.js';
import { RowSchema } from './sheets/row-schema.js';
import { asJson, counted, printable } from './terminal.js';

const HELP = `Usage: schema-form validate --schema SCHEMA FILE... [options]

Checks records, in JSON or YAML, against a schema. The messages are the form's own, with
the file, line and column. "-" is standard input. What is ignored in the schema is
reported on standard error.

A .csv, .tsv or .xlsx file has one record in each row, and its errors have their row and
column. The schema may be that of one record, or of a list of them.

Options:
  --schema SCHEMA     The schema's file, with an optional #/pointer. $ref reads other files
                      from the disk, and nothing from the network
  ${REF_HELP}
  --format FORMAT     text (default) or json

${SHEET_HELP}

Exit status: 0 all valid, 1 errors found, 2 a usage error, a missing file, a schema that cannot be
used, or a sheet that can be read two ways.

Examples:
  schema-form validate --schema watershed.json runs/*.json
  schema-form validate --schema well.json wells.xlsx --date-order dmy
`;

type FileReport = { file: string; errors: LocatedError[] } | SheetReport;

interface CheckedFile {
  report: FileReport;
  asText: () => string;
}

function verdictOn({ errors }: FileReport): string {
  return errors.length ? counted(errors.length, 'error') : 'valid';
}

async function checkRecordFile(file: string, validator: Validator): Promise<CheckedFile> {
  const source = await readRecord(file);
  const report = { file, errors: errorsOf(source, validator) };
  const asText = (): string => `${errorsAsText(file, source, report.errors)}${printable(file)}: ${verdictOn(report)}\n`;
  return { report, asText };
}

async function checkSheetFile(file: string, validator: Validator, options: SheetOptions): Promise<CheckedFile> {
  const schema = new RowSchema(validator);
  const { report } = await withProgress((progress) => checkSheet(file, schema, options, progress));
  const count = report.records === undefined ? '' : ` (${counted(report.records, 'record')})`;
  return { report, asText: () => `${reportAsText(report)}${printable(file)}: ${verdictOn(report)}${count}\n` };
}

export const validate: Command = {
  summary: 'Check records against a schema',
  help: HELP,
  async run(parameters) {
    const { values, positionals: files } = parseFlags(parameters, {
      schema: { type: 'string' },
      format: { type: 'string' },
      ...REF_FLAG,
      ...SHEET_FLAGS,
    });
    const format = flagChoice('format', values.format, ['text', 'json']);
    if (!values.schema) throw new UsageError('Name the schema with --schema.');
    if (!files.length) throw new UsageError('Name at least one record file, or "-" for standard input.');
    if (values.schema === '-' && files.includes('-'))
      throw new UsageError('Standard input cannot be both the schema and a record.');
    const options = sheetOptionsFrom(values);
    const validator = await schemaFromFlag(values.schema, values.ref);

    const reports: FileReport[] = [];
    const status = await checkEach(files, async (file) => {
      const { report, asText } = isSheetFile(file, options)
        ? await checkSheetFile(file, validator, options)
        : await checkRecordFile(file, validator);
      if (format === 'text') process.stdout.write(asText());
      else reports.push(report);
      return { hasErrors: report.errors.length > 0 };
    });
    if (format === 'json') process.stdout.write(asJson(reports));
    return status;
  },
};
