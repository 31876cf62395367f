import { placeOf, type CellAddress } from '../../addresses.js';
import { unescapeText } from '../escapes.js';
import { damaged } from '../workbook-error.js';
import { readCell, type CellContext, type StoredCell } from './cells.js';
import type { Grid } from './grid.js';
import { isTextRun } from './tables.js';
import type { Attributes, XmlHandler } from './xml-reader.js';

function requirePlace(address: string): CellAddress {
  const place = placeOf(address);
  if (!place) throw damaged();
  return place;
}

/** Puts the cells of a worksheet's XML in a grid. A row or cell with no address follows the one before it. */
export class SheetHandler implements XmlHandler {
  #row = -1;
  #column = -1;
  #cell: StoredCell | undefined;

  constructor(
    readonly grid: Grid,
    readonly context: CellContext,
  ) {}

  open(name: string, attributes: Attributes, parent: string): void {
    if (name === 'c' && parent === 'row') this.#openCell(attributes);
    else if (name === 'row' && parent === 'sheetData') this.#openRow(attributes);
    else if (name === 'mergeCell') this.#merge(attributes);
  }

  close(name: string, text: string, parent: string): void {
    const cell = this.#cell;
    if (!cell) return;
    if (name === 'v') cell.value = text;
    else if (name === 'f') cell.formula = text;
    else if (name === 'c') this.#closeCell(cell);
    else if (isTextRun(name, parent)) cell.inlineText = (cell.inlineText ?? '') + unescapeText(text);
  }

  #openRow({ r: number }: Attributes): void {
    this.#row = number ? Number(number) - 1 : this.#row + 1;
    this.#column = -1;
    if (!Number.isInteger(this.#row) || this.#row < 0) throw damaged();
  }

  #openCell({ r: address, t: type, s: style = '0' }: Attributes): void {
    const place = address ? requirePlace(address) : { row: this.#row, column: this.#column + 1 };
    if (place.row < 0) throw damaged();
    this.#row = place.row;
    this.#column = place.column;
    this.#cell = { type, style: Number(style), value: undefined, inlineText: undefined, formula: undefined };
  }

  #closeCell(stored: StoredCell): void {
    const cell = readCell(stored, this.context);
    if (cell) this.grid.put(this.#row, this.#column, cell);
    this.#cell = undefined;
  }

  #merge({ ref = '' }: Attributes): void {
    const [first, last] = ref.split(':').map(placeOf);
    if (first && last) this.grid.merge(first, last);
  }
}
