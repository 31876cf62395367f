import type { KeyOf } from '../../locales/feature-texts.js';
import type { xlsxErrorTexts } from '../../locales/features/xlsx-errors.js';
import type { Values } from '../../locales/translate.js';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_UNPACKED_BYTES, MAX_UNPACKED_MEGABYTES } from '../limits.js';
import type { SheetErrorKey, SheetPlace } from '../sheet-error.js';

export type XlsxErrorKey = KeyOf<typeof xlsxErrorTexts>;

/** A `SheetError` without its texts. The heavy part cannot share that class with the first classic script. */
export class WorkbookError extends Error {
  override name = 'WorkbookError';

  constructor(
    readonly key: XlsxErrorKey | SheetErrorKey,
    readonly values: Values = {},
    readonly place: SheetPlace = {},
  ) {
    super(key);
  }
}

export function damaged(): WorkbookError {
  return new WorkbookError('xlsxDamaged');
}

/** `row` and `column` count from 0. */
export function checkPlace(row: number, column: number): void {
  const place = { row: row + 1, column: column + 1 };
  if (row >= MAX_ROWS) throw new WorkbookError('sheetTooManyRows', { limit: MAX_ROWS }, place);
  if (column >= MAX_COLUMNS) throw new WorkbookError('sheetTooManyColumns', { limit: MAX_COLUMNS }, place);
}

export function checkCellCount(count: number): void {
  if (count > MAX_CELLS) throw new WorkbookError('sheetTooManyCells', { limit: MAX_CELLS });
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) throw new WorkbookError('sheetUnpacksTooLarge', { limit: MAX_UNPACKED_MEGABYTES });
}
