import { make, newId, withAttributes } from '../../../dom/elements.js';
import { choiceLabel } from '../../../present/labels.js';
import { indexOfChoice, offeredAt } from '../../../present/offered.js';
import { asTyped } from '../../../record/computed.js';
import type { Choice } from '../../../schema/choices.js';
import type { ExactValue } from '../../../source/exact-value.js';
import { exactValueOf } from './select.js';
import { TextEditor, textOf } from './text.js';

const MOST_MATCHES = 20;

/** Case and accents do not count in a search. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

const searchTexts = new WeakMap<Choice[], string[]>();

/** A long list of choices, as a combobox. Text that names none of them is stored as typed, and reported. */
export class SearchEditor extends TextEditor {
  readonly #list = make('ul', 'matches');
  #matches: Choice[] = [];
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
      list: undefined,
    });
    input.classList.add('search');
    this.toolHolder.after(this.#list);
    input.addEventListener('click', () => this.#open(''));
    input.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent));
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
    return exactValueOf(choices.find(({ title }) => title === text) ?? choices[indexOfChoice(choices, typed)]) ?? typed;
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
    const choices = this.#choices;
    if (!searchTexts.has(choices))
      searchTexts.set(
        choices,
        choices.map((choice) => folded(`${choice.title ?? ''} ${textOf(choice)}`.trim())),
      );
    const wanted = folded(query.trim());
    const [starting, containing]: [Choice[], Choice[]] = [[], []];
    searchTexts
      .get(choices)
      ?.forEach(
        (text, index) =>
          text.includes(wanted) && (text.startsWith(wanted) ? starting : containing).push(choices[index] as Choice),
      );
    this.#matches = starting.concat(containing);

    const items = this.#matches.slice(0, MOST_MATCHES).map((choice) => {
      const item = withAttributes(make('li', '', choiceLabel(choice, translate)), { id: newId(), role: 'option' });
      item.addEventListener('click', () => this.#accept(choice));
      return item;
    });
    const left = this.#matches.length - items.length;
    const remark = left ? translate('moreMatches', { count: left }) : !items.length && translate('noMatches');
    this.#list.replaceChildren(
      ...items,
      ...(remark ? [withAttributes(make('li', 'remark', remark), { role: 'option', 'aria-disabled': true })] : []),
    );
    this.#list.hidden = false;
    this.input.setAttribute('aria-expanded', 'true');
    this.#activate(-1);
  }

  #close(): void {
    this.#list.hidden = true;
    withAttributes(this.input, { 'aria-expanded': 'false', 'aria-activedescendant': undefined });
  }

  #activate(index: number): void {
    this.#list.children[this.#active]?.removeAttribute('aria-selected');
    const item = this.#list.children[(this.#active = index)];
    item?.setAttribute('aria-selected', 'true');
    item?.scrollIntoView({ block: 'nearest' });
    withAttributes(this.input, { 'aria-activedescendant': item?.id });
  }

  #accept(choice: Choice): void {
    this.host.store(exactValueOf(choice), true);
    this.change();
    this.showValue(choice);
  }

  #onKey(event: KeyboardEvent): void {
    const isOpen = !this.#list.hidden;
    const picked = this.#matches[this.#active < 0 && this.#matches.length === 1 ? 0 : this.#active];
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      if (!isOpen) this.#open('');
      const count = Math.min(this.#matches.length, MOST_MATCHES);
      if (count)
        this.#activate(
          (Math.max(this.#active, event.key === 'ArrowUp' ? 0 : -1) + (event.key === 'ArrowUp' ? count - 1 : 1)) %
            count,
        );
    } else if (isOpen && event.key === 'Enter' && picked) {
      this.#accept(picked);
    } else if (isOpen && (event.key === 'Escape' || event.key === 'Enter')) {
      this.#close();
    } else {
      return;
    }
    event.preventDefault();
  }
}
