import { evaluateCondition } from '../schema/conditions.js';
import type { Fits, SchemaNode } from '../schema/node.js';
import { own, type Container, type Json } from '../source/json.js';
import type { Step } from '../source/path.js';

function partsInForce(node: SchemaNode, value: Container, fits: Fits): Set<SchemaNode> {
  const parts = new Set([node]);
  for (const part of parts) {
    const next = [...(part.allOf ?? [])];
    for (const { branches } of part.unions ?? []) {
      const valid = branches.filter((branch) => fits(branch, value));
      // With no valid branch the value fails anyway, and its keys should not be called unknown as well.
      next.push(...(valid.length ? valid : branches));
    }
    for (const condition of part.conditions ?? []) {
      const { isMet, active } = evaluateCondition(condition, value, fits);
      if (isMet && typeof condition.when !== 'string') next.push(condition.when);
      if (active) next.push(active);
    }
    for (const inner of next) parts.add(inner);
  }
  return parts;
}

/** The keys or rows that nothing but the node's `unevaluatedProperties` or `unevaluatedItems` speaks of. */
export function unevaluatedSteps(node: SchemaNode, value: Container, fits: Fits): Step[] {
  const isList = Array.isArray(value);
  const parts = [...partsInForce(node, value, fits)];
  if (parts.some((part) => part !== node && (isList ? part.unevaluatedItems : part.unevaluatedProperties))) return [];
  const evaluates = (part: SchemaNode, step: Step): boolean =>
    part.nodesAt(step).length > 0 ||
    (isList &&
      part.dialect.draft === '2020-12' &&
      part.contains !== undefined &&
      fits(part.contains, own(value, step) as Json));
  return (isList ? [...value.keys()] : Object.keys(value)).filter(
    (step) => !parts.some((part) => evaluates(part, step)),
  );
}
