import { digitsAt, exactNumber, hasSpelling, keysOf, putExact, type ExactValue } from './exact-value.js';
import { InputError } from './input-error.js';
import { isContainer, put, type Container, type JsonObject } from './json.js';
import { MAX_DEPTH } from './limits.js';
import { toPointer, type Step } from './path.js';

function isPlainScalar(value: unknown): value is string | boolean | number | null {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value);
}

function copyAt(input: unknown, path: Step[]): ExactValue {
  if (isPlainScalar(input)) return { value: input };
  if (typeof input === 'bigint') return exactNumber(String(input));
  if (input instanceof Date && !Number.isNaN(input.getTime())) return { value: input.toISOString() };
  if (
    !isContainer(input) ||
    input instanceof Date ||
    input instanceof Map ||
    input instanceof Set ||
    input instanceof Promise
  ) {
    const what = isContainer(input) ? input.constructor.name : typeof input === 'number' ? String(input) : typeof input;
    throw new InputError('notJsonValue', { what, where: toPointer(path) || '/' });
  }
  if (path.length >= MAX_DEPTH) throw new InputError('tooDeep', { limit: MAX_DEPTH });

  const isList = Array.isArray(input);
  let spelled = hasSpelling(input);
  const copy: Container = isList ? [] : {};
  for (const step of isList ? input.keys() : keysOf(input)) {
    const member: unknown = (input as JsonObject)[step];
    if (member === undefined && !isList) continue;
    // Keys that start with a digit may need their order noted.
    spelled ||= typeof step === 'string' && step.charCodeAt(0) <= 57;
    if (!spelled && isPlainScalar(member)) {
      put(copy as JsonObject, step as string, member);
      continue;
    }
    path.push(step);
    const exact = copyAt(member ?? null, path);
    path.pop();
    putExact(copy, step, { value: exact.value, digits: exact.digits ?? digitsAt(input, step) });
  }
  return { value: copy };
}

/** A deep copy as JSON. What JSON cannot hold is refused by name, where `JSON.stringify` would drop or change it. */
export function copyJson(input: unknown): ExactValue {
  return copyAt(input, []);
}
