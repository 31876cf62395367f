/** Between a stored date or time and what a native picker holds, which knows nothing of zones. */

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

const TIME = /^(?:(\d{4}-\d\d-\d\d)([Tt ]))?(\d\d:\d\d)(:\d\d)?(?:\.(\d{1,3}))?([Zz]|[+-]\d\d(?::?\d\d)?)?$/;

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

/** A picker's value, as precise as the stored one was. A picker leaves out seconds that are zero. */
export function writeMoment(local: string, like: Moment): string {
  const [, date, , minutes, seconds, fraction = ''] = TIME.exec(local) ?? [];
  if (!minutes) return local;
  const digits = fraction.padEnd(like.fractionDigits, '0');
  const trimmed = digits.slice(0, like.fractionDigits) + digits.slice(like.fractionDigits).replace(/0+$/, '');
  return `${date ? date + like.separator : ''}${minutes}${seconds ?? (like.hasSeconds ? ':00' : '')}${trimmed && `.${trimmed}`}${like.zone}`;
}

/** The reader's own offset from UTC on a day. */
export function localZone(local: string): string {
  const offset = -(local.includes('T') ? new Date(local) : new Date()).getTimezoneOffset();
  const two = (part: number): string => String(Math.trunc(part)).padStart(2, '0');
  return offset ? `${offset < 0 ? '-' : '+'}${two(Math.abs(offset) / 60)}:${two(Math.abs(offset) % 60)}` : 'Z';
}
