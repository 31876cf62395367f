/**
 * JSON text holds two things that a JavaScript value loses: a number's own digits, and the position of keys such as
 * "2024", which objects sort to the front. These are a container's "spelling". They are kept in weak maps, so the
 * value itself stays plain JSON.
 */
import { isContainer, own, put, type Container, type Json, type JsonObject } from './json.js';
import type { Step } from './path.js';

/** A value, with its digits if it is a number that JavaScript would print differently. */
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
  // Stored digits no longer count once a page has changed the number.
  const isCurrent = digits !== undefined && approximate(digits) === own(container, step);
  return isCurrent ? digits : undefined;
}

export function exactAt(container: Container, step: Step): ExactValue | undefined {
  const value = own(container, step);
  if (value === undefined) return undefined;
  return { value, digits: typeof value === 'number' ? digitsAt(container, step) : undefined };
}

/** Whether `JSON.stringify` could lose digits or the order of keys directly inside this container. */
export function hasSpelling(container: Container): boolean {
  return digitsByContainer.has(container) || orderByObject.has(container as JsonObject);
}

/** Whether a number directly inside this container may have digits of its own. */
export function hasDigits(container: Container): boolean {
  return digitsByContainer.has(container);
}

const CODE_OF_NINE = 57;

/** A quick test that rules out most keys: JavaScript sorts only keys of digits to the front. */
export function mayBeIndex(key: string): boolean {
  return key.charCodeAt(0) <= CODE_OF_NINE;
}

/** Call before the key is written. An object's order is stored from its first key of digits on. */
function storeKeyOrder(object: JsonObject, key: string): void {
  let order = orderByObject.get(object);
  if (!order) {
    const isIndex = mayBeIndex(key) && /^\d+$/.test(key);
    if (!isIndex) return;
    order = Object.keys(object);
    orderByObject.set(object, order);
  }
  if (!Object.hasOwn(object, key)) order.push(key);
}

function storeDigits(container: Container, key: string, digits: string | undefined): void {
  const stored = digitsByContainer.get(container);
  if (digits === undefined) stored?.delete(key);
  else if (stored) stored.set(key, digits);
  else digitsByContainer.set(container, new Map([[key, digits]]));
}

/** Writes into a container that is still being built. A new key goes last. */
export function putExact(container: Container, step: Step, { value, digits }: ExactValue): void {
  const key = String(step);
  if (Array.isArray(container)) {
    container[step as number] = value;
  } else {
    storeKeyOrder(container, key);
    put(container, key, value);
  }
  storeDigits(container, key, digits);
}

/** Gives the numbers of a fresh copy the digits that the same numbers have at the same paths in another value. */
export function adoptDigits(copy: Json, from: Json | undefined): void {
  if (!isContainer(copy) || !isContainer(from)) return;
  for (const key of Object.keys(copy)) {
    const value = own(copy, key) as Json;
    const isSameNumber = typeof value === 'number' && value === own(from, key);
    const digits = isSameNumber ? (digitsAt(copy, key) ?? digitsAt(from, key)) : undefined;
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

/** A copy of one level of a container, with its spelling. */
export function shallowCopy<T extends Container>(container: T): T {
  const copy = (Array.isArray(container) ? container.slice() : { ...container }) as T;
  const digits = digitsByContainer.get(container);
  if (digits?.size) digitsByContainer.set(copy, new Map(digits));
  if (orderByObject.has(container as JsonObject))
    orderByObject.set(copy as JsonObject, keysOf(container as JsonObject));
  return copy;
}
