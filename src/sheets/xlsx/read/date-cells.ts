import type { SheetCell } from '../../sheet.js';
import { clockOf, dateOf, DAY_MS, FALSE_LEAP_DAY, parseMoment, type Calendar } from '../serials.js';
import type { DateFormat, NumberFormat } from './number-formats.js';

function durationCell(milliseconds: number): SheetCell {
  const sign = milliseconds < 0 ? '-' : '';
  return { kind: 'text', text: sign + clockOf(Math.abs(milliseconds)) };
}

/** The cell of a serial in a date format. A time that the format hides is kept. */
export function serialCell(serial: string, format: DateFormat, calendar: Calendar): SheetCell {
  // A serial cannot hold most times exactly: 10:30 may be stored as 10:29:59.9999997.
  const step = format.isPrecise ? 1 : 1000;
  const milliseconds = Math.round((Number(serial) * DAY_MS) / step) * step;
  const day = Math.floor(milliseconds / DAY_MS);
  const sinceMidnight = milliseconds - day * DAY_MS;
  const date = dateOf(day, calendar);
  if (!date) return { kind: 'number', digits: serial };

  const isNoDay = calendar.hasLeapBug && day === 0;
  const isTime = day === 0 && (!format.hasDate || (isNoDay && format.hasTime));
  if (isTime) return { kind: 'date', text: clockOf(sinceMidnight), serial };
  const isDuration = format.isDuration || (!format.hasDate && day <= FALSE_LEAP_DAY);
  if (isDuration) return durationCell(milliseconds);

  if (isNoDay) return { kind: 'error', text: '1900-01-00' };
  if (calendar.hasLeapBug && day === FALSE_LEAP_DAY) return { kind: 'error', text: '1900-02-29' };
  const hasTime = format.hasTime || sinceMidnight > 0;
  return { kind: 'date', text: hasTime ? `${date}T${clockOf(sinceMidnight)}` : date, serial };
}

/** The days on which writers put a time that has no date. */
const PLACEHOLDER_DAY = /^(1899-12-3[01]|1904-01-01)T/;

/** The cell of a date that is stored as ISO 8601, as strict workbooks do. */
export function isoCell(stored: string, format: NumberFormat, { epoch }: Calendar): SheetCell {
  const dateFormat = format?.kind === 'date' ? format : undefined;
  const isTime = dateFormat && !dateFormat.hasDate && !dateFormat.isDuration;
  const moment = parseMoment(isTime ? stored.replace(PLACEHOLDER_DAY, '') : stored, epoch);
  if (!moment) return { kind: 'text', text: stored };

  const { milliseconds, hasDate, hasTime } = moment;
  const isPrecise = dateFormat?.isPrecise ?? true;
  const ownFormat: DateFormat = { kind: 'date', hasDate, hasTime, isPrecise, isDuration: false };
  const shownAs = dateFormat && hasDate ? dateFormat : ownFormat;
  return serialCell(String(milliseconds / DAY_MS), shownAs, { epoch, hasLeapBug: false });
}
