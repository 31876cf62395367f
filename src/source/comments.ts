/** Finds the comments and Markdown code fences in text that should be JSON. */
import { isLineBreak, matchAt } from './lexical.js';
import type { Range } from './source.js';

const REST_OF_LINE = /[^\r\n]*/y;
const SPACES = /[ \t]*/y;
const SPACES_AND_LINE_BREAK = /[ \t]*(?:\r\n?|\n)/y;

export function startsComment(text: string, offset: number): boolean {
  const first = text[offset];
  if (first === '/') return text[offset + 1] === '/' || text[offset + 1] === '*';
  return first === '#' || text.startsWith('```', offset);
}

/** The offset after the comment at `start`; nothing if it is never closed. */
function endOfComment(text: string, start: number): number | undefined {
  if (!text.startsWith('/*', start)) return start + matchAt(REST_OF_LINE, text, start).length;
  const closer = text.indexOf('*/', start + 2);
  return closer < 0 ? undefined : closer + 2;
}

/**
 * What to delete to remove the comment at `start`, with the spaces that go with it but none before `earliest`.
 * Nothing if the comment is never closed.
 */
export function commentRange(text: string, start: number, earliest: number): Range | undefined {
  const end = endOfComment(text, start);
  if (end === undefined) return undefined;
  let spacesStart = start;
  while (spacesStart > earliest && /[ \t]/.test(text.charAt(spacesStart - 1))) spacesStart--;

  const startsLine = spacesStart === 0 || isLineBreak(text[spacesStart - 1]);
  if (!startsLine) return { start: spacesStart, end };
  // A comment with a line to itself takes that line with it.
  const lineEnding = matchAt(SPACES_AND_LINE_BREAK, text, end);
  if (lineEnding) return { start: spacesStart, end: end + lineEnding.length };
  // What follows the comment keeps the line's indentation.
  return { start, end: end + matchAt(SPACES, text, end).length };
}
