import { onEnter } from '../../../dom/buttons.js';
import { make, setText, withAttributes } from '../../../dom/elements.js';
import { searchText } from '../../../present/text.js';
import { isContainer, type Json } from '../../../source/json.js';
import type { ListLayout } from './list.js';

function mentions(value: Json, wanted: string): boolean {
  if (isContainer(value)) return Object.values(value).some((member) => mentions(member, wanted));
  return value !== null && searchText(String(value)).includes(wanted);
}

/** Finds a row of a long list by its text or its number. The browser's own search sees only the drawn ones. */
export class RowFinder {
  readonly element: HTMLElement;
  readonly #status = withAttributes(make('span', 'status'), { role: 'status' });
  #found = -1;
  #highlighted: HTMLElement | undefined;

  constructor(private readonly list: ListLayout) {
    const { translate } = list.session;
    const box = (type: string, label: string): HTMLInputElement =>
      withAttributes(list.theme.getFormInputField(type), {
        'aria-label': label,
        placeholder: label,
        enterkeyhint: 'search',
      });
    const search = box('search', translate('findRow'));
    const number = withAttributes(box('text', translate('goToRow')), { class: 'short', inputmode: 'numeric' });
    search.addEventListener('input', () => {
      this.#found = -1;
      this.update();
    });
    onEnter(search, ({ shiftKey }) => this.#findNext(search.value, shiftKey));
    onEnter(number, () => this.#goTo(Number.parseInt(number.value.replace(/\D/g, ''), 10)));
    this.element = withAttributes(make('div', 'finder', search, number, this.#status), { part: 'row-finder' });
  }

  update(): void {
    if (this.#found >= 0) return;
    this.#highlighted?.classList.remove('found');
    setText(this.#status, this.list.session.translate('rowCount', { count: this.list.rows.length }));
  }

  /** The focus stays in the box, so that Enter leads on to the next match. */
  #findNext(query: string, backwards: boolean): void {
    const { list } = this;
    const { translate } = list.session;
    const wanted = searchText(query.trim());
    const matches = wanted ? [...list.rows.keys()].filter((index) => mentions(list.rows[index] as Json, wanted)) : [];
    const next = backwards
      ? (matches.findLast((index) => index < this.#found) ?? matches.at(-1))
      : (matches.find((index) => index > this.#found) ?? matches[0]);
    this.#highlighted?.classList.remove('found');
    if (next === undefined) return setText(this.#status, translate('noMatches'));
    const position = { number: next + 1, index: matches.indexOf(next) + 1, count: matches.length };
    setText(this.#status, translate('rowFound', position));
    this.#found = next;
    this.#highlighted = list.revealRow(next)?.element;
    this.#highlighted?.classList.add('found');
    this.#highlighted?.scrollIntoView({ block: 'center', behavior: 'instant' });
  }

  #goTo(number: number): void {
    const { host, rows } = this.list;
    if (!Number.isNaN(number)) host.form.focusAt([...host.path, Math.max(0, Math.min(rows.length, number) - 1)]);
  }
}
