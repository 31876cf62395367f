import type { SchemaNode } from '../../schema/node.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import { loadedPattern } from './load.js';

function leavesUnchecked({ pattern }: SchemaNode, text: string): boolean {
  return pattern !== undefined && !loadedPattern(pattern)?.canCheck(text.length);
}

/** Whether one of a field's patterns cannot be run safely on this text, which is then taken as it is. */
export function isUnchecked(schema: SchemaSet | ResolvedSchema, text: string): boolean {
  const parts = 'parts' in schema ? schema.parts : schema.nodes.flatMap((node) => node.conjuncts);
  return parts.some((part) => leavesUnchecked(part, text));
}
