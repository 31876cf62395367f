/** The keywords that set a least or a greatest number, length or count. */
import type { SchemaNode } from '../schema/node.js';
import { isObject, type Json } from '../source/json.js';
import { limitOf } from './bounds.js';

/** What a keyword limits in a value. `NaN` for a value of another type, which no comparison then fails. */
type Measure = (value: Json) => number;
type IsBeyond = (measured: number, limit: number) => boolean;

const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

const ofNumber: Measure = (value) => (typeof value === 'number' ? value : NaN);
const ofText: Measure = (value) => (typeof value === 'string' ? value.replace(SURROGATE_PAIR, '_').length : NaN);
const ofList: Measure = (value) => (Array.isArray(value) ? value.length : NaN);
const ofGroup: Measure = (value) => (isObject(value) ? Object.keys(value).length : NaN);

const isAbove: IsBeyond = (measured, limit) => measured > limit;
const isBelow: IsBeyond = (measured, limit) => measured < limit;

const LIMITS: [keyword: string, Measure, IsBeyond][] = [
  ['maximum', ofNumber, isAbove],
  ['minimum', ofNumber, isBelow],
  ['exclusiveMinimum', ofNumber, (measured, limit) => measured <= limit],
  ['exclusiveMaximum', ofNumber, (measured, limit) => measured >= limit],
  ['maxLength', ofText, isAbove],
  ['minLength', ofText, isBelow],
  ['maxItems', ofList, isAbove],
  ['minItems', ofList, isBelow],
  ['maxProperties', ofGroup, isAbove],
  ['minProperties', ofGroup, isBelow],
];

export interface Limit {
  keyword: string;
  limit: number;
  passes(value: Json): boolean;
}

/** A node's limits. An exclusive bound is a number, as from draft-06 on. */
export function limitsOf(node: SchemaNode): Limit[] {
  const limits: Limit[] = [];
  for (const [keyword, measure, isBeyond] of LIMITS) {
    const limit = keyword in node.rules ? (limitOf(node, node.rules, keyword)?.value as number | undefined) : undefined;
    if (limit !== undefined) limits.push({ keyword, limit, passes: (value) => !isBeyond(measure(value), limit) });
  }
  return limits;
}
