import { make, withAttributes } from '../../../../dom/elements.js';
import { withTitle } from '../../../../dom/title.js';
import type { Translate } from '../../../../locales/translate.js';
import { isHidden } from '../../../../present/field-kinds.js';
import { fieldTitle } from '../../../../present/labels.js';
import { RecordField } from '../../../../record/field.js';
import { needsInput } from '../../../../record/untouched.js';
import type { ResolvedSchema } from '../../../../schema/resolved-schema.js';
import { isAwaitedFromServer } from '../../widgets/text-attributes.js';
import { ListPaste } from '../list-paste.js';
import { TableFill } from './fill.js';
import { TableHeader } from './header.js';
import { tableHeaderStyles } from './header.styles.js';
import { TableKeys } from './keys.js';
import { TableRow } from './row.js';
import { tableStyles } from './table.styles.js';
import { VirtualListLayout, type VirtualRow } from '../virtual-rows.js';

export interface Column {
  key: string;
  title: string;
  schema: ResolvedSchema;
}

const COLUMN_REM = { narrow: 6, usual: 8.5, wide: 18 };

function widthOf(schema: ResolvedSchema): keyof typeof COLUMN_REM {
  if (schema.isCheckbox) return 'narrow';
  return schema.type === 'object' || schema.type === 'array' || /time|rating|signature/.test(schema.format ?? '')
    ? 'wide'
    : 'usual';
}

/** None for a table of plain values. */
function columnsFor(list: RecordField, row: ResolvedSchema, translate: Translate): Column[] {
  const keys = row.types.includes('object') ? [...row.keys] : [];
  // The titles come from an empty row, so that they do not depend on what the first one holds.
  const emptyRow = RecordField.root(list.schema.child(0), { value: {} });
  return keys.flatMap((key) => {
    const schema = row.child(key).resolve(undefined);
    return isHidden(schema) ? [] : { key, schema, title: fieldTitle(emptyRow.child(key), translate) };
  });
}

/** The heading of a column that only a screen reader needs. */
function unseenHeading(className: string, text: string): HTMLElement {
  return withAttributes(make('th', className, make('span', 'unseen', text)), { scope: 'col' });
}

/** A list with `format: "table"`: of rows with a column for each field, or of plain values. */
export default class TableLayout extends VirtualListLayout {
  static override readonly styles = [...VirtualListLayout.styles, tableStyles, tableHeaderStyles];

  /** The schema of the rows that the columns are for. */
  readonly rowSchema = this.field.schema.child(0).resolve({});
  columns: Column[] = [];
  readonly #table = make('table');
  readonly #scroller = make('div', 'scroller', this.#table);
  #fill: TableFill | undefined;
  #header: TableHeader | undefined;

  /** The heading of a table of plain values. */
  get valueTitle(): string {
    return this.rowSchema.title ?? fieldTitle(this.field, this.session.translate);
  }

  /** The heading of a table of plain values has the description. */
  protected override get describesRows(): boolean {
    return super.describesRows && this.columns.length > 0;
  }

  protected buildRows(): HTMLElement {
    this.columns = columnsFor(this.field, this.rowSchema, this.session.translate);
    const body = make('tbody');
    const leastWidth = this.columns.reduce((sum, { schema }) => sum + COLUMN_REM[widthOf(schema)], 0);
    const head = make('thead', '', this.#createHeadRow());
    this.#table.append(head, body);
    withAttributes(this.#table, { part: 'table', 'aria-labelledby': this.label?.id });
    this.#table.classList.toggle('plain', !this.columns.length);
    this.#table.style.setProperty('--actions', `${this.rowActions.length}`);
    this.#table.style.setProperty('--cells', `${leastWidth}rem`);
    this.startVirtualList(body);
    const keys = this.columns.map(({ key }) => key);
    new ListPaste(this, keys).listen(this.body);
    this.#fill = new TableFill(this, body);
    new TableKeys(this, this.#fill).listen(body);
    this.#header = new TableHeader(this.#scroller, this.#table, head, this.#fill.element);
    return this.#header.element;
  }

  override destroy(): void {
    this.#header?.destroy();
    super.destroy();
  }

  protected override showRows(isReplaced: boolean): void {
    super.showRows(isReplaced);
    withAttributes(this.#table, { 'aria-rowcount': this.drawnCount + 1 });
    this.#scroller.hidden = !this.drawnCount;
    this.#fill?.update();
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

  #createHeadRow(): HTMLElement {
    const { rowSchema, columns } = this;
    const { translate } = this.session;
    const row = make('tr', '', unseenHeading('number', translate('rowColumn')));
    for (const { key, title, schema } of columns) {
      const isRequired = rowSchema.required.has(key) && !schema.readOnly && needsInput(rowSchema.child(key));
      const isAwaited = isAwaitedFromServer(this.field.child(this.rows.length).child(key));
      row.append(this.#heading(title, schema, isRequired, isAwaited));
    }
    if (!columns.length) row.append(this.#heading(this.valueTitle, rowSchema, false));
    if (this.rowActions.length) row.append(unseenHeading('row-actions', translate('actionsColumn')));
    return withAttributes(row, { 'aria-rowindex': 1 });
  }

  #heading(title: string, schema: ResolvedSchema, isRequired: boolean, isAwaited = false): HTMLElement {
    const notes = [schema.description, schema.options.infoText].filter((text) => typeof text === 'string');
    // A cell has no room for this as its placeholder.
    if (isAwaited) notes.push(this.session.translate('givenOnSave'));
    const label = withTitle(make('span', isRequired ? 'label required' : 'label'), title, schema.titleMarkup);
    const { unit } = schema.hints;
    if (unit) label.append(' ', make('bdi', 'column-unit', `(${unit})`));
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
