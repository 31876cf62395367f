import type { Translate } from '../locales/translate.js';
import { exactMatch, type Searchable } from '../present/search.js';
import { focusedIn, make, newId, withAttributes } from './elements.js';
import { Popover } from './popover.js';

/** How many options are drawn at first, and added when the end of the list is reached. */
const PAGE_SIZE = 20;
/** A detail up to this long stands beside its label, and a longer one below it. */
const BRIEF_DETAIL = 24;
/** Safari ends a composition before the key that ends it, and tells that key only by this code. */
const IME_KEY_CODE = 229;

export interface ComboboxSettings<Option extends Searchable> {
  /** The list's name for screen readers. */
  label: string;
  translate: Translate;
  /** The options for a typed text, the best first. The text is empty when the list is opened by a click or an arrow key. */
  optionsFor(text: string): readonly Option[];
  /** The combobox leaves the input's text to this. */
  onPick(option: Option): void;
  /**
   * The options are suggestions for a free text. One is taken only when a person asks for it, and the list stays closed
   * while there is none.
   */
  keepsText?: boolean;
  /** The option that Enter takes if none is marked. */
  defaultOption?(): Option | undefined;
  /** Enter or Escape has closed the list, and the focus stays in the input. */
  onClosedByKey?(): void;
}

/**
 * Gives a text input a floating list of options. Enter, Tab or leaving takes the marked option, or else the one that the
 * typed text names or alone matches. Its owner puts `list` in the page, and adds `comboboxStyles`.
 */
export class Combobox<Option extends Searchable> {
  readonly list = make('ul', 'matches');
  readonly #popover: Popover;
  #query = '';
  #options: readonly Option[] = [];
  #items: HTMLElement[] = [];
  /** The index of the option that the arrow keys have marked, or -1. */
  #marked = -1;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly settings: ComboboxSettings<Option>,
  ) {
    const { list } = this;
    this.#popover = new Popover(list, input);
    withAttributes(list, { id: newId(), role: 'listbox', 'aria-label': settings.label, part: 'matches', tabindex: -1 });
    withAttributes(input, {
      role: 'combobox',
      'aria-autocomplete': 'list',
      'aria-controls': list.id,
      'aria-expanded': 'false',
      autocomplete: 'off',
    });
    input.addEventListener('click', () => {
      if (!this.isOpen) this.open('');
    });
    // These capture, so that the list is open, or the option taken, before the input's other listeners read its text.
    input.addEventListener('input', () => this.open(input.value), true);
    input.addEventListener('keydown', (event) => this.#onKey(event), true);
    input.addEventListener('change', () => this.#onLeave(), true);
    input.addEventListener('blur', () => this.#onLeave(), true);
    // The focus must stay in the input.
    list.addEventListener('mousedown', (event) => event.preventDefault());
    list.addEventListener('scroll', () => {
      const isNearEnd = list.scrollHeight - list.scrollTop < list.clientHeight * 1.25;
      if (isNearEnd && list.scrollTop > 0) this.#drawMore();
    });
  }

  get isOpen(): boolean {
    return this.#popover.isOpen;
  }

  open(query: string): void {
    if (this.input.readOnly || !focusedIn(this.input)) return;
    this.#query = query.trim();
    this.#options = this.settings.optionsFor(query);
    if (this.settings.keepsText && !this.#options.length) return this.close();
    this.#mark(-1);
    this.#items = [];
    this.list.replaceChildren();
    this.#drawMore();
    this.#popover.open();
    this.list.scrollTop = 0;
    this.input.setAttribute('aria-expanded', 'true');
  }

  close(): void {
    this.#popover.close();
    this.#mark(-1);
    this.input.setAttribute('aria-expanded', 'false');
  }

  #drawMore(): void {
    const { list } = this;
    const drawn = this.#items.length;
    const items = this.#options.slice(drawn, drawn + PAGE_SIZE).map((option) => this.#createItem(option));
    this.#items.push(...items);
    list.querySelector('.remark')?.remove();
    list.append(...items);
    const left = this.#options.length - this.#items.length;
    if (left) this.#addRemark(this.settings.translate('moreMatches', { count: left }));
    if (!this.#options.length) this.#addRemark(this.settings.translate('noMatches'));
  }

  #createItem(option: Option): HTMLElement {
    const { label, detail } = option;
    const item = withAttributes(make('li', '', make('bdi', '', label)), { id: newId(), role: 'option' });
    item.addEventListener('click', () => this.#pick(option));
    if (!detail) return item;
    const note = make('span', detail.length > BRIEF_DETAIL ? 'detail' : 'detail brief', make('bdi', '', detail));
    // It describes the option, and is no part of its name.
    item.append(withAttributes(note, { id: newId(), 'aria-hidden': true }));
    return withAttributes(item, { 'aria-describedby': note.id });
  }

  #addRemark(text: string): void {
    this.list.append(withAttributes(make('li', 'remark', text), { role: 'option', 'aria-disabled': true }));
  }

  #mark(index: number): void {
    this.#items[this.#marked]?.removeAttribute('aria-selected');
    this.#marked = index;
    const item = this.#items[index];
    item?.setAttribute('aria-selected', 'true');
    item?.scrollIntoView({ block: 'nearest' });
    withAttributes(this.input, { 'aria-activedescendant': item?.id });
  }

  /** Marks the next or the previous option, round the ends of the list. */
  #moveBy(step: 1 | -1): void {
    if (!this.isOpen) this.open('');
    if (!this.isOpen) return;
    if (this.#marked + step === this.#items.length) this.#drawMore();
    const count = this.#items.length;
    const from = step < 0 ? Math.max(this.#marked, 0) : this.#marked;
    if (count) this.#mark((from + step + count) % count);
  }

  /** The option that a person means. With nothing typed, that is only one that they have marked. */
  #meantOption(): Option | undefined {
    const options = this.#options;
    if (this.#marked >= 0 || !this.#query || this.settings.keepsText) return options[this.#marked];
    return options.length === 1 ? options[0] : exactMatch(options, this.#query);
  }

  #pick(option: Option): void {
    this.close();
    this.settings.onPick(option);
  }

  #finish(fallback?: Option): void {
    const option = this.#meantOption() ?? fallback;
    if (option) this.#pick(option);
    else this.close();
  }

  #onLeave(): void {
    // The input keeps the focus while another window is in front, and the person may come back to type on.
    if (!this.isOpen || focusedIn(this.input)) return;
    if (this.settings.keepsText) this.close();
    else this.#finish();
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    const isComposing = event.isComposing || event.keyCode === IME_KEY_CODE;
    if (isComposing || this.input.readOnly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      this.#moveBy(key === 'ArrowDown' ? 1 : -1);
      return;
    }
    if (!this.isOpen) return;
    // Taken before the focus moves, so that Tab leads to a field that the option reveals.
    if (key === 'Tab') return this.#finish();
    if (key !== 'Enter' && key !== 'Escape') return;
    // The key must not also submit the form, or close a dialog around it.
    event.preventDefault();
    // In a list of free texts, Enter also leads on to the next one.
    if (key === 'Escape' || !this.settings.keepsText) event.stopPropagation();
    if (key === 'Enter') this.#finish(this.settings.defaultOption?.());
    else this.close();
    this.settings.onClosedByKey?.();
  }
}
