/** The parts of a record that are meant for programs. */

import { isBlank } from '../../present/content.js';
import { isHidden } from '../../present/field-kinds.js';
import { isGeneratedId } from '../../present/row-heading.js';
import type { RecordField } from '../../record/field.js';
import { equal, isContainer, own } from '../../source/json.js';
import { stepsIn } from '../../source/path.js';

/** These tell a program how to read the record. */
export const MACHINE_KEYS = ['@context', '$schema'];
/** With a fixed value, such a key only repeats what the schema says. */
const TYPE_KEY = /^(@|\$|(object_)?type$|kind$)/;

export function isFixed({ schema, value }: RecordField): boolean {
  return schema.choices?.length === 1 && equal(schema.choices[0]?.value, value);
}

export function isTechnical(field: RecordField): boolean {
  const { step, schema, parent } = field;
  if (typeof step !== 'string' || schema.hints.hidden === false) return false;
  if (MACHINE_KEYS.includes(step)) return true;
  if (step === '@id') return isGeneratedId(field);
  const isDataType = step === '@type' && own(parent?.value, '@value') !== undefined;
  // In a union, the fixed value tells which branch it is.
  return isDataType || (TYPE_KEY.test(step) && isFixed(field) && !parent?.schema.resolvedUnions.length);
}

/** The plain values in and below a field that the schema does not fix. A person may have entered them. */
export function unfixedValues(field: RecordField): RecordField[] {
  if (isBlank(field.value) || isHidden(field.schema) || isFixed(field)) return [];
  if (!isContainer(field.value)) return [field];
  return stepsIn(field.value).flatMap((step) => unfixedValues(field.child(step)));
}
