import { textButton } from '../../../../dom/buttons.js';
import { focusedIn, make, setText, withAttributes } from '../../../../dom/elements.js';
import { hasCommandKey } from '../../../../dom/platform.js';
import { tableKeyTexts } from '../../../../locales/features/table-keys.js';
import { hasCell, isEmptyValue, isWritableCell } from '../../../../present/cells.js';
import type { RecordField } from '../../../../record/field.js';
import { setAll } from '../../../../record/set-all.js';
import { isSupplied } from '../../../../record/origins.js';
import { cursorAt, type Cursor } from './cursor.js';
import type TableLayout from './table.js';

const IS_APPLE = hasCommandKey();
const KEY_NAMES = IS_APPLE ? { above: '⌘D', below: '⇧⌘D' } : { above: 'Ctrl+D', below: 'Ctrl+Shift+D' };

/** Copies a value down a column. Its bar has the button for that, and names the table's keys. */
export class TableFill {
  readonly element: HTMLElement;
  readonly #translate: ReturnType<typeof tableKeyTexts>;
  readonly #button: HTMLButtonElement;
  readonly #hint = make('span', 'key-hint');
  /** The cell that the person last worked in. Those that Tab only passes on its way to the button do not count. */
  #chosen: Cursor | undefined;
  #isTabbing = false;

  constructor(
    private readonly table: TableLayout,
    private readonly rows: HTMLElement,
  ) {
    this.#translate = tableKeyTexts(table.session.translate);
    this.#button = textButton(this.#translate('fillDown'), () => this.#onClick());
    withAttributes(this.#button, { disabled: true, 'aria-keyshortcuts': `${IS_APPLE ? 'Meta' : 'Control'}+Shift+D` });
    this.element = make('div', 'fill-bar', this.#button, this.#hint);
    this.#listen();
  }

  /** After rows have come or gone, the chosen place may be another row. */
  update(): void {
    const { table } = this;
    this.element.hidden = table.host.isReadOnly || table.drawnCount < 2;
    const isInUse = focusedIn(this.element) ?? this.#focusedCell();
    if (!isInUse) this.#choose(undefined);
  }

  copyFromAbove({ row, column }: Cursor): void {
    const list = this.table.host.current();
    const cell = list.child(row).at(column);
    let above = row - 1;
    while (above >= 0 && !hasCell(list.child(above).at(column), list)) above--;
    const source = above < 0 ? undefined : list.child(above).at(column);
    // A focused input keeps the text that was typed in it.
    const focused = focusedIn(this.rows);
    focused?.blur();
    this.#copy(source, this.#isWritable(cell, list) ? [cell] : []);
    if (focused?.isConnected) focused.focus();
    else this.table.form.focusAt(cell.path);
  }

  /** Only empty cells and defaults are written over. */
  fillBelow({ row, column }: Cursor): void {
    const list = this.table.host.current();
    const { state } = this.table.session.store;
    const below = this.table.rows.slice(row + 1).map((_, offset) => list.child(row + 1 + offset).at(column));
    const isFree = (cell: RecordField): boolean => isEmptyValue(cell.value) || isSupplied(state, cell);
    const cells = below.filter((cell) => isFree(cell) && this.#isWritable(cell, list));
    this.#copy(list.child(row).at(column), cells);
  }

  #listen(): void {
    const { rows } = this;
    // A click leaves the focus in its cell.
    this.#button.addEventListener('mousedown', (event) => event.preventDefault());
    this.#button.addEventListener('focus', () => setText(this.#hint, this.#describe(this.#chosen)));
    rows.addEventListener(
      'keydown',
      ({ key }) => {
        this.#isTabbing = key === 'Tab';
      },
      true,
    );
    for (const type of ['keyup', 'pointerdown'])
      rows.addEventListener(type, () => {
        this.#isTabbing = false;
      });
    rows.addEventListener('input', () => this.#choose(this.#focusedCell()));
    rows.addEventListener('focusin', () => {
      const isPassing = this.#isTabbing && this.#chosen !== undefined;
      this.#isTabbing = false;
      if (!isPassing) this.#choose(this.#focusedCell());
      setText(this.#hint, this.#translate('tableKeys', KEY_NAMES));
    });
  }

  #focusedCell(): Cursor | undefined {
    const focused = focusedIn(this.rows);
    return focused && cursorAt(this.table, focused);
  }

  #choose(cursor: Cursor | undefined): void {
    this.#chosen = cursor;
    withAttributes(this.#button, { disabled: !cursor, 'aria-description': cursor && this.#describe(cursor) });
  }

  #describe(cursor: Cursor | undefined): string {
    if (!cursor) return '';
    const { columns, valueTitle } = this.table;
    const title = columns.find(({ key }) => key === cursor.column[0])?.title ?? valueTitle;
    return this.#translate('fillDownFrom', { name: this.#translate('cell', { name: title, number: cursor.row + 1 }) });
  }

  #onClick(): void {
    const cursor = this.#focusedCell() ?? this.#chosen;
    if (cursor) this.fillBelow(cursor);
  }

  #isWritable(cell: RecordField, list: RecordField): boolean {
    return isWritableCell(cell, list) && !this.table.session.isLocked(cell.path);
  }

  #copy(source: RecordField | undefined, cells: RecordField[]): void {
    const exact = source?.exact;
    if (!exact || isEmptyValue(exact.value)) return this.#report(this.#translate('noValueToCopy'));
    if (!cells.length) return this.#report(this.#translate('noCellToFill'));
    const paths = cells.map(({ path }) => path);
    this.table.host.edit(setAll(paths, exact));
    this.#report(this.#translate('cellsFilled', { count: cells.length }));
  }

  #report(text: string): void {
    setText(this.#hint, text);
    this.table.form.announce(text);
  }
}
