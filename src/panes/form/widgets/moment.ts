/** Between a stored date or time and what a native picker holds, which knows nothing of zones. */

import { isWebKit } from '../../../dom/platform.js';
import { isTypedText, type FieldFacts } from '../../../present/field-kinds.js';
import { isAwaitedFromServer } from './text-attributes.js';

export type PickerType = 'date' | 'month' | 'week' | 'time' | 'datetime-local';

export interface Moment {
  /** The picker's value. */
  local: string;
  /** Between the date and the time. */
  separator: string;
  hasSeconds: boolean;
  fractionDigits: number;
  zone: string;
}

const PICKERS = new Map<string | undefined, PickerType>([
  ['date', 'date'],
  ['month', 'month'],
  ['week', 'week'],
  ['time', 'time'],
  ['date-time', 'datetime-local'],
  ['datetime', 'datetime-local'],
  ['datetime-local', 'datetime-local'],
]);

export const TIME = /^(?:(\d{4}-\d\d-\d\d)([Tt ]))?(\d\d:\d\d)(:\d\d)?(?:\.(\d{1,3}))?([Zz]|[+-]\d\d(?::?\d\d)?)?$/;

export function pickerFor(format: string | undefined): PickerType | undefined {
  return PICKERS.get(format);
}

export function hasClock(type: PickerType): boolean {
  return type === 'time' || type === 'datetime-local';
}

/** Nothing if this browser's picker cannot show the text whole. It is then edited as text. */
export function readMoment(text: string, type: PickerType): Moment | undefined {
  const [, date = '', separator = 'T', minutes, seconds = '', fraction = '', zone = ''] =
    (hasClock(type) && TIME.exec(text)) || [];
  const local = minutes ? `${date && `${date}T`}${minutes}${seconds}${fraction && `.${fraction}`}` : text;
  const probe = Object.assign(document.createElement('input'), { type, value: local });
  if (probe.type !== type || Boolean(probe.value) !== Boolean(text) || (hasClock(type) && text && !minutes))
    return undefined;
  return { local, separator, hasSeconds: seconds !== '', fractionDigits: fraction.length, zone };
}

/** Whether the field is a date or a time, and this browser's picker can show its value whole. */
export function fitsPicker(facts: FieldFacts): boolean {
  const { schema, value } = facts.field;
  const type = pickerFor(schema.format);
  const text = value ?? '';
  // A picker has no placeholder, in which to say that the server fills it in.
  if (isAwaitedFromServer(facts.field)) return false;
  // WebKit has week and month inputs, but they take no typing.
  const isPeriod = type === 'week' || type === 'month';
  if (isPeriod && isWebKit()) return false;
  return type !== undefined && isTypedText(facts) && typeof text === 'string' && readMoment(text, type) !== undefined;
}

/** The reader's own offset from UTC on a day. */
export function localZone(local: string): string {
  const offset = -(local.includes('T') ? new Date(local) : new Date()).getTimezoneOffset();
  const two = (part: number): string => String(Math.trunc(part)).padStart(2, '0');
  return offset ? `${offset < 0 ? '-' : '+'}${two(Math.abs(offset) / 60)}:${two(Math.abs(offset) % 60)}` : 'Z';
}
