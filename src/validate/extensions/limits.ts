/** Each keyword's check against a limit that is known only at the time. Compiling one for each row would be slow. */
import { FORMAT_LIMITS } from '../../schema/keywords.js';
import { keywordOf, type SchemaNode } from '../../schema/node.js';
import { unicodePattern } from '../../schema/pattern.js';
import type { ExactValue } from '../../source/exact-value.js';
import { isObject, typeOf, type Json, type JsonObject, type JsonType } from '../../source/json.js';
import { fingerprint, fingerprintAt, firstRepeat } from '../fingerprint.js';
import { formatIn, FORMATS } from '../formats.js';
import { BOUNDS, meetsLimit, NUMBER_KEYWORDS } from '../number-checks.js';
import type { PatternGuard } from '../patterns/guard.js';
import { compareMoments } from './moments.js';

export interface LimitContext {
  node: SchemaNode;
  patterns: PatternGuard;
  /** `false` leaves `format` and its limits unchecked. */
  formats: boolean;
}

export interface LimitRule {
  /** The type of the values that the keyword limits; any if it is not given. */
  appliesTo?: JsonType;
  /** As in Ajv, a limit of another type fails every such value. */
  limitType?: JsonType;
  passes(value: ExactValue, limit: ExactValue, context: LimitContext): boolean;
}

function sizeOf(value: Json): number {
  if (typeof value === 'string') return [...value].length;
  return isObject(value) ? Object.keys(value).length : (value as Json[]).length;
}

function countRules(name: string, appliesTo: JsonType): [string, LimitRule][] {
  const types = { appliesTo, limitType: 'number' } as const;
  return [
    [`min${name}`, { ...types, passes: ({ value }, limit) => sizeOf(value) >= (limit.value as number) }],
    [`max${name}`, { ...types, passes: ({ value }, limit) => sizeOf(value) <= (limit.value as number) }],
  ];
}

function numberRule(keyword: string): LimitRule {
  return { appliesTo: 'number', limitType: 'number', passes: (value, limit) => meetsLimit(value, keyword, limit) };
}

function textRule(passes: (text: string, limit: string, context: LimitContext) => boolean): LimitRule {
  return {
    appliesTo: 'string',
    limitType: 'string',
    passes: ({ value }, limit, context) => passes(value as string, limit.value as string, context),
  };
}

function matchesPattern(text: string, pattern: string, { patterns }: LimitContext): boolean {
  const source = unicodePattern(pattern);
  return source !== undefined && patterns.testOf(source)(text);
}

function fitsFormat(text: string, format: Json | undefined, { node, formats }: LimitContext): boolean {
  if (!formats || typeof format !== 'string') return true;
  return FORMATS.get(formatIn(format, node.dialect))?.(text) ?? true;
}

function formatLimitRule(keyword: string): LimitRule {
  // `formatExclusiveMinimum` holds when `exclusiveMinimum` would.
  const bound = keyword.replace('formatM', 'm').replace('formatE', 'e');
  const holds = BOUNDS[bound] as (order: number) => boolean;
  return textRule((text, limit, context) => {
    // A text that is no date has that error alone.
    const isComparable = context.formats && fitsFormat(text, keywordOf([context.node], 'format'), context);
    const order = isComparable ? compareMoments(text, limit) : undefined;
    return order === undefined || holds(order);
  });
}

function isListed({ value, digits }: ExactValue, limit: ExactValue): boolean {
  const list = limit.value as Json[];
  const text = fingerprint(value, digits);
  return list.some((_, index) => fingerprintAt(list, index) === text);
}

/** The keys of a `required` that an object lacks. */
export function missingKeys(object: Json, required: Json): string[] {
  return (required as Json[]).map(String).filter((key) => !Object.hasOwn(object as JsonObject, key));
}

export function isOfType({ value }: ExactValue, type: JsonType | undefined): boolean {
  return !type || typeOf(value) === type;
}

/** The keywords in which Ajv allows `$data`. */
export const LIMIT_RULES = new Map<string, LimitRule>([
  ...NUMBER_KEYWORDS.map((keyword) => [keyword, numberRule(keyword)] as const),
  ...FORMAT_LIMITS.map((keyword) => [keyword, formatLimitRule(keyword)] as const),
  ...countRules('Length', 'string'),
  ...countRules('Items', 'array'),
  ...countRules('Properties', 'object'),
  ['pattern', textRule(matchesPattern)],
  ['format', textRule(fitsFormat)],
  ['const', { passes: (a, b) => fingerprint(a.value, a.digits) === fingerprint(b.value, b.digits) }],
  ['enum', { limitType: 'array', passes: isListed }],
  [
    'uniqueItems',
    {
      appliesTo: 'array',
      limitType: 'boolean',
      passes: ({ value }, limit) => !limit.value || !firstRepeat(value as Json[]),
    },
  ],
  [
    'required',
    { appliesTo: 'object', limitType: 'array', passes: ({ value }, limit) => !missingKeys(value, limit.value).length },
  ],
]);
