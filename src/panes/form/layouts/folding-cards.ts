import { numberCount } from '../../../present/list-kinds.js';
import { formerIndexes, isLongOrLarge } from '../../../present/open-rows.js';
import type { RecordField } from '../../../record/field.js';
import { isContainer, type Json } from '../../../source/json.js';
import { CardsLayout } from './cards.js';
import { FoldingRow } from './folding-row.js';
import { foldingRowStyles } from './folding-row.styles.js';
import type { VirtualRow } from './virtual-rows.js';

/** A folded row is about as high as one field, and costs as much to draw. */
const FOLDED_WEIGHT = 1;

/** A list of groups or of lists. Each row can be folded to one line, and those of a long or large list start so. */
export default class FoldingCardsLayout extends CardsLayout {
  static override readonly styles = [...CardsLayout.styles, foldingRowStyles];

  /** For each row of `#knownRows`, whether it is open. */
  #openRows: boolean[] = [];
  #knownRows: Json[] = [];

  isOpen(index: number): boolean {
    return this.form.scheduler.isPrinting || (this.#openRows[index] ?? true);
  }

  setOpen(index: number, isOpen: boolean): void {
    this.#openRows[index] = isOpen;
  }

  /** Whether a row gets a line that folds it. With the option `collapsed`, a group has a button of its own. */
  canFold(row: RecordField): boolean {
    const { schema } = row;
    const option = (name: 'collapsed' | 'disable_collapse'): unknown => schema.options[name] ?? this.form.options[name];
    const isLeftToGroup = option('disable_collapse') === true || typeof option('collapsed') === 'boolean';
    const holdsGroups = schema.type === 'array' && !numberCount(row) && isContainer(row.child(0).value);
    return (schema.type === 'object' || holdsGroups) && !schema.choices && !isLeftToGroup;
  }

  protected override showRows(isReplaced: boolean): void {
    const { rows } = this;
    const mayHaveMoved = isReplaced || rows.length !== this.#knownRows.length;
    if (mayHaveMoved && rows !== this.#knownRows) this.#followRows();
    this.#knownRows = rows;
    super.showRows(isReplaced);
  }

  protected override weightOfRow(index: number): number {
    return this.isOpen(index) ? super.weightOfRow(index) : FOLDED_WEIGHT;
  }

  protected override createRow(field: RecordField): VirtualRow {
    return new FoldingRow(this, field);
  }

  #followRows(): void {
    const { rows } = this;
    const wasOpen = this.#openRows;
    const startsOpen = !isLongOrLarge(this.field);
    this.#openRows = formerIndexes(this.#knownRows, rows).map((former, index) => {
      const isBlank = !Object.keys(rows[index] ?? {}).length;
      return wasOpen[former ?? -1] ?? (startsOpen || isBlank);
    });
  }
}
