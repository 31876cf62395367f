/** Between json-editor's seconds since 1970 and the text of a date picker. A day is in UTC, and a time is the reader's. */

import type { RecordField } from '../../record/field.js';
import type { Json } from '../../source/json.js';
import { isEpochField } from '../stock-formats.js';

export type EpochKind = 'date' | 'time' | 'datetime-local';

const SECONDS_PER_DAY = 86_400;
const LAST_YEAR = 9999;

export function epochKindOf(format: string | undefined): EpochKind {
  return format === 'date' || format === 'time' ? format : 'datetime-local';
}

function padded(part: number, length = 2): string {
  return String(part).padStart(length, '0');
}

function dayText(year: number, monthIndex: number, day: number): string | undefined {
  const isInRange = year >= 1 && year <= LAST_YEAR;
  return isInRange ? `${padded(year, 4)}-${padded(monthIndex + 1)}-${padded(day)}` : undefined;
}

function clockText(date: Date): string {
  const minutes = `${padded(date.getHours())}:${padded(date.getMinutes())}`;
  return date.getSeconds() ? `${minutes}:${padded(date.getSeconds())}` : minutes;
}

/** Nothing for a value that is no whole number of seconds in the years 1 to 9999. */
export function textOfSeconds(seconds: Json | undefined, kind: EpochKind): string | undefined {
  if (typeof seconds !== 'number' || !Number.isInteger(seconds)) return undefined;
  const date = new Date(seconds * 1000);
  // A day is stored as its midnight in UTC, which west of Greenwich is still the day before.
  const isWholeDay = kind === 'date' && seconds % SECONDS_PER_DAY === 0;
  if (isWholeDay) return dayText(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate());
  const day = dayText(date.getFullYear(), date.getMonth(), date.getDate());
  if (!day || kind === 'date') return day;
  return kind === 'time' ? clockText(date) : `${day}T${clockText(date)}`;
}

/** The seconds for an ISO text, such as a picker's. Nothing if it is no date. */
export function secondsOfText(text: string, kind: EpochKind): number | undefined {
  const milliseconds = new Date(kind === 'time' ? `1970-01-01T${text}` : text).getTime();
  return Number.isNaN(milliseconds) ? undefined : Math.floor(milliseconds / 1000);
}

/** An integer date as a person reads it. Nothing for any other field or value. */
export function epochLabel(field: RecordField): string | undefined {
  if (!isEpochField(field)) return undefined;
  return textOfSeconds(field.value, epochKindOf(field.schema.format))?.replace('T', ' ');
}
