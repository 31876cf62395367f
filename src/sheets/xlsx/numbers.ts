import { JSON_NUMBER } from '../../source/lexical.js';

/** The significant digits that a spreadsheet keeps. */
const KEPT_DIGITS = 15;
/** A result that rounds to no more digits than this differs from that number only by binary arithmetic. */
const SHORT_RESULT_DIGITS = 12;
const SMALLEST = 1e-307;
const LARGEST = 1e307;

/** A number as XML Schema writes it. */
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const INTEGER = /^-?[1-9]\d*$/;

/** The format of a number that a record spells with an exponent, as in `1e-05`. */
export const EXPONENT_FORMAT = '0.0#############E+0';

/** How many digits follow the point, or `undefined` for a number with an exponent. */
export function decimalsOf(digits: string): number | undefined {
  if (/e/i.test(digits)) return undefined;
  return digits.split('.')[1]?.length ?? 0;
}

function countSignificant(digits: string): number {
  const [mantissa = ''] = digits.split(/e/i);
  const bare = mantissa.replace(/\D/g, '');
  const first = bare.search(/[1-9]/);
  if (first < 0) return 0;
  let end = bare.length;
  while (bare[end - 1] === '0') end--;
  return end - first;
}

/** Whether a number cell gives this number back. */
export function fitsNumberCell(digits: string): boolean {
  if (!JSON_NUMBER.test(digits)) return false;
  const significant = countSignificant(digits);
  if (significant === 0) return !digits.startsWith('-');
  const size = Math.abs(Number(digits));
  return significant <= KEPT_DIGITS && size >= SMALLEST && size <= LARGEST;
}

/** A stored number in its shortest spelling: Excel stores 0.1 as 0.10000000000000001, and others store 1 as 1.0. */
export function readDigits(stored: string, isComputed: boolean): string | undefined {
  if (INTEGER.test(stored)) return stored;
  const value = Number(stored);
  if (!DECIMAL.test(stored) || !Number.isFinite(value)) return undefined;
  if (!isComputed) return String(value);
  const shown = String(Number(value.toPrecision(KEPT_DIGITS)));
  return countSignificant(shown) <= SHORT_RESULT_DIGITS ? shown : String(value);
}
