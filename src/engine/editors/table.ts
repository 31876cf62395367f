import type { Place } from '../../record/place.js';
import type { Shape } from '../../schema/shape.js';
import { fieldTitle } from '../../validate/labels.js';
import { make, withAttributes } from '../dom.js';
import { onPaste } from '../paste-event.js';
import { RunListEditor, type RunRow } from './run-list.js';
import { TableRow } from './table-row.js';

export interface Column {
  key: string;
  title: string;
  shape: Shape;
}

const COLUMN_REM = { narrow: 6, usual: 8.5, wide: 18 };

function widthOf(shape: Shape): keyof typeof COLUMN_REM {
  if (shape.isCheckbox) return 'narrow';
  return shape.type === 'object' || shape.type === 'array' || /time/.test(shape.format ?? '') ? 'wide' : 'usual';
}

/** A list with `format: "table"`: of rows with a column for each field, or of plain values. */
export class TableEditor extends RunListEditor {
  /** The shape of the rows that the columns are for. */
  readonly rowShape = this.place.shape.child(0).shapeOf({});
  columns: Column[] = [];
  readonly #table = make('table');
  readonly #scroller = make('div', 'scroller', this.#table);

  /** The heading of a table of plain values. */
  get valueTitle(): string {
    return this.rowShape.title ?? fieldTitle(this.place, this.session.say);
  }

  protected buildRows(): HTMLElement {
    const { rowShape } = this;
    const { say } = this.session;
    const keys = rowShape.types.includes('object') ? [...rowShape.keys] : [];
    this.columns = keys
      .map((key) => ({ key, shape: rowShape.child(key).shapeOf(undefined) }))
      .map(({ key, shape }) => ({ key, shape, title: shape.title ?? key }))
      .filter(({ shape }) => shape.options.hidden !== true && shape.format !== 'hidden');

    const headings = this.columns.map(({ key, title, shape }) =>
      this.#heading(title, shape, rowShape.required.has(key)),
    );
    const unseen = (className: string, text: string): HTMLElement =>
      withAttributes(make('th', className, make('span', 'unseen', text)), { scope: 'col' });
    const head = make(
      'tr',
      '',
      unseen('number', say('rowColumn')),
      ...(headings.length ? headings : [this.#heading(this.valueTitle, rowShape, false)]),
    );
    if (this.rowActions.length) head.append(unseen('row-actions', say('actionsColumn')));
    const body = make('tbody');
    this.#table.append(make('thead', '', withAttributes(head, { 'aria-rowindex': 1 })), body);
    withAttributes(this.#table, { part: 'table', 'aria-labelledby': this.label?.id });
    this.#table.classList.toggle('plain', !headings.length);
    this.#table.style.setProperty('--actions', `${this.rowActions.length}`);
    this.#table.style.setProperty(
      '--cells',
      `${this.columns.reduce((sum, { shape }) => sum + COLUMN_REM[widthOf(shape)], 0)}rem`,
    );
    this.startRun(body);
    onPaste(this.body, (event, target) => this.#onPaste(event, target));
    return this.#scroller;
  }

  protected override showRows(): void {
    super.showRows();
    withAttributes(this.#table, { 'aria-rowcount': this.rows.length + 1 });
    this.#scroller.hidden = !this.rows.length;
  }

  protected createRow(place: Place): RunRow {
    return new TableRow(this, place);
  }

  protected createGap(): HTMLElement {
    return withAttributes(
      make('tr', 'gap', withAttributes(make('td'), { colspan: this.#table.rows[0]?.cells.length })),
      { 'aria-hidden': true },
    );
  }

  /** Several cells go into the table. One cell, or lines meant for a textarea, go to the input as usual. */
  #onPaste(event: ClipboardEvent, target: HTMLElement): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const path = this.field.engine.pathOf(target) ?? this.field.path;
    const isInCell = path.length > this.field.path.length;
    const isGrid =
      text.includes('\t') ||
      (!(target instanceof HTMLTextAreaElement) && /[\r\n]/.test(text.trim())) ||
      (!isInCell && text.trim() !== '');
    if (!isGrid || !this.mayAdd || target.closest('.finder, .key-input') || path.length > this.field.path.length + 2)
      return;
    event.preventDefault();
    void import('./table-paste.js').then(({ pasteInto }) => pasteInto(this, text, path));
  }

  #heading(title: string, shape: Shape, isRequired: boolean): HTMLElement {
    const notes = [shape.text('description'), shape.options.infoText].filter((text) => typeof text === 'string');
    const label = make('span', isRequired ? 'label required' : 'label', title);
    return withAttributes(
      make(
        'th',
        this.columns.length ? widthOf(shape) : '',
        label,
        ...notes.map((text) => this.theme.getDescription(text)),
      ),
      { scope: 'col' },
    );
  }
}
