import { hasDigits } from '../../source/exact-value.js';
import type { Container, Json } from '../../source/json.js';
import { MAX_DEPTH } from '../../source/limits.js';

function isPlainValue(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value);
}

/** Reading `constructor` first tells V8 the object's layout, which makes the second test cost nothing. */
function isPlainObject(object: object): boolean {
  return object.constructor === Object && Object.getPrototypeOf(object) === Object.prototype;
}

/** The loops test plain values themselves, since a recursive call for each would not be inlined. */
function isPlainContainer(value: unknown, depth: number): boolean {
  const container = value as Container;
  if (typeof value !== 'object' || depth >= MAX_DEPTH || hasDigits(container)) return false;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item = container[index];
      if (!isPlainValue(item) && !isPlainContainer(item, depth + 1)) return false;
    }
    return true;
  }
  if (!isPlainObject(container)) return false;
  for (const key in container) {
    const member = container[key];
    if (!isPlainValue(member) && !isPlainContainer(member, depth + 1)) return false;
  }
  return true;
}

/** Whether Ajv sees in a value what we see: JSON throughout, and no number with digits of its own. */
export function isPlainJson(value: unknown): value is Json {
  return isPlainValue(value) || isPlainContainer(value, 0);
}
