/** A spreadsheet holds a date as a serial: the days since its epoch, with the time as their fraction. */

export const DAY_MS = 86_400_000;

export interface Calendar {
  epoch: 1900 | 1904;
  /** Excel counts a 29 February 1900, which did not exist. LibreOffice does not. */
  hasLeapBug: boolean;
}

export const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const FIRST_MOMENT = Date.parse('0001-01-01T00:00:00Z');
const LAST_MOMENT = Date.parse('9999-12-31T23:59:59.999Z');

/** The serial of 29 February 1900. Programs agree only on those after it. */
export const FALSE_LEAP_DAY = 60;

/** A date, a time or both, in ISO 8601 with no offset. */
const ISO = /^(?<date>\d{4}-\d\d-\d\d)?(?:(?:^T?|T)(?<time>\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?Z?$/;

export interface Moment {
  /** Since the start of the day whose serial is 0. */
  milliseconds: number;
  hasDate: boolean;
  hasTime: boolean;
}

/** The date of a whole serial, or `undefined` outside the years 1 to 9999. */
export function dateOf(day: number, { epoch, hasLeapBug }: Calendar): string | undefined {
  const isBeforeLeapDay = hasLeapBug && day >= 0 && day < FALSE_LEAP_DAY;
  const time = DAY_ZERO[epoch] + (isBeforeLeapDay ? day + 1 : day) * DAY_MS;
  if (time < FIRST_MOMENT || time > LAST_MOMENT) return undefined;
  return new Date(time).toISOString().slice(0, 10);
}

/** `10:30:00`, or `10:30:00.250`. The hours go on past 23. */
export function clockOf(milliseconds: number): string {
  const pad = (value: number, length = 2): string => String(Math.floor(value)).padStart(length, '0');
  const seconds = milliseconds / 1000;
  const clock = `${pad(seconds / 3600)}:${pad((seconds / 60) % 60)}:${pad(seconds % 60)}`;
  const fraction = milliseconds % 1000;
  return fraction ? `${clock}.${pad(fraction, 3)}` : clock;
}

function parseClock(time: string): number {
  const [whole, fraction = '0'] = time.split('.');
  return Date.parse(`1970-01-01T${whole}Z`) + Math.round(Number(`0.${fraction}`) * 1000);
}

export function parseMoment(text: string, epoch: Calendar['epoch']): Moment | undefined {
  const { date, time } = ISO.exec(text)?.groups ?? {};
  if (!date && !time) return undefined;
  const sinceMidnight = time ? parseClock(time) : 0;
  const midnight = date ? Date.parse(date) : DAY_ZERO[epoch];
  if (Number.isNaN(midnight + sinceMidnight)) return undefined;
  // JavaScript takes 30 February for a day in March.
  if (date && !new Date(midnight).toISOString().startsWith(date)) return undefined;
  return { milliseconds: midnight - DAY_ZERO[epoch] + sinceMidnight, hasDate: !!date, hasTime: !!time };
}
