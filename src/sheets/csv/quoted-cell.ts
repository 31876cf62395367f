import { unicodeEscape } from '../../source/unicode-escape.js';
import { MAX_ROW_LENGTH } from '../limits.js';

/** The pattern of what is between a cell's quotes. With no bound, millions of quotes overflow the stack. */
export const QUOTED_TEXT = `[^"]*(?:""[^"]*){0,${MAX_ROW_LENGTH / 5}}`;

/** A longer cell with stray quotes is taken to be unclosed. */
const MAX_STRAY_LENGTH = 10_000;

/** A cell that starts with a quote. */
export interface QuotedCell {
  /** The index after its last character. */
  end: number;
  /** How RFC 4180 writes it, if the file does not. */
  standardForm?: string;
}

export function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** A character as a regular expression, which also holds between brackets. */
export function patternFor(character: string): string {
  return unicodeEscape(character);
}

/** Whether the outer quotes enclose the rest, as in `"the "Big" river"` and `"5" pipe"`, but not `"Big" or "Small"`. */
function isEnclosed(inner: string): boolean {
  const hasUnpairedQuote = inner.split('"').length % 2 === 0;
  return hasUnpairedQuote || /^(?:[^"]*[\s(])?"/.test(inner);
}

/**
 * Gives a function that reads the cell whose opening quote is at an index, or nothing if that is not closed.
 * A cell with stray quotes must be short and end in its own line, so that it cannot swallow the rows below.
 */
export function quotedCellReader(text: string, separator: string): (start: number) => QuotedCell | undefined {
  const between = patternFor(separator);
  const cellEnd = `(?=[${between}\\r\\n]|$)`;
  const closingQuote = `" *?${cellEnd}`;
  const standard = new RegExp(`"${QUOTED_TEXT}${closingQuote}`, 'y');
  // "the \"Big\" river"
  const withBackslashes = new RegExp(
    `"([^"\\\\\\r\\n]*(?:\\\\.[^"\\\\\\r\\n]*){1,${MAX_STRAY_LENGTH}})${closingQuote}`,
    'y',
  );
  // "the "Big" river", which does not reach into the next quoted cell
  const withInnerQuotes = new RegExp(`"((?:(?!${between} *").){0,${MAX_STRAY_LENGTH}}?)${closingQuote}`, 'y');
  // "Big" river
  const withTextAfter = new RegExp(
    `"[^"\\r\\n]*"(?<!${between} *")[^${between}\\r\\n]{0,${MAX_STRAY_LENGTH}}${cellEnd}`,
    'y',
  );

  return (start) => {
    const match = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = start;
      return pattern.exec(text);
    };
    if (match(standard)) return { end: standard.lastIndex };

    const escaped = match(withBackslashes)?.[1];
    if (escaped) return { end: withBackslashes.lastIndex, standardForm: quote(escaped.replace(/\\(["\\])/g, '$1')) };

    const inner = match(withInnerQuotes)?.[1];
    if (inner && isEnclosed(inner)) return { end: withInnerQuotes.lastIndex, standardForm: quote(inner) };

    const literal = match(withTextAfter)?.[0];
    return literal ? { end: withTextAfter.lastIndex, standardForm: quote(literal) } : undefined;
  };
}
