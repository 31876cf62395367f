import type { Values } from '../locales/translate.js';
import { MAX_DEPTH } from './limits.js';
import type { Lines } from './lines.js';
import { QUOTES, readQuoted } from './quoted.js';
import { parseError, type ParseError, type TextEdit } from './source.js';

export interface Diagnosis {
  parseErrors: ParseError[];
  /** What makes the text strict JSON. Missing where its meaning is not plain. */
  repairs?: TextEdit[];
}

type Expected = 'value' | 'key' | 'colon' | 'comma' | 'end';

const BLANKS = /[ \t\r\n]*/y;
const LINE_REST = /[^\r\n]*/y;
const ODD_BLANKS = /(?:[^\S \t\r\n]|[\u200b-\u200f\u2060])+/y;
const WORD = /[^\s{}[\]:,"'“”\u200b]+?(?=[\s{}[\]:,"'“”\u200b]|\/[/*]|$)/y;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const LITERALS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null'],
  ['none', 'null'],
]);

/** Ends the diagnosis: what follows cannot be made sense of. */
class Fatal extends Error {}

/** Names what keeps a text from being JSON, which a parser's "unexpected token" does not. */
class Diagnostician {
  readonly parseErrors: ParseError[] = [];
  readonly repairs: TextEdit[] = [];
  readonly #open: number[] = [];
  #offset = 0;
  #expected: Expected = 'value';
  /** The offset of a comma that nothing has followed yet. */
  #comma = -1;
  #lastEnd = 0;
  /** The first place where the indentation says that something should have been closed. */
  #suspect: [opener: number, offset: number] | undefined;

  constructor(
    private readonly text: string,
    private readonly lines: Lines,
  ) {}

