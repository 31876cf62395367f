import { hasClock, localZone, readMoment, TIME, type Moment, type PickerType } from './moment.js';

/** A picker's value, as precise as the stored one was. A picker leaves out seconds that are zero. */
export function writeMoment(local: string, like: Moment): string {
  const [, date, , minutes, seconds, fraction = ''] = TIME.exec(local) ?? [];
  if (!minutes) return local;
  const digits = fraction.padEnd(like.fractionDigits, '0');
  const trimmed = digits.slice(0, like.fractionDigits) + digits.slice(like.fractionDigits).replace(/0+$/, '');
  return `${date ? date + like.separator : ''}${minutes}${seconds ?? (like.hasSeconds ? ':00' : '')}${trimmed && `.${trimmed}`}${like.zone}`;
}

/** The same instant as a picker would hold it in UTC. A time with no zone is taken to be in UTC already. */
function inUtc({ local, zone }: Moment): string | undefined {
  const hasDate = local.includes('T');
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}` : 'Z';
  const instant = new Date(`${hasDate ? '' : '2000-01-01T'}${local}${offset}`);
  if (Number.isNaN(instant.getTime())) return undefined;
  return instant.toISOString().slice(hasDate ? 0 : 'yyyy-mm-ddT'.length, -1);
}

/**
 * What to store for pasted text. An ISO date and time gets the seconds and the zone that its format asks for, as a typed
 * one does. Any other text stays as it is, since 03/05/2024 is another day in another country.
 */
export function pastedMoment(pasted: string, type: PickerType, isZoned: boolean, utc?: Moment): string {
  const text = pasted.trim();
  const moment = hasClock(type) ? readMoment(text, type) : undefined;
  const bringsZone = type === 'time' && Boolean(moment?.zone);
  if (!moment || !(isZoned || bringsZone)) return text;
  if (utc) {
    const local = inUtc(moment);
    return local ? writeMoment(local, utc) : text;
  }
  const zone = moment.zone || localZone(moment.local);
  return writeMoment(moment.local, { ...moment, separator: 'T', hasSeconds: true, zone });
}
