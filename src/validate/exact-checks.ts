/** The checks that Ajv gets wrong or does slowly: decimal multiples, and comparisons of whole objects and long lists. */
import { isContainer, type Container, type Json } from '../source/json.js';

function asScaledInteger(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  return [BigInt(mantissa.replace('.', '')), Number(exponent) - (mantissa.split('.')[1]?.length ?? 0)];
}

/** In binary, 1.15 is no multiple of 0.01. This divides the decimal digits. */
export function isMultiple(value: number, divisor: number): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return value % divisor === 0;
  const [a, aExponent] = asScaledInteger(value);
  const [b, bExponent] = asScaledInteger(divisor);
  const least = Math.min(aExponent, bExponent);
  return (a * 10n ** BigInt(aExponent - least)) % (b * 10n ** BigInt(bExponent - least)) === 0n;
}

const fingerprints = new WeakMap<Container, string>();

/** Text that is the same for values that JSON Schema calls equal. The value must never change in place. */
export function fingerprint(value: Json): string {
  if (!isContainer(value)) return JSON.stringify(value);
  let text = fingerprints.get(value);
  if (text === undefined) {
    text = Array.isArray(value)
      ? `[${value.map(fingerprint).join()}]`
      : `{${Object.keys(value)
          .sort()
          .map((key) => JSON.stringify(key) + fingerprint(value[key] as Json))
          .join()}}`;
    fingerprints.set(value, text);
  }
  return text;
}

/** The indexes of the first two equal rows. */
export function firstRepeat(list: Json[]): [number, number] | undefined {
  const seen = new Map<string, number>();
  for (const [index, row] of list.entries()) {
    const earlier = seen.get(fingerprint(row));
    if (earlier !== undefined) return [earlier, index];
    seen.set(fingerprint(row), index);
  }
  return undefined;
}
