import Handlebars from 'handlebars';
import type { RecordField } from '../record/field.js';
import { asError } from '../source/as-error.js';
import type { Json } from '../source/json.js';
import { RenderError } from './error.js';
import { builtInHelpers } from './helpers/built-in.js';
import { customHelpers } from './helpers/custom.js';
import type { Helper } from './helpers/helper.js';
import { internalHelpers } from './helpers/internal.js';
import { hasFileMarker } from './markers.js';
import { modelOf } from './model.js';
import { MustacheRun } from './mustache/run.js';
import { isMustache, MustacheTemplates } from './mustache/templates.js';
import { Output, type OutputFile, type TemplatePosition } from './output.js';
import { OutputPaths } from './paths.js';
import { parseTemplate } from './rewrite.js';
import { Warnings, type TemplateWarning } from './warnings.js';

export interface TemplateResult {
  files: OutputFile[];
  console: string;
  warnings: TemplateWarning[];
  /** Set if there are no files. */
  whyNoFiles?: string;
}

export interface TemplateOptions {
  /** The JSON that the model is made from, in which the name of a block is looked for. */
  documents: Iterable<Json>;
  globals?: Readonly<Record<string, unknown>> | undefined;
  helpers?: Readonly<Record<string, Helper>> | undefined;
  /** The record under its schema, for titles. */
  root?: RecordField | undefined;
  /** What templates see as `@schema`. By default it is that of `root`. */
  schema?: unknown;
  /** Other files that will be in the output folder. */
  taken?: string[] | undefined;
}

type Templates = Readonly<Record<string, string>>;

/** `parts/_row.hbs` is the partial `row`, and also `parts/row`. */
const PARTIAL_FILE = /(?<=^|\/)_([^/]+)\.(hbs|mustache)$/;
/** codegenr's line that deletes files. */
const CLEAN_LINE = /^\s*### CLEAN /;
/** How Chrome, Safari and Firefox word a stack overflow. */
const STACK_OVERFLOW = /call stack|too much recursion/;

function compileHandlebars(
  templates: Templates,
  isCustomHelper: (name: string) => boolean,
): Map<string, Handlebars.TemplateDelegate> {
  const engine = Handlebars.create();
  const compiled = new Map<string, Handlebars.TemplateDelegate>();
  for (const [file, source] of Object.entries(templates)) {
    if (isMustache(file)) continue;
    const template = engine.compile(parseTemplate(file, source, isCustomHelper), { noEscape: true });
    const name = PARTIAL_FILE.exec(file)?.[1];
    if (name) engine.registerPartial({ [name]: template, [file.replace(PARTIAL_FILE, '$1')]: template });
    compiled.set(file, template);
  }
  return compiled;
}

function whyNoFiles(mainFiles: string[], templates: Templates): string {
  if (!mainFiles.length) return 'Every template is a partial: its name starts with "_", or another includes it.';
  const reasonOf = (file: string): string =>
    hasFileMarker(templates[file] as string)
      ? `No ### FILE of ${file} was reached: the lists or conditions around it are empty or false for this record.`
      : `${file} only prints, between ### CONSOLE and ### /CONSOLE.`;
  return mainFiles.map(reasonOf).join(' ');
}

function toRenderError(error: unknown, { file, line }: TemplatePosition): RenderError {
  const { message } = asError(error);
  const detail = STACK_OVERFLOW.test(message) ? 'A partial includes itself without end.' : message;
  return new RenderError(file, line, detail, error);
}

/** Renders templates, by their paths in a template folder, with a model. It fails as a whole, with a `RenderError`. */
export function runTemplates(templates: Templates, model: unknown, options: TemplateOptions): TemplateResult {
  const { documents, globals = {}, helpers = {}, root, taken = [] } = options;
  const schema = options.schema ?? (root && modelOf({ value: root.schemaSet.nodes[0]?.keywords ?? null }));
  const handlebars = compileHandlebars(templates, (name) => Object.hasOwn(helpers, name));
  const mustache = new MustacheTemplates(templates);
  const warnings = new Warnings();
  const renderText = (file: string, output: Output): string => {
    const template = handlebars.get(file);
    if (!template) return new MustacheRun(mustache, output, warnings).render(file, model, globals);
    return template(model, {
      helpers: {
        ...builtInHelpers(output, globals, root),
        ...customHelpers(helpers, output),
        ...internalHelpers(output, warnings),
      },
      data: { schema, year: new Date().getFullYear() },
      allowProtoMethodsByDefault: false,
      allowProtoPropertiesByDefault: false,
    });
  };

  const paths = new OutputPaths();
  for (const path of taken) paths.claim(path);
  const files: OutputFile[] = [];
  let printed = '';
  const mainFiles = Object.keys(templates).filter((file) => !PARTIAL_FILE.test(file) && !mustache.isIncluded(file));
  for (const file of mainFiles) {
    const source = templates[file] as string;
    const cleanLine = source.split('\n').findIndex((line) => CLEAN_LINE.test(line)) + 1;
    if (cleanLine) warnings.add('### CLEAN is not run: no file is ever deleted.', { file, line: cleanLine });
    const output = new Output(file);
    try {
      for (const section of output.finish(renderText(file, output), hasFileMarker(source))) {
        // An error about a path is reported at its marker.
        output.position = section;
        if (section.kind === 'CONSOLE') printed += section.text;
        else files.push({ path: paths.claim(section.path), content: section.text });
      }
    } catch (error) {
      // An EvalError comes from the page's content security policy, and not from the template.
      if (error instanceof RenderError || error instanceof EvalError) throw error;
      throw toRenderError(error, output.position);
    }
  }
  const result = { files, console: printed, warnings: warnings.list(documents, root) };
  return files.length ? result : { ...result, whyNoFiles: whyNoFiles(mainFiles, templates) };
}

/** The warnings as lines to show. A run that only prints is taken to mean that. */
export function warningTexts({ warnings, whyNoFiles, console }: TemplateResult): string[] {
  const texts = warnings.map(({ file, line, message }) => `${file}:${line}: ${message}`);
  return whyNoFiles && !console ? [...texts, whyNoFiles] : texts;
}
