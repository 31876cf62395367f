import { forceFocus } from '../../../../dom/elements.js';
import { shortcutLetterOf } from '../../../../dom/platform.js';
import { hasCell, isUntouchedRow } from '../../../../present/cells.js';
import { addRowsUpTo } from '../../../../record/row-operations.js';
import { cursorAt, type Cursor } from './cursor.js';
import type { TableFill } from './fill.js';
import type TableLayout from './table.js';

/** Safari reports the Enter that ends a composition only by this code. */
const IME_KEY_CODE = 229;
const INPUTS_WITHOUT_ARROWS = ['text', 'email', 'url', 'tel', 'password', 'search', 'checkbox'];
const DIRECTIONS: Record<string, 1 | -1> = { ArrowDown: 1, ArrowUp: -1 };

function usesArrows(target: HTMLElement): boolean {
  if (!(target instanceof HTMLInputElement)) return !target.matches('.field');
  return !INPUTS_WITHOUT_ARROWS.includes(target.type) || target.matches('[list], [role="spinbutton"]');
}

function usesEnter(target: HTMLElement): boolean {
  return !target.matches('input, select, .field');
}

/** The keys of a spreadsheet, where the focused control has no use for them. */
export class TableKeys {
  constructor(
    private readonly table: TableLayout,
    private readonly fill: TableFill,
  ) {}

  listen(rows: HTMLElement): void {
    rows.addEventListener('keydown', (event) => this.#onKey(event));
  }

  #onKey(event: KeyboardEvent): void {
    const isComposing = event.isComposing || event.keyCode === IME_KEY_CODE;
    if (event.defaultPrevented || isComposing) return;
    const target = event.target as HTMLElement;
    const cursor = cursorAt(this.table, target);
    const action = cursor && this.#actionFor(event, target, cursor);
    if (!action) return;
    event.preventDefault();
    action();
  }

  #actionFor(event: KeyboardEvent, target: HTMLElement, cursor: Cursor): (() => void) | undefined {
    const { key, shiftKey, altKey } = event;
    const hasModifier = event.ctrlKey || event.metaKey;
    if (key === 'Enter' && !usesEnter(target)) {
      return shiftKey ? () => this.#move(cursor, -1) : () => this.#moveOrAdd(cursor);
    }
    if (altKey) return undefined;
    if (hasModifier) {
      if (shortcutLetterOf(event) !== 'd' || this.table.host.isReadOnly) return undefined;
      return shiftKey ? () => this.fill.fillBelow(cursor) : () => this.fill.copyFromAbove(cursor);
    }
    const direction = DIRECTIONS[key];
    return direction && !shiftKey && !usesArrows(target) ? () => this.#move(cursor, direction) : undefined;
  }

  /** Goes to the nearest row that has the column. False if there is none. */
  #move({ row, column }: Cursor, direction: 1 | -1): boolean {
    const list = this.table.host.current();
    const count = this.table.drawnCount;
    for (let index = row + direction; index >= 0 && index < count; index += direction) {
      if (!hasCell(list.child(index).at(column), list)) continue;
      this.#focus({ row: index, column });
      return true;
    }
    return false;
  }

  #moveOrAdd(cursor: Cursor): void {
    if (this.#move(cursor, 1)) return;
    const { table } = this;
    const row = cursor.row + 1;
    const hasRoom = row === table.drawnCount && table.mayAdd && !table.isFull;
    if (!hasRoom || isUntouchedRow(table.host.current().child(cursor.row))) return;
    table.host.edit(addRowsUpTo(row));
    const list = table.host.current();
    const column = hasCell(list.child(row).at(cursor.column), list) ? cursor.column : [];
    this.#focus({ row, column });
    table.form.announce(table.session.translate('rowAdded', { number: row + 1 }));
  }

  /** Scrolls no further than it must, so that the rows pass one at a time. */
  #focus({ row, column }: Cursor): void {
    const { host, form } = this.table;
    form.scheduler.renewBudget();
    const target = host.find([...host.path, row, ...column], true);
    forceFocus(target, { preventScroll: true });
    const hasText = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (hasText) target.select();
    target.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }
}
