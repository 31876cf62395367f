import type { SchemaNode, Union } from '../schema/node.js';
import type { JsonObject } from '../source/json.js';
import type { Step } from '../source/path.js';

/** A keyword that a value breaks. */
export interface Fault {
  keyword: string;
  node: SchemaNode;
  /** The node's rules, where `$data` has been filled in. */
  rules?: JsonObject;
  /** For a union: each branch's report, or nothing for a branch that the value fits. */
  union?: { of: Union; reports: (Report | undefined)[] };
  /** For a key that is required by a dependency: the key that brings it in. */
  because?: string;
  /** For a keyword of the page's own: its message. */
  message?: string;
}

/** Why a value is not valid under one node. It names no path, so it holds wherever the value moves. */
export interface Report {
  faults: Fault[];
  members: [Step, Report][];
  /** From other nodes that apply to the same value. */
  also: Report[];
}

export function emptyReport(): Report {
  return { faults: [], members: [], also: [] };
}

export function reportOf(fault: Fault): Report {
  return { faults: [fault], members: [], also: [] };
}
