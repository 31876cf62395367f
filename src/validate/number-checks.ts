/** The keywords for numbers, decided by the digits of both the record and the schema. */
import { isAtLeast } from '../schema/draft.js';
import type { SchemaNode } from '../schema/node.js';
import { exactAt, type ExactValue } from '../source/exact-value.js';
import type { JsonObject } from '../source/json.js';
import { compareNumbers, isMultiple, isWhole } from './decimal.js';

/** Whether each bound holds, given how the value compares with it. */
export const BOUNDS: Record<string, (order: number) => boolean> = {
  minimum: (order) => order >= 0,
  maximum: (order) => order <= 0,
  exclusiveMinimum: (order) => order > 0,
  exclusiveMaximum: (order) => order < 0,
};

export const NUMBER_KEYWORDS = [...Object.keys(BOUNDS), 'multipleOf'];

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

export function meetsLimit(number: ExactValue, keyword: string, limit: ExactValue): boolean {
  return BOUNDS[keyword]?.(compareNumbers(number, limit)) ?? isMultiple(number, limit);
}

/** Up to draft-04, an integer has no point and no exponent. A schema that names no draft is not held to that. */
function isInteger(number: ExactValue, { dialect }: SchemaNode): boolean {
  const isStrict = !dialect.guessed && !isAtLeast(dialect.draft, '06');
  return isWhole(number) && !(isStrict && /[.e]/i.test(number.digits ?? ''));
}

/** Which of `type` and `NUMBER_KEYWORDS` a number fails. */
export function failedNumberKeywords(node: SchemaNode, number: ExactValue): string[] {
  const { types, rules } = node;
  const hasType = !types || types.includes('number') || (types.includes('integer') && isInteger(number, node));
  const failed = NUMBER_KEYWORDS.filter((keyword) => {
    const limit = limitOf(node, rules, keyword);
    return limit && !meetsLimit(number, keyword, limit);
  });
  return hasType ? failed : ['type', ...failed];
}
