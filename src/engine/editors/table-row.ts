import type { Place } from '../../record/place.js';
import { isObject } from '../../source/json.js';
import { toPointer, type Path } from '../../source/path.js';
import { firstInput, focusedIn, make, withAttributes } from '../dom.js';
import { Field, type Marked } from '../field.js';
import { RowActions } from './row-actions.js';
import type { RunRow } from './run-list.js';
import type { TableEditor } from './table.js';

/**
 * A table's row, with a cell for each column. A row that the columns cannot hold, such as one with an unknown key,
 * is one wide cell with a whole group in it.
 */
export class TableRow implements RunRow, Marked {
  readonly element = make('tr');
  readonly actions: RowActions;
  readonly path: Path;
  readonly #index: number;
  readonly #numberCell: HTMLElement;
  #place: Place;
  #cells: Field[] = [];
  #isWide = false;
  #shownErrors = '';

  constructor(
    private readonly table: TableEditor,
    place: Place,
  ) {
    this.#place = place;
    this.path = place.path;
    this.#index = place.step as number;
    this.actions = new RowActions(table, this.#index);
    this.#numberCell = withAttributes(make('th', 'number', `${this.#index + 1}`), { scope: 'row' });
    withAttributes(this.element, { part: 'row', 'aria-rowindex': this.#index + 2 });
    this.element.append(
      this.#numberCell,
      ...(table.rowActions.length ? [make('td', 'row-actions', this.actions.element)] : []),
    );
    table.field.engine.marked.set(this.element, this);
    this.#drawCells();
    // A row is one line high, so more of them fill a screen than their cells would suggest.
    table.field.engine.painter.budget += Math.max(0, this.#cells.length - 2);
  }

  updateFrom(list: Place): void {
    const { engine } = this.table.field;
    if ((list.value as unknown[])[this.#index] === this.#place.value && !engine.isAffected(this.path)) return;
    const place = (this.#place = list.child(this.#index));
    const needsWide = this.#needsWide();
    if (needsWide !== this.#isWide && (needsWide || engine.isReplaced(this.path))) this.#drawCells();
    else for (const cell of this.#cells) cell.updateFrom(this.#isWide ? list : place);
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
    const anchor = this.#cells[0]?.element.lastElementChild;
    if (text === this.#shownErrors || !anchor) return;
    this.#shownErrors = text;
    if (text) theme.addInputError(this.element, text, anchor);
    else theme.removeInputError(this.element);
  }

  find(path: Path, reveal: boolean): HTMLElement | undefined {
    const key = path[this.path.length];
    const cell = this.#isWide ? this.#cells[0] : this.#cells.find(({ place }) => place.step === key);
    return cell?.find(path, reveal) ?? firstInput(this.element) ?? this.element;
  }

  destroy(): void {
    for (const cell of this.#cells) cell.destroy();
    this.table.field.engine.marked.delete(this.element);
    this.element.remove();
  }

  #needsWide(): boolean {
    const { value, shape, extraKeys } = this.#place;
    const { columns } = this.table;
    return (
      !columns.length ||
      !isObject(value) ||
      extraKeys.length > 0 ||
      shape.forks.length > 0 ||
      shape !== this.table.rowShape ||
      shape.readOnly
    );
  }

  #drawCells(): void {
    const { table } = this;
    const { engine } = table.field;
    const place = this.#place;
    const hadFocus = this.#cells.some((cell) => focusedIn(cell.element));
    const nameOf = (name: string): string => table.session.say('cell', { name, number: this.#index + 1 });
    for (const cell of this.#cells) cell.destroy();
    this.#isWide = this.#needsWide();
    this.#shownErrors = '';
    if (this.#isWide) {
      const element = withAttributes(make('td'), { colspan: table.columns.length || undefined });
      this.#cells = [new Field(engine, place, { parent: table, element, bareName: nameOf(table.valueTitle) })];
    } else {
      this.#cells = table.columns.map(
        ({ key, title }) =>
          new Field(engine, place.child(key), { parent: table, element: make('td'), bareName: nameOf(title) }),
      );
    }
    this.#numberCell.after(...this.#cells.map((cell) => cell.element));
    this.showErrors();
    if (hadFocus) firstInput(this.element)?.focus();
  }
}
