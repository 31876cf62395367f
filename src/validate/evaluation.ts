import type { SchemaNode, Union } from '../schema/node.js';
import type { Container, Json, JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';
import type { Assertions, Digits } from './assertions.js';

/** A `oneOf` or an `anyOf` that a value fails. */
export interface FailedUnion {
  of: Union;
  /** Each branch's evaluation, or nothing for a branch that the value fits. */
  evaluations: (Evaluation | undefined)[];
}

/** A keyword that a value fails. */
export interface FailedKeyword {
  keyword: string;
  node: SchemaNode;
  /** The keyword with the value that its `$data` found, in place of the node's rules. */
  rules?: JsonObject;
  /** The keyword's `$data` found a value of the wrong type. */
  hasInvalidLimit?: boolean;
  union?: FailedUnion;
  /** For a key that is required by a dependency: the key whose presence requires it. */
  because?: string;
  /** For a keyword of the page's own: its message. */
  message?: string;
}

/** Why a value is not valid under one node. It names no path, so it holds wherever the value moves. */
export interface Evaluation {
  failedKeywords: FailedKeyword[];
  /** The keys and rows that are invalid or missing. */
  members: [Step, Evaluation][];
  /** From other nodes that apply to the same value. */
  also: Evaluation[];
}

/** How keywords evaluate their subschemas. The evaluator provides it, with its cache behind it. */
export interface SubschemaEvaluator {
  /** It rises each time that a keyword is taken to pass because it could not be checked. */
  readonly uncheckedCount: number;
  markUnchecked(): void;
  evaluate(node: SchemaNode, value: Json, digits?: Digits): Evaluation | undefined;
  evaluateMember(node: SchemaNode, member: Json, parent: Container, step: Step): Evaluation | undefined;
}

/** True only for a valid value. False says nothing: the walk then decides, and finds the errors. */
export type WholeCheck = (value: unknown) => boolean;

/** Nothing for a node whose verdict only the walk can give. `isExtended` tells the nodes with further checks. */
export type CompileWhole = (
  node: SchemaNode,
  assertions: Assertions,
  isExtended: (node: SchemaNode) => boolean,
) => WholeCheck | undefined;

/**
 * Whether a value fails only because of broken references, so that it might be valid if they could be followed.
 * @deferred
 */
export function isUndecided(evaluation: Evaluation | undefined): boolean {
  if (!evaluation) return false;
  const { failedKeywords, members, also } = evaluation;
  const isBroken = ({ keyword, union }: FailedKeyword): boolean =>
    union ? !union.evaluations.includes(undefined) && union.evaluations.some(isUndecided) : keyword === '$ref';
  return (
    failedKeywords.every(isBroken) && members.every(([, member]) => isUndecided(member)) && also.every(isUndecided)
  );
}

export function emptyEvaluation(): Evaluation {
  return { failedKeywords: [], members: [], also: [] };
}

export function failedEvaluation(failed: FailedKeyword): Evaluation {
  return { failedKeywords: [failed], members: [], also: [] };
}

/** The evaluation of a group or a list that has one invalid member. */
export function memberEvaluation(step: Step, member: Evaluation): Evaluation {
  return { failedKeywords: [], members: [[step, member]], also: [] };
}
