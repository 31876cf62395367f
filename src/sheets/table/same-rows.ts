/** A file lacks a row's passwords and cannot set its read-only values. These tell what a replacement keeps of them. */

import { templateOf } from '../../record/computed.js';
import type { RecordField } from '../../record/field.js';
import { looksUntouched } from '../../record/groups.js';
import { fixedValue } from '../../record/presets.js';
import type { ExactValue } from '../../source/exact-value.js';
import { isObject } from '../../source/json.js';
import { toPointer, type Path } from '../../source/path.js';
import { exactIn, rowsOf, type ImportedRows } from './fields.js';

function cellsOf(row: ExactValue | undefined, paths: readonly Path[]): string {
  const cells = paths.map((path) => exactIn(row, path));
  return JSON.stringify(cells.map((cell) => [cell?.value ?? '', cell?.digits]));
}

/** For each record, the list's row that has the same value in each of the file's columns. No row is given twice. */
export function findSameRows(list: RecordField, { records, paths }: ImportedRows): (RecordField | undefined)[] {
  const rowsByCells = new Map<string, RecordField[]>();
  for (const row of rowsOf(list).reverse()) {
    const cells = cellsOf(row.exact, paths);
    const alike = rowsByCells.get(cells) ?? [];
    alike.push(row);
    rowsByCells.set(cells, alike);
  }
  return records.map((record) => rowsByCells.get(cellsOf(record, paths))?.pop());
}

/** The fields of a row that have no column in the file, and hold values that a replacement would remove. */
export function lostPaths(list: RecordField, imported: ImportedRows): Path[] {
  const kept = new Set(findSameRows(list, imported).map((row) => row?.step));
  const filled = new Set(imported.paths.map((path) => toPointer(path)));
  const lost = new Map<string, Path>();
  const visit = (field: RecordField, path: Path): void => {
    const pointer = toPointer(path);
    if (filled.has(pointer) || lost.has(pointer) || looksUntouched(field)) return;
    const { schema, value } = field;
    const comesBack = templateOf(schema) !== undefined || fixedValue(schema) !== undefined;
    if (comesBack) return;
    if (!isObject(value)) lost.set(pointer, path);
    else for (const key of Object.keys(value)) visit(field.child(key), [...path, key]);
  };
  for (const row of rowsOf(list)) {
    if (!kept.has(row.step)) visit(row, []);
  }
  return [...lost.values()];
}
