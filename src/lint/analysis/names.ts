/** Words for messages and fixes. */
import type { Json } from '../../source/json.js';
import { capitalized, wordsOf } from '../../source/words.js';

const MAX_QUOTE_LENGTH = 60;

/** A value as it is written in JSON, cut short. */
export function quoted(value: Json | undefined): string {
  const shortened = typeof value === 'string' ? value.slice(0, MAX_QUOTE_LENGTH + 1) : value;
  const text = JSON.stringify(shortened) ?? 'nothing';
  const fits = text.length <= MAX_QUOTE_LENGTH + '""'.length;
  return fits ? text : `${text.slice(0, MAX_QUOTE_LENGTH)}…`;
}

/** `totalLength` gives "Total Length". */
export function titleFromKey(key: string): string {
  return wordsOf(key).map(capitalized).join(' ');
}

const COMBINING_MARKS = /\p{M}/gu;
const LETTERS_AND_DIGITS = /[\p{L}\p{N}]+/gu;
const LEADING_DIGITS = /^\p{N}*/u;

/** `total_length (m)` gives `totalLengthM`. Digits at the start move to the end. */
export function toValidKey(key: string): string {
  const words = key.normalize('NFC').replace(COMBINING_MARKS, '').match(LETTERS_AND_DIGITS) ?? [];
  const joined = words.map((word, index) => (index ? capitalized(word) : word)).join('');
  const digits = LEADING_DIGITS.exec(joined)?.[0] ?? '';
  return (joined.slice(digits.length) || 'field') + digits;
}
