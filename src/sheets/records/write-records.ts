/** Records as the rows of a sheet, from which `readRecords` gives them back. */
import { entriesOf, type ExactValue } from '../../source/exact-value.js';
import { isObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import type { SheetCell, SheetRow } from '../sheet.js';
import { mustBeText } from './branch-text.js';
import { explicitCell, textOf } from './cell-text.js';
import type { RecordColumn, UnheldValue, WrittenRecords } from './types.js';
import { writeCell } from './write-cell.js';

/** A path in a row, with the positions of its own column and of the first one at or below it. */
interface ColumnPath {
  path: Path;
  index?: number;
  firstIndex: number;
  fields: Map<string, ColumnPath>;
}

function columnPathsOf(columns: readonly RecordColumn[]): ColumnPath {
  const root: ColumnPath = { path: [], firstIndex: 0, fields: new Map() };
  columns.forEach(({ path }, index) => {
    let place = root;
    for (const key of path) {
      const next = place.fields.get(key) ?? { path: [...place.path, key], firstIndex: index, fields: new Map() };
      place.fields.set(key, next);
      place = next;
    }
    place.index = index;
  });
  return root;
}

function rowOf(
  record: ExactValue,
  columns: readonly RecordColumn[],
  root: ColumnPath,
  refuse: (path: Path) => void,
): SheetRow {
  const row = new Array<SheetCell | undefined>(columns.length).fill(undefined);
  const write = (exact: ExactValue, { path, index, firstIndex, fields }: ColumnPath): void => {
    const entries = fields.size && isObject(exact.value) ? entriesOf(exact.value) : [];
    for (const [key, member] of entries) {
      const place = fields.get(key);
      if (place) write(member, place);
      else refuse([...path, key]);
    }
    if (entries.length) return;
    if (!columns.length) return refuse(path);
    if (index === undefined) {
      row[firstIndex] = explicitCell(exact, path);
      return;
    }
    const column = columns[index] as RecordColumn;
    const cell = writeCell(exact, column.kind);
    row[index] = mustBeText(column, record.value, textOf(cell)) ? explicitCell(exact) : cell;
  };
  write(record, root);
  return row;
}

/** With no records, the sheet is one to fill in. */
export function writeRecords(
  records: readonly ExactValue[],
  columns: readonly RecordColumn[],
  name: string,
): WrittenRecords {
  const root = columnPathsOf(columns);
  const unheld: UnheldValue[] = [];
  const rows = records.map((exact, record) =>
    rowOf(exact, columns, root, (path) => unheld.push({ record, path, reason: 'noColumn' })),
  );
  return { sheet: { name, columns, rows }, unheld };
}
