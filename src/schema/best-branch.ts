/** Which branch of a union a value belongs in, valid or not. */

import { equal, isContainer, isObject, own, type Container, type Json } from '../source/json.js';
import type { Step } from '../source/path.js';
import { keywordOf, type Fits, type SchemaNode, type Union } from './node.js';
import { impliedType, possibleTypes, resemblesType } from './types.js';
import { constantsOf, discriminatingKeys, propertyNodes } from './union.js';

const WRONG_TYPE = -1e9;
const DISCRIMINATOR = 1000;
const LISTED_VALUE = 20;
const DEFAULT_VALUE = 10;
const VALID_MEMBER = 3;
const MEMBER_OF_RIGHT_TYPE = 2;
const MEMBER_OF_WRONG_TYPE = 1;
const FORBIDDEN_MEMBER = -2;
const MISSING_KEY = -0.25;

/** Only the first rows of a list are scored. */
const SCORED_ROWS = 20;

/** Whether a value is of a type that the branch can have. @deferred */
export function hasTypeOf(branch: SchemaNode, value: Json): boolean {
  return possibleTypes(branch)?.some((type) => resemblesType(value, type)) ?? true;
}

/** A value that is a branch's default speaks for it, and one that differs from its read-only default against it. */
function defaultScore(node: SchemaNode, value: Json): number {
  const preset = keywordOf([node], 'default');
  if (preset === undefined) return 0;
  if (equal(preset, value)) return DEFAULT_VALUE;
  return keywordOf([node], 'readOnly') === true ? -DEFAULT_VALUE : 0;
}

class Scorer {
  constructor(
    private readonly union: Union,
    private readonly fits: Fits,
  ) {}

  /** How much a value looks like one of this branch. */
  score(branch: SchemaNode, value: Json): number {
    if (!hasTypeOf(branch, value)) return WRONG_TYPE;
    const implied = impliedType(branch.conjuncts);
    let score = defaultScore(branch, value);
    // A value that is not among a branch's constants is better shown in a branch with a free input.
    if (constantsOf(branch) && !this.fits(branch, value)) score -= 1;
    if (!possibleTypes(branch) && implied && !resemblesType(value, implied)) score -= DISCRIMINATOR;
    for (const part of branch.conjuncts) {
      if (isContainer(value)) score += this.#contentScore(part, value);
      for (const union of part.unions ?? []) {
        const inner = new Scorer(union, this.fits);
        score += Math.max(...union.branches.map((innerBranch) => inner.score(innerBranch, value)));
      }
    }
    return score;
  }

  /** The score of a value's keys or rows under one part of a branch. A key that the part does not name counts half. */
  #contentScore(part: SchemaNode, value: Container): number {
    const steps = Array.isArray(value) ? value.slice(0, SCORED_ROWS).keys() : Object.keys(value);
    let score = 0;
    for (const step of steps) {
      const isNamed = typeof step === 'number' || part.properties?.has(step);
      const share = isNamed ? 1 : 0.5;
      for (const node of part.nodesAt(step)) score += share * this.#memberScore(node, step, own(value, step) as Json);
    }
    if (isObject(value) && part.required) {
      const missing = part.required.filter((key) => !Object.hasOwn(value, key));
      score += missing.length * MISSING_KEY;
    }
    return score;
  }

  #memberScore(node: SchemaNode, step: Step, value: Json): number {
    if (node.never) return FORBIDDEN_MEMBER;
    const isValid = this.fits(node, value);
    const constants = constantsOf(node);
    if (constants && discriminatingKeys(this.union).has(String(step))) return isValid ? DISCRIMINATOR : -DISCRIMINATOR;
    if (constants && isValid) return LISTED_VALUE;
    if (isValid) return VALID_MEMBER + defaultScore(node, value);
    // A key that the branch names speaks for it, even with a wrong value.
    return !constants && hasTypeOf(node, value) ? MEMBER_OF_RIGHT_TYPE : MEMBER_OF_WRONG_TYPE;
  }
}

function bestBranch(union: Union, value: Json, fits: Fits): number {
  const { branches } = union;
  const valid = branches.filter((branch) => fits(branch, value));
  if (valid.length === 1) return branches.indexOf(valid[0] as SchemaNode);
  const candidates = valid.length ? valid : branches;
  const scorer = new Scorer(union, fits);
  const scores = candidates.map((branch) => scorer.score(branch, value));
  const highest = scores.reduce((a, b) => Math.max(a, b));
  return branches.indexOf(candidates[scores.indexOf(highest)] as SchemaNode);
}

/** The keys of a value that name another branch than this one. */
export function contradictingKeys(union: Union, branch: SchemaNode, value: Json, fits: Fits): string[] {
  return [...discriminatingKeys(union)].filter((key) => {
    const actual = own(value, key);
    return actual !== undefined && propertyNodes(branch, key).some((node) => constantsOf(node) && !fits(node, actual));
  });
}

/** The branch to show for a value. A picked one stays, unless the value's discriminator names another. @deferred */
export function branchFor(union: Union, value: Json, fits: Fits, picked?: number): number {
  const contradicts = (index: number): boolean =>
    contradictingKeys(union, union.branches[index] as SchemaNode, value, fits).length > 0;
  if (picked === undefined || !union.branches[picked]) return bestBranch(union, value, fits);
  if (!contradicts(picked)) return picked;
  const best = bestBranch(union, value, fits);
  return contradicts(best) ? picked : best;
}
