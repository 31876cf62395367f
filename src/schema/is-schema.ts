import { InputError } from '../source/input-error.js';
import { isObject, type Json } from '../source/json.js';
import { KNOWN_KEYWORDS } from './keywords.js';

/** Any object is a lawful schema, but one without a single keyword is some other file, given by mistake. */
export function checkIsSchema(document: Json, fragment: string): void {
  if (fragment || typeof document === 'boolean') return;
  if (isObject(document) && (document.openapi ?? document.swagger)) throw new InputError('apiNeedsPointer');
  const keywords = isObject(document) ? Object.keys(document) : [''];
  if (keywords.length && !keywords.some((keyword) => KNOWN_KEYWORDS.has(keyword))) throw new InputError('notSchema');
}
