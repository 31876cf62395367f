import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import { isNumberType } from '../../schema/types.js';
import type { ExactValue } from '../../source/exact-value.js';
import { isObject, own, type Json } from '../../source/json.js';
import type { Path, Step } from '../../source/path.js';
import { templateOf } from '../computed.js';
import { blankOf, newRow } from '../defaults.js';
import { withValues } from '../edit.js';
import type { RecordField } from '../field.js';
import { isBlankCell, type Grid } from './grid.js';
import type { DecimalSign } from '../number-text.js';
import type { Operation } from '../operations.js';
import { readCell, type CellLocale } from './cell.js';
import { indexedColumns, keyedColumns, plainColumn, type PastedColumns } from './columns.js';
import { decimalSignOfColumn } from './numbers.js';
import { shiftWithin } from '../path-map.js';
import { spliceRows } from '../row-operations.js';

export interface PasteTarget {
  /** The keys of a table's columns; none for any other list. */
  columns: string[];
  /** The row that was pasted into, or the list's length. */
  row: number;
  /** The key or index of the cell in it, if there is one. */
  cell?: Step | undefined;
  /** Whether the filled rows below move down. Otherwise they are written over, as in a spreadsheet. */
  inserts?: boolean;
}

/** Where a grid goes in a list. */
export interface PastePlan extends PastedColumns {
  start: number;
  /** How many of the list's rows are written over. The other lines become new rows. */
  replaced: number;
}

/** A row as it is after the paste, with the paths in it that the paste wrote or emptied. */
interface PastedRow {
  exact: ExactValue;
  entered: Path[];
}

type CellReader = (text: string, schema: ResolvedSchema, column: number) => ExactValue;

const rowsOf = (list: RecordField): Json[] => (Array.isArray(list.value) ? list.value : []);
const isLocked = (schema: ResolvedSchema): boolean => schema.readOnly || templateOf(schema) !== undefined;

function columnsOf(grid: Grid, list: RecordField, { columns, row, cell }: PasteTarget): PastedColumns {
  const rowSchemas = list.schema.child(row);
  if (!columns.length) {
    const schema = rowSchemas.resolve(undefined);
    if (schema.type === 'array') return indexedColumns(grid, typeof cell === 'number' ? cell : 0);
    return plainColumn(grid, list.schema, schema);
  }
  const schema = rowSchemas.resolve({});
  if (typeof cell !== 'string') return keyedColumns(grid, schema, columns, undefined);
  // A row that the columns cannot hold has inputs for other keys too.
  const drawn = columns.includes(cell) ? columns : [cell];
  return keyedColumns(grid, schema, drawn, drawn.indexOf(cell));
}

/** The row that was pasted into and the empty ones below it, which wait to be filled in. */
function countOpenRows(rows: Json[]): number {
  const firstFilled = rows.findIndex((row, index) => index > 0 && row !== null && row !== '');
  return firstFilled < 0 ? rows.length : firstFilled;
}

export function planPaste(grid: Grid, list: RecordField, target: PasteTarget): PastePlan {
  const columns = columnsOf(grid, list, target);
  const { lines } = columns;
  const start = Math.min(target.row, Math.max(rowsOf(list).length, list.schema.tupleLength));
  const inReach = rowsOf(list).slice(start, start + lines.length);
  const replaced = target.inserts ? countOpenRows(inReach) : inReach.length;
  // Blank lines at the end empty the rows that exist, and add none.
  const filledCount = lines.findLastIndex((cells) => !cells.every(isBlankCell)) + 1;
  return { ...columns, lines: lines.slice(0, Math.max(replaced, filledCount)), start, replaced };
}

/** What a blank cell leaves in a row's field. Nothing removes its key. */
function emptied(row: ResolvedSchema, step: Step, schema: ResolvedSchema): ExactValue | undefined {
  const isRequiredBox = schema.isCheckbox && row.required.has(step as string);
  return typeof step === 'number' || schema.nullable || isRequiredBox ? blankOf(schema) : undefined;
}

function withCells(field: RecordField, old: ExactValue, cells: string[], steps: Step[], read: CellReader): PastedRow {
  const picks = field.picks.get(field.path);
  const entered: Path[] = [];
  let exact = old;
  cells.forEach((text, column) => {
    const step = steps[column] as Step;
    // An earlier cell may have chosen the branch that this one belongs to.
    const row = field.schemaSet.resolve(exact.value, () => picks);
    const schema = row.child(step).resolve(undefined);
    const hasNothingToEmpty = isBlankCell(text) && own(exact.value, step) === undefined;
    if (row.readOnly || isLocked(schema) || hasNothingToEmpty) return;
    exact = withValues(exact, [[[step], isBlankCell(text) ? emptied(row, step, schema) : read(text, schema, column)]]);
    entered.push([step]);
  });
  return { exact, entered };
}

function pastedRow(
  field: RecordField,
  old: ExactValue | undefined,
  cells: string[],
  steps: Step[] | undefined,
  read: CellReader,
): PastedRow {
  if (steps) {
    const canHoldCells = typeof steps[0] === 'number' ? Array.isArray(old?.value) : isObject(old?.value);
    return withCells(field, old && canHoldCells ? old : newRow(field.schemaSet), cells, steps, read);
  }
  const schema = field.schemaSet.resolve(undefined, () => field.picks.get(field.path));
  if (isLocked(schema)) return { exact: old ?? newRow(field.schemaSet), entered: [] };
  const [text = ''] = cells;
  return { exact: isBlankCell(text) ? blankOf(schema) : read(text, schema, 0), entered: [[]] };
}

function cellReader(lines: Grid, reader: CellLocale): CellReader {
  const decimalSigns = new Map<number, DecimalSign | undefined>();
  return (text, schema, column) => {
    const isNumeric = isNumberType(schema.type);
    if (isNumeric && !decimalSigns.has(column)) {
      const cells = lines.map((line) => line[column] ?? '');
      decimalSigns.set(column, decimalSignOfColumn(cells, reader.language));
    }
    return readCell(text, schema, reader, decimalSigns.get(column));
  };
}

/** Writes the lines into a list's rows, and adds the rows that are lacking. */
export const pasteRows =
  ({ lines, steps, start, replaced }: PastePlan, reader: CellLocale): Operation =>
  (list, state) => {
    if (!lines.length) return { state };
    const read = cellReader(lines, reader);
    const pasted = lines.map((cells, offset) => {
      const field = list.child(start + offset);
      return pastedRow(field, offset < replaced ? field.exact : undefined, cells, steps, read);
    });
    // A later item of a tuple needs the earlier ones to be there.
    const first = Math.min(start, rowsOf(list).length);
    const before = Array.from({ length: start - first }, (_, offset) => newRow(list.schema.child(first + offset)));
    const rows = [...before, ...pasted.map(({ exact }) => exact)];
    const firstMoved = Math.min(start + replaced, rowsOf(list).length);
    const hasMovedRows = firstMoved < rowsOf(list).length;
    const distance = hasMovedRows ? rows.length - replaced : 0;
    return {
      ...spliceRows(first, replaced, rows)(list, state),
      // A row that is written over is still the same row.
      shift: shiftWithin(list.path, (step) => (step as number) + ((step as number) < firstMoved ? 0 : distance)),
      entered: pasted.flatMap(({ entered }, offset) => entered.map((path) => [...list.path, start + offset, ...path])),
    };
  };
