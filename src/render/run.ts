import Handlebars from 'handlebars';
import type { RecordField } from '../record/field.js';
import { asError } from '../source/as-error.js';
import { builtInHelpers } from './built-in-helpers.js';
import { RenderError } from './error.js';
import type { Helper } from './helpers.js';
import { internalHelpers } from './internal-helpers.js';
import { hasFileMarker } from './markers.js';
import { Output, type OutputFile, type TemplatePosition } from './output.js';
import { OutputPaths } from './paths.js';
import { parseTemplate } from './rewrite.js';
import { titleHelpers } from './titles.js';

export interface Rendered {
  files: OutputFile[];
  /** The text between `### CONSOLE` and `### /CONSOLE`. */
  console: string;
}

export interface TemplateOptions {
  globals?: Readonly<Record<string, unknown>> | undefined;
  helpers?: Readonly<Record<string, Helper>> | undefined;
  /** The record under its schema, for titles. */
  root?: RecordField | undefined;
  /** The schema as templates see it, as `@schema`. */
  schema?: unknown;
  /** Other files that will be in the output folder. */
  taken?: string[] | undefined;
}

interface CompiledTemplate {
  file: string;
  source: string;
  template: Handlebars.TemplateDelegate;
}

/** `parts/_row.hbs` is the partial `row`, and also `parts/row`. */
const PARTIAL_FILE = /(?<=^|\/)_([^/]+)\.hbs$/;
/** How Chrome, Safari and Firefox word a stack overflow. */
const STACK_OVERFLOW = /call stack|too much recursion/;

function compileAll(
  templates: Readonly<Record<string, string>>,
  isCustomHelper: (name: string) => boolean,
): CompiledTemplate[] {
  const engine = Handlebars.create();
  return Object.entries(templates).map(([file, source]) => {
    const template = engine.compile(parseTemplate(file, source, isCustomHelper), { noEscape: true });
    const name = PARTIAL_FILE.exec(file)?.[1];
    if (name) engine.registerPartial({ [name]: template, [file.replace(/_([^/]+)\.hbs$/, '$1')]: template });
    return { file, source, template };
  });
}

function toRenderError(error: unknown, { file, line }: TemplatePosition): RenderError {
  const { message } = asError(error);
  const detail = STACK_OVERFLOW.test(message) ? 'A partial includes itself without end.' : message;
  return new RenderError(file, line, detail, error);
}

/** Renders templates, by their paths in a template folder, with a model. It fails as a whole, with a `RenderError`. */
export function runTemplates(
  templates: Readonly<Record<string, string>>,
  model: unknown,
  { globals = {}, helpers = {}, root, schema, taken = [] }: TemplateOptions,
): Rendered {
  const compiled = compileAll(templates, (name) => Object.hasOwn(helpers, name));
  const paths = new OutputPaths();
  for (const path of taken) paths.claim(path);
  const rendered: Rendered = { files: [], console: '' };
  for (const { file, source, template } of compiled) {
    if (PARTIAL_FILE.test(file)) continue;
    const output = new Output(file);
    try {
      const text = template(model, {
        helpers: { ...builtInHelpers(globals), ...titleHelpers(root), ...helpers, ...internalHelpers(output) },
        data: { schema },
        allowProtoMethodsByDefault: false,
        allowProtoPropertiesByDefault: false,
      });
      for (const section of output.finish(text, hasFileMarker(source))) {
        // An error about a path is reported at its marker.
        output.position = section;
        if (section.kind === 'CONSOLE') rendered.console += section.text;
        else rendered.files.push({ path: paths.claim(section.path), content: section.text });
      }
    } catch (error) {
      // An EvalError comes from the page's content security policy, and not from the template.
      if (error instanceof RenderError || error instanceof EvalError) throw error;
      throw toRenderError(error, output.position);
    }
  }
  return rendered;
}
