/** Values that another program stored in the wrong type, such as `"5"` for 5, and that can mean only one thing. */
import { hasType, isContainerType, possibleTypes } from '../../schema/types.js';
import { entriesOf, keysOf, listFrom, type ExactValue } from '../../source/exact-value.js';
import { isContainer, isObject, type Json } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { stepsIn } from '../../source/path.js';
import { blankOf } from '../defaults.js';
import { withValues } from '../edit.js';
import { RecordField } from '../field.js';
import { forgetting, type Operation } from '../operations.js';
import { PathMap } from '../path-map.js';
import { writeAll, type Write } from '../write.js';
import { scalarReadings } from './scalar-readings.js';

function hasAllowedType({ schemaSet }: RecordField, { value, digits }: ExactValue): boolean {
  // In a field for whole numbers, 5.0 would have to lose a digit.
  const isOfType = (type: Parameters<typeof hasType>[1]): boolean =>
    hasType(value, type) && (type !== 'integer' || digits === undefined);
  return schemaSet.nodes.every((node) => possibleTypes(node)?.some(isOfType) ?? true);
}

/** PHP writes an empty object as `[]`, and a list with a gap as an object whose keys are indexes. */
function containerReadings(value: Json): ExactValue[] {
  if (!isObject(value)) return Array.isArray(value) && !value.length ? [{ value: {} }] : [];
  const indexes = keysOf(value).map((key) => (/^(0|[1-9]\d*)$/.test(key) ? Number(key) : NaN));
  const isList = indexes.every((index, position) => index > (indexes[position - 1] ?? -1));
  return isList ? [{ value: listFrom(entriesOf(value).map(([, row]) => row)) }] : [];
}

/** What stands for no value in a field that rejects this `""` or `null`. A row is never removed. */
function emptiedWrite(field: RecordField): Write | undefined {
  const { path, schema, schemaSet, isRow, isRequired, parent } = field;
  if (schema.nullable) return [path, { value: null }];
  if (isRow || !parent) return undefined;
  const expected = schemaSet.resolve(undefined);
  const hasBlank = isRequired && !expected.awaitsPick && (isContainerType(expected.type) || expected.isCheckbox);
  if (!hasBlank) return [path, undefined];
  return [path, expected.isCheckbox ? { value: false } : blankOf(expected)];
}

/** The only reading that the field accepts. One that breaks a limit counts too, if it alone has the field's type. */
function plainReading(field: RecordField, exact: ExactValue, language: string): ExactValue | undefined {
  const all = isContainer(exact.value) ? containerReadings(exact.value) : scalarReadings(exact, language);
  const typed = all.filter((reading) => hasAllowedType(field, reading));
  const fitting = typed.filter(({ value }) => field.schemaSet.fits(value));
  const readings = fitting.length || hasAllowedType(field, { value: exact.value }) ? fitting : typed;
  return readings.length === 1 ? readings[0] : undefined;
}

/** The conversions at and below a field. */
function conversionsIn(field: RecordField, language: string): Write[] {
  const { value } = field;
  const write = conversionOf(field, language);
  if (write) return [write];
  if (!isContainer(value) || field.schemaSet.fits(value)) return [];
  return stepsIn(value).flatMap((step) => conversionsIn(field.child(step), language));
}

function conversionOf(field: RecordField, language: string): Write | undefined {
  const { exact, schemaSet, path } = field;
  if (!exact || schemaSet.fits(exact.value)) return undefined;
  if (exact.value === '' || exact.value === null) return emptiedWrite(field);
  const reading = plainReading(field, exact, language);
  if (!reading || !Array.isArray(reading.value)) return reading && [path, reading];
  // The rows of a list have no errors of their own while it is stored as an object.
  const list = RecordField.root(schemaSet, reading);
  const inRows = reading.value.flatMap((_, index) => conversionsIn(list.child(index), language));
  return [path, withValues(reading, inRows)];
}

/** The conversions of the values at these paths, each once. */
export function conversionsAt(root: RecordField, paths: readonly Path[], language: string): Write[] {
  const distinct = new PathMap(paths.map((path) => [path, true])).entries();
  return distinct.map(([path]) => conversionOf(root.at(path), language)).filter((write) => write !== undefined);
}

/** Makes these conversions as one edit. It is made at the root. */
export const convert =
  (writes: Write[]): Operation =>
  (_, state) => {
    const paths = writes.map(([path]) => path);
    return { state: writeAll(state, writes), shift: forgetting(paths), entered: paths, supplied: [] };
  };
