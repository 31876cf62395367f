/** The ways in which people and spreadsheets write a date or a time, turned into ISO's. */
import { DAY_ZERO } from '../xlsx/serials.js';
import type { DateOrder } from './types.js';

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

const LANGUAGES = ['en', 'de', 'es', 'fr', 'pt'];
/** As in Excel, the year 29 is 2029 and 30 is 1930. */
const FIRST_SHORT_YEAR = 30;
const LONGEST_DATE = 80;
const SECONDS_PER_DAY = 86_400;

/** Five digits of days, or only a share of a day. A shorter number is more likely a year than a day before 1927. */
const SERIAL = /^(?:[1-9]\d{4}(?:[.,]\d+)?|0[.,]\d*[1-9])$/;
/** Hours, minutes, seconds, the half of the day and the zone, at the end of a text. */
const CLOCK = /(?:^|T|,? )(\d\d?):(\d\d)(:\d\d(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
/** The fast path: ISO's own spelling, of a day that every month has. */
const SURE_ISO = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\dZ?)?$/;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?|(\d\d)(\d\d))$/;
const THREE_NUMBERS = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d|\d{4})$/;
/** Endings as in 4th and 1er, and the small words of "4 de marzo de 2021". */
const FILLERS = /(?<=\d)(?:st|nd|rd|th|er|o)\b|\b(?:of|del?)\b/g;

const unaccented = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const twoDigits = (number: number | string): string => String(number).padStart(2, '0');

let names: { months: string[][]; weekdays: string[] } | undefined;

function calendarNames(): NonNullable<typeof names> {
  const namesOf = (options: Intl.DateTimeFormatOptions, dates: number[]): string[][] => {
    const formats = LANGUAGES.map((language) => new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' }));
    return dates.map((date) => formats.map((format) => unaccented(format.format(date))));
  };
  if (!names) {
    const months = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 1));
    const days = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1));
    names = { months: namesOf({ month: 'long' }, months), weekdays: namesOf({ weekday: 'long' }, days).flat() };
  }
  return names;
}

const isShortFor = (word: string, name: string): boolean => word.length >= 3 && name.startsWith(word);

function monthNamed(word: string): number | undefined {
  // German spreadsheets shorten März to Mrz.
  if (word === 'mrz') return 3;
  const fits = calendarNames().months.map((spellings) => spellings.some((name) => isShortFor(word, name)));
  return fits.filter(Boolean).length === 1 ? fits.indexOf(true) + 1 : undefined;
}

function isoDate(year: string, month: number | string, day: string): string | undefined {
  const century = Number(year) < FIRST_SHORT_YEAR ? '20' : '19';
  const fullYear = year.length === 2 ? century + year : year;
  const iso = `${fullYear}-${twoDigits(month)}-${twoDigits(day)}`;
  const exists = /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).getUTCDate() === Number(day);
  return exists ? iso : undefined;
}

/** A date with the name of its month, and perhaps of its weekday before that. */
function writtenOut(text: string): string | undefined {
  const plain = unaccented(text).replace(FILLERS, ' ').replace('-feira', '');
  const words: string[] = plain.match(/\p{L}+/gu) ?? [];
  const [first, second, ...more] = plain.match(/\d+/g) ?? [];
  const month = monthNamed(words.pop() ?? '');
  const isWeekday = (word: string): boolean => calendarNames().weekdays.some((name) => isShortFor(word, name));
  if (!month || !first || !second || more.length || !words.every(isWeekday)) return undefined;
  return first.length === 4 ? isoDate(first, month, second) : isoDate(second, month, first);
}

function readDay(text: string, order: DateOrder): string | undefined {
  const yearFirst = YEAR_FIRST.exec(text)?.filter(Boolean);
  if (yearFirst) return isoDate(...(yearFirst.slice(1) as [string, string, string]));
  const [, first, separator, second = '', third = ''] = THREE_NUMBERS.exec(text) ?? [];
  if (first === undefined) return writtenOut(text);
  if (order === 'dmy') return isoDate(third, second, first);
  if (order === 'mdy') return isoDate(third, first, second);
  // A short year does not come first where dots separate the parts.
  return separator === '.' ? undefined : isoDate(first, second, third);
}

function isoZone(zone: string): string {
  if (!/^[+-]/.test(zone)) return zone && 'Z';
  return `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}`;
}

function readClock([, hours, minutes, seconds = '', half, zone = '']: RegExpExecArray): string | undefined {
  const written = Number(hours);
  if (written > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds.slice(1, 3)) > 60) return undefined;
  const afternoon = half?.toLowerCase() === 'p' ? 12 : 0;
  const hour = half ? (written % 12) + afternoon : written;
  return `${twoDigits(hour)}:${minutes}${seconds.replace(',', '.')}${isoZone(zone)}`;
}

function fromSerial(text: string, epoch: 1900 | 1904): string {
  const days = Number(text.replace(',', '.'));
  const iso = new Date(DAY_ZERO[epoch] + Math.round(days * SECONDS_PER_DAY) * 1000).toISOString();
  return iso.slice(days < 1 ? iso.indexOf('T') + 1 : 0, iso.indexOf('.'));
}

/** `2021-03-04`, `10:30` or `2021-03-04T10:30`, with the seconds and the zone that the text has. */
export function isoOf(written: string, order: DateOrder, epoch: 1900 | 1904 = 1900): string | undefined {
  if (written.length > LONGEST_DATE) return undefined;
  if (SURE_ISO.test(written)) return written;
  const text = written.replace(/\s+/g, ' ').trim();
  if (SERIAL.test(text)) return fromSerial(text, epoch);
  const found = CLOCK.exec(text);
  if (!found) return readDay(text, order);
  const clock = readClock(found);
  if (found.index === 0) return clock;
  const day = readDay(text.slice(0, found.index), order);
  return day && clock && `${day}T${clock}`;
}

/** Whether the order of day and month may matter to a text. */
export function mayDependOnOrder(text: string): boolean {
  return /^\s*\d\d?[-/.]\s*\d/.test(text);
}
