import { adoptStyles } from '../../../dom/adopt-styles.js';
import { textButton } from '../../../dom/buttons.js';
import { make, newId, setText, withAttributes } from '../../../dom/elements.js';
import { appendLightMarkup } from '../../../dom/light-markup.js';
import { longFormTexts } from '../../../locales/features/long-form.js';
import { indexFields, searchFields, type IndexedField } from '../../../present/field-index.js';
import type { FieldHost } from '../field/field-host.js';
import { fieldSearchStyles } from './field-search.styles.js';

const MOST_MATCHES = 30;

/** A description without its markup, since an option cannot hold a link. */
function plainText(description: string): string {
  const holder = make('div');
  appendLightMarkup(holder, description);
  return [...holder.childNodes].map((node) => node.textContent).join(' ');
}

/** A combobox that finds a field in a group and goes to it, and a button that shows all those that wait. */
export class FieldSearch {
  readonly element: HTMLElement;
  readonly #input = make('input');
  readonly #list = make('ul', 'field-matches');
  readonly #status = withAttributes(make('div', 'field-status'), { role: 'status' });
  readonly #count = withAttributes(make('span', 'field-count'), { id: newId() });
  readonly #showAllButton: HTMLElement;
  /** Made at the first letter, and dropped when the focus leaves, since the record may then change. */
  #index: IndexedField[] | undefined;
  #matches: IndexedField[] = [];
  #active = 0;

  constructor(
    private readonly group: FieldHost,
    onShowAll: () => void,
  ) {
    const { session, styleRoot } = group.form;
    const translate = longFormTexts(session.translate);
    const label = translate('findField');
    adoptStyles(styleRoot, fieldSearchStyles);
    withAttributes(this.#list, { id: newId(), role: 'listbox', 'aria-label': label, part: 'matches', tabindex: -1 });
    withAttributes(this.#input, {
      type: 'text',
      part: 'input',
      role: 'combobox',
      placeholder: label,
      autocomplete: 'off',
      'aria-label': label,
      'aria-autocomplete': 'list',
      'aria-controls': this.#list.id,
    });
    this.#showAllButton = textButton(translate('showAllFields'), onShowAll);
    withAttributes(this.#showAllButton, { 'aria-describedby': this.#count.id });
    const line = make('div', 'field-search-line', this.#input, this.#count, this.#showAllButton);
    // A finder is no part of the record: undo and paste are the browser's own in it, and it is not printed.
    this.element = make('div', 'finder field-search', line, this.#list, this.#status);
    withAttributes(this.element, { part: 'field-search' });
    this.#input.addEventListener('input', () => this.#search());
    this.#input.addEventListener('keydown', (event) => this.#onKey(event));
    this.#input.addEventListener('blur', () => {
      this.#index = undefined;
    });
    // The focus must stay in the input.
    this.#list.addEventListener('mousedown', (event) => event.preventDefault());
    this.#search();
  }

  /** Says how many fields are not drawn. */
  showCount(count: number): void {
    const translate = longFormTexts(this.group.form.session.translate);
    setText(this.#count, count ? translate('moreFields', { count }) : '');
    this.#showAllButton.hidden = !count;
  }

  #search(): void {
    const { translate } = this.group.form.session;
    const query = this.#input.value.trim();
    if (query) this.#index ??= indexFields(this.group.current(), translate);
    const found = searchFields(this.#index ?? [], query);
    this.#matches = found.slice(0, MOST_MATCHES);
    this.#list.replaceChildren(...this.#matches.map((match) => this.#createOption(match)));
    this.#list.hidden = !found.length;
    this.#input.setAttribute('aria-expanded', String(found.length > 0));
    const left = found.length - this.#matches.length;
    const remark = left ? translate('moreMatches', { count: left }) : '';
    setText(this.#status, query && !found.length ? translate('noMatches') : remark);
    if (found.length) this.#list.scrollIntoView({ block: 'nearest' });
    this.#activate(0);
  }

  #createOption(match: IndexedField): HTMLElement {
    const trail = match.trail.map((title) => `${title} › `).join('');
    const name = make('div', '', make('span', 'field-trail', trail), make('bdi', '', match.title));
    const description = match.description && make('div', 'field-about', plainText(match.description));
    const option = withAttributes(make('li', '', name, description), { id: newId(), role: 'option' });
    option.addEventListener('click', () => this.#goTo(match));
    return option;
  }

  #activate(index: number): void {
    this.#list.children[this.#active]?.removeAttribute('aria-selected');
    this.#active = index;
    const option = this.#list.children[index];
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    withAttributes(this.#input, { 'aria-activedescendant': option?.id });
  }

  #clear(): void {
    this.#input.value = '';
    this.#search();
  }

  #goTo({ path }: IndexedField): void {
    this.#clear();
    this.group.form.focusAt(path);
  }

  #onKey(event: KeyboardEvent): void {
    const { key, isComposing } = event;
    const count = this.#matches.length;
    if (isComposing) return;
    if (key === 'Enter') {
      const match = this.#matches[this.#active];
      if (match) this.#goTo(match);
    } else if (key === 'Escape' && this.#input.value) {
      event.stopPropagation();
      this.#clear();
    } else if ((key === 'ArrowDown' || key === 'ArrowUp') && count) {
      const step = key === 'ArrowDown' ? 1 : -1;
      this.#activate((this.#active + step + count) % count);
    } else {
      return;
    }
    event.preventDefault();
  }
}
