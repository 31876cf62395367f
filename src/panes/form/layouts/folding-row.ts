import { focusedIn, make, setText, withAttributes } from '../../../dom/elements.js';
import { icon } from '../../../dom/icons.js';
import { showTitle } from '../../../dom/title.js';
import { headerOf } from '../../../present/header.js';
import type { RecordField } from '../../../record/field.js';
import { own } from '../../../source/json.js';
import { toPointer, type Path } from '../../../source/path.js';
import type { FieldHost } from '../field/field-host.js';
import type { ErrorTarget } from '../field/form-context.js';
import { RowActions } from './row-actions.js';
import type { VirtualRow } from './virtual-rows.js';
import type FoldingCardsLayout from './folding-cards.js';

/** A card whose heading folds it. Its fields are drawn only while it is open. */
export class FoldingRow implements VirtualRow, ErrorTarget {
  readonly element: HTMLElement;
  readonly actions: RowActions;
  readonly path: Path;
  readonly #index: number;
  readonly #title = withAttributes(make('bdi', 'row-title'), { part: 'group-title row-title' });
  readonly #errorCount = make('span', 'row-errors');
  readonly #toggle = withAttributes(make('button', 'toggle row-toggle', icon('open'), this.#title, this.#errorCount), {
    type: 'button',
  });
  #field: RecordField;
  #host: FieldHost | undefined;
  #canFold = false;
  #hasErrors = false;

  constructor(
    private readonly list: FoldingCardsLayout,
    field: RecordField,
  ) {
    this.#field = field;
    this.path = field.path;
    this.#index = field.step as number;
    this.actions = new RowActions(list, this.#index);
    this.element = withAttributes(make('div', 'row', this.#toggle, this.actions.element), {
      role: 'listitem',
      part: 'row',
      'aria-posinset': this.#index + 1,
    });
    this.#toggle.addEventListener('click', () => this.#setOpen(!this.#host));
    // Not the row's element: leaving its buttons is no visit to its fields.
    list.form.errorTargets.set(this.#errorCount, this);
    list.form.scheduler.budget--;
    list.form.scheduler.drawn++;
    this.#showHeading();
    this.#showFields();
    this.showErrors();
  }

  updateFrom(list: RecordField): void {
    const { redraw } = this.list.form;
    const hasChanged = own(list.value, this.#index) !== this.#field.value || redraw.isAffected(this.path);
    // A template may watch values outside the row.
    if (hasChanged || this.#field.schema.get('watch')) {
      this.#field = list.child(this.#index);
      this.#showHeading();
    }
    const holdsCursor = this.#host !== undefined && focusedIn(this.#host.element) !== undefined;
    if (holdsCursor) this.list.setOpen(this.#index, true);
    if (this.#isOpen) this.#host?.updateFrom(list);
    this.#showFields();
  }

  /** A row opens when it gets an error. A person may fold it again, and its heading then has the count. */
  showErrors(): void {
    const { session } = this.list;
    const count = session.errors.shown.at(toPointer(this.path), true).length;
    const getsErrors = count > 0 && !this.#hasErrors;
    this.#hasErrors = count > 0;
    setText(this.#errorCount, count ? session.translate('problems', { count }) : '');
    if (!getsErrors || this.#host) return;
    // Many rows may open at once, so they share one budget. What is left undrawn follows near the screen.
    this.list.setOpen(this.#index, true);
    this.#showFields();
  }

  find(path: Path, reveal: boolean): HTMLElement | undefined {
    if (reveal) this.#setOpen(true);
    return this.#host?.find(path, reveal) ?? this.#toggle;
  }

  destroy(): void {
    this.#host?.destroy();
    this.list.form.errorTargets.delete(this.#errorCount);
    this.list.form.scheduler.drawn--;
    this.element.remove();
  }

  get #isOpen(): boolean {
    return !this.#canFold || this.list.isOpen(this.#index);
  }

  #setOpen(isOpen: boolean): void {
    this.list.setOpen(this.#index, isOpen);
    // Safari leaves the focus where it was when a button is clicked.
    if (!isOpen) this.#toggle.focus();
    if (isOpen && !this.#host) this.list.form.scheduler.renewBudget();
    this.#showFields();
  }

  #showHeading(): void {
    this.#canFold = this.list.canFold(this.#field);
    this.#toggle.hidden = !this.#canFold;
    if (this.#canFold) showTitle(this.#title, headerOf(this.#field, this.list.session), this.#field.schema.titleMarkup);
  }

  #showFields(): void {
    const { list, element } = this;
    const isOpen = this.#isOpen;
    if (isOpen && !this.#host) {
      const field = list.host.current().child(this.#index);
      this.#host = list.host.createChild(field, { bareName: list.bareNameOf(field) });
      this.#toggle.after(this.#host.element);
    } else if (!isOpen) {
      this.#host?.destroy();
      this.#host = undefined;
    }
    withAttributes(this.#toggle, { 'aria-expanded': String(isOpen) });
    withAttributes(element, { 'aria-setsize': list.drawnCount });
    element.classList.toggle('card', this.#canFold || this.#host?.widget?.size === 'section');
    element.classList.toggle('folding', this.#canFold);
    element.classList.toggle('row-folded', !isOpen);
  }
}
