/** What can be done about a field that a person cannot simply type in, so that no error is a dead end. */

import type { ExactValue } from '../source/exact-value.js';
import { isObject, type Json } from '../source/json.js';
import { toPointer, type Path } from '../source/path.js';
import { templateOf } from './computed.js';
import { startingValue } from './defaults.js';
import type { RecordField } from './field.js';
import { copyOf, fixedValue, usableDefault } from './presets.js';
import { needsInput } from './untouched.js';
import { resolveWatch, watchOf } from './watch.js';

/** Whether the schema bars a person from editing a field, there or in a group around it. */
export function isReadOnly(field: RecordField): boolean {
  return field.lineage().some(({ schema }) => schema.readOnly);
}

/** A required read-only field that is absent is the server's to give, unless its value is fixed. */
export function isLeftToServer(field: RecordField): boolean {
  return field.value === undefined && isReadOnly(field) && !fixedValue(field.schema);
}

/** A valid value for a required field that the record lacks, to put in with one click. */
export function offeredStart(field: RecordField): ExactValue | undefined {
  const { value, schema, parent, schemaSet } = field;
  if (value !== undefined || !field.isRequired || !isObject(parent?.value) || templateOf(schema)) return undefined;
  // A checkbox is one click already.
  if (schema.isCheckbox && !fixedValue(schema)) return undefined;
  const hasNoValidStart = schema.type === 'object' && !usableDefault(schema) && needsInput(schemaSet);
  if (hasNoValidStart) return undefined;
  const start = startingValue(schemaSet);
  return start && schemaSet.fits(start.value) ? start : undefined;
}

/** The fixed value of a field that holds another. */
export function offeredFixed({ value, schemaSet }: RecordField): ExactValue | undefined {
  const fixed = value === undefined ? undefined : fixedValue(schemaSet.resolve(undefined));
  return fixed && !schemaSet.fits(value as Json) ? copyOf(fixed) : undefined;
}

/** A stored `""` that its field rejects. It looks like an empty field, so emptying it is no way out. */
export function isRejectedEmptyText({ value, isRow, parent, schemaSet }: RecordField): boolean {
  return value === '' && !isRow && parent !== undefined && !schemaSet.fits(value);
}

/** Where an error is corrected: in its own field, or for a computed one in the first field that it is made from. */
export function pathToCorrect(root: RecordField, path: Path): Path {
  const seen = new Set<string>();
  let field = root.at(path);
  while (templateOf(field.schema) !== undefined && !seen.has(toPointer(field.path))) {
    seen.add(toPointer(field.path));
    const inputs = watchOf(field).map(([, steps]) => root.at(resolveWatch(field, steps)));
    field = inputs.find(({ value }) => value === undefined) ?? inputs[0] ?? field;
  }
  return field.path;
}
