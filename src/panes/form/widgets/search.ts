import { Combobox } from '../../../dom/combobox.js';
import { comboboxStyles } from '../../../dom/combobox.styles.js';
import { withAttributes } from '../../../dom/elements.js';
import { choiceOptions, type ChoiceOption } from '../../../present/choice-options.js';
import { choiceLabel } from '../../../present/labels.js';
import { exactValueOf, indexOfChoice, offeredAt } from '../../../present/offered.js';
import { searchOptions } from '../../../present/search.js';
import type { TextWidth } from '../../../present/text-size.js';
import { asTyped } from '../../../record/computed.js';
import type { Choice } from '../../../schema/choices.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { TextWidget } from './text.js';

/** A long list of choices, as a combobox. Text that names none of them is stored as typed, and reported. */
export default class SearchWidget extends TextWidget {
  static override readonly styles = [comboboxStyles];

  static override inputType(): string {
    return 'text';
  }

  declare input: HTMLInputElement;
  #combobox: Combobox<ChoiceOption> | undefined;

  /** A message that was held back has to be offered again. */
  override get marksMembers(): boolean {
    return true;
  }

  protected override get width(): TextWidth {
    return 'normal';
  }

  protected get choices(): Choice[] {
    return offeredAt(this.field, this.session) ?? [];
  }

  /** Whether the choices are only suggestions, so that a text is not taken for the one that it resembles. */
  protected get keepsText(): boolean {
    return false;
  }

  override build(): void {
    super.build();
    const { input } = this;
    const { translate } = this.session;
    // It holds a label, whatever the type of the value.
    withAttributes(input, { dir: 'auto', inputmode: undefined, list: undefined });
    input.classList.add('search');
    this.#combobox = new Combobox(input, {
      label: this.getTitle(),
      translate,
      keepsText: this.keepsText,
      optionsFor: (text) => searchOptions(this.#freeOptions(), text),
      onPick: ({ choice }) => this.#accept(choice),
      onClosedByKey: () => this.host.showErrors(),
    });
    this.control.append(this.#combobox.list);
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.input.placeholder ||= this.session.translate('searchChoices');
  }

  /** The text is a search while the list is open. A message would call it wrong, and move the fields below. */
  override showMessage(text: string): void {
    const isSearching = text !== '' && this.#combobox?.isOpen === true;
    if (!isSearching) super.showMessage(text);
  }

  protected override showValue(exact: ExactValue | undefined): void {
    const choice = exact && this.choices[indexOfChoice(this.choices, exact)];
    super.showValue(choice ? { value: choiceLabel(choice, this.session.translate) } : exact);
  }

  protected override readInput(): ExactValue | undefined {
    const text = this.input.value;
    if (!text) return undefined;
    const typed = asTyped(text, this.field.schema);
    const choices = this.choices;
    const named = choices.find(({ title }) => title === text) ?? choices[indexOfChoice(choices, typed)];
    return exactValueOf(named) ?? typed;
  }

  /** A set takes each choice once, so those of its other rows are not offered. */
  #freeOptions(): ChoiceOption[] {
    const choices = this.choices;
    const options = choiceOptions(choices, this.session.translate);
    const { parent, step } = this.host.current();
    const rows = parent?.schema.get('uniqueItems') === true ? parent.value : undefined;
    if (!Array.isArray(rows)) return options;
    const otherRows = rows.filter((_, index) => index !== step);
    const taken = new Set(otherRows.map((value) => indexOfChoice(choices, { value })));
    return options.filter((_, index) => !taken.has(index));
  }

  #accept(choice: Choice): void {
    // An input that a redraw removes loses the focus, but nobody has left it.
    if (this.form.redraw.isRunning) return;
    this.onLeave();
    this.host.store(exactValueOf(choice), true);
    this.change();
  }
}
