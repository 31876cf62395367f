/** What may be done with a table's cells, told from the record, since most rows of a long table are not drawn. */
import { isLocked } from '../record/computed.js';
import { newRow } from '../record/defaults.js';
import { applies } from '../record/dependencies.js';
import type { RecordField } from '../record/field.js';
import { fixedValue } from '../record/presets.js';
import { equal, isContainer, isObject, own, type Json } from '../source/json.js';
import { isHidden } from './field-kinds.js';

export function isEmptyValue(value: Json | undefined): boolean {
  if (isContainer(value)) return Object.values(value).every(isEmptyValue);
  return value === undefined || value === null || value === '';
}

/** The fields from a row down to one of its cells. */
function fieldsTo(cell: RecordField, list: RecordField): RecordField[] {
  return cell === list || !cell.parent ? [] : [...fieldsTo(cell.parent, list), cell];
}

function isOffered(field: RecordField): boolean {
  const parentValue = field.parent?.value;
  if (field.isRow) return Array.isArray(parentValue) && field.value !== undefined;
  const isInGroup = parentValue === undefined || isObject(parentValue);
  return isInGroup && field.isDeclared && !isHidden(field.schema) && applies(field);
}

/** Whether its row has this cell. A condition or a branch may leave it out. */
export function hasCell(cell: RecordField, list: RecordField): boolean {
  const [, ...withinRow] = fieldsTo(cell, list);
  return withinRow.every(isOffered);
}

export function isWritableCell(cell: RecordField, list: RecordField): boolean {
  return hasCell(cell, list) && !fieldsTo(cell, list).some(isLocked) && !fixedValue(cell.schema);
}

/** Whether a row holds nothing but what a new one would. */
export function isUntouchedRow(row: RecordField): boolean {
  const start = newRow(row.schemaSet).value;
  const isUntouched = (field: RecordField, first: Json | undefined): boolean =>
    isEmptyValue(field.value) || isLocked(field) || equal(field.value, first);
  if (!isObject(row.value)) return isUntouched(row, start);
  return Object.keys(row.value).every((key) => isUntouched(row.child(key), own(start, key)));
}
