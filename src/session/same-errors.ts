import { toPointer } from '../source/path.js';
import type { ValidationError } from '../validate/error.js';

function isSameError(a: ValidationError, b: ValidationError): boolean {
  return a === b || (a.message === b.message && toPointer(a.path) === toPointer(b.path));
}

/** Whether two lists say the same of the same fields. */
export function areSameErrors(a: ValidationError[], b: ValidationError[]): boolean {
  return a.length === b.length && a.every((error, index) => isSameError(error, b[index] as ValidationError));
}
