/** The little that every form knows about json-editor's ratings, steppers, signatures and integer dates. */

import type { RecordField } from '../record/field.js';
import type { SchemaNode } from '../schema/node.js';

export const RATING_FORMATS = ['rating', 'starrating'];
export const EPOCH_FORMATS = ['date', 'time', 'date-time', 'datetime', 'datetime-local'];

/** Whether it holds a date or a time as seconds since 1970. */
export function isEpochField({ schema }: RecordField): boolean {
  return schema.type === 'integer' && EPOCH_FORMATS.includes(schema.format ?? '');
}

export function mayBeEpoch({ types, keywords }: SchemaNode): boolean {
  return Boolean(types?.includes('integer')) && EPOCH_FORMATS.includes(keywords.format as string);
}

export function holdsSignature({ schema, value }: RecordField): boolean {
  return schema.format === 'signature' && typeof value === 'string' && value.startsWith('data:');
}

export function hasStep({ keywords }: SchemaNode): boolean {
  return keywords.step !== undefined;
}
