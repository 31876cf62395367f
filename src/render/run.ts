import Handlebars, { type HelperOptions } from 'handlebars';
import type { RecordField } from '../record/field.js';
import { asError } from '../source/as-error.js';
import { RenderError } from './error.js';
import { builtInHelpers, JsonText, textOf, type Helper } from './helpers.js';
import { Output, type OutputFile, type Section } from './output.js';
import { OutputPaths } from './paths.js';
import { hasFileMarker, parseTemplate } from './rewrite.js';
import { titleHelpers } from './titles.js';

export interface Rendered {
  files: OutputFile[];
  /** The text between `### CONSOLE` and `### /CONSOLE`. */
  console: string;
}

export interface RunSetting {
  globals?: Readonly<Record<string, unknown>> | undefined;
  helpers?: Readonly<Record<string, Helper>> | undefined;
  /** The record under its schema, for titles. */
  root?: RecordField | undefined;
  /** The schema as templates see it, as `@schema`. */
  schema?: unknown;
  /** Other files that will be in the output folder. */
  taken?: string[] | undefined;
}

const partialName = (file: string): string | undefined => /(?:^|\/)_([^/]+)\.hbs$/.exec(file)?.[1];

/** The helpers that the rewritten templates call. */
function innerHelpers(output: Output): Record<string, Helper> {
  return {
    __at: (file: string, line: number) => void (output.at = { file, line }),
    __begin(this: unknown, kind: Section['kind'], { fn }: HelperOptions) {
      return output.begin(kind, () => fn(this));
    },
    __end: (kind: Section['kind']) => output.end(kind),
    __value(value: unknown, isEscaped: boolean) {
      const isReady =
        value instanceof JsonText
          ? output.type === 'json'
          : typeof (value as Partial<Handlebars.SafeString> | undefined)?.toHTML === 'function';
      return isEscaped && !isReady ? output.value(textOf(value)) : textOf(value);
    },
    helperMissing(...parameters: unknown[]) {
      const { name, hash } = parameters.at(-1) as { name: string; hash: object };
      if (parameters.length > 1 || Object.keys(hash).length) throw new Error(`There is no helper "${name}".`);
    },
  };
}

/** Renders templates, by their paths in a template folder, with a model. It fails as a whole, with a `RenderError`. */
export function runTemplates(
  templates: Readonly<Record<string, string>>,
  model: unknown,
  { globals = {}, helpers = {}, root, schema, taken = [] }: RunSetting,
): Rendered {
  const engine = Handlebars.create();
  const compile = (file: string, source: string): Handlebars.TemplateDelegate =>
    engine.compile(
      parseTemplate(file, source, (name) => Object.hasOwn(helpers, name)),
      { noEscape: true },
    );
  const compiled = Object.entries(templates).map(([file, source]) => ({
    file,
    source,
    template: compile(file, source),
  }));
  for (const { file, template } of compiled) {
    const name = partialName(file);
    if (name) engine.registerPartial({ [name]: template, [file.replace(/_([^/]+)\.hbs$/, '$1')]: template });
  }

  const paths = new OutputPaths();
  for (const path of taken) paths.claim(path);
  const rendered: Rendered = { files: [], console: '' };
  for (const { file, source, template } of compiled.filter((entry) => !partialName(entry.file))) {
    const output = new Output(file);
    const all = { ...builtInHelpers(globals, new Map()), ...titleHelpers(root), ...helpers, ...innerHelpers(output) };
    try {
      const text = template(model, {
        helpers: all,
        data: { schema },
        allowProtoMethodsByDefault: false,
        allowProtoPropertiesByDefault: false,
      });
      for (const section of output.finish(text, hasFileMarker(source))) {
        output.at = section;
        if (section.kind === 'CONSOLE') rendered.console += section.text;
        else rendered.files.push({ path: paths.claim(section.path), content: section.text });
      }
    } catch (error) {
      if (error instanceof RenderError || error instanceof EvalError) throw error;
      const { message } = asError(error);
      throw new RenderError(
        output.at.file,
        output.at.line,
        /call stack|too much recursion/.test(message) ? 'A partial includes itself without end.' : message,
        error,
      );
    }
  }
  return rendered;
}
