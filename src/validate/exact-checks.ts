/** The checks that Ajv gets wrong or does slowly: decimal multiples, and comparisons of whole objects and long lists. */
import { isContainer, type Container, type Json } from '../source/json.js';

/** A number as digits times a power of ten: 1.15 is 115 and -2. */
function asScaledInteger(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** In binary, 1.15 is no multiple of 0.01. This divides the decimal digits. */
export function isMultiple(value: number, divisor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0;
  const [valueDigits, valueExponent] = asScaledInteger(value);
  const [divisorDigits, divisorExponent] = asScaledInteger(divisor);
  const commonExponent = Math.min(valueExponent, divisorExponent);
  const scaledValue = valueDigits * 10n ** BigInt(valueExponent - commonExponent);
  const scaledDivisor = divisorDigits * 10n ** BigInt(divisorExponent - commonExponent);
  return scaledValue % scaledDivisor === 0n;
}

const fingerprints = new WeakMap<Container, string>();

function containerFingerprint(value: Container): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`;
  const keys = Object.keys(value).sort();
  const members = keys.map((key) => JSON.stringify(key) + fingerprint(value[key] as Json));
  return `{${members.join()}}`;
}

/** Text that is the same for values that JSON Schema calls equal. The value must never change in place. */
export function fingerprint(value: Json): string {
  if (!isContainer(value)) return JSON.stringify(value);
  let text = fingerprints.get(value);
  if (text === undefined) {
    text = containerFingerprint(value);
    fingerprints.set(value, text);
  }
  return text;
}

/** The indexes of the first two equal rows. */
export function firstRepeat(list: Json[]): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (const [index, row] of list.entries()) {
    const text = fingerprint(row);
    const earlier = seen.get(text);
    if (earlier !== undefined) return [earlier, index];
    seen.set(text, index);
  }
  return undefined;
}
