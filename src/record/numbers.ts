import { approximate, exactNumber, type ExactValue } from '../source/exact-value.js';
import { readingsOf, type DecimalSign } from './number-text.js';

const PLAIN = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** A whole number keeps its exponent if writing it out would take more zeros than this. */
const MOST_ZEROS = 1000;

export interface NumberOptions {
  /** The field takes only whole numbers. */
  isWhole?: boolean;
  /** Decides a text that can be read two ways, where the numbers around it show which sign is meant. */
  decimalSign?: DecimalSign | undefined;
}

const decimalSigns = new Map<string, DecimalSign>();

function lookUpDecimalSign(language: string): DecimalSign {
  try {
    return new Intl.NumberFormat(language).format(1.5).includes(',') ? ',' : '.';
  } catch {
    return '.';
  }
}

export function decimalSignOf(language: string): DecimalSign {
  const sign = decimalSigns.get(language) ?? lookUpDecimalSign(language);
  decimalSigns.set(language, sign);
  return sign;
}

/** Sign, significant digits and power of ten: equal for two spellings of the same number. */
function magnitude(text: string): { significand: string; power: number } {
  const [, sign, whole = '', fraction = '', exponent = '0'] = PLAIN.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (!end) return { significand: '0', power: 0 };
  return {
    significand: (sign === '-' ? '-' : '') + digits.slice(0, end),
    power: Number(exponent) - fraction.length + digits.length - end,
  };
}

/** Whether JavaScript holds a JSON number without rounding it. */
export function isExact(digits: string): boolean {
  const held = magnitude(String(approximate(digits)));
  const written = magnitude(digits);
  return held.significand === written.significand && held.power === written.power;
}

/** Writes out a whole number such as 3.0 or 1e3. Any other number is left as it is. */
function inPlainDigits(digits: string): string {
  const { significand, power } = magnitude(digits);
  const canBeWrittenOut = power >= 0 && power <= MOST_ZEROS;
  return canBeWrittenOut ? significand + '0'.repeat(power) : digits;
}

/** The readings of a text as JSON numbers, the likelier first. Only a text such as 1,234 or 1.234 has two. */
function rankedReadings(typed: string, language: string, { isWhole, decimalSign }: NumberOptions): string[] {
  const { '.': withPoint, ',': withComma } = readingsOf(typed);
  if (withPoint === undefined) return withComma === undefined ? [] : [withComma];
  if (withComma === undefined || withComma === withPoint) return [withPoint];
  if (decimalSign) return [decimalSign === '.' ? withPoint : withComma];

  const hasPoint = withPoint.includes('.');
  const isCommaLanguage = decimalSignOf(language) === ',';
  if (hasPoint && !isCommaLanguage) return [withPoint];
  const [decimal, thousands] = hasPoint ? [withPoint, withComma] : [withComma, withPoint];
  // The form shows a stored number with a point in every language, and that text must read back as the same number.
  const isDecimal = !isWhole && isCommaLanguage;
  return isDecimal ? [decimal, thousands] : [thousands, decimal];
}

function exactOf(digits: string): ExactValue {
  const exact = exactNumber(digits);
  // A negative zero keeps its sign in its digits only, so that it equals zero everywhere.
  return exact.value === 0 ? { ...exact, value: 0 } : exact;
}

/** A number as a person typed it, with its digits; nothing if the text is no number. */
export function readNumber(typed: string, language: string, options: NumberOptions = {}): ExactValue | undefined {
  const [digits] = rankedReadings(typed, language, options);
  if (digits === undefined) return undefined;
  return exactOf(options.isWhole ? inPlainDigits(digits) : digits);
}

/** The reading that `readNumber` did not take in a field that is not whole, if the separators allow two. */
export function otherReading(typed: string, language: string): ExactValue | undefined {
  const [, digits] = rankedReadings(typed, language, {});
  return digits === undefined ? undefined : exactOf(digits);
}
