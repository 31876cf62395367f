/** Reads quoted text as people write it, and gives it as JSON would. */
import { parseError, type ParseError } from './source.js';

export const QUOTES = '"\'“”„‘’«';

const CLOSERS: Record<string, string> = { '"': '”“', "'": "'’", '‘': "’'", '’': "’'", '«': '»' };
const DOUBLE_CLOSERS = '”“"';
const DELIMITER = /[ \t\u00a0]{0,200}(?:[,:}\]\r\n]|\/[/*]|#|$)/y;
// eslint-disable-next-line no-control-regex -- control characters are the fault looked for
const SPECIAL = /\\u[\da-fA-F]{4}|\\[^]|["\x00-\x1f]/g;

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
  for (let offset = start + 1; offset < limit && text[offset] !== '\n' && text[offset] !== '\r'; offset++) {
    if (text[offset] === '\\' && !/[\r\n]/.test(text.charAt(offset + 1))) offset++;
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
  const other = findCloser(
    text,
    start,
    straight < 0 ? text.length : straight,
    (offset) => closers.includes(text.charAt(offset)) && isDelimited(text, offset + 1),
  );
  return other < 0 ? straight : other;
}

/** Nothing if the text is never closed. */
export function readQuoted(text: string, start: number): Quoted | undefined {
  const closer = closerOf(text, start);
  if (closer < 0) return undefined;
  const quotes = text.charAt(start) + text.charAt(closer);
  const parseErrors: ParseError[] = [];
  const content = text.slice(start + 1, closer).replace(SPECIAL, (special, index: number) => {
    if (special === '"') return '\\"';
    if (special === "\\'" && quotes !== '""') return "'";
    if (/^\\(["\\/bfnrt]|u....)$/.test(special)) return special;
    const escape = JSON.stringify(special).slice(1, -1);
    const offset = start + 1 + index;
    // In "C:\new\data" the \n is as wrong as the \d, so a backslash has no one safe answer.
    if (special.length > 1) parseErrors.push(parseError('badEscape', offset, { escape: escape.slice(1) }));
    else
      parseErrors.push({
        ...parseError('controlInText', offset, { escape }),
        fix: quotes === '""' ? { start: offset, end: offset + 1, text: escape } : undefined,
      });
    return escape;
  });
  const json = `"${content}"`;
  const fix = parseErrors.some(({ kind }) => kind === 'badEscape') ? undefined : { start, end: closer + 1, text: json };
  if (quotes !== '""')
    parseErrors.unshift({
      ...parseError(quotes === "''" ? 'singleQuotes' : 'curlyQuotes', quotes.startsWith('"') ? closer : start),
      fix,
    });
  return { end: closer + 1, json, parseErrors };
}
