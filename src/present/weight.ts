import type { SchemaSet } from '../schema/schema-tree.js';
import { isContainer, type Json } from '../source/json.js';

/** About how many fields it takes to draw what a value holds. */
export function weightOfValue(value: Json | undefined): number {
  if (!isContainer(value)) return 1;
  // A list has a heading and a button, and its first row stands for all.
  if (Array.isArray(value)) return 2 + value.length * weightOfValue(value[0]);
  return Object.values(value).reduce<number>((sum, member) => sum + weightOfValue(member), 1);
}

/** About how many fields a value is drawn as. It has to be quick, so it looks at one level of the schema only. */
export function weightOf(schemaSet: SchemaSet, value: Json | undefined): number {
  let declared = 0;
  for (const node of schemaSet.nodes) {
    for (const part of node.conjuncts) declared += part.properties?.size ?? 0;
  }
  return Math.max(1 + declared, weightOfValue(value));
}
