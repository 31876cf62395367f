import type { HelperOptions } from 'handlebars';
import { ExactNumber, jsonOf } from '../values.js';
import { withArity, type Helper } from './helper.js';

/** As in Handlebars' own `if`, an empty list is false. */
function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function isScalar(value: unknown): boolean {
  if (value instanceof ExactNumber) return true;
  return value !== undefined && typeof value !== 'object';
}

function isStrictlyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return typeof a === 'object' && typeof b === 'object' && jsonOf(a) === jsonOf(b);
}

/** A missing value equals `null`. A number equals its text, since `--set` gives only text. */
function isLooselyEqual(a: unknown, b: unknown): boolean {
  if (isStrictlyEqual(a ?? null, b ?? null)) return true;
  return isScalar(a) && isScalar(b) && String(a) === String(b);
}

const OPERATORS = new Map<string, (a: never, b: never) => boolean>([
  ['===', isStrictlyEqual],
  ['!==', (a, b) => !isStrictlyEqual(a, b)],
  ['==', isLooselyEqual],
  ['!=', (a, b) => !isLooselyEqual(a, b)],
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  ['&&', (a, b) => isTruthy(a) && isTruthy(b)],
  ['||', (a, b) => isTruthy(a) || isTruthy(b)],
]);

function compare(a: unknown, operator: string, b: unknown): boolean {
  const test = OPERATORS.get(operator);
  if (!test) throw new Error(`"${operator}" is not an operator. Use one of ${[...OPERATORS.keys()].join(' ')}.`);
  return test(a as never, b as never);
}

/** A helper that gives true or false inside `(…)`, and picks a branch as a block. */
function condition(min: number, max: number, test: (...values: never[]) => boolean): Helper {
  const evaluate = withArity(min, max, test);
  return function (this: unknown, ...parameters: unknown[]) {
    const { fn, inverse } = parameters.at(-1) as Partial<HelperOptions>;
    const holds = evaluate(...parameters);
    const isBlock = fn && inverse;
    if (!isBlock) return holds;
    return holds ? fn(this) : inverse(this);
  };
}

function comparison(operator: string): Helper {
  return condition(2, 2, (a, b) => compare(a, operator, b));
}

export const CONDITION_HELPERS: Readonly<Record<string, Helper>> = {
  eq: comparison('==='),
  ne: comparison('!=='),
  gt: comparison('>'),
  gte: comparison('>='),
  lt: comparison('<'),
  lte: comparison('<='),
  and: condition(1, Infinity, (...values) => values.every(isTruthy)),
  or: condition(1, Infinity, (...values) => values.some(isTruthy)),
  not: condition(1, 1, (value) => !isTruthy(value)),
  ifcond: condition(3, 3, compare),
};
