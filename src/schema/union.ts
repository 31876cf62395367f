import { equal, isContainer, isObject, own, type Json } from '../source/json.js';
import type { Fits, SchemaNode, Union } from './node.js';
import { impliedType, isContainerType, possibleTypes, resemblesType } from './types.js';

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
  return isNullOnly(node) && possibleTypes(node)?.length ? [null] : undefined;
}

function drawsAnything(node: SchemaNode): boolean {
  const implied = impliedType(node.conjuncts);
  return (
    (implied !== undefined && isContainerType(implied)) ||
    node.conjuncts.some((part) => part.unions?.some((union) => styleOf(union) !== 'rules'))
  );
}

function classify({ branches }: Union): UnionStyle {
  const drawn = branches.filter((branch) => !isNullOnly(branch));
  const [only, ...others] = drawn;
  if (only && !others.length && constantsOf(only)?.length !== 1) return 'single';
  if (drawn.every(constantsOf)) return 'constants';
  const kinds = new Set(drawn.flatMap((branch) => possibleTypes(branch) ?? []));
  const isOneInput = kinds.size <= 1 && !drawn.some((branch) => !constantsOf(branch) && drawsAnything(branch));
  const isTitled = kinds.size === 1 && drawn.every((branch) => typeof branch.keywords.title === 'string');
  return isOneInput && !isTitled ? 'rules' : 'branches';
}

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

function contradicts(branch: SchemaNode, value: Json): boolean {
  return discriminatorsOf(branch).some(
    ([key, fixed]) => own(value, key) !== undefined && !equal(own(value, key), fixed),
  );
}

const WRONG_TYPE = -1e9;
const DISCRIMINATOR = 1000;
const LISTED_VALUE = 20;

function memberScore(node: SchemaNode, value: Json, fits: Fits): number {
  const constants = constantsOf(node);
  const weight = constants?.length === 1 ? DISCRIMINATOR : LISTED_VALUE;
  if (constants) return fits(node, value) ? weight : -weight;
  if (node.never) return -2;
  if (fits(node, value)) return 3;
  return (possibleTypes(node)?.some((type) => resemblesType(value, type)) ?? true) ? 2 : 1;
}

/** How much a value looks like one of this branch, valid or not. */
function likeness(branch: SchemaNode, value: Json, fits: Fits): number {
  const implied = impliedType(branch.conjuncts);
  const types = possibleTypes(branch);
  if (types && !types.some((type) => resemblesType(value, type))) return WRONG_TYPE;
  // A bare list of constants says less about a stray value than an open field does.
  let score = constantsOf(branch) && !fits(branch, value) ? -1 : 0;
  if (!types && implied && !resemblesType(value, implied)) score -= DISCRIMINATOR;
  for (const part of branch.conjuncts) {
    if (isContainer(value)) {
      for (const step of Array.isArray(value) ? value.slice(0, 20).keys() : Object.keys(value)) {
        const isNamed = typeof step === 'number' || part.properties?.has(step);
        for (const node of part.nodesAt(step))
          score += memberScore(node, own(value, step) as Json, fits) / (isNamed ? 1 : 2);
      }
    }
    if (isObject(value)) score -= (part.required?.filter((key) => !Object.hasOwn(value, key)).length ?? 0) / 4;
    for (const union of part.unions ?? [])
      score += Math.max(...union.branches.map((inner) => likeness(inner, value, fits)));
  }
  return score;
}

function bestBranch({ branches }: Union, value: Json, fits: Fits): number {
  const indexes = [...branches.keys()];
  const valid = indexes.filter((index) => fits(branches[index] as SchemaNode, value));
  if (valid.length === 1) return valid[0] as number;
  const candidates = valid.length ? valid : indexes;
  const scores = candidates.map((index) => likeness(branches[index] as SchemaNode, value, fits));
  return candidates[scores.indexOf(scores.reduce((a, b) => Math.max(a, b)))] as number;
}

/** The branch to show for a value. One that a person works in stays, unless the value now names another. */
export function branchFor(union: Union, value: Json, fits: Fits, picked?: number): number {
  const held = union.branches[picked ?? -1];
  if (held && !contradicts(held, value)) return picked as number;
  const best = bestBranch(union, value, fits);
  return held && contradicts(union.branches[best] as SchemaNode, value) ? (picked as number) : best;
}
