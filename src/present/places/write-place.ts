/** Edits of a place. Each writes only the numbers that differ, so the others keep their digits. */

import { isLocked } from '../../record/computed.js';
import type { RecordField } from '../../record/field.js';
import { clear, set, type Operation } from '../../record/operations.js';
import { unmarkSupplied } from '../../record/origins.js';
import { writeAll, type Write } from '../../record/write.js';
import { isLatitude, type Axis } from '../../schema/hints/coordinates.js';
import { exactNumber, type ExactValue } from '../../source/exact-value.js';
import { textOf } from '../text.js';
import { decimalDigits } from './degrees.js';
import { numbersInText, withNumbers } from './place-text.js';
import { countOfNumbers, degreesOf, digitsOf, runsTo360, type Degrees, type PlaceDigits } from './read-place.js';
import type { Place } from './types.js';

const MOST_DECIMALS = 8;
const COUNTERPARTS = { lat: 'lon', lon: 'lat', north: 'east', east: 'north', south: 'west', west: 'south' } as const;
const SEPARATORS = [' ', ', ', ',', ';'];

/** A number for a field, or its digits where the field holds a text. */
export function coordinateFor({ schema, schemaSet, value }: RecordField, digits: string): ExactValue {
  const { types } = value === null ? schemaSet.resolve(undefined) : schema;
  const takesNumber = types.includes('number') || types.includes('integer');
  const holdsDigits = typeof value === 'string' && value.trim() !== '' && !Number.isNaN(Number(value));
  const isText = types.includes('string') && (!takesNumber || holdsDigits);
  return isText ? { value: digits } : exactNumber(digits);
}

/** A click gives more decimals than a schema may allow, and the edge of the map may be an exclusive limit. */
function fittingDigits(member: RecordField, axis: Axis, degrees: number): string {
  const fits = (digits: string): boolean => member.schemaSet.fits(coordinateFor(member, digits).value);
  const rounded = Array.from({ length: MOST_DECIMALS + 1 }, (_, fewer) =>
    decimalDigits(degrees, MOST_DECIMALS - fewer),
  );
  const isAtEdge = Math.abs(degrees) === (isLatitude(axis) ? 90 : 180);
  const inside = isAtEdge ? [decimalDigits(degrees - Math.sign(degrees) * 1e-4, 4)] : [];
  return [...rounded, ...inside].find(fits) ?? (rounded[0] as string);
}

/** The numbers of a shape from the map that are not those of the field. */
export function changedDigits(field: RecordField, place: Place, shape: Degrees, language: string): PlaceDigits {
  const before = degreesOf(field, place, language);
  const changes: PlaceDigits = new Map();
  for (const [axis, path] of place.paths) {
    const degrees = shape[axis];
    if (degrees === undefined || degrees === before[axis]) continue;
    if (place.storage === 'text') {
      changes.set(axis, decimalDigits(degrees, MOST_DECIMALS));
      continue;
    }
    const member = field.at(path);
    const isTurned = degrees < 0 && runsTo360(field, place, axis) && !member.schemaSet.fits(-1);
    changes.set(axis, fittingDigits(member, axis, isTurned ? degrees + 360 : degrees));
  }
  return changes;
}

/** Each latitude in the place of its longitude, and the other way round. */
export function swappedDigits(field: RecordField, place: Place, language: string): PlaceDigits {
  const digits = digitsOf(field, place, language);
  return new Map([...digits.keys()].map((axis) => [axis, digits.get(COUNTERPARTS[axis])]));
}

/** The text of a place with some other numbers. A new one gets the first separator that its schema allows. */
export function textWith(field: RecordField, place: Place, changes: PlaceDigits, language: string): string {
  const text = textOf(field.exact);
  const count = countOfNumbers(place);
  // A text in minutes and seconds is written anew in decimals.
  const all = numbersInText(text, count) ? changes : new Map([...digitsOf(field, place, language), ...changes]);
  const byIndex = new Map([...all].map(([axis, digits]) => [place.paths.get(axis)?.[0] as number, digits]));
  const candidates = SEPARATORS.map((separator) => withNumbers(text, count, byIndex, separator));
  return candidates.find((candidate) => field.schemaSet.fits(candidate)) ?? (candidates[0] as string);
}

/** Writes numbers of the place in `holder` as one edit. It can be made at the holder's path, or at one of theirs. */
export function setCoordinates(holder: RecordField, place: Place, changes: PlaceDigits, language: string): Operation {
  if (place.storage === 'text') {
    const text = textWith(holder, place, changes, language);
    return text ? set({ value: text }) : clear;
  }
  const writes = [...place.paths].flatMap(([axis, path]): Write[] => {
    const digits = changes.get(axis);
    const member = holder.at(path);
    return digits === undefined ? [] : [[member.path, coordinateFor(member, digits)]];
  });
  const entered = writes.map(([path]) => path);
  return (_, state) => ({ state: writeAll(unmarkSupplied(state, entered), writes), entered, supplied: [] });
}

/** Whether a number of the place is read-only or computed. Moving only the others would not do what the map shows. */
export function hasLockedNumber(holder: RecordField, place: Place): boolean {
  if (place.storage === 'text') return false;
  return [...place.paths.values()].some((path) => holder.at(path).lineage().slice(-path.length).some(isLocked));
}
