/** How the form reads json-editor's notes, buttons and signatures. The standard's verdict does not go through this. */

import { shallowCopy } from '../source/exact-value.js';
import type { JsonObject } from '../source/json.js';
import type { SchemaNode } from './node.js';
import { withAlternatives } from './reach.js';
import { namedNodes } from './union-role.js';
import { areValueless, isValueless, isValuelessFormat } from './valueless.js';

/** The keywords that would put a value in the record. */
const SUPPLYING_KEYWORDS = ['default', 'template'];

/** A subschema in which an editor's name has moved from `type` to `format`, and a note or a button starts with nothing. */
export function withEditorAsFormat(schema: JsonObject): JsonObject {
  const { type } = schema;
  if (type === 'signature') return Object.assign(shallowCopy(schema), { type: 'string', format: type });
  if (!isValueless(schema)) return schema;
  const copy = shallowCopy(schema);
  if (isValuelessFormat(type)) {
    copy.format = type as string;
    delete copy.type;
  }
  for (const keyword of SUPPLYING_KEYWORDS) Reflect.deleteProperty(copy, keyword);
  // This exempts it from `required_by_default`.
  copy.required = false;
  return copy;
}

/** Nobody can fill in a note or a button, so no group requires one, also not under a branch or a condition. */
export function unrequireValueless(nodes: readonly SchemaNode[]): void {
  const declaresValueless = ({ properties }: SchemaNode): boolean => areValueless([...(properties?.values() ?? [])]);
  const groups = nodes.filter((node) => node.conjuncts.some(declaresValueless));
  for (const group of groups) {
    for (const part of withAlternatives([group])) {
      part.required &&= part.required.filter((key) => !areValueless(namedNodes(group.conjuncts, key)));
    }
  }
}
