import { iconButton } from '../../../dom/buttons.js';
import { withAttributes } from '../../../dom/elements.js';
import { fieldTitle } from '../../../present/labels.js';
import { numberCount } from '../../../present/list-kinds.js';
import type { RecordField } from '../../../record/field.js';
import type { FieldHost } from '../field/field-host.js';
import type { WidgetSize } from '../field/widget.js';
import { numberLineStyles } from './number-line.styles.js';
import type { RowAction } from './row-actions.js';
import { TypedRowsLayout } from './typed-rows.js';

/** A few numbers that belong together, such as coordinates or a bounding box, with all their inputs on one line. */
export default class NumberLineLayout extends TypedRowsLayout {
  static override readonly styles = [...TypedRowsLayout.styles, numberLineStyles];

  static override signature(host: FieldHost): string {
    return `${super.signature(host)} ${numberCount(host.field)}`;
  }

  readonly #count = numberCount(this.field);

  override get fixedCount(): number {
    return this.#count;
  }

  override get size(): WidgetSize {
    return this.fixedCount > 3 ? 'line' : 'cell';
  }

  override get drawnCount(): number {
    return Math.max(this.rows.length, this.fixedCount);
  }

  /** The place of a number is its meaning, so none is copied or moved. */
  override get rowActions(): RowAction[] {
    return super.rowActions.filter((action) => action === 'delete');
  }

  override bareNameOf(row: RecordField): string | undefined {
    const index = row.step as number;
    const hasOwnLabel = index < this.field.schema.tupleLength && row.schema.title !== undefined;
    const { translate } = this.session;
    const name = this.host.options.bareName ?? fieldTitle(this.field, translate);
    return hasOwnLabel ? undefined : translate('cell', { name, number: index + 1 });
  }

  override build(): void {
    super.build();
    this.input.classList.add('number-line');
  }

  protected override buildBody(): void {
    super.buildBody();
    if (!this.addButton) return;
    // Most such lists are complete, and in a list of pairs the button is on every line.
    const small = iconButton('add', this.session.translate('addAnother'), () => this.add());
    this.addButton.replaceWith(withAttributes(small, { 'aria-describedby': this.label?.id }));
    this.addButton = small;
  }

  protected override showRows(isReplaced: boolean): void {
    super.showRows(isReplaced);
    this.input.style.setProperty('--numbers', `${this.drawnCount}`);
  }

  protected override ownTarget(): HTMLElement | undefined {
    const firstAbsent = this.rows.length < this.fixedCount ? this.rows.length : 0;
    return this.revealRow(firstAbsent)?.find([...this.host.path, firstAbsent], false);
  }

  /** Only those at the end, as the numbers after an empty one must keep their places. */
  protected emptyRows(): number[] {
    const isNullAllowed = this.field.child(0).schema.nullable;
    const filled = this.rows.findLastIndex((row) => row !== null) + 1;
    return isNullAllowed ? [] : [...this.rows.keys()].slice(Math.max(filled, this.field.schema.tupleLength));
  }
}
