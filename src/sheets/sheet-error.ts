import type { KeyOf } from '../locales/feature-texts.js';
import { sheetErrorTexts } from '../locales/features/sheet-errors.js';
import { english, type Translate, type Values } from '../locales/translate.js';
import { columnLetters } from './addresses.js';

export type SheetErrorKey = KeyOf<typeof sheetErrorTexts>;

/** Where an error is, as far as that is known. Rows and columns count from 1, as in a spreadsheet. */
export interface SheetPlace {
  file?: string | undefined;
  sheet?: string | undefined;
  row?: number | undefined;
  column?: number | undefined;
}

/** A sheet that cannot be read or written. `message` is English; `localized` gives it in a reader's language. */
export class SheetError extends Error {
  override name = 'SheetError';

  constructor(
    /** A key of `sheetErrorTexts`, or a function that words the cause from other texts. */
    readonly key: SheetErrorKey | ((translate: Translate) => string),
    readonly values: Values = {},
    readonly place: SheetPlace = {},
  ) {
    super();
    this.message = this.localized(english);
  }

  /** The same error, in a file of this name. */
  inFile(file: string): SheetError {
    return new SheetError(this.key, this.values, { ...this.place, file });
  }

  localized(translate: Translate): string {
    const text = sheetErrorTexts(translate);
    const { file, sheet, row, column } = this.place;
    const place = [
      file,
      sheet && text('sheetErrorSheet', { sheet }),
      row && text('sheetErrorRow', { row }),
      column && text('sheetErrorColumn', { column: columnLetters(column) }),
    ].filter(Boolean);
    const cause = typeof this.key === 'string' ? text(this.key, this.values) : this.key(translate);
    return place.length > 0 ? `${place.join(', ')}: ${cause}` : cause;
  }
}
