import type { Values } from '../locales/translate.js';
import { commentRange, startsComment } from './comments.js';
import { JSON_NUMBER, matchAt } from './lexical.js';
import { readQuoted } from './quoted.js';
import { FatalParseError, parseError, type ParseError, type TextEdit } from './source.js';
import { hexCodeOf } from './unicode-escape.js';
import { shortened } from './words.js';

const JSON_WHITESPACE = /[ \t\r\n]*/y;
/** White space that JSON does not allow, and characters with no width. */
const OTHER_WHITESPACE = /(?:[^\S \t\r\n]|[\u200b-\u200f\u2060])+/y;
const INVISIBLE = /[\u200b-\u200f\u2060\ufeff]/g;
/** Unquoted text, up to white space, punctuation, a quote or a comment. */
const WORD = /[^\s{}[\]:,"'“”\u200b]+?(?=[\s{}[\]:,"'“”\u200b]|\/[/*]|$)/y;
const COLON = /\s*:/y;
/** A word that is meant as a number. U+2212 is the typographic minus. */
const LIKE_NUMBER = /^([-+\u2212.\d]|NaN$|Infinity$)/;
const PYTHON_LITERALS = ['True', 'False', 'None'];
const LITERALS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null'],
  ['none', 'null'],
]);
const MAX_SHOWN_WORD_LENGTH = 40;

/** Steps over the tokens of text that should be JSON, and collects their errors. It knows nothing of nesting. */
export class Scanner {
  readonly parseErrors: ParseError[] = [];
  readonly repairs: TextEdit[] = [];
  offset = 0;

  constructor(readonly text: string) {}

  fail(kind: ParseError['kind'], offset = this.offset, values?: Values): never {
    throw new FatalParseError(parseError(kind, offset, values));
  }

  /** Reports an error that has one safe fix. */
  report(error: ParseError, fix: TextEdit): void {
    this.parseErrors.push({ ...error, fix });
    this.repairs.push(fix);
  }

  hasColonAt(offset: number): boolean {
    return matchAt(COLON, this.text, offset) !== '';
  }

  /** Skips white space and comments. */
  skipIgnored(): void {
    for (;;) {
      this.offset += matchAt(JSON_WHITESPACE, this.text, this.offset).length;
      const whitespace = matchAt(OTHER_WHITESPACE, this.text, this.offset);
      if (whitespace) this.#skipOtherWhitespace(whitespace);
      else if (startsComment(this.text, this.offset)) this.#skipComment();
      else return;
    }
  }

  skipQuoted(): void {
    const start = this.offset;
    const quoted = readQuoted(this.text, start);
    if (!quoted) this.fail('openText');
    const { end, json, parseErrors } = quoted;
    for (const error of parseErrors) this.parseErrors.push(error);
    if (parseErrors.length) this.repairs.push({ start, end, text: json });
    this.offset = end;
  }

  skipUnquotedKey(): void {
    const start = this.offset;
    const word = this.#takeWord();
    if (!word || !this.hasColonAt(this.offset)) this.fail('keyExpected', start);
    const error = parseError('bareKey', start, { word: shortened(word, MAX_SHOWN_WORD_LENGTH) });
    this.report(error, { start, end: this.offset, text: JSON.stringify(word) });
  }

  skipUnquotedValue(): void {
    const start = this.offset;
    const word = this.#takeWord();
    if (!word) this.fail('valueExpected', start);
    const json = LITERALS.get(word.toLowerCase());
    if (JSON_NUMBER.test(word) || json === word) return;
    if (!json)
      this.fail(LIKE_NUMBER.test(word) ? 'badNumber' : 'bareWord', start, {
        word: shortened(word, MAX_SHOWN_WORD_LENGTH),
      });
    const kind = PYTHON_LITERALS.includes(word) ? 'pythonWord' : 'wrongCase';
    this.report(parseError(kind, start, { word, json }), { start, end: this.offset, text: json });
  }

  #takeWord(): string {
    const word = matchAt(WORD, this.text, this.offset);
    this.offset += word.length;
    return word;
  }

  #skipOtherWhitespace(whitespace: string): void {
    const start = this.offset;
    this.offset += whitespace.length;
    const code = hexCodeOf(whitespace);
    const spaces = ' '.repeat(whitespace.replace(INVISIBLE, '').length);
    const kind = spaces ? 'noBreakSpace' : 'invisible';
    this.report(parseError(kind, start, { code }), { start, end: this.offset, text: spaces });
  }

  #skipComment(): void {
    const start = this.offset;
    // Repairs must not overlap.
    const range = commentRange(this.text, start, this.repairs.at(-1)?.end ?? 0);
    if (!range) this.fail('openComment');
    this.offset = range.end;
    const kind = this.text[start] === '`' ? 'codeFence' : 'comment';
    this.report(parseError(kind, start), { ...range, text: '' });
  }
}
