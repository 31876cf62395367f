import type { SchemaSet } from '../schema/schema-tree.js';
import { isContainer, type Json } from '../source/json.js';

function weightOfValue(value: Json | undefined): number {
  if (!isContainer(value)) return 1;
  return Array.isArray(value)
    ? 2 + value.length * weightOfValue(value[0])
    : Object.values(value).reduce<number>((sum, member) => sum + weightOfValue(member), 1);
}

/** About how many fields a value is drawn as. It has to be quick, so it looks at one level of the schema only. */
export function weightOf(schemaSet: SchemaSet, value: Json | undefined): number {
  const declared = schemaSet.nodes.reduce(
    (sum, node) => sum + node.conjuncts.reduce((count, part) => count + (part.properties?.size ?? 0), 0),
    0,
  );
  return Math.max(1 + declared, weightOfValue(value));
}
