/** What a schema's limits and patterns mean for a picker. */

import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { loadedPattern } from '../../../validate/patterns/load.js';
import { hasClock, type Moment, type PickerType } from './moment.js';
import { writeMoment } from './write-moment.js';

const DATE = /^\d{4}-\d\d-\d\d$/;

/** The ways to write a time in UTC, the plainest first. */
const UTC_FORMS: Moment[] = ['Z', '+00:00'].flatMap((zone) =>
  [
    { hasSeconds: true, fractionDigits: 0 },
    { hasSeconds: true, fractionDigits: 3 },
    { hasSeconds: false, fractionDigits: 0 },
  ].map((precision) => ({ local: '', separator: 'T', zone, ...precision })),
);

/** How to write a time for a pattern that takes UTC and no other zone. Nothing for any other field. */
export function utcFormOf({ parts }: ResolvedSchema, type: PickerType): Moment | undefined {
  if (!hasClock(type)) return undefined;
  const sample = type === 'time' ? '14:30' : '2024-03-05T14:30';
  function isAccepted(form: Moment): boolean {
    const text = writeMoment(sample, form);
    return parts.every(({ pattern }) => !pattern || loadedPattern(pattern)?.test(text));
  }
  return UTC_FORMS.find((form) => isAccepted(form) && !isAccepted({ ...form, zone: '+01:00' }));
}

/** The `min` and `max` of a date picker. They grey out days in its calendar, and any date can still be typed. */
export function dateLimitsOf(schema: ResolvedSchema): { min?: string; max?: string } {
  const limitOf = (...keywords: string[]): string | undefined =>
    keywords.map((keyword) => schema.text(keyword)).find((text) => DATE.test(text ?? ''));
  const min = limitOf('formatMinimum', 'formatExclusiveMinimum');
  const max = limitOf('formatMaximum', 'formatExclusiveMaximum');
  // Chromium locks the parts that both limits share, and the digits of a typed date then land in the wrong parts.
  const spansYears = max !== undefined && max.slice(0, 4) > (min ?? '').slice(0, 4);
  return { ...(min && { min }), ...(spansYears && { max }) };
}
