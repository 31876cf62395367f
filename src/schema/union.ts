import { equal, isContainer, isObject, own, type Container, type Json } from '../source/json.js';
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
  const allowsSomeType = Boolean(possibleTypes(node)?.length);
  return allowsSomeType && isNullOnly(node) ? [null] : undefined;
}

/** Whether a branch has fields, rows or choices of its own to draw. */
function drawsAnything(node: SchemaNode): boolean {
  const implied = impliedType(node.conjuncts);
  if (implied && isContainerType(implied)) return true;
  return node.conjuncts.some((part) => part.unions?.some((union) => styleOf(union) !== 'rules'));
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

/** Whether the value has a discriminator that belongs to another branch. */
function contradicts(branch: SchemaNode, value: Json): boolean {
  return discriminatorsOf(branch).some(([key, fixed]) => {
    const actual = own(value, key);
    return actual !== undefined && !equal(actual, fixed);
  });
}

const WRONG_TYPE = -1e9;
const DISCRIMINATOR = 1000;
const LISTED_VALUE = 20;
const VALID_MEMBER = 3;
const MEMBER_OF_RIGHT_TYPE = 2;
const MEMBER_OF_WRONG_TYPE = 1;
const FORBIDDEN_MEMBER = -2;
const MISSING_KEY = -0.25;

/** Only the first rows of a list are scored. */
const SCORED_ROWS = 20;

function memberScore(node: SchemaNode, value: Json, fits: Fits): number {
  const constants = constantsOf(node);
  const weight = constants?.length === 1 ? DISCRIMINATOR : LISTED_VALUE;
  if (constants) return fits(node, value) ? weight : -weight;
  if (node.never) return FORBIDDEN_MEMBER;
  if (fits(node, value)) return VALID_MEMBER;
  const isRightType = possibleTypes(node)?.some((type) => resemblesType(value, type)) ?? true;
  return isRightType ? MEMBER_OF_RIGHT_TYPE : MEMBER_OF_WRONG_TYPE;
}

/** The score of a value's keys or rows under one part of a branch. A key that the part does not name counts half. */
function contentScore(part: SchemaNode, value: Container, fits: Fits): number {
  const steps = Array.isArray(value) ? value.slice(0, SCORED_ROWS).keys() : Object.keys(value);
  let score = 0;
  for (const step of steps) {
    const isNamed = typeof step === 'number' || part.properties?.has(step);
    const share = isNamed ? 1 : 0.5;
    for (const node of part.nodesAt(step)) score += share * memberScore(node, own(value, step) as Json, fits);
  }
  if (isObject(value) && part.required) {
    const missing = part.required.filter((key) => !Object.hasOwn(value, key));
    score += missing.length * MISSING_KEY;
  }
  return score;
}

/** How much a value looks like one of this branch, valid or not. */
function branchScore(branch: SchemaNode, value: Json, fits: Fits): number {
  const implied = impliedType(branch.conjuncts);
  const types = possibleTypes(branch);
  if (types && !types.some((type) => resemblesType(value, type))) return WRONG_TYPE;
  // A value that is not among a branch's constants is better shown in a branch with a free input.
  let score = constantsOf(branch) && !fits(branch, value) ? -1 : 0;
  if (!types && implied && !resemblesType(value, implied)) score -= DISCRIMINATOR;
  for (const part of branch.conjuncts) {
    if (isContainer(value)) score += contentScore(part, value, fits);
    for (const union of part.unions ?? []) {
      score += Math.max(...union.branches.map((inner) => branchScore(inner, value, fits)));
    }
  }
  return score;
}

function bestBranch({ branches }: Union, value: Json, fits: Fits): number {
  const indexes = [...branches.keys()];
  const valid = indexes.filter((index) => fits(branches[index] as SchemaNode, value));
  if (valid.length === 1) return valid[0] as number;
  const candidates = valid.length ? valid : indexes;
  const scores = candidates.map((index) => branchScore(branches[index] as SchemaNode, value, fits));
  const highest = scores.reduce((a, b) => Math.max(a, b));
  return candidates[scores.indexOf(highest)] as number;
}

/** The branch to show for a value. A picked one stays, unless the value's discriminator names another. */
export function branchFor(union: Union, value: Json, fits: Fits, picked?: number): number {
  const pickedBranch = union.branches[picked ?? -1];
  if (picked === undefined || !pickedBranch) return bestBranch(union, value, fits);
  if (!contradicts(pickedBranch, value)) return picked;
  const best = bestBranch(union, value, fits);
  return contradicts(union.branches[best] as SchemaNode, value) ? picked : best;
}
