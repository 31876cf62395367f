/** The rows of a sheet as records. */
import { withValues } from '../../record/edit.js';
import { putExact, type ExactValue } from '../../source/exact-value.js';
import { isObject, own, type JsonObject } from '../../source/json.js';
import type { Path } from '../../source/path.js';
import type { Sheet, SheetCell, SheetRow } from '../sheet.js';
import { mustBeText } from './branch-text.js';
import { TEXT_KIND } from './cell-kind.js';
import { isFilled, mayBeExplicit, readExplicit, textOf } from './cell-text.js';
import { stylesOf } from './column-style.js';
import { readCell, type ColumnStyle } from './read-cell.js';
import type {
  CellPlace,
  MatchedColumn,
  Matching,
  ReadOptions,
  RecordColumn,
  SheetRecord,
  SheetRecords,
} from './types.js';

/** A column of the sheet, with where its cells go and how they are read. */
interface ColumnSource {
  index: number;
  column: RecordColumn | undefined;
  path: Path;
  style: ColumnStyle;
}

function pathOf({ column, extraKey }: MatchedColumn): Path | undefined {
  if (column) return column.path;
  return extraKey === undefined ? undefined : [extraKey];
}

/** The record with one more value. Nothing if another cell has filled that path, or one above it. */
function withValue(record: ExactValue | undefined, path: Path, exact: ExactValue): ExactValue | undefined {
  const key = path.at(-1);
  if (key === undefined) return record ? undefined : exact;
  const root = record ?? { value: {} };
  let group = root.value;
  for (const step of path.slice(0, -1)) {
    if (!isObject(group)) return undefined;
    if (own(group, step) === undefined) putExact(group, step, { value: {} });
    group = own(group, step) as JsonObject;
  }
  if (!isObject(group) || own(group, key) !== undefined) return undefined;
  putExact(group, key, exact);
  return root;
}

function readRow(cells: SheetRow, sources: ColumnSource[], misfit: (index: number) => void): ExactValue | undefined {
  let record: ExactValue | undefined;
  const undecided: [RecordColumn, SheetCell][] = [];
  for (const { index, column, path, style } of sources) {
    const cell = cells[index];
    if (!isFilled(cell)) continue;
    const explicit = mayBeExplicit(cell) ? readExplicit(textOf(cell), path) : undefined;
    const { exact, fits } = explicit ? { ...explicit, fits: true } : readCell(cell, column?.kind ?? TEXT_KIND, style);
    const next = withValue(record, explicit?.path ?? path, exact);
    if (!fits || !next) misfit(index);
    record = next ?? withValue(record, [`column${index + 1}`], { value: textOf(cell) }) ?? record;
    if (next && !explicit && column?.decidedBy) undecided.push([column, cell]);
  }
  for (const [column, cell] of undecided) {
    const value = textOf(cell);
    if (record && mustBeText(column, record.value, value)) record = withValues(record, [[column.path, { value }]]);
  }
  return record;
}

export function readRecords(sheet: Sheet, matching: Matching, options: ReadOptions = {}): SheetRecords {
  const { styles, ambiguities } = stylesOf(sheet, matching, options);
  const sources = matching.columns.flatMap((matched, position) => {
    const path = pathOf(matched);
    return path ? { index: matched.index, column: matched.column, path, style: styles[position] as ColumnStyle } : [];
  });
  const records: SheetRecord[] = [];
  const misfits: CellPlace[] = [];
  for (let row = matching.headerRow + 2; row <= sheet.rows.length; row++) {
    const cells = sheet.rows[row - 1];
    if (!cells?.length) continue;
    const exact = readRow(cells, sources, (index) => misfits.push({ row, index, text: textOf(cells[index]) }));
    if (exact) records.push({ exact, row });
  }
  return { records, misfits, ambiguities };
}
