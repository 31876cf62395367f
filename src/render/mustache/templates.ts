import Mustache from 'mustache';
import { asError } from '../../source/as-error.js';
import { Lines } from '../../source/lines.js';
import { RenderError } from '../error.js';
import { withMarkerCalls, type MarkerCalls } from '../markers.js';

/** A section has its tokens after its range. */
export type Token = [type: string, name: string, start: number, end: number, inner?: unknown];

export interface Parsed {
  file: string;
  source: string;
  tokens: Token[];
  lines: Lines;
}

/** The empty variable keeps the parser from dropping the marker's line break. */
const MARKER_CALLS: MarkerCalls = {
  begin: (kind, path) => `{{#__begin ${kind}}}${path}{{/__begin ${kind}}}{{&__nothing}}`,
  end: (kind) => `{{&__end ${kind}}}`,
};
export const MARKER_CALL = /^__(?:begin|end) (FILE|CONSOLE)$/;

export const isMustache = (file: string): boolean => file.endsWith('.mustache');

function parse(file: string, text: string): Parsed {
  const source = withMarkerCalls(text, MARKER_CALLS);
  const lines = new Lines(source);
  try {
    // A writer of its own, since the shared one keeps every template that it has parsed.
    return { file, source, tokens: new Mustache.Writer().parse(source) as Token[], lines };
  } catch (error) {
    const [, detail, offset] = /^([^]*?)(?: at (\d+))?$/.exec(asError(error).message) as RegExpExecArray;
    throw new RenderError(file, lines.positionAt(Number(offset ?? 0)).line, `${detail}.`, error);
  }
}

/** The Mustache files of a folder. One that another includes is a partial, and gives no file of its own. */
export class MustacheTemplates {
  readonly #parsed = new Map<string, Parsed>();
  readonly #included = new Set<string>();

  constructor(private readonly templates: Readonly<Record<string, string>>) {
    for (const file of Object.keys(templates).filter(isMustache)) this.#noteIncluded(file, this.parsed(file).tokens);
  }

  isIncluded(file: string): boolean {
    return this.#included.has(file);
  }

  /** A partial that stands alone on its line is indented as its tag is. */
  parsed(file: string, indent = ''): Parsed {
    const key = `${indent}\n${file}`;
    const parsed = this.#parsed.get(key) ?? parse(file, (this.templates[file] as string).replace(/^(?=.)/gm, indent));
    this.#parsed.set(key, parsed);
    return parsed;
  }

  /** It is looked for beside the file that names it, then from the top, and then as `_name` in any folder. */
  partialFile(name: string, from: string): string | undefined {
    const file = isMustache(name) ? name : `${name}.mustache`;
    const byPath = [from.replace(/[^/]*$/, () => file), file].find((path) => Object.hasOwn(this.templates, path));
    const underscored = `/${file.replace(/[^/]*$/, (base) => `_${base}`)}`;
    return byPath ?? Object.keys(this.templates).findLast((path) => `/${path}`.endsWith(underscored));
  }

  #noteIncluded(file: string, tokens: Token[]): void {
    for (const [type, name, , , inner] of tokens) {
      const partial = type === '>' ? this.partialFile(name, file) : undefined;
      if (partial && partial !== file) this.#included.add(partial);
      if (Array.isArray(inner)) this.#noteIncluded(file, inner as Token[]);
    }
  }
}
