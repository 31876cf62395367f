import { checkEach, oneOf, parseFlags, UsageError, type Command } from './command.js';
import { errorsAsText, errorsOf, readRecord, schemaFromFlag, type LocatedError } from './record-check.js';
import { REF_FLAG, REF_HELP } from './ref-flag.js';
import { asJson, counted, printable } from './terminal.js';

const HELP = `Usage: schema-form validate --schema SCHEMA FILE... [options]

Checks records, in JSON or YAML, against a schema. The messages are the form's own, with
the file, line and column. "-" is standard input. What is ignored in the schema is
reported on standard error.

Options:
  --schema SCHEMA     The schema's file, with an optional #/pointer. $ref reads other files
                      from the disk, and nothing from the network
  ${REF_HELP}
  --format FORMAT     text (default) or json

Exit status: 0 all valid, 1 errors found, 2 a usage error, a missing file or a schema that cannot be used.

Example:
  schema-form validate --schema watershed.json runs/*.json
`;

export const validate: Command = {
  summary: 'Check records against a schema',
  help: HELP,
  async run(parameters) {
    const { values, positionals: files } = parseFlags(parameters, {
      schema: { type: 'string' },
      format: { type: 'string' },
      ...REF_FLAG,
    });
    const format = oneOf('format', values.format, ['text', 'json']);
    if (!values.schema) throw new UsageError('Name the schema with --schema.');
    if (!files.length) throw new UsageError('Name at least one record file, or "-" for standard input.');
    if (values.schema === '-' && files.includes('-'))
      throw new UsageError('Standard input cannot be both the schema and a record.');
    const validator = await schemaFromFlag(values.schema, values.ref);

    const reports: { file: string; errors: LocatedError[] }[] = [];
    const status = await checkEach(files, async (file) => {
      const source = await readRecord(file);
      const errors = errorsOf(source, validator);
      if (format === 'text') {
        const summary = errors.length ? counted(errors.length, 'error') : 'valid';
        process.stdout.write(`${errorsAsText(file, source, errors)}${printable(file)}: ${summary}\n`);
      }
      reports.push({ file, errors });
      return { hasErrors: errors.length > 0 };
    });
    if (format === 'json') process.stdout.write(asJson(reports));
    return status;
  },
};
