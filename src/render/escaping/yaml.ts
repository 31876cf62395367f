/** Finds where in a YAML file each value stands, so that it is read back as the text that it is. */
import { joinPieces, type Piece } from './piece.js';
import { inDoubleQuotes, inName, inSingleQuotes, onPrefixedLines, withoutQuotes } from './yaml-scalars.js';

/** Stands for a value in the template's own text. Unicode keeps this character for such uses. */
const VALUE = '\ufdd0';

const SPACE_OR_INDICATOR = /\s+|(---|\.\.\.|[-?:])(?=\s|$)/y;
const COMMENT = /#.*/y;
const DOUBLE_QUOTED = /"[^"\\]*(\\[^][^"\\]*)*"/y;
const SINGLE_QUOTED = /('[^']*')+/y;
const NAME = /[&*!][^\s,\]}]*/y;
const BLOCK_HEADER = /[|>][-+\d]*(?=([ \t]+#.*|[ \t]*)\r?\n)/y;
const PLAIN = /(?:(?!:(\s|$)|[ \t]+(#|:?\r?$|:\s)).)+/my;
const PLAIN_IN_BRACKETS = /(?:(?!:(\s|$)|[ \t]+([#,\]}]|\r?$))[^\r\n,[\]{}])+/my;

const indentOf = (line: string): number => line.search(/[^ ]|$/);

class YamlWriter {
  #written = '';
  #offset = 0;
  #nextValue = 0;
  #openBrackets = 0;

  constructor(
    private readonly skeleton: string,
    private readonly values: Piece[],
  ) {}

  write(): string {
    while (this.#offset < this.skeleton.length) this.#writeNext();
    return this.#written;
  }

  #writeNext(): void {
    const isInBrackets = this.#openBrackets > 0;
    const isWritten =
      this.#writeMatch(SPACE_OR_INDICATOR, joinPieces) ||
      this.#writeMatch(COMMENT, (pieces) => onPrefixedLines(pieces, '# ')) ||
      this.#writeMatch(DOUBLE_QUOTED, inDoubleQuotes) ||
      this.#writeMatch(SINGLE_QUOTED, inSingleQuotes) ||
      this.#writeMatch(NAME, inName) ||
      this.#writePunctuation() ||
      this.#writeBlock() ||
      this.#writeMatch(isInBrackets ? PLAIN_IN_BRACKETS : PLAIN, (pieces) => withoutQuotes(pieces, isInBrackets));
    if (!isWritten) this.#writeText(this.skeleton.charAt(this.#offset), joinPieces);
  }

  #match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#offset;
    return pattern.exec(this.skeleton)?.[0];
  }

  #writeMatch(pattern: RegExp, format: (pieces: Piece[]) => string): boolean {
    const text = this.#match(pattern);
    if (text) this.#writeText(text, format);
    return Boolean(text);
  }

  #writeText(text: string, format: (pieces: Piece[]) => string): void {
    this.#offset += text.length;
    this.#written += text.includes(VALUE) ? format(this.#takePieces(text)) : text;
  }

  #takePieces(text: string): Piece[] {
    const parts = text.split(new RegExp(`(${VALUE})`)).filter(Boolean);
    return parts.map((part) =>
      part === VALUE ? (this.values[this.#nextValue++] as Piece) : { text: part, isValue: false },
    );
  }

  #writePunctuation(): boolean {
    const character = this.skeleton.charAt(this.#offset);
    if ('[{'.includes(character)) this.#openBrackets++;
    else if (!this.#openBrackets || !',:]}'.includes(character)) return false;
    else if (']}'.includes(character)) this.#openBrackets--;
    this.#writeText(character, joinPieces);
    return true;
  }

  /** A `|` or `>`, and the lines that belong to it. */
  #writeBlock(): boolean {
    const header = this.#match(BLOCK_HEADER);
    if (!header) return false;
    const before = this.skeleton.slice(this.skeleton.lastIndexOf('\n', this.#offset) + 1, this.#offset);
    const dashes = (/^ *(- +)*/.exec(before) as RegExpExecArray)[0];
    const parentIndent = dashes === before ? dashes.lastIndexOf('-') : dashes.length;
    const headerOffset = this.#written.length;
    this.#writeText(header, joinPieces);
    this.#writeMatch(/.*\r?\n/y, (pieces) => onPrefixedLines(pieces, '# '));

    const bodyOffset = this.#written.length;
    let indent: number | undefined;
    for (let line = this.#match(/.*\r?\n?/y); line; line = this.#match(/.*\r?\n?/y)) {
      const isBlank = !line.trim();
      if (!isBlank && indentOf(line) <= parentIndent) break;
      if (!isBlank) indent ??= indentOf(line);
      const prefix = ' '.repeat(indentOf(line));
      this.#writeText(line, (pieces) => onPrefixedLines(pieces, prefix));
    }
    // A reader takes the indent from the first line, and so would take a value's own spaces for it.
    const startsWithSpace =
      indent !== undefined && new RegExp(`^( *\\r?\\n)* {${indent + 1}}`).test(this.#written.slice(bodyOffset));
    if (startsWithSpace && !/\d/.test(header)) {
      const indicator = String((indent as number) - Math.max(0, parentIndent));
      this.#written = this.#written.slice(0, headerOffset + 1) + indicator + this.#written.slice(headerOffset + 1);
    }
    return true;
  }
}

export function toYaml(pieces: Piece[]): string {
  const skeleton = pieces.map(({ text, isValue }) => (isValue ? VALUE : text.replaceAll(VALUE, '\ufffd'))).join('');
  const values = pieces.filter(({ isValue }) => isValue);
  return new YamlWriter(skeleton, values).write();
}
