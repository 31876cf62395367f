import type { SchemaNode, Union } from '../schema/node.js';
import type { JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';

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
  /** The node's rules, where `$data` has been filled in. */
  rules?: JsonObject;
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
