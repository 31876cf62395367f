/** Steps a number up or down in decimal digits, so that 0.2 and 0.1 make 0.3. */

import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { exactAt, exactNumber, type ExactValue } from '../../source/exact-value.js';

/** A number with a longer exponent is left to be typed, as its digits could fill the memory. */
const LONGEST_EXPONENT = 400;

export type Direction = 1 | -1;

interface Limit {
  at: ExactValue;
  isExclusive: boolean;
}

export interface Stepping {
  step: ExactValue;
  /** Values land on this, plus a multiple of the step. With none, the step is simply added. */
  origin?: ExactValue | undefined;
  least?: Limit | undefined;
  most?: Limit | undefined;
}

const ZERO: ExactValue = { value: 0 };
const ONE: ExactValue = { value: 1 };

function exactKeyword({ parts }: ResolvedSchema, keyword: string): ExactValue | undefined {
  const exact = parts.map((part) => exactAt(part.keywords, keyword)).find(Boolean);
  // json-editor hands `step` to the browser, which takes it as text too.
  const isQuoted = typeof exact?.value === 'string' && /^\d+(\.\d+)?$/.test(exact.value);
  if (isQuoted) return { value: Number(exact.value) };
  return typeof exact?.value === 'number' ? exact : undefined;
}

/** `inward` is the direction from the limit to the values that it allows. */
function limitOf(schema: ResolvedSchema, name: 'Minimum' | 'Maximum', inward: Direction): Limit | undefined {
  const inclusive = exactKeyword(schema, name.toLowerCase());
  const exclusive = exactKeyword(schema, `exclusive${name}`);
  const isLooser = exclusive && inclusive && (Number(inclusive.value) - Number(exclusive.value)) * inward > 0;
  if (exclusive && !isLooser) return { at: exclusive, isExclusive: true };
  return inclusive && { at: inclusive, isExclusive: schema.get(`exclusive${name}`) === true };
}

/** json-editor's `step`, if the field can take it. It says nothing of what is valid. */
export function givenStep(schema: ResolvedSchema): ExactValue | undefined {
  const step = exactKeyword(schema, 'step');
  const size = Number(step?.value);
  const isUsable = size > 0 && (schema.type !== 'integer' || Number.isInteger(size));
  return isUsable ? step : undefined;
}

export function steppingOf(schema: ResolvedSchema): Stepping {
  const limits = { least: limitOf(schema, 'Minimum', 1), most: limitOf(schema, 'Maximum', -1) };
  const given = givenStep(schema);
  const multiple = exactKeyword(schema, 'multipleOf');
  const isWhole = schema.type === 'integer';
  const suitsType = (exact: ExactValue | undefined): boolean => !isWhole || Number.isInteger(exact?.value);
  if (multiple && suitsType(multiple)) return { ...limits, step: given ?? multiple, origin: ZERO };
  // A browser counts the steps of a number input from its minimum.
  const origin = suitsType(limits.least?.at) ? limits.least?.at : undefined;
  if (given) return { ...limits, step: given, origin: origin ?? ZERO };
  return { ...limits, step: ONE, origin: isWhole ? ZERO : undefined };
}

/** A number as `units × 10^exponent`. */
function decimalOf({ value, digits = String(value) }: ExactValue): { units: bigint; exponent: number } {
  const [mantissa = '', exponent = 0] = digits.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { units: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function written(units: bigint, decimals: number): ExactValue {
  const digits = String(units < 0n ? -units : units).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return exactNumber(`${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`);
}

/** The first point of a grid that lies beyond `from`, in a direction. */
function nextOnGrid(from: bigint, direction: Direction, step: bigint, origin: bigint): bigint {
  const sign = BigInt(direction);
  const past = ((((from - origin) * sign) % step) + step) % step;
  return from + (step - past) * sign;
}

/**
 * The number one step on, within the limits. Nothing if there is none in that direction. As in json-editor, an empty
 * field starts at its minimum, or else at 0.
 */
export function stepped(
  from: ExactValue | undefined,
  direction: Direction,
  stepping: Stepping,
): ExactValue | undefined {
  const { step, origin, least, most } = stepping;
  const numbers = [from, step, origin, least?.at, most?.at].filter((exact) => exact !== undefined);
  const exponents = numbers.map((exact) => decimalOf(exact).exponent);
  if (exponents.some((exponent) => Math.abs(exponent) > LONGEST_EXPONENT)) return undefined;
  const decimals = Math.max(0, -Math.min(...exponents));
  const unitsOf = (exact: ExactValue): bigint => {
    const { units, exponent } = decimalOf(exact);
    return units * 10n ** BigInt(exponent + decimals);
  };
  const size = unitsOf(step);
  const next = (start: bigint, way: Direction): bigint =>
    nextOnGrid(start, way, size, origin ? unitsOf(origin) : start);
  const lastWithin = ({ at, isExclusive }: Limit, inward: Direction): bigint => {
    if (isExclusive) return next(unitsOf(at), inward);
    return origin ? next(unitsOf(at) - BigInt(inward), inward) : unitsOf(at);
  };
  const lowest = least && lastWithin(least, 1);
  const highest = most && lastWithin(most, -1);

  let target = from ? next(unitsOf(from), direction) : (lowest ?? 0n);
  if (lowest !== undefined && target < lowest) target = lowest;
  if (highest !== undefined && target > highest) target = highest;
  const hasNoRoom = lowest !== undefined && target < lowest;
  const isNoProgress = from !== undefined && (target - unitsOf(from)) * BigInt(direction) <= 0n;
  return hasNoRoom || isNoProgress ? undefined : written(target, decimals);
}
