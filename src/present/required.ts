/** Which fields a person has to fill in before the record can be saved. Stars and counts mark these alone. */

import { isReadOnly } from '../record/corrections.js';
import type { RecordField } from '../record/field.js';
import { needsInput } from '../record/untouched.js';
import { isContainer } from '../source/json.js';

/** Whether a group's required fields count: it is in the record, or the record cannot be saved without it. */
export function isBegunOrNeeded(group: RecordField): boolean {
  const { value, parent } = group;
  if (!parent || isContainer(value)) return true;
  const mustExist = group.isRow || group.isRequired;
  return mustExist && !group.schema.nullable && isBegunOrNeeded(parent);
}

/** Whether the save is blocked while this field is empty, as the record stands. */
export function blocksWhileEmpty(field: RecordField): boolean {
  const { value, parent, schemaSet } = field;
  if (!parent || !field.isRequired || isReadOnly(field) || !isBegunOrNeeded(parent)) return false;
  // A given record may lack a key that a new one starts with.
  if (value === undefined && isContainer(parent.value)) return true;
  if (value === '') return !schemaSet.fits(value);
  return needsInput(schemaSet);
}
