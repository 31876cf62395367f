/** The order of dates, times, months and weeks. */

/** `2024-03-05`, `2024-03` or `2024-W10`. */
const DAY = String.raw`(?<day>\d{4}-(?:W\d\d|\d\d(?:-\d\d)?))`;
const CLOCK = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d+))?)?`;
const ZONE = String.raw`(?<zone>z|(?<sign>[+-])(?<zoneHour>\d\d)(?::?(?<zoneMinute>\d\d))?)`;
const MOMENT = new RegExp(String.raw`^${DAY}?(?:[t\s]?${CLOCK}${ZONE}?)?$`, 'i');

const DAY_LENGTH = 'yyyy-mm-dd'.length;
const MILLISECONDS_PER_MINUTE = 60_000;

type Moment = Record<string, string | undefined>;

function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** A month and a day within it are equal, as neither is before the other. */
function compareDays(a: string, b: string): number | undefined {
  if (a.includes('W') !== b.includes('W')) return undefined;
  const shared = Math.min(a.length, b.length);
  return compareTexts(a.slice(0, shared), b.slice(0, shared));
}

function minutesOf({ day, hour, minute, sign, zoneHour = '0', zoneMinute = '0' }: Moment, inUtc: boolean): number {
  const midnight = day ? Date.parse(day.slice(0, DAY_LENGTH)) / MILLISECONDS_PER_MINUTE : 0;
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1);
  return midnight + Number(hour) * 60 + Number(minute) - (inUtc ? offset : 0);
}

/** As text, because `Date` has neither leap seconds nor anything below a millisecond. */
function compareSeconds(a: Moment, b: Moment): number {
  const places = Math.max(a.fraction?.length ?? 0, b.fraction?.length ?? 0);
  const digitsOf = ({ second = '00', fraction = '' }: Moment): string => second + fraction.padEnd(places, '0');
  return compareTexts(digitsOf(a), digitsOf(b));
}

/**
 * Below zero if the first is earlier, and nothing if they cannot be compared. Zones count if both have one.
 * If only one has a time, their days are compared.
 */
export function compareMoments(first: string, second: string): number | undefined {
  const a = MOMENT.exec(first)?.groups;
  const b = MOMENT.exec(second)?.groups;
  if (!a || !b || Boolean(a.day) !== Boolean(b.day)) return undefined;
  if (!a.hour || !b.hour) return a.day && b.day ? compareDays(a.day, b.day) : undefined;
  const inUtc = Boolean(a.zone && b.zone);
  const minutes = minutesOf(a, inUtc) - minutesOf(b, inUtc);
  if (Number.isNaN(minutes)) return undefined;
  return minutes || compareSeconds(a, b);
}
