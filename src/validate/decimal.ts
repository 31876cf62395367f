/** Arithmetic on the digits of numbers, where JavaScript would round. */
import type { ExactValue } from '../source/exact-value.js';

/** `sign × digits × 10^exponent`, with no zero at either end of `digits`: 1.150 is 1, `115` and -2. */
interface Decimal {
  sign: number;
  digits: string;
  exponent: bigint;
}

function decimalOf({ value, digits: written = String(value) }: ExactValue): Decimal {
  const [mantissa = '', exponent = 0] = written.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = (whole + fraction).replace(/^[-0]+/, '');
  if (!all) return { sign: 0, digits: '', exponent: 0n };
  let end = all.length;
  while (all[end - 1] === '0') end -= 1;
  return {
    sign: written.startsWith('-') ? -1 : 1,
    digits: all.slice(0, end),
    exponent: BigInt(exponent) + BigInt(all.length - end - fraction.length),
  };
}

/** Below zero if the first number is less, zero if they are equal, and above zero if it is greater. */
export function compareNumbers(first: ExactValue, second: ExactValue): number {
  // Rounding keeps the order, so only numbers that round to the same need their digits.
  const difference = (first.value as number) - (second.value as number);
  if (difference || first.digits === second.digits) return difference;
  const a = decimalOf(first);
  const b = decimalOf(second);
  if (a.sign !== b.sign) return a.sign - b.sign;
  const magnitudes = Number(a.exponent - b.exponent) + a.digits.length - b.digits.length;
  if (magnitudes) return a.sign * magnitudes;
  if (a.digits === b.digits) return 0;
  return a.digits < b.digits ? -a.sign : a.sign;
}

export function isWhole(number: ExactValue): boolean {
  return decimalOf(number).exponent >= 0n;
}

/** In binary, 1.15 is no multiple of 0.01. This divides the decimal digits. Nothing is a multiple of zero. @deferred */
export function isMultiple(number: ExactValue, divisor: ExactValue): boolean {
  const areSmallIntegers =
    !number.digits && !divisor.digits && Number.isSafeInteger(number.value) && Number.isSafeInteger(divisor.value);
  if (areSmallIntegers) return (number.value as number) % (divisor.value as number) === 0;
  const a = decimalOf(number);
  const b = decimalOf(divisor);
  if (!b.sign) return false;
  if (!a.sign) return true;
  const zeros = a.exponent - b.exponent;
  if (zeros < 0n) return false;
  // Zeros add only factors of 2 and 5, and the divisor has fewer than four of either for each digit.
  const usefulZeros = Math.min(Number(zeros), 4 * b.digits.length);
  return BigInt(a.digits + '0'.repeat(usefulZeros)) % BigInt(b.digits) === 0n;
}

/** One text for all the ways to write a number: 1.0 and 1 get the same. */
export function canonicalNumber(number: ExactValue): string {
  const { value } = number;
  if (compareNumbers(number, { value }) === 0) return JSON.stringify(value);
  const { sign, digits, exponent } = decimalOf(number);
  return `${sign < 0 ? '-' : ''}${digits}e${exponent}`;
}
