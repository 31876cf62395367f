/** Comparisons of whole values, which Ajv does slowly for long lists, and without the digits of numbers. */
import { digitsAt } from '../source/exact-value.js';
import { isContainer, own, type Container, type Json } from '../source/json.js';
import type { Step } from '../source/path.js';
import { canonicalNumber } from './decimal.js';

const fingerprints = new WeakMap<Container, string>();

/** @deferred */
function containerFingerprint(value: Container): string {
  if (Array.isArray(value)) return `[${value.map((_, index) => fingerprintAt(value, index)).join()}]`;
  const keys = Object.keys(value).sort();
  const members = keys.map((key) => JSON.stringify(key) + fingerprintAt(value, key));
  return `{${members.join()}}`;
}

/** Text that is the same for values that JSON Schema calls equal. The value must never change in place. */
export function fingerprint(value: Json, digits?: string): string {
  if (!isContainer(value)) return digits ? canonicalNumber({ value, digits }) : JSON.stringify(value);
  let text = fingerprints.get(value);
  if (text === undefined) {
    text = containerFingerprint(value);
    fingerprints.set(value, text);
  }
  return text;
}

export function fingerprintAt(container: Container, step: Step): string {
  const member = own(container, step) as Json;
  return fingerprint(member, typeof member === 'number' ? digitsAt(container, step) : undefined);
}

/** The indexes of the first two equal rows. @deferred */
export function firstRepeat(list: Json[]): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (const index of list.keys()) {
    const text = fingerprintAt(list, index);
    const earlier = seen.get(text);
    if (earlier !== undefined) return [earlier, index];
    seen.set(text, index);
  }
  return undefined;
}
