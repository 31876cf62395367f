import { firstInput, focusedIn, make, withAttributes } from '../../../../dom/elements.js';
import type { RecordField } from '../../../../record/field.js';
import { isObject, own } from '../../../../source/json.js';
import { samePath, toPointer, type Path } from '../../../../source/path.js';
import type { FieldHost } from '../../field/field-host.js';
import type { ErrorTarget } from '../../field/form-context.js';
import { RowActions } from '../row-actions.js';
import type { VirtualRow } from '../virtual-rows.js';
import type TableLayout from './table.js';

/** A row is as high as this many fields are in a group. */
const FIELDS_PER_ROW_HEIGHT = 1.5;

/**
 * A table's row, with a cell for each column. A row that the columns cannot hold, such as one with an unknown key,
 * is one wide cell with a whole group in it.
 */
export class TableRow implements VirtualRow, ErrorTarget {
  readonly element = make('tr');
  readonly actions: RowActions;
  readonly path: Path;
  readonly #index: number;
  readonly #numberCell: HTMLElement;
  #field: RecordField;
  #cells: FieldHost[] = [];
  #isWide = false;
  /** A hidden column has an error to correct. */
  #showsHiddenColumn = false;
  #shownErrors = '';

  constructor(
    private readonly table: TableLayout,
    field: RecordField,
  ) {
    this.#field = field;
    this.path = field.path;
    this.#index = field.step as number;
    this.actions = new RowActions(table, this.#index);
    this.#numberCell = withAttributes(make('th', 'number', `${this.#index + 1}`), { scope: 'row' });
    withAttributes(this.element, { part: 'row', 'aria-rowindex': this.#index + 2 });
    this.element.append(
      this.#numberCell,
      ...(table.rowActions.length ? [make('td', 'row-actions', this.actions.element)] : []),
    );
    table.form.errorTargets.set(this.element, this);
    this.#drawCells();
    // A row is one line high, so more of them fill a screen than their cells would suggest.
    table.host.form.scheduler.budget += Math.max(0, this.#cells.length - FIELDS_PER_ROW_HEIGHT);
  }

  updateFrom(list: RecordField): void {
    const { redraw } = this.table.form;
    const isSame = own(list.value, this.#index) === this.#field.value;
    if (isSame && !redraw.isAffected(this.path)) return;
    this.#field = list.child(this.#index);
    const needsWide = this.#needsWide();
    // A wide row that a person has just corrected stays wide, so that its inputs do not go from under them.
    const changesWidth = needsWide !== this.#isWide && (needsWide || redraw.isReplaced(this.path));
    if (changesWidth) return this.#drawCells();
    for (const cell of this.#cells) cell.updateFrom(this.#isWide ? list : this.#field);
  }

  /** An error of the row as a whole stands in its first cell. */
  showErrors(): void {
    const { theme, session } = this.table;
    const errors = this.#isWide ? [] : session.errors.shown.at(toPointer(this.path));
    const text = errors.map((error) => error.message).join(' ');
    const anchor = this.#cells[0]?.element.lastElementChild;
    if (text === this.#shownErrors || !anchor) return;
    this.#shownErrors = text;
    if (text) theme.addInputError(this.element, text, anchor);
    else theme.removeInputError(this.element);
  }

  find(path: Path, reveal: boolean): HTMLElement | undefined {
    const key = path[this.path.length];
    const isInHiddenColumn = key !== undefined && !this.#isWide && !this.#cells.some(({ field }) => field.step === key);
    if (reveal && isInHiddenColumn && this.table.session.errors.shown.at(toPointer(path)).length) {
      this.#showsHiddenColumn = true;
      this.#drawCells();
    }
    const cell = this.#isWide ? this.#cells[0] : this.#cells.find(({ field }) => field.step === key);
    return cell?.find(path, reveal) ?? firstInput(this.element) ?? this.element;
  }

  destroy(): void {
    for (const cell of this.#cells) cell.destroy();
    this.table.form.errorTargets.delete(this.element);
    this.element.remove();
  }

  #needsWide(): boolean {
    const { value, schema, extraKeys } = this.#field;
    const { columns, rowSchema } = this.table;
    // A row that a list needs but cannot add is drawn while it is still absent.
    const isGroup = isObject(value) || value === undefined;
    const fitsColumns = columns.length > 0 && isGroup && !extraKeys.length && !this.#showsHiddenColumn;
    const hasSameKeys = schema === rowSchema || samePath([...schema.keys], [...rowSchema.keys]);
    const hasPicker = schema.resolvedUnions.some(({ role }) => role.kind === 'picker');
    return !fitsColumns || !hasSameKeys || hasPicker || schema.readOnly;
  }

  #drawCells(): void {
    const { table } = this;
    const field = this.#field;
    const hadFocus = this.#cells.some((cell) => focusedIn(cell.element));
    const nameOf = (name: string): string => table.session.translate('cell', { name, number: this.#index + 1 });
    for (const cell of this.#cells) cell.destroy();
    this.#isWide = this.#needsWide();
    this.#shownErrors = '';
    if (this.#isWide) {
      const element = withAttributes(make('td'), { colspan: table.columns.length || undefined });
      this.#cells = [table.host.createChild(field, { element, bareName: nameOf(table.valueTitle) })];
    } else {
      this.#cells = table.columns.map(({ key, title }) =>
        table.host.createChild(field.child(key), { element: make('td'), bareName: nameOf(title) }),
      );
    }
    this.#numberCell.after(...this.#cells.map((cell) => cell.element));
    this.showErrors();
    if (hadFocus) firstInput(this.element)?.focus();
  }
}
