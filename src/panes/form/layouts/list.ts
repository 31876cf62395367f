import { textButton } from '../../../dom/buttons.js';
import { firstInput, make, withAttributes } from '../../../dom/elements.js';
import { addLabel } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { addRowsUpTo, copyRow, moveRow, spliceRows } from '../../../record/row-operations.js';
import type { Json } from '../../../source/json.js';
import type { FieldHost } from '../field/field-host.js';
import { idsOf } from '../field/widget.js';
import { listStyles } from './list.styles.js';
import type { RowAction, RowActions } from './row-actions.js';
import { RowFinder } from './row-finder.js';
import { SectionLayout } from './section.js';

/** From this many rows on, a list has a way to find one. */
const LONG_LIST = 30;
/** `minItems` comes from a stranger's schema. */
const MOST_NEEDED_ROWS = 10_000;

/** A row as it is drawn. It stays at its index, and shows whichever value comes to stand there. */
export interface DrawnRow {
  readonly element: HTMLElement;
  readonly actions: RowActions;
}

/** Rows past the limit have to be deleted, even where deleting is switched off. */
function hasTooManyRows({ value, schema }: RecordField): boolean {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    (value.length > (schema.number('maxItems') ?? Infinity) || !schema.allows(value.length - 1))
  );
}

/** What cards, tables and tabs share: adding, copying, moving and deleting rows, and where the focus goes then. */
export abstract class ListLayout extends SectionLayout {
  static override readonly styles = [...SectionLayout.styles, listStyles];

  static override signature(host: FieldHost): string {
    const { schema } = host.field;
    const gainsDeleteButtons = host.option('disable_array_delete') === true && hasTooManyRows(host.field);
    return `${schema.tupleLength} ${idsOf(schema.child(schema.tupleLength).nodes)} ${gainsDeleteButtons}`;
  }

  readonly #empty = make('div', 'no-rows', this.session.translate('noRows'));
  protected addButton: HTMLButtonElement | undefined;
  #rowDescription: HTMLElement | undefined;
  #finder: RowFinder | undefined;

  protected abstract buildRows(): HTMLElement;
  protected abstract showRows(isReplaced: boolean): void;
  /** The row at an index, drawn now if need be. */
  abstract revealRow(index: number): DrawnRow | undefined;

  get rows(): Json[] {
    return Array.isArray(this.field.value) ? this.field.value : [];
  }

  /** The rows that stand one below the other now, by index. */
  get drawnRows(): ReadonlyMap<number, DrawnRow> {
    return new Map();
  }

  /** A tuple's items are drawn also while they are absent, and so are the rows that a list needs but cannot add. */
  get drawnCount(): number {
    const { schema, isRequired, value } = this.field;
    const needsRows =
      !this.host.isReadOnly && !this.mayAdd && (isRequired || value !== undefined || !this.field.parent);
    const neededRows = needsRows ? Math.min(schema.number('minItems') ?? 0, MOST_NEEDED_ROWS) : 0;
    return Math.max(this.rows.length, schema.tupleLength, neededRows);
  }

  /** How many rows at the start have no buttons, as they are always there. */
  get fixedCount(): number {
    return this.field.schema.tupleLength;
  }

  get isFull(): boolean {
    const { schema } = this.field;
    return this.drawnCount >= (schema.number('maxItems') ?? Infinity) || !schema.allows(this.drawnCount);
  }

  get mayAdd(): boolean {
    return !this.host.isReadOnly && this.host.option('disable_array_add') !== true;
  }

  get rowActions(): RowAction[] {
    const { host } = this;
    const moves = host.option('disable_array_reorder') !== true;
    const isOn = {
      drag: moves,
      copy: this.mayAdd && host.option('enable_array_copy') !== false,
      up: moves,
      down: moves,
      delete: host.option('disable_array_delete') !== true || hasTooManyRows(host.field),
    };
    return host.isReadOnly ? [] : (Object.keys(isOn) as RowAction[]).filter((action) => isOn[action]);
  }

