import type { SafeString } from 'handlebars';
import { RenderError } from './error.js';
import { escapeFor, needsWholeFile, typeOfFile, type FileType } from './escaping/file-types.js';
import { HeldValues } from './escaping/held-values.js';
import type { Piece } from './escaping/piece.js';
import { isGroup, JsonText, textOf } from './values.js';

export interface OutputFile {
  /** Relative, with `/` between its parts. */
  path: string;
  content: string;
}

/** Where in a template something is. */
export interface TemplatePosition {
  file: string;
  line: number;
}

/** The text of one `### FILE` or `### CONSOLE`. */
export interface MarkedSection extends TemplatePosition {
  kind: 'FILE' | 'CONSOLE';
  path: string;
  type: FileType;
  text: string;
}

const TRAILING_INDENT = /(?<=^|\n)[ \t]+$/;

/** These lay out whole lines, which in YAML are the template's to get right. */
const LINE_HELPERS = ['indent', 'parameterlist'];

function isAlreadyEscaped(value: unknown, helper: string, type: FileType): boolean {
  // JSON is YAML too.
  if (type === 'yaml' && (value instanceof JsonText || isGroup(value) || LINE_HELPERS.includes(helper))) return true;
  if (value instanceof JsonText) return type === 'json';
  return typeof (value as Partial<SafeString> | undefined)?.toHTML === 'function';
}

function kindOf(value: unknown, helper: string): Piece['kind'] {
  if (Array.isArray(value) || helper === 'join') return 'list';
  // `--set` gives only text, also where a number is meant.
  return typeof value === 'string' && helper !== 'global_parameter' ? 'text' : undefined;
}

/**
 * What one template writes. Its marker lines call in here as they are reached, so each value is escaped for the file
 * that it lands in. In the text a marker becomes a random token, which no value can imitate.
 */
export class Output {
  /** The statement being run, for errors. */
  position: TemplatePosition;
  readonly #token = `\ue000${crypto.getRandomValues(new Uint32Array(3)).join('')}`;
  readonly values = new HeldValues(this.#token);
  /** What is written outside all markers. */
  readonly #whole: MarkedSection;
  readonly #sections: MarkedSection[] = [];
  readonly #open: MarkedSection[] = [];
  #isUnescaped = false;

  constructor(file: string) {
    const path = file.replace(/\.(hbs|mustache)$/, '');
    this.position = { file, line: 1 };
    this.#whole = { ...this.position, kind: 'FILE', path, type: typeOfFile(path), text: '' };
  }

  get type(): FileType {
    if (this.#isUnescaped) return 'text';
    const section = this.#open.at(-1) ?? this.#whole;
    return section.type;
  }

  /** A value, escaped for the current file. `helper` is the one that gave it. */
  value(value: unknown, helper = ''): string {
    const { type } = this;
    const text = textOf(value);
    if (isAlreadyEscaped(value, helper, type)) return text;
    return needsWholeFile(type) ? this.values.hold(text, kindOf(value, helper)) : escapeFor(type, text);
  }

  /** Renders a part with its values as they are. */
  unescaped(render: () => string): string {
    const wasUnescaped = this.#isUnescaped;
    this.#isUnescaped = true;
    const text = render();
    this.#isUnescaped = wasUnescaped;
    return text;
  }

  markersIn(text: string): string[] {
    return text.match(new RegExp(`${this.#token}<(\\d+|-)>`, 'g')) ?? [];
  }

  begin(kind: MarkedSection['kind'], renderPath: () => string): string {
    const { position } = this;
    const outer = this.#open.at(-1);
    const mayNest = kind === 'CONSOLE' && outer?.kind === 'FILE';
    if (outer && !mayNest) {
      throw new Error(`### ${kind} is inside the ### ${outer.kind} of line ${outer.line}, which is not closed.`);
    }
    const path = this.unescaped(renderPath).trim();
    const section: MarkedSection = {
      ...position,
      kind,
      path,
      type: kind === 'FILE' ? typeOfFile(path) : 'text',
      text: '',
    };
    this.#open.push(section);
    this.#sections.push(section);
    return `${this.#token}<${this.#sections.length - 1}>`;
  }

  end(kind: MarkedSection['kind']): string {
    const section = this.#open.pop();
    if (section?.kind !== kind) throw new Error(`### /${kind} closes nothing.`);
    return `${this.#token}<->`;
  }

  /** Splits the rendered text into its sections. The text outside them is a file only if there is no `### FILE`. */
  finish(text: string, hasFileMarker: boolean): MarkedSection[] {
    const [unclosed] = this.#open;
    if (unclosed) {
      throw new RenderError(unclosed.file, unclosed.line, `This ### ${unclosed.kind} has no ### /${unclosed.kind}.`);
    }
    this.#distribute(text);
    const namesItsFiles = hasFileMarker || this.#sections.some(({ kind }) => kind === 'FILE');
    const onlyPrints = this.#sections.length > 0 && this.#whole.text.trim() === '';
    const sections = namesItsFiles || onlyPrints ? this.#sections : [this.#whole, ...this.#sections];
    return sections.map((section) => ({ ...section, text: this.values.finalText(section.text, section.type) }));
  }

  /** Adds each part of the text to the section that it is in. */
  #distribute(text: string): void {
    // A token with a section's index, or `-` for an end, and the rest of its line. Splitting keeps the index.
    const marker = new RegExp(`${this.#token}<(\\d+|-)>[ \\t]*(?:\\r?\\n)?`);
    const parts = text.split(marker);
    const open = [this.#whole];
    for (const [index, part] of parts.entries()) {
      const isText = index % 2 === 0;
      if (isText) {
        const section = open.at(-1) as MarkedSection;
        const isBeforeMarker = index < parts.length - 1;
        // A marker's indent is dropped with the marker.
        section.text += isBeforeMarker ? part.replace(TRAILING_INDENT, '') : part;
      } else if (part === '-') {
        open.pop();
      } else {
        open.push(this.#sections[Number(part)] as MarkedSection);
      }
    }
  }
}
