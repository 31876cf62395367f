import type { Path, Step } from '../../../../source/path.js';
import type TableLayout from './table.js';

/** A cell's place in a table. */
export interface Cursor {
  row: number;
  /** From the row to the cell. Empty in a table of plain values. */
  column: Path;
}

/** Nothing for a row's buttons, or for a dialog that a cell has opened. */
export function cursorAt(table: TableLayout, target: Element): Cursor | undefined {
  const cell = target.closest('td.field, dialog');
  if (cell?.localName !== 'td') return undefined;
  const [row, ...column]: Step[] = table.form.pathOf(target)?.slice(table.host.path.length) ?? [];
  return typeof row === 'number' ? { row, column } : undefined;
}
