import type { Lines, Position } from '../source/lines.js';

/** Text from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x00-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, '\ufffd');
}

export function complain(message: string): void {
  process.stderr.write(`schema-form: ${message.split('\n').map(printable).join('\n')}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

/** A heading that editors can follow, and the line with a caret under the place. */
export function located(file: string, lines: Lines, position: Position, message: string): string {
  const [before, after] = lines.excerpt(position);
  const padding = before.replace(/\p{M}/gu, '').replace(/[^\t]/gu, (character) => (WIDE.test(character) ? '  ' : ' '));
  const number = String(position.line).padStart(5);
  return `${printable(`${file}:${position.line}:${position.column}: ${message}`)}\n${number} | ${printable(before + after)}\n${' '.repeat(number.length)} | ${padding}^\n`;
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
