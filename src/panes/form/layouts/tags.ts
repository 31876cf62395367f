/** A list with json-editor's select2, selectize or choices is drawn as chips, however few its choices are. */
import { isComputed, type FieldFacts } from '../../../present/field-kinds.js';
import { isContainerType } from '../../../schema/types.js';
import { isContainer } from '../../../source/json.js';

export { default } from './words.js';

export function fits({ field }: FieldFacts): boolean {
  const rows = Array.isArray(field.value) ? field.value : [];
  const next = field.child(rows.length);
  const isPlain = !isContainerType(next.schema.type) && !isContainer(rows[0]);
  return isPlain && !field.schema.tupleLength && !next.schema.readOnly && !isComputed(next);
}
