/** Reads a string with any kind of quotes, and converts it to JSON. */
import { isLineBreak } from './lexical.js';
import { parseError, type ParseError } from './source.js';

export const QUOTES = '"\'“”„‘’«';

/** The quotes that may close each opening one, apart from a straight pair. Other openers take `DOUBLE_CLOSERS`. */
const CLOSERS: Record<string, string> = { '"': '”“', "'": "'’", '‘': "’'", '’': "’'", '«': '»' };
const DOUBLE_CLOSERS = '”“"';
/** What may follow a string, after spaces: punctuation, a comment, or the end of the line. */
const DELIMITER = /[ \t\u00a0]{0,200}(?:[,:}\]\r\n]|\/[/*]|#|$)/y;
/** An escape, a double quote or a control character. */
// eslint-disable-next-line no-control-regex -- control characters are the error to find
const SPECIAL = /\\u[\da-fA-F]{4}|\\[^]|["\x00-\x1f]/g;
const JSON_ESCAPE = /^\\(["\\/bfnrt]|u....)$/;

export interface Quoted {
  end: number;
  /** The text as strict JSON. */
  json: string;
  parseErrors: ParseError[];
}

function isDelimited(text: string, offset: number): boolean {
  DELIMITER.lastIndex = offset;
  return DELIMITER.test(text);
}

/** The offset of the first unescaped character on this line that `closes`; -1 if there is none before `limit`. */
function findCloser(text: string, start: number, limit: number, closes: (offset: number) => boolean): number {
  for (let offset = start + 1; offset < limit && !isLineBreak(text[offset]); offset++) {
    const escapesNext = text[offset] === '\\' && !isLineBreak(text[offset + 1]);
    if (escapesNext) offset++;
    else if (closes(offset)) return offset;
  }
  return -1;
}

function closerOf(text: string, start: number): number {
  const opener = text.charAt(start);
  const straight = opener === '"' ? findCloser(text, start, text.length, (offset) => text[offset] === '"') : -1;
  if (straight >= 0 && isDelimited(text, straight + 1)) return straight;
  // An apostrophe or a curly quote inside the text is not followed by a delimiter.
  const closers = CLOSERS[opener] ?? DOUBLE_CLOSERS;
  const closes = (offset: number): boolean => closers.includes(text.charAt(offset)) && isDelimited(text, offset + 1);
  const other = findCloser(text, start, straight < 0 ? text.length : straight, closes);
  return other < 0 ? straight : other;
}

/** Escapes a string's content, which starts at `start` in the file, as JSON requires. */
function escapeContent(content: string, start: number, hasJsonQuotes: boolean): Omit<Quoted, 'end'> {
  const parseErrors: ParseError[] = [];
  const escaped = content.replace(SPECIAL, (special, index: number) => {
    if (special === '"') return '\\"';
    if (special === "\\'" && !hasJsonQuotes) return "'";
    if (JSON_ESCAPE.test(special)) return special;

    const escape = JSON.stringify(special).slice(1, -1);
    const offset = start + index;
    if (special.startsWith('\\')) {
      // In "C:\new\data" the \n is as wrong as the \d, so a backslash has no safe fix.
      parseErrors.push(parseError('badEscape', offset, { escape: escape.slice(1) }));
    } else {
      // With other quotes, the fix for the quotes rewrites the whole string.
      const fix = hasJsonQuotes ? { start: offset, end: offset + 1, text: escape } : undefined;
      parseErrors.push({ ...parseError('controlInText', offset, { escape }), fix });
    }
    return escape;
  });
  return { json: `"${escaped}"`, parseErrors };
}

/** Reads the string that opens at `start`. Nothing if it is not closed on its line. */
export function readQuoted(text: string, start: number): Quoted | undefined {
  const closer = closerOf(text, start);
  if (closer < 0) return undefined;
  const end = closer + 1;
  const quotes = text.charAt(start) + text.charAt(closer);
  const hasJsonQuotes = quotes === '""';
  const { json, parseErrors } = escapeContent(text.slice(start + 1, closer), start + 1, hasJsonQuotes);
  if (!hasJsonQuotes) {
    const kind = quotes === "''" ? 'singleQuotes' : 'curlyQuotes';
    const firstWrongQuote = quotes.startsWith('"') ? closer : start;
    const hasBadEscape = parseErrors.some((error) => error.kind === 'badEscape');
    const fix = hasBadEscape ? undefined : { start, end, text: json };
    parseErrors.unshift({ ...parseError(kind, firstWrongQuote), fix });
  }
  return { end, json, parseErrors };
}
