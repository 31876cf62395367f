import { make, withAttributes } from '../../../dom/elements.js';
import { onPaste } from '../../../dom/paste-event.js';
import { fieldTitle } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import type { ResolvedSchema } from '../../../schema/resolved-schema.js';
import { TableRow } from './table-row.js';
import { VirtualListEditor, type VirtualRow } from './virtual-rows.js';

export interface Column {
  key: string;
  title: string;
  schema: ResolvedSchema;
}

const COLUMN_REM = { narrow: 6, usual: 8.5, wide: 18 };

function widthOf(schema: ResolvedSchema): keyof typeof COLUMN_REM {
  if (schema.isCheckbox) return 'narrow';
  return schema.type === 'object' || schema.type === 'array' || /time/.test(schema.format ?? '') ? 'wide' : 'usual';
}

/** A list with `format: "table"`: of rows with a column for each field, or of plain values. */
export class TableEditor extends VirtualListEditor {
  /** The shape of the rows that the columns are for. */
  readonly rowSchema = this.field.schema.child(0).resolve({});
  columns: Column[] = [];
  readonly #table = make('table');
  readonly #scroller = make('div', 'scroller', this.#table);

  /** The heading of a table of plain values. */
  get valueTitle(): string {
    return this.rowSchema.title ?? fieldTitle(this.field, this.session.translate);
  }

  protected buildRows(): HTMLElement {
    const { rowSchema } = this;
    const { translate } = this.session;
    const keys = rowSchema.types.includes('object') ? [...rowSchema.keys] : [];
    this.columns = keys
      .map((key) => ({ key, schema: rowSchema.child(key).resolve(undefined) }))
      .map(({ key, schema }) => ({ key, schema, title: schema.title ?? key }))
      .filter(({ schema }) => schema.options.hidden !== true && schema.format !== 'hidden');

    const headings = this.columns.map(({ key, title, schema }) =>
      this.#heading(title, schema, rowSchema.required.has(key)),
    );
    const unseen = (className: string, text: string): HTMLElement =>
      withAttributes(make('th', className, make('span', 'unseen', text)), { scope: 'col' });
    const head = make(
      'tr',
      '',
      unseen('number', translate('rowColumn')),
      ...(headings.length ? headings : [this.#heading(this.valueTitle, rowSchema, false)]),
    );
    if (this.rowActions.length) head.append(unseen('row-actions', translate('actionsColumn')));
    const body = make('tbody');
    this.#table.append(make('thead', '', withAttributes(head, { 'aria-rowindex': 1 })), body);
    withAttributes(this.#table, { part: 'table', 'aria-labelledby': this.label?.id });
    this.#table.classList.toggle('plain', !headings.length);
    this.#table.style.setProperty('--actions', `${this.rowActions.length}`);
    this.#table.style.setProperty(
      '--cells',
      `${this.columns.reduce((sum, { schema }) => sum + COLUMN_REM[widthOf(schema)], 0)}rem`,
    );
    this.startVirtualList(body);
    onPaste(this.body, (event, target) => this.#onPaste(event, target));
    return this.#scroller;
  }

  protected override showRows(): void {
    super.showRows();
    withAttributes(this.#table, { 'aria-rowcount': this.rows.length + 1 });
    this.#scroller.hidden = !this.rows.length;
  }

  protected createRow(field: RecordField): VirtualRow {
    return new TableRow(this, field);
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
    const path = this.host.engine.pathOf(target) ?? this.host.path;
    const isInCell = path.length > this.host.path.length;
    const isGrid =
      text.includes('\t') ||
      (!(target instanceof HTMLTextAreaElement) && /[\r\n]/.test(text.trim())) ||
      (!isInCell && text.trim() !== '');
    if (!isGrid || !this.mayAdd || target.closest('.finder, .key-input') || path.length > this.host.path.length + 2)
      return;
    event.preventDefault();
    void import('./table-paste.js').then(({ pasteInto }) => pasteInto(this, text, path));
  }

  #heading(title: string, schema: ResolvedSchema, isRequired: boolean): HTMLElement {
    const notes = [schema.text('description'), schema.options.infoText].filter((text) => typeof text === 'string');
    const label = make('span', isRequired ? 'label required' : 'label', title);
    return withAttributes(
      make(
        'th',
        this.columns.length ? widthOf(schema) : '',
        label,
        ...notes.map((text) => this.theme.getDescription(text)),
      ),
      { scope: 'col' },
    );
  }
}
