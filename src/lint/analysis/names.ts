/** Words for messages and fixes. */
import type { Json } from '../../source/json.js';
import { likelySpelling } from '../../source/spelling.js';
import { capitalized, wordsOf } from '../../source/words.js';

const MAX_QUOTE_LENGTH = 60;
const SHORTEST_MISSPELT = 4;
const SHORTEST_WITH_TWO_SLIPS = 9;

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

/** The sign that sets a keyword apart, such as `$` or `@`. */
const signOf = (word: string): string => /^\W*/.exec(word)?.[0] ?? '';

/**
 * The candidate that a word is a slip for. Most unknown words are meant as they are written, such as `unit` or `@type`,
 * so it takes only one slip, or two in a long word, and none in the first letter.
 */
export function nearSpelling(word: string, candidates: Iterable<string>): string | undefined {
  const start = (text: string): string => text.slice(0, signOf(text).length + 1).toLowerCase();
  const alike = [...candidates].filter((candidate) => start(candidate) === start(word));
  const sameButForCase = alike.find((candidate) => candidate.toLowerCase() === word.toLowerCase().replace(/[_-]/g, ''));
  if (sameButForCase || word.length < SHORTEST_MISSPELT) return sameButForCase;
  const longEnough = alike.filter((candidate) => candidate.length >= SHORTEST_MISSPELT);
  return likelySpelling(word, longEnough, word.length < SHORTEST_WITH_TWO_SLIPS ? 1 : 2);
}
