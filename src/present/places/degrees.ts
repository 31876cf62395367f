/** Coordinates as people write them: in decimal degrees, or in degrees, minutes and seconds. */

import { isLatitude, type Axis } from '../../schema/hints/coordinates.js';

export interface Angle {
  /** Decimal degrees as a JSON number. Those that were written in decimals keep their digits. */
  digits: string;
  /** Known if a hemisphere was given. */
  isLatitude: boolean | undefined;
}

/** No coordinates are longer, and the search for a pair is quadratic. */
const LONGEST_TEXT = 120;
/** A millionth of a degree is about 11 cm, and tells hundredths of a second apart. */
const DECIMALS = 6;

/** The signs that keyboards and word processors give, and the one that each stands for. */
const SIGNS: [RegExp, string][] = [
  [/[\p{Bidi_Control}\u200b]/gu, ''],
  [/[\u2010-\u2013\u2212]/g, '-'],
  [/[º˚度]|deg(?:rees?)?/gi, '°'],
  [/[′’‘´`分]|min(?:utes?)?/gi, "'"],
  [/[″”“秒]|''|sec(?:onds?)?/gi, '"'],
  [/(\d)d ?([\d.,]+)m(?: ?([\d.,]+)s)?/g, '$1° $2 $3'],
  [/north|北纬/gi, 'N'],
  [/south|南纬/gi, 'S'],
  [/east|东经/gi, 'E'],
  [/west|西经/gi, 'W'],
];

const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;

/** A hemisphere, a sign, degrees, minutes, seconds and a hemisphere. All but the degrees are optional. */
const ANGLE = new RegExp(
  String.raw`^([NSEW])? ?([+-])? ?${NUMBER}(?:(?: ?[°:] ?| )${NUMBER}(?:(?: ?[':] ?| )${NUMBER} ?"?| ?')?| ?°)? ?([NSEW])?$`,
  'i',
);

function withPlainSigns(typed: string, language: string): string {
  let text = typed;
  for (const [signs, plain] of SIGNS) text = text.replace(signs, plain);
  // O is Ost in German, and Oeste or Ouest in Spanish, Portuguese and French.
  if (language.startsWith('de')) text = text.replace(/O(?![a-z])/g, 'E');
  else if (/^(es|fr|pt)/.test(language)) text = text.replace(/O(?![a-z])/g, 'W');
  return text.normalize('NFKC').replace(/\s+/g, ' ').trim();
}

/** Rounded, with no exponent and no zeros at the end. */
export function decimalDigits(degrees: number, decimals: number): string {
  const fixed = degrees.toFixed(decimals);
  const digits = fixed.includes('.') ? fixed.replace(/\.?0+$/, '') : fixed;
  return digits === '-0' ? '0' : digits;
}

function unsignedDigits(parts: string[]): string | undefined {
  const [degrees = 0, minutes = 0, seconds = 0] = parts.map(Number);
  const hasEarlyFraction = parts.slice(0, -1).some((part) => part.includes('.'));
  if (hasEarlyFraction || minutes >= 60 || seconds >= 60) return undefined;
  const [whole = '', fraction = ''] = (parts.at(-1) as string).split('.');
  if (parts.length === 1) return (whole.replace(/^0+/, '') || '0') + (fraction && `.${fraction}`);
  const decimals = Math.min(12, Math.max(DECIMALS, fraction.length + 2 * (parts.length - 1)));
  return decimalDigits(degrees + minutes / 60 + seconds / 3600, decimals);
}

function angleIn(text: string): Angle | undefined {
  const match = ANGLE.exec(text.trim());
  if (!match) return undefined;
  const [, before, sign, degrees, minutes, seconds, after] = match;
  const hemisphere = (before ?? after)?.toUpperCase();
  const isSouthOrWest = hemisphere === 'S' || hemisphere === 'W';
  const contradictsItself = (before && after) ?? (sign === '-' && hemisphere && !isSouthOrWest);
  if (contradictsItself) return undefined;
  const parts = [degrees, minutes, seconds].flatMap((part) => part?.replace(',', '.') ?? []);
  const digits = unsignedDigits(parts);
  if (digits === undefined) return undefined;
  const isNegative = (sign === '-' || isSouthOrWest) && Number(digits) !== 0;
  return {
    digits: isNegative ? `-${digits}` : digits,
    isLatitude: hemisphere ? hemisphere === 'N' || hemisphere === 'S' : undefined,
  };
}

/** One coordinate, as a JSON number. Nothing for any other text, or for a hemisphere of the other axis. */
export function readDegrees(typed: string, axis: Axis, language: string): string | undefined {
  const angle = typed.length <= LONGEST_TEXT ? angleIn(withPlainSigns(typed, language)) : undefined;
  return angle?.isLatitude === !isLatitude(axis) ? undefined : angle?.digits;
}

/** Where a text may be cut in two, the likeliest first. A bare comma comes last, as it may be a decimal sign. */
const CUTS = [/ ?[;/|] ?|, | ,/g, / |(?<=[NSEW])|(?=[NSEW])/gi, /,/g];
const LABELS = /\b(?:lat(?:itude)?|lo?ng(?:itude)?|lon)\b ?[:=]? ?/gi;

function countOfNumbers(text: string): number {
  return text.match(/[\d.,]*\d/g)?.length ?? 0;
}

function twoAngles(text: string): [Angle, Angle] | undefined {
  for (const cuts of CUTS) {
    const pairs = [...text.matchAll(cuts)].flatMap(({ index, 0: cut }) => {
      const [left, right] = [text.slice(0, index), text.slice(index + cut.length)];
      const [first, second] = [angleIn(left), angleIn(right)];
      const imbalance = Math.abs(countOfNumbers(left) - countOfNumbers(right));
      const hemispheres = Number(first?.isLatitude !== undefined) + Number(second?.isLatitude !== undefined);
      return first && second ? [{ first, second, imbalance, hemispheres }] : [];
    });
    const [best] = pairs.sort((a, b) => b.hemispheres - a.hemispheres || a.imbalance - b.imbalance);
    if (best) return [best.first, best.second];
  }
  return undefined;
}

function startsWithLongitude(text: string, first: Angle, second: Angle): boolean {
  if (first.isLatitude !== undefined) return !first.isLatitude;
  if (second.isLatitude !== undefined) return second.isLatitude;
  if (/^\W*la/i.test(text)) return false;
  if (/^\W*l/i.test(text)) return true;
  const [isFirstLarge, isSecondLarge] = [first, second].map(({ digits }) => Math.abs(Number(digits)) > 90);
  if (isFirstLarge !== isSecondLarge) return isFirstLarge as boolean;
  // GeoJSON and WKT put the longitude first.
  return /^(?:\[|point)/i.test(text);
}

/** A latitude and a longitude in one text. The latitude comes first, unless the text shows otherwise. */
export function readPair(typed: string, language: string): { lat: string; lon: string } | undefined {
  if (typed.length > LONGEST_TEXT) return undefined;
  const text = withPlainSigns(typed.replace(/(?<=\S)[\t\r\n]+(?=\S)/, ';'), language);
  const bare = text.replace(/^(?:geo:|@|(?:point ?)?[([])|[)\]]$/gi, '').replace(LABELS, '');
  const [first, second] = (angleIn(bare) ? undefined : twoAngles(bare.trim())) ?? [];
  if (!first || !second) return undefined;
  if (first.isLatitude !== undefined && first.isLatitude === second.isLatitude) return undefined;
  const isReversed = startsWithLongitude(text, first, second);
  return isReversed ? { lat: second.digits, lon: first.digits } : { lat: first.digits, lon: second.digits };
}