  run(): void {
    for (this.#skipBlanks(); this.#offset < this.text.length; this.#skipBlanks()) {
      const character = this.text.charAt(this.#offset);
      if (character === '}' || character === ']') this.#close(character);
      else if (character === ',' && this.#expected === 'comma')
        this.#punctuate(this.#closer === '}' ? 'key' : 'value', this.#offset);
      else if (character === ':' && this.#expected === 'colon') this.#punctuate('value', -1);
      else this.#entry(character);
      this.#lastEnd = this.#offset;
    }
    if (this.#expected === 'end') return;
    if (!this.#open.length) this.#fail('empty', 0);
    const isPlain = this.#open.length === 1 && this.#expected === 'comma' && !this.#suspect;
    this.#missingCloser();
    if (!isPlain) throw new Fatal();
    this.repairs.push({ start: this.text.length, end: this.text.length, text: this.#closer });
  }

  get #closer(): string {
    return this.text[this.#open.at(-1) ?? -1] === '[' ? ']' : '}';
  }

  #match(pattern: RegExp, offset = this.#offset): string {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  #fail(kind: ParseError['kind'], offset = this.#offset, values?: Values): never {
    this.parseErrors.push(parseError(kind, offset, values));
    throw new Fatal();
  }

  #mend(found: ParseError, fix: TextEdit): void {
    this.parseErrors.push({ ...found, fix });
    this.repairs.push(fix);
  }

  #skipBlanks(): void {
    for (;;) {
      const start = (this.#offset += this.#match(BLANKS).length);
      const odd = this.#match(ODD_BLANKS);
      if (odd) {
        const code = odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
        const text = odd.replace(/[\u200b-\u200f\u2060\ufeff]/g, '').replace(/[^]/g, ' ');
        this.#mend(parseError(text ? 'noBreakSpace' : 'invisible', start, { code }), {
          start,
          end: (this.#offset += odd.length),
          text,
        });
      } else if (
        this.text.startsWith('```', start) ||
        this.text[start] === '#' ||
        (this.text[start] === '/' && /[/*]/.test(this.text.charAt(start + 1)))
      ) {
        this.#skipComment(start);
      } else {
        return;
      }
    }
  }

  #skipComment(start: number): void {
    const { text } = this;
    const end = text.startsWith('/*', start)
      ? text.indexOf('*/', start + 2) + 2
      : start + this.#match(LINE_REST).length;
    if (end < start + 2 && text.startsWith('/*', start)) this.#fail('openComment');
    let from = start;
    while (from > (this.repairs.at(-1)?.end ?? 0) && /[ \t]/.test(text.charAt(from - 1))) from--;
    // A comment with a line to itself takes that line with it.
    const ending = from === 0 || /[\r\n]/.test(text.charAt(from - 1)) ? this.#match(/[ \t]*(?:\r\n?|\n)/y, end) : '';
    const keepsIndent = !ending && (from === 0 || /[\r\n]/.test(text.charAt(from - 1)));
    this.#offset = end + (ending || (keepsIndent ? this.#match(/[ \t]*/y, end) : '')).length;
    this.#mend(parseError(text[start] === '`' ? 'codeFence' : 'comment', start), {
      start: keepsIndent ? start : from,
      end: this.#offset,
      text: '',
    });
  }

  #punctuate(next: Expected, comma: number): void {
    this.#expected = next;
    this.#comma = comma;
    this.#offset++;
  }

  #afterValue(): void {
    this.#expected = this.#open.length ? 'comma' : 'end';
  }

  #missingCloser(): void {
    const [opener, offset] = this.#suspect ?? [this.#open.at(-1) as number, this.#lastEnd];
    const isBrace = this.text[opener] === '{';
    const values = {
      name: isBrace ? 'brace' : 'bracket',
      opener: this.text.charAt(opener),
      closer: isBrace ? '}' : ']',
      line: this.lines.positionAt(opener).line,
    };
    this.parseErrors.push(parseError('missingCloser', offset, values));
  }

  /** A member indented no deeper than its opener, or a closer indented less, has left it. */
  #checkIndent(isCloser: boolean): void {
    const opener = this.#open.at(-1);
    if (
      this.#suspect ||
      opener === undefined ||
      this.#open.length < 2 ||
      !/[\r\n]/.test(this.text.slice(this.#lastEnd, this.#offset))
    )
      return;
    const depth = this.lines.indentAt(this.#offset).length - this.lines.indentAt(opener).length;
    const isIndented = this.lines.indentAt(opener).length > 0;
    if (isIndented && (isCloser ? depth < 0 : depth <= 0))
      this.#suspect = [opener, this.#comma < 0 ? this.#lastEnd : this.#comma];
  }

  #close(closer: string): void {
    if (!this.#open.length) this.#fail('extraCloser', this.#offset, { closer });
    this.#checkIndent(true);
    if (closer !== this.#closer) {
      if (!this.#open.some((opener) => this.text[opener] === (closer === '}' ? '{' : '[')))
        this.#fail('extraCloser', this.#offset, { closer });
      this.#suspect = undefined;
      this.#missingCloser();
      throw new Fatal();
    }
    if (this.#expected === 'colon') this.#fail('colonExpected');
    if (this.#expected === 'value' && closer === '}') this.#fail('valueExpected');
    if (this.#comma >= 0)
      this.#mend(parseError('trailingComma', this.#comma, { closer }), {
        start: this.#comma,
        end: this.#comma + 1,
        text: '',
      });
    this.#open.pop();
    this.#punctuate('comma', -1);
    this.#afterValue();
  }

  /** A key or a value. */
  #entry(character: string): void {
    const start = this.#offset;
    if (this.#expected === 'end') this.#fail('afterEnd');
    if (this.#expected === 'colon') this.#fail('colonExpected');
    if (this.#expected === 'comma') this.#missingComma(character);
    this.#checkIndent(false);
    const isKey = this.#expected === 'key';
    if (isKey && character === '{' && this.text[this.#open.at(-2) ?? -1] === '[') {
      this.#suspect = [this.#open.at(-1) as number, this.#comma < 0 ? this.#lastEnd : this.#comma];
      this.#missingCloser();
      throw new Fatal();
    }
    this.#comma = -1;
    if ((character === '{' || character === '[') && !isKey) {
      if (this.#open.push(start) > MAX_DEPTH) this.#fail('tooDeep', start, { limit: MAX_DEPTH });
      return this.#punctuate(character === '{' ? 'key' : 'value', -1);
    }
    if (QUOTES.includes(character)) this.#quoted();
    else this.#word(isKey);
    if (isKey) this.#expected = 'colon';
    else this.#afterValue();
  }

  #missingComma(character: string): void {
    const isInObject = this.#closer === '}';
    const quoted = QUOTES.includes(character) ? readQuoted(this.text, this.#offset) : undefined;
    const isKey = quoted !== undefined && this.#match(/\s*:/y, quoted.end) !== '';
    if (!isInObject && (character === ':' || isKey)) {
      this.#suspect ??= [this.#open.at(-1) as number, this.#lastEnd];
      this.#missingCloser();
      throw new Fatal();
    }
    const isPlain = isInObject
      ? isKey
      : /[\r\n]/.test(this.text.slice(this.#lastEnd, this.#offset)) || (this.#offset > this.#lastEnd && quoted);
    if (!isPlain) this.#fail('commaExpected', this.#offset, { closer: this.#closer });
    this.#mend(parseError('missingComma', this.#offset), { start: this.#lastEnd, end: this.#lastEnd, text: ',' });
    this.#expected = isInObject ? 'key' : 'value';
  }

  #quoted(): void {
    const start = this.#offset;
    const { end, json, parseErrors } = readQuoted(this.text, start) ?? this.#fail('openText');
    for (const found of parseErrors) this.parseErrors.push(found);
    if (parseErrors.length) this.repairs.push({ start, end, text: json });
    this.#offset = end;
  }

  #word(isKey: boolean): void {
    const start = this.#offset;
    const whole = this.#match(WORD);
    const word = whole.length > 40 ? `${whole.slice(0, 40)}…` : whole;
    const end = (this.#offset += whole.length);
    if (!whole || (isKey && !this.#match(/\s*:/y))) this.#fail(isKey ? 'keyExpected' : 'valueExpected', start);
    if (isKey) return this.#mend(parseError('bareKey', start, { word }), { start, end, text: JSON.stringify(whole) });
    const json = LITERALS.get(whole.toLowerCase());
    if (NUMBER.test(whole) || json === whole) return;
    if (!json) this.#fail(/^([-+\u2212.\d]|NaN$|Infinity$)/.test(whole) ? 'badNumber' : 'bareWord', start, { word });
    this.#mend(parseError(/^(True|False|None)$/.test(whole) ? 'pythonWord' : 'wrongCase', start, { word, json }), {
      start,
      end,
      text: json,
    });
  }
}

export function diagnose(text: string, lines: Lines): Diagnosis {
  const diagnostician = new Diagnostician(text, lines);
  try {
    diagnostician.run();
  } catch (error) {
    if (!(error instanceof Fatal)) throw error;
    // Mending the faults before the last would be guesswork too.
    return { parseErrors: diagnostician.parseErrors.map((found) => ({ ...found, fix: undefined })) };
  }
  return { parseErrors: diagnostician.parseErrors, repairs: diagnostician.repairs };
}
