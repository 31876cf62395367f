/** Recognises schemas that only say which keys must be there, or must not. Their errors can name the fields. */
import type { SchemaNode } from '../schema/node.js';

/** The keys of a schema that does nothing but require them. */
export function onlyRequires(node: SchemaNode): string[] | undefined {
  const isBare = node.conjuncts.every((part) => !(part.properties ?? part.unions ?? part.conditions ?? part.not));
  const keys = node.conjuncts.flatMap((part) => part.required ?? []);
  return isBare && keys.length ? keys : undefined;
}

/** The keys in `not: { required: [...] }`, which may not all be present. None for any other `not`. */
export function excludedKeys({ not }: SchemaNode): string[] {
  if (not?.length !== 1) return [];
  return onlyRequires(not[0] as SchemaNode) ?? [];
}
