import { inferSchema } from '../infer/index.js';
import { isSheetFile } from '../sheets/find-sheet.js';
import { MAX_SHEET_BYTES } from '../sheets/limits.js';
import { EXIT, flagChoice, parseFlags, UsageError, type Command } from './command.js';
import { readBytes } from './files.js';
import { REF_FLAG } from './ref-flag.js';
import { SHEET_FLAGS, SHEET_HELP, sheetOptionsFrom } from './sheets/flags.js';
import { printable } from './terminal.js';

const HELP = `Usage: schema-form infer FILE... [options]

Prints a schema for JSON or YAML records, for a sheet with one record in each row, or for a
sheet that lists the fields (name, type, description, choices). "-" is standard input. What it
cannot tell, and why the schema does not pass the profile, go to standard error.

Options:
  --profile NAME      hydroshare (default): a schema for HydroShare. general: draft-07, without its limits
  --rows KIND         What a sheet's rows are: records or fields. By default its cells tell

${SHEET_HELP}

Exit status: 0 the schema passes the profile, 1 it cannot, 2 a usage error or a file that cannot be read.

Example:
  schema-form infer wells.xlsx > well.json
`;

const FLAGS = { profile: { type: 'string' }, rows: { type: 'string' }, ...SHEET_FLAGS, ...REF_FLAG } as const;

function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export const infer: Command = {
  summary: 'Make a schema from records, or from a list of fields',
  help: HELP,
  async run(parameters) {
    const { values, positionals: names } = parseFlags(parameters, FLAGS);
    if (!names.length) throw new UsageError('Name at least one file, or "-" for standard input.');
    const options = {
      ...sheetOptionsFrom(values),
      profile: flagChoice('profile', values.profile, ['hydroshare', 'general']),
      rows: values.rows === undefined ? undefined : flagChoice('rows', values.rows, ['records', 'fields']),
    };
    const files = [];
    for (const name of names) {
      files.push({ name, content: await readBytes(name, isSheetFile(name, options) ? MAX_SHEET_BYTES : undefined) });
    }
    const { text, notes, findings } = await inferSchema({ files }, options);
    process.stdout.write(text);
    for (const note of notes) tell(`note: ${note}`);
    for (const { severity, message, rule } of findings) tell(`${severity}: ${message} [${rule}]`);
    if (!findings.some(({ severity }) => severity === 'error')) return EXIT.clean;
    tell('No schema that accepts these records passes the profile. Change the records, or give --profile general.');
    return EXIT.errors;
  },
};
