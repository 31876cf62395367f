/** The numbers that a place holds, the shape that they make, and the doubts about them. */

import type { RecordField } from '../../record/field.js';
import { isLatitude, type Axis } from '../../schema/hints/coordinates.js';
import { textOf } from '../text.js';
import { readDegrees, readPair } from './degrees.js';
import { numbersInText } from './place-text.js';
import type { Place } from './types.js';

export type Degrees = Partial<Record<Axis, number>>;
/** The digits of some numbers. One that is there with no digits is missing, or is to be emptied. */
export type PlaceDigits = Map<Axis, string | undefined>;
export type Doubt = 'swapped' | 'latitudeRange' | 'longitudeRange' | 'southAboveNorth' | 'unreadableText';

/** How many numbers the text or the list of a place has, with any heights between them. */
export function countOfNumbers({ paths }: Place): number {
  return Math.max(...[...paths.values()].map(([index]) => index as number)) + 1;
}

function digitsInText(text: string, place: Place, language: string): PlaceDigits {
  const numbers = numbersInText(text, countOfNumbers(place));
  const pair: Partial<Record<Axis, string>> | undefined = numbers ? undefined : readPair(text, language);
  return new Map([...place.paths].map(([axis, [index]]) => [axis, numbers?.[index as number] ?? pair?.[axis]]));
}

export function digitsOf(field: RecordField, place: Place, language: string): PlaceDigits {
  if (place.storage === 'text') return digitsInText(textOf(field.exact), place, language);
  const digitsAt = (axis: Axis, { value, exact }: RecordField): string | undefined => {
    if (typeof value === 'number') return textOf(exact);
    return typeof value === 'string' ? readDegrees(value, axis, language) : undefined;
  };
  return new Map([...place.paths].map(([axis, path]) => [axis, digitsAt(axis, field.at(path))]));
}

/** Whether the schema counts this longitude from 0 to 360, as climate models do. */
export function runsTo360(field: RecordField, place: Place, axis: Axis): boolean {
  if (isLatitude(axis) || place.storage === 'text') return false;
  const { schema } = field.at(place.paths.get(axis) ?? []);
  return (schema.number('maximum') ?? schema.number('exclusiveMaximum')) === 360;
}

/** The numbers that can be read, with longitudes as a map counts them. */
export function degreesOf(field: RecordField, place: Place, language: string): Degrees {
  const degrees: Degrees = {};
  for (const [axis, digits] of digitsOf(field, place, language)) {
    if (digits === undefined) continue;
    const value = Number(digits);
    const isWestern = value > 180 && value <= 360 && runsTo360(field, place, axis);
    degrees[axis] = isWestern ? value - 360 : value;
  }
  return degrees;
}

function doubtAboutNumbers(degrees: Degrees): Doubt | undefined {
  const entries = Object.entries(degrees) as [Axis, number][];
  const latitudes = entries.filter(([axis]) => isLatitude(axis)).map(([, value]) => Math.abs(value));
  const longitudes = entries.filter(([axis]) => !isLatitude(axis)).map(([, value]) => Math.abs(value));
  if (latitudes.some((value) => value > 90)) {
    const fitsSwapped = longitudes.every((value) => value <= 90) && latitudes.every((value) => value <= 180);
    return longitudes.length && fitsSwapped ? 'swapped' : 'latitudeRange';
  }
  if (longitudes.some((value) => value > 180)) return 'longitudeRange';
  return (degrees.south ?? -90) > (degrees.north ?? 90) ? 'southAboveNorth' : undefined;
}

export function doubtAbout(field: RecordField, place: Place, language: string): Doubt | undefined {
  const degrees = degreesOf(field, place, language);
  const hasText = place.storage === 'text' && textOf(field.exact).trim() !== '';
  const isWhole = Object.keys(degrees).length === place.paths.size;
  return doubtAboutNumbers(degrees) ?? (hasText && !isWhole ? 'unreadableText' : undefined);
}

/** What a map can draw. Nothing while a number is missing or out of range, or south is above north. */
export function shapeOf(field: RecordField, place: Place, language: string): Degrees | undefined {
  const degrees = degreesOf(field, place, language);
  const isWhole = Object.keys(degrees).length === place.paths.size;
  return isWhole && !doubtAboutNumbers(degrees) ? degrees : undefined;
}
