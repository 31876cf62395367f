import { isObject, type Json } from '../source/json.js';
import type { Condition, Fits, SchemaNode } from './node.js';

/** What a condition comes to for one value. */
export interface ConditionOutcome {
  isMet: boolean;
  /** The subschema that applies: `then`, `else`, or a dependency's own. */
  active: SchemaNode | undefined;
  inactive: SchemaNode | undefined;
}

/** Evaluates an `if` or a dependency. The form and the validator both ask here, so they cannot disagree. @deferred */
export function evaluateCondition({ when, met, unmet }: Condition, value: Json, fits: Fits): ConditionOutcome {
  const isMet = typeof when === 'string' ? isObject(value) && Object.hasOwn(value, when) : fits(when, value);
  return isMet ? { isMet, active: met, inactive: unmet } : { isMet, active: unmet, inactive: met };
}
