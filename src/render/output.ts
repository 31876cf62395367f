import { toCsv } from './csv.js';
import { RenderError } from './error.js';
import { escaped, typeOfFile, type FileType } from './escaping.js';

export interface OutputFile {
  /** Relative, with `/` between its parts. */
  path: string;
  content: string;
}

/** Where in a template something is. */
export interface Spot {
  file: string;
  line: number;
}

export interface Section extends Spot {
  kind: 'FILE' | 'CONSOLE';
  path: string;
  type: FileType;
  text: string;
}

/**
 * What one template writes. Its marker lines call in here as they are reached, so each value is escaped for the file
 * that it lands in. In the text a marker becomes a random token, which no value can imitate.
 */
export class Output {
  at: Spot;
  readonly #token = `\ue000${crypto.getRandomValues(new Uint32Array(3)).join('')}`;
  readonly #whole: Section;
  readonly #sections: Section[] = [];
  readonly #open: Section[] = [];
  #isInPath = false;

  constructor(file: string) {
    const path = file.replace(/\.hbs$/, '');
    this.at = { file, line: 1 };
    this.#whole = { ...this.at, kind: 'FILE', path, type: typeOfFile(path), text: '' };
  }

  get type(): FileType {
    return this.#isInPath ? 'text' : (this.#open.at(-1) ?? this.#whole).type;
  }

  value(text: string): string {
    const { type } = this;
    return type === 'csv' ? `${this.#token}~${text}${this.#token}~` : escaped(text, type);
  }

  begin(kind: Section['kind'], renderPath: () => string): string {
    const { at } = this;
    const outer = this.#open.at(-1);
    if (outer && (kind === 'FILE' || outer.kind === kind))
      throw new Error(`### ${kind} stands inside the ### ${outer.kind} of line ${outer.line}, which is not closed.`);
    this.#isInPath = true;
    const path = renderPath().trim();
    this.#isInPath = false;
    const section: Section = { ...at, kind, path, type: kind === 'FILE' ? typeOfFile(path) : 'text', text: '' };
    this.#open.push(section);
    return `${this.#token}<${this.#sections.push(section) - 1}>`;
  }

  end(kind: Section['kind']): string {
    if (this.#open.pop()?.kind !== kind) throw new Error(`### /${kind} closes nothing.`);
    return `${this.#token}<->`;
  }

  /** Cuts the template's text into its sections. What stands outside them is a file only if it has no `### FILE`. */
  finish(text: string, hasFileMarker: boolean): Section[] {
    const [unclosed] = this.#open;
    if (unclosed)
      throw new RenderError(unclosed.file, unclosed.line, `This ### ${unclosed.kind} has no ### /${unclosed.kind}.`);
    const open = [this.#whole];
    text.split(new RegExp(`${this.#token}<(\\d+|-)>[ \\t]*(?:\\r?\\n)?`)).forEach((part, index, parts) => {
      // The blanks that a marker's line starts with go with it.
      if (index % 2 === 0)
        (open.at(-1) as Section).text += index < parts.length - 1 ? part.replace(/(?<=^|\n)[ \t]+$/, '') : part;
      else if (part === '-') open.pop();
      else open.push(this.#sections[Number(part)] as Section);
    });
    const isWholeAFile =
      !hasFileMarker &&
      !this.#sections.some(({ kind }) => kind === 'FILE') &&
      (!this.#sections.length || this.#whole.text.trim() !== '');
    return [...(isWholeAFile ? [this.#whole] : []), ...this.#sections].map((section) => ({
      ...section,
      text: this.#finished(section),
    }));
  }

  #finished({ text, type }: Section): string {
    const pieces = text.split(`${this.#token}~`).map((part, index) => ({ text: part, isValue: index % 2 === 1 }));
    return type === 'csv' ? toCsv(pieces) : pieces.map((piece) => piece.text).join('');
  }
}
