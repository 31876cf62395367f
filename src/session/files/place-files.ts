/** The edits that put files in the record. Several files are one step of undo. */

import { newRow } from '../../record/defaults.js';
import { withValues } from '../../record/edit.js';
import type { RecordField } from '../../record/field.js';
import { set, type Operation } from '../../record/operations.js';
import { spliceRows } from '../../record/row-operations.js';
import { rootIn } from '../../record/state.js';
import type { Path } from '../../source/path.js';

export interface Edit {
  path: Path;
  operation: Operation;
}

/** A file's place in a list. */
export interface ListPlace {
  list: RecordField;
  index: number;
  /** From the row to the file's field. Empty where the row is the file. */
  inRow: Path;
}

/** Where more files can follow this field's: it is a row, or a row's field with json-editor's `multiple`. */
export function listPlaceOf(field: RecordField): ListPlace | undefined {
  const row = field.isRow || field.schema.options.multiple !== true ? field : field.parent;
  const list = row?.isRow ? row.parent : undefined;
  if (!row || !list || list.schema.tupleLength) return undefined;
  return { list, index: row.step as number, inRow: field.path.slice(row.path.length) };
}

function insertRows(index: number, inRow: Path, texts: readonly string[]): Operation {
  return (list, state) => {
    const rows = texts.map((value, offset) => {
      return inRow.length ? withValues(newRow(list.schema.child(index + offset)), [[inRow, { value }]]) : { value };
    });
    const entered = texts.map((_, offset) => [...list.path, index + offset, ...inRow]);
    return { ...spliceRows(index, 0, rows)(list, state), entered };
  };
}

/** A new row for each file, at the end of a list. */
export function appendFiles(list: RecordField, inRow: Path, texts: readonly string[]): Edit {
  const length = Array.isArray(list.value) ? list.value.length : 0;
  return { path: list.path, operation: insertRows(length, inRow, texts) };
}

/** The first file goes in the field, and each other one in a new row after the field's. */
export function putFiles(field: RecordField, [first = '', ...others]: readonly string[]): Edit {
  const setFirst = set({ value: first });
  const place = others.length ? listPlaceOf(field) : undefined;
  if (!place) return { path: field.path, operation: setFirst };
  const operation: Operation = (list, start) => {
    const { state } = setFirst(list.at([place.index, ...place.inRow]), start);
    const outcome = insertRows(place.index + 1, place.inRow, others)(rootIn(state, list).at(list.path), state);
    return { ...outcome, entered: [field.path, ...(outcome.entered ?? [])] };
  };
  return { path: place.list.path, operation };
}
