import { firstInput, focusedIn, make, withAttributes } from '../../../dom/elements.js';
import type { RecordField } from '../../../record/field.js';
import { isObject } from '../../../source/json.js';
import { toPointer, type Path } from '../../../source/path.js';
import { FieldHost, type Marked } from '../field/field-host.js';
import { RowActions } from './row-actions.js';
import type { TableEditor } from './table.js';
import type { VirtualRow } from './virtual-rows.js';

/**
 * A table's row, with a cell for each column. A row that the columns cannot hold, such as one with an unknown key,
 * is one wide cell with a whole group in it.
 */
export class TableRow implements VirtualRow, Marked {
  readonly element = make('tr');
  readonly actions: RowActions;
  readonly path: Path;
  readonly #index: number;
  readonly #exactNumber: HTMLElement;
  #field: RecordField;
  #cellHosts: FieldHost[] = [];
  #isWide = false;
  #shownErrors = '';

  constructor(
    private readonly table: TableEditor,
    field: RecordField,
  ) {
    this.#field = field;
    this.path = field.path;
    this.#index = field.step as number;
    this.actions = new RowActions(table, this.#index);
    this.#exactNumber = withAttributes(make('th', 'number', `${this.#index + 1}`), { scope: 'row' });
    withAttributes(this.element, { part: 'row', 'aria-rowindex': this.#index + 2 });
    this.element.append(
      this.#exactNumber,
      ...(table.rowActions.length ? [make('td', 'row-actions', this.actions.element)] : []),
    );
    table.host.engine.marked.set(this.element, this);
    this.#drawCells();
    // A row is one line high, so more of them fill a screen than their cells would suggest.
    table.host.engine.scheduler.budget += Math.max(0, this.#cellHosts.length - 2);
  }

  updateFrom(list: RecordField): void {
    const { engine } = this.table.host;
    if ((list.value as unknown[])[this.#index] === this.#field.value && !engine.isAffected(this.path)) return;
    const field = (this.#field = list.child(this.#index));
    const needsWide = this.#needsWide();
    if (needsWide !== this.#isWide && (needsWide || engine.isReplaced(this.path))) this.#drawCells();
    else for (const exact of this.#cellHosts) exact.updateFrom(this.#isWide ? list : field);
  }

  /** An error of the row as a whole stands in its first cell. */
  showErrors(): void {
    const { theme, session } = this.table;
    const text = this.#isWide
      ? ''
      : session
          .errorsAt(toPointer(this.path))
          .map((error) => error.message)
          .join(' ');
    const anchor = this.#cellHosts[0]?.element.lastElementChild;
    if (text === this.#shownErrors || !anchor) return;
    this.#shownErrors = text;
    if (text) theme.addInputError(this.element, text, anchor);
    else theme.removeInputError(this.element);
  }

  find(path: Path, reveal: boolean): HTMLElement | undefined {
    const key = path[this.path.length];
    const exact = this.#isWide ? this.#cellHosts[0] : this.#cellHosts.find(({ field }) => field.step === key);
    return exact?.find(path, reveal) ?? firstInput(this.element) ?? this.element;
  }

  destroy(): void {
    for (const exact of this.#cellHosts) exact.destroy();
    this.table.host.engine.marked.delete(this.element);
    this.element.remove();
  }

  #needsWide(): boolean {
    const { value, schema, extraKeys } = this.#field;
    const { columns } = this.table;
    return (
      !columns.length ||
      !isObject(value) ||
      extraKeys.length > 0 ||
      schema.resolvedUnions.length > 0 ||
      schema !== this.table.rowSchema ||
      schema.readOnly
    );
  }

  #drawCells(): void {
    const { table } = this;
    const { engine } = table.host;
    const field = this.#field;
    const hadFocus = this.#cellHosts.some((exact) => focusedIn(exact.element));
    const nameOf = (name: string): string => table.session.translate('cell', { name, number: this.#index + 1 });
    for (const exact of this.#cellHosts) exact.destroy();
    this.#isWide = this.#needsWide();
    this.#shownErrors = '';
    if (this.#isWide) {
      const element = withAttributes(make('td'), { colspan: table.columns.length || undefined });
      this.#cellHosts = [new FieldHost(engine, field, { parent: table, element, bareName: nameOf(table.valueTitle) })];
    } else {
      this.#cellHosts = table.columns.map(
        ({ key, title }) =>
          new FieldHost(engine, field.child(key), { parent: table, element: make('td'), bareName: nameOf(title) }),
      );
    }
    this.#exactNumber.after(...this.#cellHosts.map((exact) => exact.element));
    this.showErrors();
    if (hadFocus) firstInput(this.element)?.focus();
  }
}
