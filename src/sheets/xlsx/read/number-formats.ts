import { EXPONENT_FORMAT } from '../numbers.js';

export interface DateFormat {
  kind: 'date';
  hasDate: boolean;
  hasTime: boolean;
  /** Whether it shows parts of a second. */
  isPrecise: boolean;
  /** Such as `[h]:mm`, whose hours go on past 23. */
  isDuration: boolean;
}

/** Such as `00000-0000`. Each piece is a literal text, or `undefined` for a digit. */
export interface PaddedFormat {
  kind: 'padded';
  pieces: readonly (string | undefined)[];
}

/** `0.00` and the like, or with no `decimals` our format for exponents. A number stored so keeps its spelling. */
export interface SpelledFormat {
  kind: 'spelled';
  decimals: number | undefined;
}

/** What a number format says about the meaning of a number. Most say nothing. */
export type NumberFormat = DateFormat | PaddedFormat | SpelledFormat | { kind: 'boolean' } | undefined;

/** LibreOffice may store a boolean as a number in this format. */
const BOOLEAN_FORMAT = '"TRUE";"TRUE";"FALSE"';

/** Excel allows no longer code. */
const LONGEST_CODE = 255;

/** A quoted text, a part in brackets, a character after `\`, `_` or `*`, a keyword, or any one character. */
const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|General|AM\/PM|A\/P|E[+-]|./gisu;
const ELAPSED = /^\[(h+|m+|s+)\]$/i;
const FIXED_DECIMALS = /^0\.(0+)$/;
const UNQUOTED_LITERAL = /^[-+ ():]$/;

/** The formats that a workbook names only by number. From 27 they are East Asian or Thai, and only their kind is given. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [2, 2, '0.00'],
  [14, 17, 'ymd'],
  [18, 21, 'h:mm:ss'],
  [22, 22, 'ymd h:mm'],
  [27, 31, 'ymd'],
  [32, 35, 'h:mm:ss'],
  [36, 36, 'ymd'],
  [45, 45, 'mm:ss'],
  [46, 46, '[h]:mm:ss'],
  [47, 47, 'mm:ss.0'],
  [50, 58, 'ymd'],
  [71, 74, 'ymd'],
  [75, 76, 'h:mm:ss'],
  [77, 77, 'ymd h:mm'],
  [78, 78, 'mm:ss'],
  [79, 79, '[h]:mm:ss'],
  [80, 80, 'mm:ss.0'],
  [81, 81, 'ymd'],
];

export function builtInFormat(id: number): NumberFormat {
  const found = BUILT_IN.find(([first, last]) => id >= first && id <= last);
  return found && parseFormat(found[2]);
}

function asDate(tokens: readonly string[]): DateFormat | undefined {
  const symbols = tokens.filter((token) => token.length === 1).join('');
  const isDuration = tokens.some((token) => ELAPSED.test(token));
  const hasTime = isDuration || /[hs]/i.test(symbols);
  // Beside hours or seconds, `m` is minutes.
  const hasDate = /[yd]/i.test(symbols) || (!hasTime && /m/i.test(symbols));
  const isPrecise = symbols.includes('.0');
  // A unit that was left unquoted, as in `0.0 m`, makes no date.
  const hasDigits = /[0#?]/.test(symbols.replace(/(?<=s|^)\.0+/i, ''));
  if (hasDigits || (!hasDate && !hasTime)) return undefined;
  return { kind: 'date', hasDate, hasTime, isPrecise, isDuration };
}

function literalOf(token: string): string | undefined {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  if (/^[[_*]/.test(token)) return '';
  return UNQUOTED_LITERAL.test(token) ? token : undefined;
}

function asPadded(tokens: readonly string[]): PaddedFormat | undefined {
  const zeros = tokens.filter((token) => token === '0');
  const hasOtherSymbols = tokens.some((token) => token !== '0' && literalOf(token) === undefined);
  if (zeros.length < 2 || hasOtherSymbols) return undefined;
  return { kind: 'padded', pieces: tokens.map(literalOf) };
}

export function parseFormat(code: string): NumberFormat {
  if (code.length > LONGEST_CODE) return undefined;
  if (code === BOOLEAN_FORMAT) return { kind: 'boolean' };
  if (code === EXPONENT_FORMAT) return { kind: 'spelled', decimals: undefined };
  const [, zeros] = FIXED_DECIMALS.exec(code) ?? [];
  if (zeros) return { kind: 'spelled', decimals: zeros.length };

  const tokens: string[] = code.match(TOKEN) ?? [];
  const end = tokens.indexOf(';');
  const forPositives = end < 0 ? tokens : tokens.slice(0, end);
  return asDate(forPositives) ?? asPadded(forPositives);
}

/** How a format shows the digits of a whole number. Those that it has no place for go before its first zero. */
export function padDigits(digits: string, { pieces }: PaddedFormat): string {
  const places = pieces.filter((piece) => piece === undefined).length;
  const padded = digits.padStart(places, '0');
  let start = 0;
  let end = padded.length - places;
  let shown = '';
  for (const piece of pieces) {
    if (piece !== undefined) {
      shown += piece;
      continue;
    }
    end++;
    shown += padded.slice(start, end);
    start = end;
  }
  return shown;
}
