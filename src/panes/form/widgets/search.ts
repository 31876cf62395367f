import { make, newId, withAttributes } from '../../../dom/elements.js';
import { choiceLabel } from '../../../present/labels.js';
import { exactValueOf, indexOfChoice, offeredAt } from '../../../present/offered.js';
import { searchChoices } from '../../../present/search.js';
import { asTyped } from '../../../record/computed.js';
import type { Choice } from '../../../schema/choices.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { searchStyles } from './search.styles.js';
import { TextWidget } from './text.js';

const MOST_MATCHES = 20;

/** A long list of choices, as a combobox. Text that names none of them is stored as typed, and reported. */
export default class SearchWidget extends TextWidget {
  static override readonly styles = [searchStyles];

  static override inputType(): string {
    return 'text';
  }

  readonly #list = make('ul', 'matches');
  #matches: Choice[] = [];
  /** The index of the match that the arrow keys have marked, or -1. */
  #active = -1;

  get #choices(): Choice[] {
    return offeredAt(this.field, this.session) ?? [];
  }

  override build(): void {
    super.build();
    const { input } = this;
    withAttributes(this.#list, {
      id: newId(),
      role: 'listbox',
      'aria-label': this.getTitle(),
      part: 'matches',
      hidden: '',
      tabindex: -1,
    });
    withAttributes(input, {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': this.#list.id,
      'aria-expanded': 'false',
      autocomplete: 'off',
      // It holds a label, whatever the type of the value.
      dir: 'auto',
      inputmode: undefined,
      list: undefined,
    });
    input.classList.add('search');
    this.toolHolder.after(this.#list);
    input.addEventListener('click', () => this.#open(''));
    input.addEventListener('keydown', (event) => {
      const { key, isComposing } = event as KeyboardEvent;
      if (!isComposing && this.#handleKey(key)) event.preventDefault();
    });
    // The focus must stay in the input.
    this.#list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  override show(isReplaced: boolean): void {
    super.show(isReplaced);
    this.input.placeholder ||= this.session.translate('searchChoices');
  }

  protected override showValue(exact: ExactValue | undefined): void {
    const choice = exact && this.#choices[indexOfChoice(this.#choices, exact)];
    super.showValue(choice ? { value: choiceLabel(choice, this.session.translate) } : exact);
  }

  protected override readInput(): ExactValue | undefined {
    const text = this.input.value;
    if (!text) return undefined;
    const typed = asTyped(text, this.field.schema);
    const choices = this.#choices;
    const named = choices.find(({ title }) => title === text) ?? choices[indexOfChoice(choices, typed)];
    return exactValueOf(named) ?? typed;
  }

  protected override onTyping(): void {
    super.onTyping();
    this.#open(this.input.value);
  }

  protected override onLeave(): void {
    this.#close();
    super.onLeave();
  }

  #open(query: string): void {
    if (this.input.readOnly) return;
    const { translate } = this.session;
    this.#matches = searchChoices(this.#choices, query);
    const items = this.#matches.slice(0, MOST_MATCHES).map((choice) => this.#createItem(choice));
    const left = this.#matches.length - items.length;
    this.#list.replaceChildren(...items);
    if (left) this.#addRemark(translate('moreMatches', { count: left }));
    if (!items.length) this.#addRemark(translate('noMatches'));
    this.#list.hidden = false;
    this.input.setAttribute('aria-expanded', 'true');
    this.#activate(-1);
  }

  #createItem(choice: Choice): HTMLElement {
    const item = make('li', '', make('bdi', '', choiceLabel(choice, this.session.translate)));
    item.addEventListener('click', () => this.#accept(choice));
    return withAttributes(item, { id: newId(), role: 'option' });
  }

  #addRemark(text: string): void {
    this.#list.append(withAttributes(make('li', 'remark', text), { role: 'option', 'aria-disabled': true }));
  }

  #close(): void {
    this.#list.hidden = true;
    withAttributes(this.input, { 'aria-expanded': 'false', 'aria-activedescendant': undefined });
  }

  #activate(index: number): void {
    this.#list.children[this.#active]?.removeAttribute('aria-selected');
    this.#active = index;
    const item = this.#list.children[index];
    item?.setAttribute('aria-selected', 'true');
    item?.scrollIntoView({ block: 'nearest' });
    withAttributes(this.input, { 'aria-activedescendant': item?.id });
  }

  /** Marks the next or the previous match, round the ends of the list. */
  #moveBy(step: 1 | -1): void {
    if (this.#list.hidden) this.#open('');
    const count = Math.min(this.#matches.length, MOST_MATCHES);
    const from = step < 0 ? Math.max(this.#active, 0) : this.#active;
    if (count) this.#activate((from + step + count) % count);
  }

  #accept(choice: Choice): void {
    this.#close();
    super.onLeave();
    this.host.store(exactValueOf(choice), true);
    this.change();
  }

  /** True if the key was meant for the list. */
  #handleKey(key: string): boolean {
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      this.#moveBy(key === 'ArrowDown' ? 1 : -1);
      return true;
    }
    if (this.#list.hidden || (key !== 'Enter' && key !== 'Escape')) return false;
    const picked = this.#matches.length === 1 ? this.#matches[0] : this.#matches[this.#active];
    if (key === 'Enter' && picked) this.#accept(picked);
    else this.#close();
    return true;
  }
}
