import { basename, dirname, resolve } from 'node:path';
import { EXIT, pairsOf, parseFlags, UsageError, type Command } from '../command.js';
import { schemaFromFlag } from '../record-check.js';
import { REF_FLAG, REF_HELP, sourcesFromFlag } from '../ref-flag.js';
import { counted, printable } from '../terminal.js';
import { runJob, type Job, type JobResult } from './job.js';
import { checkDestinations, writeFiles } from './output-folder.js';
import { readProject } from './project.js';
import { RenderFailure } from './read-document.js';

const HELP = `Usage: schema-form render --templates DIR --out DIR FILE [options]
       schema-form render PROJECT [SECTION...] [options]

Turns a JSON, YAML, TOML, XML or GraphQL document into files, through Handlebars or Mustache templates.
"-" is standard input. If anything fails, no file is written.

A project file, in TOML, YAML or JSON, has named sections with source, templates, output, custom_helpers,
global_parameters and intermediate. All its sections are run, or those that are named.

Options:
  --templates DIR     *.hbs and *.mustache are rendered, _name.hbs is the partial "name", and assets/ is copied.
                      May be repeated: a later folder's file replaces an earlier one's
  --out DIR           Where the files go. Nothing is written outside it
  --schema SCHEMA     Validate the document first, and let templates reach the schema's titles
  --resolve           Follow the document's $refs, also to other files on the disk. A project always does
  ${REF_HELP}
  --set NAME=VALUE    A value for {{global_parameter "NAME"}}. May be repeated
  --helpers PATH      A JavaScript module that exports helpers by name, or a folder of them. May be repeated

Exit status: 0 written, 1 an error in the document or a template, 2 a usage error or a missing file.

Examples:
  schema-form render --templates templates --out site --schema watershed.json run.json
  schema-form render codegenr.toml
`;

const FLAGS = {
  templates: { type: 'string', multiple: true },
  out: { type: 'string' },
  schema: { type: 'string' },
  resolve: { type: 'boolean' },
  set: { type: 'string', multiple: true },
  helpers: { type: 'string', multiple: true },
  ...REF_FLAG,
} as const;

async function jobsOf(parameters: string[]): Promise<Job[]> {
  const { values, positionals } = parseFlags(parameters, FLAGS);
  const { templates, out: output, helpers = [] } = values;
  const [file, ...others] = positionals;
  const isProject = !templates && !output && file !== undefined;
  if (!isProject && (!templates || !output))
    throw new UsageError('Name the folders with --templates and --out, or name a project file.');
  if (!file || (!isProject && others.length)) throw new UsageError('Name one document, or "-" for standard input.');
  const globals = pairsOf('set', values.set);
  const jobs =
    templates && output
      ? [{ source: file, templates, output, helpers: [], globals: {} }]
      : await readProject(file, others);
  const validator = values.schema === undefined ? undefined : await schemaFromFlag(values.schema, values.ref);
  const references = values.resolve || isProject ? await sourcesFromFlag(values.ref) : undefined;
  return jobs.map((job) => ({
    ...job,
    validator,
    references,
    helpers: [...job.helpers, ...helpers],
    globals: { ...job.globals, ...globals },
  }));
}

function checkNoSharedFile(results: JobResult[]): void {
  const seen = new Set<string>();
  for (const file of results.flatMap(({ job, entries }) => entries.map(({ path }) => resolve(job.output, path)))) {
    if (seen.has(file)) throw new UsageError(`Two sections write ${file}, so nothing was written.`);
    seen.add(file);
  }
}

async function write({ job, entries, console, whyNoFiles, modelText }: JobResult): Promise<void> {
  await writeFiles(job.output, entries);
  if (job.modelFile && modelText)
    await writeFiles(dirname(job.modelFile), [{ path: basename(job.modelFile), content: modelText }]);
  process.stdout.write(console.split(/\r?\n/).map(printable).join('\n'));
  process.stderr.write(`${counted(entries.length, 'file')} written to ${printable(job.output)}\n`);
  if (whyNoFiles) process.stderr.write(`No template gave a file. ${printable(whyNoFiles)}\n`);
}

export const render: Command = {
  summary: 'Turn a record into files, through templates',
  help: HELP,
  async run(parameters) {
    try {
      const results: JobResult[] = [];
      for (const job of await jobsOf(parameters)) results.push(await runJob(job));
      checkNoSharedFile(results);
      for (const { job, entries } of results) await checkDestinations(job.output, entries);
      for (const result of results) await write(result);
      return EXIT.clean;
    } catch (error) {
      if (!(error instanceof RenderFailure)) throw error;
      process.stderr.write(error.message);
      return EXIT.errors;
    }
  },
};
