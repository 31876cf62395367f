import type { ExactValue } from '../source/exact-value.js';
import { stringify } from '../source/stringify.js';

/** A value as it stands in a text input. */
export function textOf(exact: ExactValue | undefined): string {
  if (!exact || exact.value === null) return '';
  return typeof exact.value === 'string' ? exact.value : stringify(exact);
}

/** Text as a search compares it: case and accents do not count. */
export function searchText(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
