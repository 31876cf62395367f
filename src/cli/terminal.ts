import type { Lines, Position } from '../source/lines.js';
import { unicodeEscape } from '../source/unicode-escape.js';

/** Control characters other than the tab, and those that change the direction of text. */
// eslint-disable-next-line no-control-regex -- they are what is looked for
const UNPRINTABLE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Text from a file must not be able to control the terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}

/** An error of the command itself, as it is printed. */
export function errorLines(message: string): string {
  return `schema-form: ${message.split('\n').map(printable).join('\n')}\n`;
}

export function printError(message: string): void {
  process.stderr.write(errorLines(message));
}

export function printWarning(place: string, message: string): void {
  process.stderr.write(`${printable(`${place}: warning: ${message}`)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Characters that take two columns in a terminal. */
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

/** White space as wide as a text. Tabs stay tabs, and combining marks have no width. */
function paddingFor(text: string): string {
  return text.replace(/\p{M}/gu, '').replace(/[^\t]/gu, (character) => (WIDE.test(character) ? '  ' : ' '));
}

/** A `file:line:column` heading, which editors turn into a link, and the line with a caret under that column. */
export function located(file: string, lines: Lines, position: Position, message: string): string {
  const [before, after] = lines.excerpt(position);
  const number = String(position.line).padStart(5);
  const heading = printable(`${file}:${position.line}:${position.column}: ${message}`);
  const sourceLine = `${number} | ${printable(before + after)}`;
  const caretLine = `${' '.repeat(number.length)} | ${paddingFor(before)}^`;
  return `${heading}\n${sourceLine}\n${caretLine}\n`;
}

export function asJson(value: unknown): string {
  // JSON escapes only the first 32 control characters itself.
  const escape = (character: string): string => (character === '\n' ? character : unicodeEscape(character));
  return `${JSON.stringify(value, null, 2).replace(UNPRINTABLE, escape)}\n`;
}
