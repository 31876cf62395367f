import { InputError } from '../source/input-error.js';
import { isObject, type Json } from '../source/json.js';
import { KNOWN_KEYWORDS } from './keywords.js';

/** Any object is a valid schema, but one without a single keyword is some other file, given by mistake. */
export function checkIsSchema(document: Json, fragment: string): void {
  if (fragment || typeof document === 'boolean') return;
  if (!isObject(document)) throw new InputError('notSchema');
  if (document.openapi ?? document.swagger) throw new InputError('apiNeedsPointer');
  const keys = Object.keys(document);
  const hasKeyword = keys.some((key) => KNOWN_KEYWORDS.has(key));
  if (keys.length && !hasKeyword) throw new InputError('notSchema');
}
