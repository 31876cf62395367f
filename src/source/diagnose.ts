import { MAX_DEPTH } from './limits.js';
import type { Lines } from './lines.js';
import { QUOTES, readQuoted } from './quoted.js';
import { Scanner } from './scanner.js';
import { FatalParseError, parseError, type ParseError, type TextEdit } from './source.js';

export interface Diagnosis {
  parseErrors: ParseError[];
  /** The edits that make the text strict JSON. Missing where its meaning is unclear. */
  repairs?: TextEdit[];
}

type Expected = 'value' | 'key' | 'colon' | 'comma' | 'end';

/** An object or list that is not closed: the offset of its opener, and the offset where its closer belongs. */
interface Unclosed {
  opener: number;
  offset: number;
}

/** Follows the nesting and punctuation of text that should be JSON. */
class SyntaxChecker {
  /** The offsets of the `{` and `[` that are open, outermost first. */
  readonly #openers: number[] = [];
  #expected: Expected = 'value';
  /** The offset of a comma that nothing has followed yet. */
  #pendingComma: number | undefined;
  #lastTokenEnd = 0;
  /** The first container that, by the indentation, should have been closed. */
  #likelyUnclosed: Unclosed | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly lines: Lines,
  ) {}

  run(): void {
    const { scanner } = this;
    scanner.skipIgnored();
    while (scanner.offset < scanner.text.length) {
      this.#readToken(scanner.text.charAt(scanner.offset));
      this.#lastTokenEnd = scanner.offset;
      scanner.skipIgnored();
    }
    if (this.#expected !== 'end') this.#reportEarlyEnd();
  }

  /** The character that closes the innermost container. */
  get #closer(): string {
    return this.#openerAt(-1) === '[' ? ']' : '}';
  }

  get #memberStart(): Expected {
    return this.#closer === '}' ? 'key' : 'value';
  }

  get #isOnNewLine(): boolean {
    return /[\r\n]/.test(this.scanner.text.slice(this.#lastTokenEnd, this.scanner.offset));
  }

  #openerAt(level: number): string | undefined {
    return this.scanner.text[this.#openers.at(level) ?? -1];
  }

  #innermostEndingAt(offset: number): Unclosed {
    return { opener: this.#openers.at(-1) as number, offset };
  }

  #readToken(character: string): void {
    if (character === '}' || character === ']') {
      this.#close(character);
    } else if (character === ',' && this.#expected === 'comma') {
      this.#pendingComma = this.scanner.offset;
      this.#skipPunctuation(this.#memberStart);
    } else if (character === ':' && this.#expected === 'colon') {
      this.#skipPunctuation('value');
    } else {
      this.#readKeyOrValue(character);
    }
  }

  #skipPunctuation(next: Expected): void {
    this.#expected = next;
    this.scanner.offset++;
  }

  #endValue(): void {
    this.#expected = this.#openers.length ? 'comma' : 'end';
  }

  #readKeyOrValue(character: string): void {
    const { scanner } = this;
    if (this.#expected === 'end') scanner.fail('afterEnd');
    if (this.#expected === 'colon') scanner.fail('colonExpected');
    if (this.#expected === 'comma') this.#reportMissingComma(character);
    this.#checkIndent({ isCloser: false });

    const isKey = this.#expected === 'key';
    const startsNextRow = isKey && character === '{' && this.#openerAt(-2) === '[';
    if (startsNextRow) this.#failUnclosed(this.#innermostEndingAt(this.#pendingComma ?? this.#lastTokenEnd));
    this.#pendingComma = undefined;

    const opensContainer = !isKey && (character === '{' || character === '[');
    if (opensContainer) return this.#open();
    if (QUOTES.includes(character)) scanner.skipQuoted();
    else if (isKey) scanner.skipUnquotedKey();
    else scanner.skipUnquotedValue();

    if (isKey) this.#expected = 'colon';
    else this.#endValue();
  }

  #open(): void {
    const { scanner } = this;
    this.#openers.push(scanner.offset);
    if (this.#openers.length > MAX_DEPTH) scanner.fail('tooDeep', scanner.offset, { limit: MAX_DEPTH });
    this.#skipPunctuation(this.#memberStart);
  }

  #close(closer: string): void {
    const { scanner } = this;
    const opener = closer === '}' ? '{' : '[';
    const hasOpener = this.#openers.findLast((offset) => scanner.text[offset] === opener) !== undefined;
    if (!hasOpener) scanner.fail('extraCloser', scanner.offset, { closer });
    if (closer !== this.#closer) this.#failUnclosed(this.#innermostEndingAt(this.#lastTokenEnd));
    this.#checkIndent({ isCloser: true });
    if (this.#expected === 'colon') scanner.fail('colonExpected');
    if (this.#expected === 'value' && closer === '}') scanner.fail('valueExpected');

    const comma = this.#pendingComma;
    if (comma !== undefined) {
      scanner.report(parseError('trailingComma', comma, { closer }), { start: comma, end: comma + 1, text: '' });
    }
    this.#pendingComma = undefined;
    this.#openers.pop();
    scanner.offset++;
    this.#endValue();
  }

  /** A member that is indented no deeper than its opener, or a closer that is indented less, is likely outside it. */
  #checkIndent({ isCloser }: { isCloser: boolean }): void {
    const isNested = this.#openers.length > 1;
    if (this.#likelyUnclosed || !isNested || !this.#isOnNewLine) return;
    const innermost = this.#innermostEndingAt(this.#pendingComma ?? this.#lastTokenEnd);
    const openerIndent = this.lines.indentAt(innermost.opener).length;
    const indent = this.lines.indentAt(this.scanner.offset).length;
    const isOutside = isCloser ? indent < openerIndent : indent <= openerIndent;
    if (openerIndent > 0 && isOutside) this.#likelyUnclosed = innermost;
  }

  #reportMissingComma(character: string): void {
    const { scanner } = this;
    const { offset } = scanner;
    const end = this.#lastTokenEnd;
    const isInObject = this.#closer === '}';
    const quoted = QUOTES.includes(character) ? readQuoted(scanner.text, offset) : undefined;
    const isKey = quoted !== undefined && scanner.hasColonAt(quoted.end);
    const isKeyInList = !isInObject && (character === ':' || isKey);
    if (isKeyInList) this.#failUnclosed(this.#likelyUnclosed ?? this.#innermostEndingAt(end));

    const isQuotedAfterSpace = quoted !== undefined && offset > end;
    const startsMember = isInObject ? isKey : this.#isOnNewLine || isQuotedAfterSpace;
    if (!startsMember) scanner.fail('commaExpected', offset, { closer: this.#closer });
    scanner.report(parseError('missingComma', offset), { start: end, end, text: ',' });
    this.#expected = this.#memberStart;
  }

  #reportEarlyEnd(): void {
    const { scanner } = this;
    if (!this.#openers.length) scanner.fail('empty', 0);
    const unclosed = this.#likelyUnclosed ?? this.#innermostEndingAt(this.#lastTokenEnd);
    const lacksOnlyLastCloser = this.#openers.length === 1 && this.#expected === 'comma' && !this.#likelyUnclosed;
    if (!lacksOnlyLastCloser) this.#failUnclosed(unclosed);
    // The text can be read, but the error has no fix: the file may have been cut short.
    const end = scanner.text.length;
    scanner.parseErrors.push(this.#missingCloserError(unclosed));
    scanner.repairs.push({ start: end, end, text: this.#closer });
  }

  #missingCloserError(unclosed: Unclosed): ParseError {
    const opener = this.scanner.text.charAt(unclosed.opener);
    const { line } = this.lines.positionAt(unclosed.opener);
    const missing = opener === '{' ? { name: 'brace', closer: '}' } : { name: 'bracket', closer: ']' };
    return parseError('missingCloser', unclosed.offset, { ...missing, opener, line });
  }

  #failUnclosed(unclosed: Unclosed): never {
    throw new FatalParseError(this.#missingCloserError(unclosed));
  }
}

/** Names each reason why a text is not JSON, which a parser's "unexpected token" does not. */
export function diagnose(text: string, lines: Lines): Diagnosis {
  const scanner = new Scanner(text);
  try {
    new SyntaxChecker(scanner, lines).run();
  } catch (error) {
    if (!(error instanceof FatalParseError)) throw error;
    // With the meaning unclear, the fixes for the earlier errors are guesses too.
    const parseErrors = [...scanner.parseErrors, error.parseError];
    return { parseErrors: parseErrors.map((found) => ({ ...found, fix: undefined })) };
  }
  return { parseErrors: scanner.parseErrors, repairs: scanner.repairs };
}
