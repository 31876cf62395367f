/** Puts the records of a sheet into a list, as one edit. */

import { blankOf, newRow } from '../../record/defaults.js';
import { withValues } from '../../record/edit.js';
import type { RecordField } from '../../record/field.js';
import type { Operation } from '../../record/operations.js';
import { shiftWithin } from '../../record/path-map.js';
import { spliceRows } from '../../record/row-operations.js';
import type { Write } from '../../record/write.js';
import { entriesOf, type ExactValue } from '../../source/exact-value.js';
import { isObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import { emptyField, exactIn, rowsOf, type ImportedRows } from './fields.js';
import { findSameRows } from './same-rows.js';

export type ImportMode = 'add' | 'replace';

/** What an empty cell leaves in place of a default. Nothing removes the key. */
function emptied({ schema, isRequired }: RecordField): ExactValue | undefined {
  return schema.nullable || (schema.isCheckbox && isRequired) ? blankOf(schema) : undefined;
}

/** A group is written member by member, so that its other members keep their defaults. */
function valuesOf(exact: ExactValue, path: Path): Write[] {
  if (!isObject(exact.value)) return [[path, exact]];
  const members = entriesOf(exact.value);
  const isEmptyGroup = !members.length && path.length > 0;
  return isEmptyGroup ? [[path, exact]] : members.flatMap(([key, member]) => valuesOf(member, [...path, key]));
}

/** As in a paste, an empty cell empties its field, and only a field with no column keeps its default. */
function writesFor(list: RecordField, start: ExactValue, record: ExactValue, paths: readonly Path[]): Write[] {
  const blank = paths.filter((path) => exactIn(start, path) && !exactIn(record, path));
  const emptyings = blank.map((path): Write => [path, emptied(emptyField(list, path))]);
  return [...emptyings, ...valuesOf(record, [])];
}

/** Adds the rows at the end, or puts them in place of all others. A row that the file leaves as it is stays whole. */
export const importRows =
  (imported: ImportedRows, mode: ImportMode): Operation =>
  (list, state) => {
    const { length } = rowsOf(list);
    const first = mode === 'add' ? length : 0;
    const sameRows = mode === 'replace' ? findSameRows(list, imported) : [];
    const entered: Path[] = [];
    const rows = imported.records.map((record, offset) => {
      const same = sameRows[offset];
      if (same) return same.exact as ExactValue;
      const start = newRow(list.schema.child(first + offset));
      const writes = writesFor(list, start, record, imported.paths);
      for (const [path] of writes) entered.push([...list.path, first + offset, ...path]);
      return withValues(start, writes);
    });
    const outcome = { ...spliceRows(first, length - first, rows)(list, state), entered };
    if (mode === 'add') return outcome;
    const newIndexes = new Map(sameRows.map((row, index) => [row?.step, index]));
    return { ...outcome, shift: shiftWithin(list.path, (step) => newIndexes.get(step)) };
  };
