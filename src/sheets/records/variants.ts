/** A column serves every row, so it goes by all the schemas that a field has under any branch or condition. */
import type { SchemaNode, SchemaType } from '../../schema/node.js';
import { withAlternatives } from '../../schema/reach.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import { impliedType, intersectTypes, isForbidden, possibleTypes } from '../../schema/types.js';
import type { Step } from '../../source/path.js';

/** The schemas of one field. The one that always applies, if there is one, comes first. */
export type Variants = readonly SchemaSet[];

export function partsOf(variants: Variants): SchemaNode[] {
  return withAlternatives(variants.flatMap(({ nodes }) => nodes));
}

function childVariants(parent: SchemaSet, step: Step): SchemaSet[] {
  const nodesOf = (parts: SchemaNode[]): SchemaNode[] => [...new Set(parts.flatMap((part) => part.nodesAt(step)))];
  const always = nodesOf(parent.nodes.flatMap((node) => node.conjuncts));
  if (always.some(isForbidden)) return [];
  const sometimes = nodesOf(partsOf([parent])).filter((node) => !always.includes(node) && !isForbidden(node));
  const lists = sometimes.map((node) => [...always, node]);
  if (always.length || !lists.length) lists.unshift(always);
  return lists.map((nodes) => parent.tree.schemaSetOf(nodes, undefined, parent.hintNode?.child(step)));
}

/** None if the key or the row is forbidden. */
export function variantsAt(parents: Variants, step: Step): Variants {
  const variants = [...new Set(parents.flatMap((parent) => childVariants(parent, step)))];
  const described = variants.filter(({ nodes }) => nodes.length > 0);
  return described.length ? described : variants;
}

/** Nothing if the schema does not tell. */
export function typesOf(variant: SchemaSet): SchemaType[] | undefined {
  const stated = variant.nodes.map(possibleTypes).reduce(intersectTypes, undefined);
  if (stated) return stated;
  const implied = partsOf([variant]).flatMap((part) => part.types ?? impliedType([part]) ?? []);
  return implied.length ? implied : undefined;
}

/** The keys that are drawn at first, in the form's order, and then those of the other branches and conditions. */
export function keysOfGroup(variants: Variants): string[] {
  const drawn = variants.flatMap((variant) => [...variant.resolve({}).keys]);
  const named = partsOf(variants).flatMap((part) => [...(part.properties?.keys() ?? [])]);
  return [...new Set([...drawn, ...named])];
}
