import { evaluateCondition } from '../schema/conditions.js';
import type { Fits, SchemaNode } from '../schema/node.js';
import { own, type Container, type Json } from '../source/json.js';
import type { Step } from '../source/path.js';
import { stepsIn } from '../source/path.js';
import type { SubschemaEvaluator } from './evaluation.js';

/** The node, and the subschemas on the same value whose keys and rows count as evaluated. */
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

function evaluates(part: SchemaNode, value: Container, step: Step, evaluator: SubschemaEvaluator): boolean {
  if (part.nodesAt(step).length) return true;
  // From 2020-12 on, a row that matches `contains` counts as evaluated.
  if (!part.contains || part.dialect.draft !== '2020-12') return false;
  return Array.isArray(value) && !evaluator.evaluateMember(part.contains, own(value, step) as Json, value, step);
}

/** The keys or rows that are left for the node's `unevaluatedProperties` or `unevaluatedItems`. @deferred */
export function unevaluatedSteps(node: SchemaNode, value: Container, evaluator: SubschemaEvaluator): Step[] {
  const fits: Fits = (part) => !evaluator.evaluate(part, value);
  const keyword = Array.isArray(value) ? 'unevaluatedItems' : 'unevaluatedProperties';
  const parts = [...partsInForce(node, value, fits)];
  const innerPartTakesRest = parts.some((part) => part !== node && part[keyword]);
  if (innerPartTakesRest) return [];
  return stepsIn(value).filter((step) => !parts.some((part) => evaluates(part, value, step, evaluator)));
}
