/** What a text, a number or a boolean may stand for in a field of another type. */
import { exactNumber, type ExactValue } from '../../source/exact-value.js';
import { readingsOf } from '../number-text.js';
import { decimalSignOf, isExact } from '../numbers.js';

/** Digits with an optional fraction. A leading zero or plus, a space or an exponent would be lost in a number. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)([.,]\d+)?$/;

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

function numberIn(text: string, language: string): ExactValue | undefined {
  if (!PLAIN_NUMBER.test(text) || Object.is(Number(text), -0)) return undefined;
  const writesComma = decimalSignOf(language) === ',';
  const readings = readingsOf(text);
  const mayBeThousands = readings['.'] !== undefined && readings[','] !== undefined && readings['.'] !== readings[','];
  // A server writes a number either as JSON does, or as the page's language does.
  const isDoubtful = writesComma ? mayBeThousands : text.includes(',');
  const digits = text.replace(',', '.');
  return isDoubtful || !isExact(digits) ? undefined : exactNumber(digits);
}

export function scalarReadings({ value, digits }: ExactValue, language: string): ExactValue[] {
  if (typeof value === 'boolean') return [{ value: String(value) }, { value: Number(value) }];
  const text = digits ?? String(value);
  const other = typeof value === 'number' ? { value: text } : numberIn(text, language);
  const boolean = BOOLEANS.get(text.toLowerCase());
  return [...(other ? [other] : []), ...(boolean === undefined ? [] : [{ value: boolean }])];
}
