import type { SchemaNode, Union } from '../schema/node.js';
import type { JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';

/** A keyword that a value breaks. */
export interface FailedKeyword {
  keyword: string;
  node: SchemaNode;
  /** The node's rules, where `$data` has been filled in. */
  rules?: JsonObject;
  /** For a union: each branch's report, or nothing for a branch that the value fits. */
  union?: { of: Union; evaluations: (Evaluation | undefined)[] };
  /** For a key that is required by a dependency: the key that brings it in. */
  because?: string;
  /** For a keyword of the page's own: its message. */
  message?: string;
}

/** Why a value is not valid under one node. It names no path, so it holds wherever the value moves. */
export interface Evaluation {
  failedKeywords: FailedKeyword[];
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
