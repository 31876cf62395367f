import { join, sep } from 'node:path';
import { RenderError } from '../render/error.js';
import { modelOf } from '../render/model.js';
import { followReferences } from '../render/resolve.js';
import { runTemplates, type TemplateOptions } from '../render/run.js';
import type { ExactValue } from '../source/exact-value.js';
import { InputError } from '../source/input-error.js';
import type { Validator } from '../validate/validator.js';
import { EXIT, pairsOf, parseFlags, UsageError, type Command } from './command.js';
import { urlOf } from './files.js';
import { writeAll } from './output-folder.js';
import { errorsAsText, errorsOf, readRecord, schemaFromFlag } from './record-check.js';
import { REF_FLAG, REF_HELP, sourcesFromFlag } from './ref-flag.js';
import { importHelpers, readTemplateFolder } from './template-files.js';
import { counted, printable, printError } from './terminal.js';

const HELP = `Usage: schema-form render --templates DIR --out DIR FILE [options]

Turns a JSON or YAML document into files, through Handlebars templates. "-" is standard input.
If anything fails, no file is written.

Options:
  --templates DIR     *.hbs are rendered, _name.hbs is the partial "name", and assets/ is copied
  --out DIR           Where the files go. Nothing is written outside it
  --schema SCHEMA     Validate the document first, and let templates reach the schema's titles
  --resolve           Follow the document's $refs, also to other files on the disk
  ${REF_HELP}
  --set NAME=VALUE    A value for {{global_parameter "NAME"}}. May be repeated
  --helpers FILE      A JavaScript module that exports helpers by name. May be repeated

Exit status: 0 written, 1 an error in the document or a template, 2 a usage error or a missing file.

Example:
  schema-form render --templates templates --out site --schema watershed.json run.json
`;

const FLAGS = {
  templates: { type: 'string' },
  out: { type: 'string' },
  schema: { type: 'string' },
  resolve: { type: 'boolean' },
  set: { type: 'string', multiple: true },
  helpers: { type: 'string', multiple: true },
  ...REF_FLAG,
} as const;

/** The options through which templates reach the schema and its titles. */
function schemaOptions(validator: Validator, exact: ExactValue): Partial<TemplateOptions> {
  const root = validator.rootOf(exact);
  const keywords = root.schemaSet.nodes[0]?.keywords ?? null;
  return { root, schema: modelOf({ value: keywords }) };
}

export const render: Command = {
  summary: 'Turn a record into files, through templates',
  help: HELP,
  async run(parameters) {
    const { values, positionals } = parseFlags(parameters, FLAGS);
    const { templates: folder, out } = values;
    const [file, ...others] = positionals;
    if (!folder || !out) throw new UsageError('Name the folders with --templates and --out.');
    if (!file || others.length) throw new UsageError('Name one document, or "-" for standard input.');
    const globals = pairsOf('set', values.set);
    const { templates, assets } = await readTemplateFolder(folder);
    const helpers = await importHelpers(values.helpers ?? []);
    const validator = values.schema === undefined ? undefined : await schemaFromFlag(values.schema, values.ref);
    const sources = values.resolve ? await sourcesFromFlag(values.ref) : undefined;

    const source = await readRecord(file);
    const { exact } = source;
    const errors = errorsOf(source, validator);
    if (errors.length || !exact) {
      const summary = `${printable(file)}: ${counted(errors.length, 'error')}; nothing was written\n`;
      process.stderr.write(errorsAsText(file, source, errors) + summary);
      return EXIT.errors;
    }
    try {
      const targets = sources && (await followReferences(exact.value, urlOf(file), sources));
      const rendered = runTemplates(templates, modelOf(exact, targets), {
        globals,
        helpers,
        taken: assets,
        ...(validator && schemaOptions(validator, exact)),
      });
      const entries = [...rendered.files, ...assets.map((path) => ({ path, from: join(folder, path) }))];
      await writeAll(out, entries);
      process.stdout.write(rendered.console.split(/\r?\n/).map(printable).join('\n'));
      process.stderr.write(`${counted(entries.length, 'file')} written to ${printable(out)}\n`);
      return EXIT.clean;
    } catch (error) {
      if (!(error instanceof RenderError || error instanceof InputError)) throw error;
      // A template's error starts with its path in the folder.
      const prefix = error instanceof RenderError ? join(folder, sep) : `${file}: `;
      printError(`${prefix}${error.message}\nNothing was written.`);
      return EXIT.errors;
    }
  },
};
