/** Which fields a person has to fill in before the record can be saved. Stars and counts mark these alone. */

import { isReadOnly } from '../record/corrections.js';
import { startingValue } from '../record/defaults.js';
import type { RecordField } from '../record/field.js';
import { fixedValue } from '../record/presets.js';
import type { SchemaSet } from '../schema/schema-tree.js';
import { isContainer } from '../source/json.js';

const answers = new WeakMap<SchemaSet, boolean>();

function isValidUntouched(schemaSet: SchemaSet): boolean {
  const schema = schemaSet.resolve(undefined);
  if (schema.nullable) return true;
  if (schema.awaitsPick) return false;
  if (schema.isCheckbox) return schemaSet.fits(false);
  if (fixedValue(schema)) return true;
  if (schema.type === 'array') return schemaSet.fits([]);
  if (schema.type !== 'object' || schema.choices) return false;
  const start = startingValue(schemaSet);
  return start !== undefined && schemaSet.fits(start.value);
}

/** Whether a required field needs something from a person. One that is valid as `null`, `[]`, `{}` or `false` does not. */
export function needsInput(schemaSet: SchemaSet): boolean {
  const answer = answers.get(schemaSet) ?? !isValidUntouched(schemaSet);
  answers.set(schemaSet, answer);
  return answer;
}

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
