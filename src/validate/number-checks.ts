/** The keywords for numbers, decided by the digits of both the record and the schema. */
import { isAtLeast } from '../schema/draft.js';
import type { SchemaNode } from '../schema/node.js';
import { digitsAt, type ExactValue } from '../source/exact-value.js';
import { limitOf } from './bounds.js';
import { compareNumbers, isMultiple, isWhole } from './decimal.js';
import { fingerprint, fingerprintAt } from './fingerprint.js';

/** Whether each bound holds, given how the value compares with it. */
export const BOUNDS: Record<string, (order: number) => boolean> = {
  minimum: (order) => order >= 0,
  maximum: (order) => order <= 0,
  exclusiveMinimum: (order) => order > 0,
  exclusiveMaximum: (order) => order < 0,
};

export const NUMBER_KEYWORDS = [...Object.keys(BOUNDS), 'multipleOf'];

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

/** Checks a number by its digits. */
export function exactNumberCheck(node: SchemaNode): (value: number, digits?: string) => string[] | undefined {
  const { rules } = node;
  const listed = Array.isArray(rules.enum) ? rules.enum : undefined;
  const allowed = listed && new Set(listed.map((_, index) => fingerprintAt(listed, index)));
  return (value, digits) => {
    const failed = failedNumberKeywords(node, { value, digits });
    const text = fingerprint(value, digits);
    if (rules.const !== undefined && text !== fingerprint(rules.const, digitsAt(rules, 'const'))) failed.push('const');
    if (allowed?.has(text) === false) failed.push('enum');
    return failed.length ? failed : undefined;
  };
}
