import { iconButton } from '../../../dom/buttons.js';
import { firstInput, focusedIn, make, newId, withAttributes } from '../../../dom/elements.js';
import { icon } from '../../../dom/icons.js';
import { fitsChips } from '../../../present/chips.js';
import { fieldTitle } from '../../../present/labels.js';
import type { RecordField } from '../../../record/field.js';
import { spliceRows } from '../../../record/row-operations.js';
import type { Json } from '../../../source/json.js';
import { TypedRowsLayout } from './typed-rows.js';
import type { VirtualRow } from './virtual-rows.js';
import { wordsStyles } from './words.styles.js';

/** Chips take little room, so the eye finds one among more of them than among lines. */
const MANY_CHIPS = 100;

/**
 * A list of texts or of choices: chips if they are short, and else one on each line. The last input is for a row that
 * does not exist until something is typed or chosen in it.
 */
export default class WordsLayout extends TypedRowsLayout {
  static override readonly styles = [...TypedRowsLayout.styles, wordsStyles];

  readonly #keyHint = withAttributes(make('span', '', this.session.translate('enterAdds')), {
    id: newId(),
    hidden: '',
  });
  #isChips: boolean | undefined;
  /** The row that this visit last began, with the length of the list that holds it. */
  #begun: { index: number; length: number } | undefined;

  override build(): void {
    super.build();
    this.input.classList.add('words');
    this.input.append(this.#keyHint);
    this.body.addEventListener('keydown', (event) => this.#onKey(event));
    this.body.addEventListener('focusin', (event) => this.#onFocusIn(event));
  }

  protected override get shownCount(): number {
    return this.drawnCount + (this.mayAdd && !this.isFull ? 1 : 0);
  }

  protected override get needsFinder(): boolean {
    return this.#isChips ? this.rows.length >= MANY_CHIPS : super.needsFinder;
  }

  protected override get describesRows(): boolean {
    return true;
  }

  protected override buildBody(): void {
    super.buildBody();
    // The last input has taken its place.
    this.addButton?.remove();
    this.addButton = undefined;
  }

  protected override showRows(isReplaced: boolean): void {
    // Chips do not turn into lines under the cursor, unless a paste has made them too many.
    const isInUse = focusedIn(this.body) !== undefined;
    const hasManyRows = this.rows.length >= MANY_CHIPS;
    if (this.#isChips === undefined || (isReplaced && (!isInUse || hasManyRows))) this.#isChips = fitsChips(this.field);
    this.input.classList.toggle('chips', this.#isChips);
    super.showRows(isReplaced);
  }

  protected override createRow(field: RecordField): VirtualRow {
    const row = super.createRow(field);
    const index = field.step as number;
    row.actions.buttons.get('delete')?.replaceChildren(icon('remove'));
    const add = iconButton('add', this.addText, () => this.#focusRow(index));
    // The input beside it is the stop for the keyboard.
    add.tabIndex = -1;
    const decorate = (): void => {
      const isNext = index >= this.drawnCount;
      row.element.classList.toggle('next', isNext);
      const buttons = isNext ? add : row.actions.element;
      if (!buttons.parentNode) row.element.lastElementChild?.replaceWith(buttons);
      this.#decorateInput(row.element, isNext);
    };
    decorate();
    return {
      ...row,
      updateFrom(list) {
        row.updateFrom(list);
        decorate();
      },
    };
  }

  protected override ownTarget(): HTMLElement | undefined {
    const isShort = this.rows.length < (this.field.schema.number('minItems') ?? 0);
    const row = this.revealRow(isShort ? Math.min(this.rows.length, this.shownCount - 1) : 0);
    return row && firstInput(row.element);
  }

  /** Any other row stays until it is deleted, also if it is emptied. */
  protected emptyRows(): number[] {
    const begun = this.#begun;
    const isLeftEmpty = begun?.length === this.rows.length && isEmpty(this.rows[begun.index]);
    return isLeftEmpty ? [begun.index] : [];
  }

  #onFocusIn({ target, relatedTarget }: FocusEvent): void {
    const index = this.form.pathOf(target as Element)?.[this.host.path.length];
    const isNewVisit = !this.body.contains(relatedTarget as Node | null);
    const isLastInput = index === this.rows.length;
    if (isNewVisit) this.#begun = undefined;
    if (isLastInput && !this.emptyRows().length) this.#begun = { index, length: index + 1 };
    this.#disableTakenOptions(target);
  }

  get #placeholder(): string {
    const { translate } = this.session;
    // A chip does not look like a row.
    if (this.addText !== translate('addRow')) return this.addText;
    return translate('addNamed', { name: fieldTitle(this.field, translate) });
  }

  #decorateInput(row: HTMLElement, isNext: boolean): void {
    const input = row.querySelector('input');
    if (!input) return;
    if (isNext) input.placeholder ||= this.#placeholder;
    else if (input.placeholder === this.#placeholder) input.placeholder = '';
    // For a browser that cannot size an input by its content.
    withAttributes(input, { size: Math.max(2, (input.value || input.placeholder).length), enterkeyhint: 'enter' });
    if (this.mayAdd && !input.hasAttribute('aria-describedby'))
      input.setAttribute('aria-describedby', this.#keyHint.id);
  }

  /** A set takes each choice once. */
  #disableTakenOptions(target: EventTarget | null): void {
    if (!(target instanceof HTMLSelectElement) || this.field.schema.get('uniqueItems') !== true) return;
    const taken = new Set(this.rows);
    for (const option of target.options) {
      option.disabled = option.value !== '' && !option.selected && taken.has(option.value);
    }
  }

  #onKey(event: KeyboardEvent): void {
    const { target, key, altKey } = event;
    const index = this.form.pathOf(target as Element)?.[this.host.path.length];
    const isInRow = typeof index === 'number' && !this.host.isReadOnly;
    if (!isInRow || event.isComposing || !(target instanceof HTMLInputElement)) return;
    if (key === 'Enter') this.#goToNext(index, event.defaultPrevented);
    else if (key === 'Backspace' && !target.value) this.#goBack(index, event.repeat);
    else if (altKey && key === 'ArrowUp') this.#moveBy(index, -1);
    else if (altKey && key === 'ArrowDown') this.#moveBy(index, 1);
    else return;
    event.preventDefault();
  }

  /** `wasPick`: the Enter took a choice from a list, and so asks for no row in the middle. */
  #goToNext(index: number, wasPick: boolean): void {
    const { rows } = this;
    if (isEmpty(rows[index])) return;
    const needsRow = !isEmpty(rows[index + 1]) && !wasPick && this.mayAdd && !this.isFull;
    if (needsRow) this.host.edit(spliceRows(index + 1, 0, [{ value: '' }]));
    if (index + 1 < this.shownCount) this.#focusRow(index + 1);
    if (needsRow) this.#begun = { index: index + 1, length: this.rows.length };
  }

  #goBack(index: number, isHeld: boolean): void {
    // A key that is held down must not run on through the rows before.
    if (isHeld) return;
    if (index < this.rows.length) {
      if (!this.rowActions.includes('delete')) return;
      this.host.edit(spliceRows(index, 1, []));
      this.form.announce(this.session.translate('rowDeleted', { number: index + 1 }));
    }
    this.#focusRow(Math.max(0, index - 1));
  }

  #moveBy(index: number, step: 1 | -1): void {
    const to = index + step;
    const areBothRows = Math.min(index, to) >= 0 && Math.max(index, to) < this.rows.length;
    if (!areBothRows || !this.rowActions.includes('up')) return;
    this.move(index, to);
    this.#focusRow(to);
  }

  #focusRow(index: number): void {
    this.form.focusAt([...this.host.path, index]);
    const input = focusedIn(this.input);
    if (input instanceof HTMLInputElement) input.setSelectionRange(input.value.length, input.value.length);
  }
}

function isEmpty(row: Json | undefined): boolean {
  return row === undefined || row === '';
}
