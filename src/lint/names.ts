/** Words for messages and fixes. */
import type { Json } from '../source/json.js';
import { capitalized, wordsOf } from '../source/words.js';

const LONGEST_QUOTE = 60;

/** A value as it is written in JSON, cut short. */
export function quoted(value: Json | undefined): string {
  const text = JSON.stringify(typeof value === 'string' ? value.slice(0, LONGEST_QUOTE + 1) : value) ?? 'nothing';
  return text.length > LONGEST_QUOTE + 2 ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** `totalLength` gives "Total Length". */
export function titleFromKey(key: string): string {
  return wordsOf(key).map(capitalized).join(' ');
}

/** `total_length (m)` gives `totalLengthM`. Digits at the start move to the end. */
export function lawfulKey(key: string): string {
  const joined = (
    key
      .normalize('NFC')
      .replace(/\p{M}/gu, '')
      .match(/[\p{L}\p{N}]+/gu) ?? []
  )
    .map((word, index) => (index ? capitalized(word) : word))
    .join('');
  const [, digits = '', rest = ''] = /^(\p{N}*)(.*)$/u.exec(joined) ?? [];
  return (rest || 'field') + digits;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      rows[i]?.push(
        Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]), swap),
      );
    }
  }
  return at(a.length, b.length);
}

/** Comparing each of many words with each of many others would not stay in line with the file's size. */
const MOST_CANDIDATES = 120;

/** The candidate that a word is most likely a slip for. */
export function likelySpelling(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, Math.floor(word.length / 4) + 1) + 1;
  let tried = 0;
  for (const candidate of word.length > 40 ? [] : candidates) {
    if (tried++ > MOST_CANDIDATES) break;
    const steps =
      Math.abs(candidate.length - word.length) < least ? distance(word.toLowerCase(), candidate.toLowerCase()) : least;
    if (steps < least && steps < word.length) [best, least] = [candidate, steps];
  }
  return best;
}
