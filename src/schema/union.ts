import type { Json } from '../source/json.js';
import { keywordOf, type SchemaNode, type Union } from './node.js';
import { withAlternatives } from './reach.js';
import { possibleTypes } from './types.js';

/**
 * How a union is drawn:
 * - `constants`: each branch is a fixed value, so it is one list of choices;
 * - `single`: one branch besides `null`, so it is one input;
 * - `rules`: the branches only limit the value, and would all look the same;
 * - `branches`: a person picks one.
 */
export type UnionStyle = 'constants' | 'single' | 'rules' | 'branches';

export function isNullOnly(node: SchemaNode): boolean {
  return possibleTypes(node)?.every((type) => type === 'null') ?? false;
}

/** The fixed values of a node that allows no others. */
export function constantsOf(node: SchemaNode): Json[] | undefined {
  for (const part of node.conjuncts) {
    if (part.constants) return part.constants;
    const union = part.unions?.find((candidate) => styleOf(candidate) === 'constants');
    if (union) return union.branches.flatMap((branch) => constantsOf(branch) ?? []);
  }
  const allowsSomeType = Boolean(possibleTypes(node)?.length);
  return allowsSomeType && isNullOnly(node) ? [null] : undefined;
}

/** Whether a branch has fields, rows or choices of its own to draw. */
function drawsAnything(node: SchemaNode): boolean {
  const hasChoice = (part: SchemaNode): boolean => part.unions?.some((union) => styleOf(union) !== 'rules') ?? false;
  return node.conjuncts.some((part) => part.members().length > 0 || hasChoice(part));
}

/** Whether picking a branch would change its input, or fill it in. */
function changesInput(branch: SchemaNode): boolean {
  return (
    Boolean(constantsOf(branch)) || ['format', 'default'].some((keyword) => keywordOf([branch], keyword) !== undefined)
  );
}

function classify({ branches }: Union): UnionStyle {
  const drawn = branches.filter((branch) => !isNullOnly(branch));
  const [only, ...others] = drawn;
  const isSingleInput = only && !others.length && constantsOf(only)?.length !== 1;
  if (isSingleInput) return 'single';
  if (drawn.every(constantsOf)) return 'constants';
  const types = new Set(drawn.flatMap((branch) => possibleTypes(branch) ?? []));
  const isOneInput = types.size <= 1 && !drawn.some((branch) => !constantsOf(branch) && drawsAnything(branch));
  const isTitled = types.size === 1 && drawn.every((branch) => typeof branch.keywords.title === 'string');
  const isQuestion = isTitled && drawn.some(changesInput);
  return isOneInput && !isQuestion ? 'rules' : 'branches';
}

const mentioned = new WeakMap<SchemaNode, ReadonlySet<string>>();
const discriminating = new WeakMap<Union, ReadonlySet<string>>();
const styles = new WeakMap<Union, UnionStyle>();

export function styleOf(union: Union): UnionStyle {
  if (!styles.has(union)) styles.set(union, classify(union));
  return styles.get(union) as UnionStyle;
}

/** The keys that a branch fixes to one value, such as `kind: "well"`. */
export function discriminatorsOf(branch: SchemaNode): [string, Json][] {
  return branch.conjuncts.flatMap((part) =>
    [...(part.properties ?? [])].flatMap(([key, node]): [string, Json][] => {
      const constants = constantsOf(node);
      return constants?.length === 1 ? [[key, constants[0] as Json]] : [];
    }),
  );
}

/** The subschemas that a node and its conjuncts name for a key. */
export function propertyNodes(node: SchemaNode, key: string): SchemaNode[] {
  return node.conjuncts.flatMap((part) => part.properties?.get(key) ?? []);
}

/** The keys that a node names or requires, itself or under any of its branches and conditions. @deferred */
export function mentionedKeys(node: SchemaNode): ReadonlySet<string> {
  let keys = mentioned.get(node);
  if (!keys) {
    const parts = withAlternatives([node]);
    keys = new Set(parts.flatMap((part) => [...(part.properties?.keys() ?? []), ...(part.required ?? [])]));
    mentioned.set(node, keys);
  }
  return keys;
}

/**
 * The keys that tell a union's branches apart: at least two branches list values for each, and not the same ones.
 * @deferred
 */
export function discriminatingKeys(union: Union): ReadonlySet<string> {
  let keys = discriminating.get(union);
  if (!keys) {
    const named = new Set(union.branches.flatMap((branch) => [...mentionedKeys(branch)]));
    keys = new Set([...named].filter((key) => discriminates(union, key)));
    discriminating.set(union, keys);
  }
  return keys;
}

function discriminates({ branches }: Union, key: string): boolean {
  const lists = branches.map((branch) => propertyNodes(branch, key).map(constantsOf).findLast(Boolean));
  const listed = lists.filter((list) => list !== undefined);
  const values = listed.flat().map((value) => JSON.stringify(value));
  const isDisjoint = new Set(values).size === values.length;
  const isEachFixed = listed.every((list) => list.length === 1);
  return listed.length > 1 && new Set(values).size > 1 && (isDisjoint || isEachFixed);
}
