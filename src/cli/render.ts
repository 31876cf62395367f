import { readdir, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import Handlebars from 'handlebars';
import { RenderError } from '../render/error.js';
import type { Helper } from '../render/helpers.js';
import { modelOf } from '../render/model.js';
import { followReferences } from '../render/resolve.js';
import { runTemplates } from '../render/run.js';
import { decode } from '../source/decode.js';
import { InputError } from '../source/input-error.js';
import { EXIT, pairsOf, parseFlags, UsageError, type Command } from './command.js';
import { diskFiles, fileError, importFile, readBytes, urlOf } from './files.js';
import { writeAll } from './output-folder.js';
import { errorsAsText, errorsOf, readRecord, schemaFromFlag } from './record-check.js';
import { complain, counted, printable } from './terminal.js';

const HELP = `Usage: schema-form render --templates DIR --out DIR FILE [options]

Turns a JSON or YAML document into files, through Handlebars templates. "-" is standard input.
If anything fails, no file is written.

Options:
  --templates DIR     *.hbs are rendered, _name.hbs is the partial "name", and assets/ is copied
  --out DIR           Where the files go. Nothing is written outside it
  --schema SCHEMA     Validate the document first, and let templates reach the schema's titles
  --resolve           Follow the document's $refs, also to other files on the disk
  --set NAME=VALUE    A value for {{global_parameter "NAME"}}. May be repeated
  --helpers FILE      A JavaScript module that exports helpers by name. May be repeated

Exit status: 0 written, 1 a fault in the document or a template, 2 a wrong call or a missing file.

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
} as const;

async function readFolder(folder: string): Promise<{ templates: Record<string, string>; assets: string[] }> {
  const names = await readdir(folder, { recursive: true }).catch((error: unknown) =>
    Promise.reject(fileError('read', folder, error)),
  );
  const [templates, assets]: [Record<string, string>, string[]] = [{}, []];
  for (const name of names.sort()) {
    const path = name.split(sep).join('/');
    if (!(await stat(join(folder, name)).catch(() => undefined))?.isFile()) continue;
    if (path.startsWith('assets/')) assets.push(path);
    // A Mac leaves files such as ._README.md.hbs beside the real ones.
    else if (path.endsWith('.hbs') && !/(^|\/)\._/.test(path))
      templates[path] = decode(await readBytes(join(folder, name))).text;
  }
  if (!Object.keys(templates).length) throw new UsageError(`${folder} holds no .hbs file.`);
  return { templates, assets };
}

/** A module's named exports, the members of its default export, or what it registers when it is called with Handlebars. */
async function helpersOf(file: string): Promise<Record<string, Helper>> {
  const { default: main, ...named } = await importFile(file);
  const registered: Record<string, unknown> = {};
  const registerHelper = (name: string | object, helper?: Helper): void =>
    void Object.assign(registered, typeof name === 'string' ? { [name]: helper } : name);
  const members: unknown =
    typeof main === 'function' ? main(Object.create(Handlebars, { registerHelper: { value: registerHelper } })) : main;
  const helpers = Object.entries({ ...named, ...(members as object), ...registered }).filter(
    ([name, helper]) => typeof helper === 'function' && name !== 'module.exports',
  );
  if (!helpers.length) throw new UsageError(`${file} exports no function.`);
  return Object.fromEntries(helpers) as Record<string, Helper>;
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
    const { templates, assets } = await readFolder(folder);
    const helpers = Object.assign({}, ...(await Promise.all((values.helpers ?? []).map(helpersOf)))) as Record<
      string,
      Helper
    >;
    const schema = values.schema === undefined ? undefined : await schemaFromFlag(values.schema);

    const source = await readRecord(file);
    const { exact } = source;
    const errors = errorsOf(source, schema);
    if (errors.length || !exact) {
      process.stderr.write(
        `${errorsAsText(file, source, errors)}${printable(file)}: ${counted(errors.length, 'error')}; nothing was written\n`,
      );
      return EXIT.errors;
    }
    try {
      const targets = values.resolve
        ? await followReferences(exact.value, urlOf(file), { files: diskFiles })
        : undefined;
      const ofSchema = schema && {
        root: schema.rootOf(exact),
        schema: modelOf({ value: schema.rootOf(exact).schemaSet.nodes[0]?.keywords ?? null }),
      };
      const rendered = runTemplates(templates, modelOf(exact, targets), {
        globals,
        helpers,
        taken: assets,
        ...ofSchema,
      });
      const entries = [...rendered.files, ...assets.map((path) => ({ path, from: join(folder, path) }))];
      await writeAll(out, entries);
      process.stdout.write(rendered.console.split(/\r?\n/).map(printable).join('\n'));
      process.stderr.write(`${counted(entries.length, 'file')} written to ${printable(out)}\n`);
      return EXIT.clean;
    } catch (error) {
      if (!(error instanceof RenderError || error instanceof InputError)) throw error;
      complain(
        `${error instanceof RenderError ? join(folder, sep) : `${file}: `}${error.message}\nNothing was written.`,
      );
      return EXIT.errors;
    }
  },
};
