import type { SchemaNode } from './node.js';
import { withAlternatives } from './reach.js';

type NodeTest = (node: SchemaNode) => boolean;

/** Whether a test of a value cannot be trusted: it, or what it asks of a key or a row, lost a rule or is broken. */
function isUnreliable(test: SchemaNode, hasGap: NodeTest): boolean {
  const parts = withAlternatives([test]);
  const members = withAlternatives(parts.flatMap((part) => part.members()));
  return [...parts, ...members].some((node) => hasGap(node) || node.failure);
}

function relaxNode(node: SchemaNode, hasGap: NodeTest, warnings: string[]): void {
  const warn = (keyword: string, outcome = 'It is ignored.'): void => {
    warnings.push(`"${keyword}" at ${node.pointer} depends on a part that cannot be read. ${outcome}`);
  };
  const isKept = (keyword: string, test: SchemaNode | string): boolean => {
    if (typeof test === 'string' || !isUnreliable(test, hasGap)) return true;
    warn(keyword);
    return false;
  };
  node.not &&= node.not.filter((test) => isKept('not', test));
  node.conditions &&= node.conditions.filter(({ when }) => isKept('if', when));

  for (const union of node.unions ?? []) {
    const mayOverlap = union.keyword === 'oneOf' && withAlternatives(union.branches).some(hasGap);
    if (!mayOverlap) continue;
    union.keyword = 'anyOf';
    warn('oneOf', 'A value may fit more than one of its branches.');
  }
  if (node.unevaluatedProperties && withAlternatives([node]).some(hasGap)) {
    node.unevaluatedProperties = undefined;
    warn('unevaluatedProperties');
  }
}

/**
 * A subschema that lost a rule accepts more. Under `not`, `if` and `oneOf` that would refuse valid values, and
 * `unevaluatedProperties` would refuse the keys of a missing part. So those keywords give way.
 */
export function relaxAroundGaps(nodes: SchemaNode[], hasGap: NodeTest, warnings: string[]): void {
  if (!nodes.some((node) => hasGap(node) || node.failure)) return;
  for (const node of nodes) relaxNode(node, hasGap, warnings);
}
