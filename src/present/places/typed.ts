/** What a person types or pastes in the input of a coordinate. */

import type { RecordField } from '../../record/field.js';
import type { Axis } from '../../schema/hints/coordinates.js';
import type { ExactValue } from '../../source/exact-value.js';
import { isWholeNumber } from '../field-kinds.js';
import { readDegrees, readPair } from './degrees.js';
import { numbersInText } from './place-text.js';
import { coordinateOf, placesOf } from './place.js';
import { countOfNumbers, type PlaceDigits } from './read-place.js';
import type { Place } from './types.js';
import { coordinateFor, textWith } from './write-place.js';

const PLAIN_DECIMAL = /^[+-]?\d*\.?\d*$/;
const ONLY_DECIMALS = /^[\d\s.,;()[\]+-]+$/;

/** A pair in the input of a bound is the corner that the bound belongs to. */
const PAIRED_AXES: Record<Axis, [latitude: Axis, longitude: Axis]> = {
  lat: ['lat', 'lon'],
  lon: ['lat', 'lon'],
  north: ['north', 'east'],
  east: ['north', 'east'],
  south: ['south', 'west'],
  west: ['south', 'west'],
};

function asksForMinutes({ schema }: RecordField): boolean {
  const about = `${schema.title} ${schema.description}`;
  return /\bDMS\b|minutes|°.+['′]/i.test(about) && !/decimal deg/i.test(about);
}

/** A point in minutes and seconds, typed in its one text. */
function typedPoint(text: string, field: RecordField, place: Place, language: string): ExactValue | undefined {
  const isKept = place.kind !== 'point' || numbersInText(text, countOfNumbers(place)) || asksForMinutes(field);
  const numbers = isKept ? undefined : numbersTypedAt(text, place, 'lat', language);
  const value = numbers && textWith(field, place, numbers, language);
  return value && field.schemaSet.fits(value) ? { value } : undefined;
}

/** The value for a text in degrees. Nothing where the field's usual reading holds. */
export function typedValue(text: string, field: RecordField, language: string): ExactValue | undefined {
  const [ownPlace] = placesOf(field);
  if (ownPlace) return typedPoint(text, field, ownPlace, language);
  const coordinate = coordinateOf(field);
  const digits = coordinate && readDegrees(text, coordinate.axis, language);
  if (digits === undefined) return undefined;
  const exact = coordinateFor(field, digits);
  if (typeof exact.value === 'number') return isWholeNumber(field) && PLAIN_DECIMAL.test(text) ? undefined : exact;
  // A text stays as it was typed, unless decimals are what the field is for.
  const isKept = PLAIN_DECIMAL.test(text) || asksForMinutes(field) || !field.schemaSet.fits(digits);
  return isKept ? undefined : exact;
}

/** The four bounds of a box, in the order in which its inputs stand. */
function boundsIn(text: string, { kind, paths }: Place): PlaceDigits | undefined {
  const numbers = kind === 'box' && ONLY_DECIMALS.test(text) ? numbersInText(text, paths.size) : undefined;
  const isPairWithCommas = numbersInText(text, 2)?.length === 2;
  if (numbers?.length !== paths.size || isPairWithCommas) return undefined;
  return new Map([...paths.keys()].map((axis, index) => [axis, numbers[index]]));
}

/** The numbers of a text that holds several, such as "41.74, -111.83", in the input of one of them. */
export function numbersTypedAt(text: string, place: Place, axis: Axis, language: string): PlaceDigits | undefined {
  const bounds = boundsIn(text, place);
  if (bounds) {
    return new Map([...bounds].map(([side, digits]) => [side, readDegrees(digits ?? '', side, language)]));
  }
  const pair = readPair(text, language);
  const [latitude, longitude] = PAIRED_AXES[axis];
  return pair && new Map<Axis, string>().set(latitude, pair.lat).set(longitude, pair.lon);
}