  act(action: Exclude<RowAction, 'drag'>, index: number): void {
    const { host, session } = this;
    if (action === 'copy') {
      host.edit(copyRow(index));
      this.#arriveAtNew(index + 1);
    } else if (action === 'delete') {
      host.edit(spliceRows(index, 1, []));
      this.#focusButton(Math.min(index, this.rows.length - 1), ['delete']);
      this.form.announce(session.translate('rowDeleted', { number: index + 1 }));
    } else {
      const to = index + (action === 'up' ? -1 : 1);
      this.move(index, to);
      this.#focusButton(to, [action, 'up', 'down']);
    }
  }

  move(from: number, to: number): void {
    this.host.edit(moveRow(from, to));
    this.form.announce(this.session.translate('rowMoved', { number: to + 1 }));
  }

  protected get addText(): string {
    return addLabel(this.field, this.session.translate);
  }

  protected get needsFinder(): boolean {
    return this.rows.length >= LONG_LIST;
  }

  protected get describesRows(): boolean {
    return this.drawnCount > 0;
  }

  protected buildBody(): void {
    const { schema } = this.field;
    const { tupleLength } = schema;
    // It stands once above the rows, and not in each of them. Under the list's own, it would say the same again.
    const { description, hints } = schema.child(tupleLength).resolve(undefined);
    const isWorthShowing = description && (!schema.description || hints.description) && !this.host.options.bareName;
    if (isWorthShowing) this.#rowDescription = make('div', 'about-rows', this.theme.getDescription(description));
    this.body.append(this.#rowDescription ?? '', this.buildRows(), this.#empty);
    const isClosedTuple =
      tupleLength > 0 && (!schema.allows(tupleLength) || tupleLength >= (schema.number('maxItems') ?? Infinity));
    if (!this.mayAdd || isClosedTuple) return;
    this.addButton = textButton(this.addText, () => this.add(), 'add');
    this.body.append(withAttributes(this.addButton, { 'aria-describedby': this.label?.id }));
  }

  protected showBody(isReplaced: boolean): void {
    this.showRows(isReplaced);
    this.#empty.hidden = this.drawnCount > 0 || this.mayAdd;
    this.body.classList.toggle('empty', !this.drawnCount && this.mayAdd);
    if (this.#rowDescription) this.#rowDescription.hidden = !this.describesRows;
    if (this.addButton) this.addButton.disabled = this.isFull;
    if (!this.#finder && this.needsFinder) {
      this.#finder = new RowFinder(this);
      this.body.prepend(this.#finder.element);
    }
    this.#finder?.update();
  }

  protected override ownTarget(): HTMLElement | undefined {
    const isShort = this.rows.length < (this.field.schema.number('minItems') ?? 1);
    const needsARow = isShort && this.addButton !== undefined && !this.field.schema.tupleLength;
    const rows = needsARow ? undefined : this.body.querySelector('.rows, tbody, [role="tabpanel"]');
    return (rows && firstInput(rows)) ?? this.addButton;
  }

  protected add(): void {
    const index = this.drawnCount;
    // A row after a tuple needs the tuple's own items to be there.
    this.host.edit(addRowsUpTo(index));
    this.#arriveAtNew(index);
  }

  #arriveAtNew(index: number): void {
    const { session, host } = this;
    host.form.focusAt([...host.path, index]);
    this.form.announce(session.translate('rowAdded', { number: index + 1 }));
  }

  #focusButton(index: number, wanted: RowAction[]): void {
    const buttons = this.host.widget === this ? this.revealRow(index)?.actions.buttons : undefined;
    const button = wanted.map((action) => buttons?.get(action)).find((candidate) => candidate && !candidate.disabled);
    if (button) button.focus();
    else this.form.focusAt(this.host.path);
  }
}
