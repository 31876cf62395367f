import { patternFor, QUOTED_TEXT } from './quoted-cell.js';

const OPENING_FENCE = /^```\w* *(?=[\r\n])/;
const CLOSING_FENCE = /(?<=[\r\n])```\s*$/;

/** A table that was copied with its Markdown fence. The first line is left empty, so that rows keep their numbers. */
export function withoutFence(text: string): string {
  return OPENING_FENCE.test(text) ? text.replace(OPENING_FENCE, '').replace(CLOSING_FENCE, '') : text;
}

/** If a space follows every separator but those before a quote, as in `a, b,"c"`, it is not part of the next value. */
export function withoutSeparatorSpaces(text: string, separator: string): string {
  if (separator === ' ' || !text.includes(`${separator} `)) return text;
  const between = patternFor(separator);
  const quotedCell = `"(?<=(?:^|[${between}\\r\\n]) *")${QUOTED_TEXT}"`;
  const unspaced = new RegExp(`${quotedCell}|(${between})[^ "\\r\\n]`, 'g');
  for (const [, found] of text.matchAll(unspaced)) if (found) return text;
  return text.replace(new RegExp(`(${quotedCell})|(${between}) `, 'g'), '$1$2');
}
