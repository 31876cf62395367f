/** Tells what a person has put in a field from what is empty, fixed or supplied. */

import { isReadOnly } from '../record/corrections.js';
import type { RecordField } from '../record/field.js';
import { fixedValue } from '../record/presets.js';
import type { RecordReader } from '../record/store.js';
import { isContainer, type Json } from '../source/json.js';
import { toPointer } from '../source/path.js';

/** A group of fixed values is looked into to this depth. */
const MAX_FIXED_DEPTH = 2;

/** A value with more members than this counts as content, whoever put them there, as it would take long to tell. */
const MOST_MEMBERS = 1000;

export type RecordOrigins = Pick<RecordReader, 'root' | 'supplied'>;

const suppliedByRoot = new WeakMap<RecordField, ReadonlySet<string>>();

function isSuppliedIn(record: RecordOrigins, field: RecordField): boolean {
  const pointers = suppliedByRoot.get(record.root) ?? new Set(record.supplied);
  suppliedByRoot.set(record.root, pointers);
  return pointers.size > 0 && pointers.has(toPointer(field.path));
}

/** Whether a value is absent, `null` or `""`, or a group of such values, or a list with no rows. */
export function isBlank(value: Json | undefined): boolean {
  if (Array.isArray(value)) return !value.length;
  if (isContainer(value)) return Object.values(value).every(isBlank);
  return value === undefined || value === null || value === '';
}

function isHuge(value: Json | undefined): boolean {
  // The loop also visits the values that are added on the way.
  const found = [value];
  for (const next of found) {
    for (const member of isContainer(next) ? Object.values(next) : []) {
      if (found.length > MOST_MEMBERS) return true;
      found.push(member);
    }
  }
  return false;
}

/** Whether a field holds anything of the person's. A row counts even while it is empty. */
export function hasContent(field: RecordField, record: RecordOrigins): boolean {
  const { value } = field;
  if (isHuge(value)) return true;
  if (isBlank(value) || isSuppliedIn(record, field)) return false;
  if (Array.isArray(value)) return true;
  if (isContainer(value)) return Object.keys(value).some((key) => hasContent(field.child(key), record));
  return !fixedValue(field.schema) || !field.schemaSet.fits(value as Json);
}

/** Whether there is nothing to ask: the field has a fixed value, or is a group of fields that all have. */
export function isAllFixed(field: RecordField, depth = 0): boolean {
  const { schema } = field;
  if (fixedValue(schema)) return true;
  if (schema.type !== 'object' || !schema.keys.size || schema.awaitsPick || depth >= MAX_FIXED_DEPTH) return false;
  return [...schema.keys].every((key) => isAllFixed(field.child(key), depth + 1));
}

/** Whether a field is invalid or missing as it stands. It validates the value, so it is for those with little in them. */
export function blocksSave(field: RecordField): boolean {
  const { value, parent } = field;
  if (value !== undefined) return !field.schemaSet.fits(value);
  // A required field that is read-only is the server's to give.
  if (isReadOnly(field) && !fixedValue(field.schema)) return false;
  // In a group that does not exist yet, it will block as soon as that does, unless it is supplied then.
  return field.isRequired && (parent?.value !== undefined || !isAllFixed(field));
}
