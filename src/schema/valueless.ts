/** json-editor's notes and buttons. They stand among the fields of a group, and have no value. */

import { own, type Json, type JsonObject } from '../source/json.js';
import type { SchemaNode } from './node.js';

export function isValuelessFormat(name: Json | undefined): boolean {
  return name === 'info' || name === 'button';
}

export function isValueless({ type, format, options }: JsonObject): boolean {
  return [type, format, own(options, 'format')].some(isValuelessFormat);
}

/** Whether the field with these subschemas is a note or a button. */
export function areValueless(nodes: readonly SchemaNode[]): boolean {
  return nodes.some((node) => node.conjuncts.some((part) => isValueless(part.keywords)));
}
