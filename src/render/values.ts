/** The values that templates work with, and how they print. */
import type { ExactValue } from '../source/exact-value.js';

/** A number that JavaScript would round. It compares as a number, and prints with its own digits. */
export class ExactNumber {
  readonly #exact: ExactValue;

  constructor(exact: ExactValue) {
    this.#exact = exact;
  }

  valueOf(): number {
    return this.#exact.value as number;
  }

  toString(): string {
    return this.#exact.digits as string;
  }
}

/** JSON text, which goes into a JSON file as it is and is escaped in any other. */
export class JsonText {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** JSON text of any part of a model. */
export function jsonOf(value: unknown, indent = 0): string {
  // JSON.stringify cannot write raw digits. They go in as marked strings, whose mark and quotes are then removed.
  const mark = `${Math.random()}:`;
  const markDigits = (_key: string, member: unknown): unknown =>
    member instanceof ExactNumber ? mark + member.toString() : member;
  const text = JSON.stringify(value ?? null, markDigits, indent);
  return text.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}

export function isGroup(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** What `{{value}}` prints, before escaping. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join();
  if (value === undefined || value === null) return '';
  return isGroup(value) ? jsonOf(value) : String(value);
}
