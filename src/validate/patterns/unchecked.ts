import type { SchemaNode } from '../../schema/node.js';
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import { safePattern } from './safe-pattern.js';

function leavesUnchecked({ pattern }: SchemaNode, text: string): boolean {
  return pattern !== undefined && !safePattern(pattern).canCheck(text.length);
}

/** Whether one of a field's patterns cannot be run safely on this text, which is then taken as it is. */
export function isUnchecked(schema: SchemaSet | ResolvedSchema, text: string): boolean {
  const parts = 'parts' in schema ? schema.parts : schema.nodes.flatMap((node) => node.conjuncts);
  return parts.some((part) => leavesUnchecked(part, text));
}
