import { hasDigits } from '../../source/exact-value.js';
import type { Container, Json } from '../../source/json.js';
import { MAX_DEPTH } from '../../source/limits.js';

function isPlainContainer(container: Container, depth: number): boolean {
  if (depth >= MAX_DEPTH || hasDigits(container)) return false;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      if (!isPlainJson(container[index], depth + 1)) return false;
    }
    return true;
  }
  if (Object.getPrototypeOf(container) !== Object.prototype) return false;
  for (const key in container) {
    if (!isPlainJson(container[key], depth + 1)) return false;
  }
  return true;
}

/** Whether Ajv sees in a value what we see: JSON throughout, and no number with digits of its own. */
export function isPlainJson(value: unknown, depth = 0): value is Json {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return true;
  return typeof value === 'object' ? isPlainContainer(value as Container, depth) : Number.isFinite(value);
}
