/**
 * What JSON text says and a JavaScript value forgets: a number's own digits, and the place of keys such as "2024",
 * which objects sort to the front. Both are kept beside the value, so the value itself stays plain JSON.
 */
import { isContainer, own, put, type Container, type Json, type JsonObject } from './json.js';
import type { Step } from './path.js';

/** A value on its way into or out of a container, with its digits if it is a number that needs them. */
export interface ExactValue {
  value: Json;
  digits?: string | undefined;
}

const digitsByContainer = new WeakMap<Container, Map<string, string>>();
const orderByObject = new WeakMap<JsonObject, string[]>();

/** The nearest number that JSON can hold. */
export function approximate(digits: string): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, Number(digits)));
}

export function exactNumber(digits: string): ExactValue {
  const value = approximate(digits);
  return String(value) === digits ? { value } : { value, digits };
}

/** The keys in the order in which they were written. */
export function keysOf(object: JsonObject): string[] {
  const order = orderByObject.get(object);
  if (!order) return Object.keys(object);
  // A page may have changed the object that it was handed.
  return [...new Set([...order.filter((key) => Object.hasOwn(object, key)), ...Object.keys(object)])];
}

export function digitsAt(container: Container, step: Step): string | undefined {
  const digits = digitsByContainer.get(container)?.get(String(step));
  return digits !== undefined && approximate(digits) === own(container, step) ? digits : undefined;
}

export function exactAt(container: Container, step: Step): ExactValue | undefined {
  const value = own(container, step);
  return value === undefined
    ? undefined
    : { value, digits: typeof value === 'number' ? digitsAt(container, step) : undefined };
}

/** Whether `JSON.stringify` would misspell something directly inside this container. */
export function hasSpelling(container: Container): boolean {
  return digitsByContainer.has(container) || orderByObject.has(container as JsonObject);
}

/** Writes into a container that is still being built. A new key goes last. */
export function putExact(container: Container, step: Step, { value, digits }: ExactValue): void {
  const key = String(step);
  if (Array.isArray(container)) {
    container[step as number] = value;
  } else {
    let order = orderByObject.get(container);
    if (!order && key.charCodeAt(0) <= 57 && /^\d+$/.test(key))
      orderByObject.set(container, (order = Object.keys(container)));
    if (order && !Object.hasOwn(container, key)) order.push(key);
    put(container, key, value);
  }
  const known = digitsByContainer.get(container);
  if (digits === undefined) known?.delete(key);
  else digitsByContainer.set(container, (known ?? new Map<string, string>()).set(key, digits));
}

/** Gives the numbers of a fresh copy the digits that the same numbers have at the same places in another value. */
export function adoptDigits(copy: Json, from: Json | undefined): void {
  if (!isContainer(copy) || !isContainer(from)) return;
  for (const key of Object.keys(copy)) {
    const value = own(copy, key) as Json;
    const digits =
      typeof value === 'number' && value === own(from, key) ? (digitsAt(copy, key) ?? digitsAt(from, key)) : undefined;
    if (digits !== undefined) putExact(copy, key, { value, digits });
    else adoptDigits(value, own(from, key));
  }
}

export function entriesOf(object: JsonObject): [string, ExactValue][] {
  return keysOf(object).map((key) => [key, exactAt(object, key) as ExactValue]);
}

export function objectFrom(entries: Iterable<readonly [string, ExactValue]>): JsonObject {
  const object: JsonObject = {};
  for (const [key, exact] of entries) putExact(object, key, exact);
  return object;
}

export function exactItemsOf(list: Json[]): ExactValue[] {
  return list.map((_, index) => exactAt(list, index) as ExactValue);
}

export function listFrom(items: readonly ExactValue[]): Json[] {
  const list: Json[] = [];
  items.forEach((exact, index) => putExact(list, index, exact));
  return list;
}

export function shallowCopy<T extends Container>(container: T): T {
  const copy = (Array.isArray(container) ? container.slice() : { ...container }) as T;
  const digits = digitsByContainer.get(container);
  if (digits?.size) digitsByContainer.set(copy, new Map(digits));
  if (orderByObject.has(container as JsonObject))
    orderByObject.set(copy as JsonObject, keysOf(container as JsonObject));
  return copy;
}
