import type { SheetCell, SheetRow } from '../../sheet.js';
import type { CellAddress } from '../../addresses.js';
import { checkCellCount, checkPlace, checkUnpackedSize } from '../workbook-error.js';

/** What the sheets of one workbook have taken so far. */
export interface Usage {
  cells: number;
  /** A shared string counts for each cell that shows it, as it will in the records. */
  characters: number;
}

const EMPTY_ROW: SheetRow = Object.freeze([]);

/** The cells of one sheet. Only a cell with a value takes room, so formatting far below the data costs nothing. */
export class Grid {
  readonly #rows: ((SheetCell | undefined)[] | undefined)[] = [];

  constructor(readonly usage: Usage) {}

  put(row: number, column: number, cell: SheetCell): void {
    checkPlace(row, column);
    while (this.#rows.length <= row) {
      this.#rows.push(undefined);
      this.#count(1);
    }
    const cells = this.#rows[row] ?? [];
    this.#rows[row] = cells;
    // The row itself was counted for its first cell.
    this.#count(Math.max(0, column + 1 - Math.max(1, cells.length)));
    while (cells.length < column) cells.push(undefined);
    cells[column] = cell;

    if (cell.kind === 'text') this.usage.characters += cell.text.length;
    checkUnpackedSize(this.usage.characters);
  }

  /**
   * A value that is merged down belongs to each row that has values of its own. One that is merged across stays in its
   * first column, so that a title does not look like a header. What a merge hides is dropped.
   */
  merge(first: CellAddress, last: CellAddress): void {
    const value = this.#rows[first.row]?.[first.column];
    const lastRow = Math.min(last.row, this.#rows.length - 1);
    for (let row = first.row; row <= lastRow; row++) {
      const cells = this.#rows[row] ?? [];
      // Merges may overlap, so their work is counted too.
      this.#count(Math.max(1, Math.min(last.column + 1, cells.length) - first.column));
      cells.fill(undefined, first.column, last.column + 1);
      if (value && (row === first.row || cells.some(Boolean))) this.put(row, first.column, value);
    }
  }

  rows(): SheetRow[] {
    // A copy has none of the spare room that an array grows by.
    return this.#rows.map((cells) => cells?.slice() ?? EMPTY_ROW);
  }

  #count(cells: number): void {
    this.usage.cells += cells;
    checkCellCount(this.usage.cells);
  }
}
