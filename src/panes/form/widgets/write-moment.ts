import { hasClock, localZone, readMoment, TIME, type Moment, type PickerType } from './moment.js';

/** A picker's value, as precise as the stored one was. A picker leaves out seconds that are zero. */
export function writeMoment(local: string, like: Moment): string {
  const [, date, , minutes, seconds, fraction = ''] = TIME.exec(local) ?? [];
  if (!minutes) return local;
  const digits = fraction.padEnd(like.fractionDigits, '0');
  const trimmed = digits.slice(0, like.fractionDigits) + digits.slice(like.fractionDigits).replace(/0+$/, '');
  return `${date ? date + like.separator : ''}${minutes}${seconds ?? (like.hasSeconds ? ':00' : '')}${trimmed && `.${trimmed}`}${like.zone}`;
}

/**
 * What to store for pasted text. An ISO date and time gets the seconds and the zone that its format asks for, as a typed
 * one does. Any other text stays as it is, since 03/05/2024 is another day in another country.
 */
export function pastedMoment(pasted: string, type: PickerType, isZoned: boolean): string {
  const text = pasted.trim();
  const moment = hasClock(type) && isZoned ? readMoment(text, type) : undefined;
  if (!moment) return text;
  const zone = moment.zone || localZone(moment.local);
  return writeMoment(moment.local, { ...moment, separator: 'T', hasSeconds: true, zone });
}
