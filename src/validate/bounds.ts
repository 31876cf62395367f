/** Reads the keywords that hold a number, whichever draft's way they are written. */
import type { SchemaNode } from '../schema/node.js';
import { exactAt, type ExactValue } from '../source/exact-value.js';
import type { Json, JsonObject } from '../source/json.js';

const BOUND_PAIRS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

/** The keyword that holds a bound. Up to draft-04, `exclusiveMinimum: true` changes the meaning of `minimum`. */
export function holderOf(rules: JsonObject, keyword: string): string | undefined {
  for (const [inclusive, exclusive] of BOUND_PAIRS) {
    if (rules[exclusive] !== true) continue;
    if (keyword === exclusive) return inclusive;
    if (keyword === inclusive) return undefined;
  }
  return keyword;
}

/** The number that a keyword sets, whichever draft's way it is written. */
export function limitOf(node: SchemaNode, rules: JsonObject, keyword: string): ExactValue | undefined {
  const isDraft03Divisor = keyword === 'multipleOf' && node.dialect.draft === '03' && rules.multipleOf === undefined;
  const holder = isDraft03Divisor ? 'divisibleBy' : holderOf(rules, keyword);
  const limit = holder ? exactAt(rules, holder) : undefined;
  return typeof limit?.value === 'number' ? limit : undefined;
}

/** A bound as a number. */
export function boundOf(rules: JsonObject, keyword: string): Json | undefined {
  const holder = holderOf(rules, keyword);
  return holder && rules[holder];
}
