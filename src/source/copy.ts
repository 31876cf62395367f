import { digitsAt, exactNumber, hasSpelling, keysOf, mayBeIndex, putExact, type ExactValue } from './exact-value.js';
import { InputError } from './input-error.js';
import { isContainer, put, type Container, type JsonObject } from './json.js';
import { MAX_DEPTH } from './limits.js';
import { toPointer, type Step } from './path.js';

function isPlainScalar(value: unknown): value is string | boolean | number | null {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value);
}

/** An object that keeps its content elsewhere than in keys, so that a copy would be empty. */
function isOpaque(value: object): boolean {
  return value instanceof Date || value instanceof Map || value instanceof Set || value instanceof Promise;
}

function describe(value: unknown): string {
  if (isContainer(value)) return value.constructor.name;
  return typeof value === 'number' ? String(value) : typeof value;
}

/** Gives a text to stand for a function. With none, the function is an error. */
type NameFunction = (found: unknown, path: Step[]) => string | undefined;

function copyAt(input: unknown, path: Step[], nameFunction?: NameFunction): ExactValue {
  if (isPlainScalar(input)) return { value: input };
  if (typeof input === 'bigint') return exactNumber(String(input));
  const isValidDate = input instanceof Date && !Number.isNaN(input.getTime());
  if (isValidDate) return { value: input.toISOString() };
  const name = typeof input === 'function' ? nameFunction?.(input, path) : undefined;
  if (name) return { value: name };
  if (!isContainer(input) || isOpaque(input)) {
    throw new InputError('notJsonValue', { what: describe(input), where: toPointer(path) || '/' });
  }
  if (path.length >= MAX_DEPTH) throw new InputError('tooDeep', { limit: MAX_DEPTH });
  return { value: copyContainer(input, path, nameFunction) };
}

function copyContainer(input: Container, path: Step[], nameFunction?: NameFunction): Container {
  const isList = Array.isArray(input);
  let needsSpelling = hasSpelling(input);
  const copy: Container = isList ? [] : {};
  for (const step of isList ? input.keys() : keysOf(input)) {
    const member: unknown = (input as JsonObject)[step];
    if (member === undefined && !isList) continue;
    needsSpelling ||= typeof step === 'string' && mayBeIndex(step);
    // The fast path, for a scalar with no digits or key order to keep.
    if (!needsSpelling && isPlainScalar(member)) {
      put(copy as JsonObject, step as string, member);
      continue;
    }
    path.push(step);
    const exact = copyAt(member ?? null, path, nameFunction);
    path.pop();
    putExact(copy, step, { value: exact.value, digits: exact.digits ?? digitsAt(input, step) });
  }
  return copy;
}

/** A deep copy as JSON. It throws for a value that JSON cannot hold, which `JSON.stringify` would drop or change. */
export function copyJson(input: unknown, nameFunction?: NameFunction): ExactValue {
  return copyAt(input, [], nameFunction);
}
