import { own, type Json } from '../../source/json.js';
import type { RecordColumn } from './types.js';

/** Whether a field that may be text or not has to be text in this record, as 12 does in a branch for codes. */
export function mustBeText({ decidedBy, path }: RecordColumn, record: Json, text: string): boolean {
  if (!decidedBy) return false;
  let schemaSet = decidedBy;
  let value: Json | undefined = record;
  for (const key of path) {
    schemaSet = schemaSet.resolve(value).child(key);
    value = own(value, key);
  }
  const isOther = typeof value === 'number' || typeof value === 'boolean';
  return isOther && !schemaSet.fits(value as Json) && schemaSet.fits(text);
}
