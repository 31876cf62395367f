import { forceFocus, make, withAttributes } from '../../engine/dom.js';
import { indexOfChoice, offeredAt } from '../../engine/editors/offered.js';
import { headerOf } from '../../engine/header.js';
import { safeLink } from '../../engine/light-markup.js';
import type { Pane } from '../../engine/pane.js';
import type { Session } from '../../engine/session.js';
import type { Place } from '../../record/place.js';
import { isContainer, isObject, type Json } from '../../source/json.js';
import { toPointer, type Path } from '../../source/path.js';
import type { Cell } from '../../source/spelling.js';
import { choiceLabel, fieldTitle } from '../../validate/labels.js';
import { adoptStyles } from '../shared/adopt-styles.js';
import { viewStyles } from './view.styles.js';

const isEmpty = (value: Json | undefined): boolean =>
  value === undefined || value === null || value === '' || (isContainer(value) && Object.values(value).every(isEmpty));

const isShown = ({ value, shape }: Place): boolean =>
  !isEmpty(value) && shape.options.hidden !== true && shape.format !== 'hidden';

function membersOf(place: Place): Place[] {
  const steps = Array.isArray(place.value) ? [...place.value.keys()] : [...place.shape.keys, ...place.extraKeys];
  return steps.map((step) => place.child(step)).filter(isShown);
}

/** Whether it stands on a line beside its title, as against under a heading. */
const isInline = ({ value }: Place): boolean =>
  !isContainer(value) || (Array.isArray(value) && !value.some(isContainer));

/** The record as a page to read or print. */
export class ViewPane implements Pane {
  readonly #page = withAttributes(make('div', 'view'), { part: 'view' });
  readonly #elements = new Map<string, HTMLElement>();

  constructor(
    surface: HTMLElement,
    private readonly session: Session,
    root: ShadowRoot,
  ) {
    adoptStyles(root, viewStyles);
    surface.append(this.#page);
    this.refresh();
  }

  refresh(): void {
    const { store, say } = this.session;
    const { root } = store;
    this.#elements.clear();
    const title = root.shape.title ? make('h2', '', headerOf(root, this.session)) : '';
    this.#page.replaceChildren(
      title,
      ...(isEmpty(root.value) ? [make('p', 'description', say('nothingYet'))] : this.#content(root, title ? 3 : 2)),
    );
  }

  elementAt(path: Path): HTMLElement {
    return this.#elements.get(toPointer(path)) ?? (path.length ? this.elementAt(path.slice(0, -1)) : this.#page);
  }

  focusAt(path: Path): void {
    forceFocus(this.elementAt(path));
  }

  pathOf(): undefined {}

  showErrors(): void {}

  setDisabled(): void {}

  setConnected(): void {}

  destroy(): void {
    this.#page.remove();
  }

  #noted(place: Place, element: HTMLElement): HTMLElement {
    this.#elements.set(toPointer(place.path), element);
    return element;
  }

  #content(place: Place, level: number): (Node | string)[] {
    const { value, shape } = place;
    if (!isContainer(value)) return [this.#scalar(place)];
    const members = membersOf(place);
    if (isInline(place) && !shape.tupleLength)
      return [
        this.#all(
          make('ul'),
          members.map((row) => this.#noted(row, make('li', '', this.#scalar(row)))),
        ),
      ];
    if (Array.isArray(value) && shape.format === 'table' && members.every((row) => isObject(row.value)))
      return [this.#table(place, members, level)];

    const blocks: HTMLElement[] = [];
    for (const member of members) {
      const title = headerOf(member, this.session);
      const content = this.#content(member, isInline(member) ? level : level + 1);
      if (isInline(member)) {
        if (blocks.at(-1)?.localName !== 'dl') blocks.push(make('dl'));
        blocks
          .at(-1)
          ?.append(make('div', '', make('dt', '', title), this.#noted(member, this.#all(make('dd'), content))));
      } else {
        blocks.push(
          this.#noted(
            member,
            this.#all(make('section', '', make(`h${Math.min(level, 6)}` as 'h3', '', title)), content),
          ),
        );
      }
    }
    return [this.#all(make('div'), blocks)];
  }

  #table(list: Place, rows: Place[], level: number): HTMLElement {
    const { say } = this.session;
    const titles = new Map<string, string | undefined>([...(rows[0]?.shape.keys ?? [])].map((key) => [key, undefined]));
    for (const cell of rows.flatMap(membersOf))
      if (!titles.get(cell.step as string)) titles.set(cell.step as string, fieldTitle(cell, say));
    const columns = [...titles].filter(([, title]) => title);
    const cellOf = (cell: Place): HTMLElement =>
      isShown(cell) ? this.#noted(cell, this.#all(make('td'), this.#content(cell, level))) : make('td');
    const head = make('tr', '', ...columns.map(([, title]) => withAttributes(make('th', '', title), { scope: 'col' })));
    const body = this.#all(
      make('tbody'),
      rows.map((row) => make('tr', '', ...columns.map(([key]) => cellOf(row.child(key))))),
    );
    // A box that scrolls must be reachable by keyboard.
    return withAttributes(make('div', 'wide', make('table', '', make('thead', '', head), body)), {
      tabindex: 0,
      role: 'group',
      'aria-label': fieldTitle(list, say),
    });
  }

  #scalar(place: Place): Node | string {
    const { shape, value } = place;
    const format = shape.format ?? '';
    if (format === 'password') return '••••••••';
    const offered = offeredAt(place, this.session);
    const choice = offered?.[indexOfChoice(offered, place)];
    if (typeof value !== 'string' || choice?.title)
      return choiceLabel(choice ?? (place.cell as Cell), this.session.say);
    if (/^https?:\/\/\S+$/i.test(value)) return safeLink(value, value);
    if (format === 'email' && /^[^\s@?]+@[^\s@?]+$/.test(value)) return safeLink(`mailto:${value}`, value);

    const text = withAttributes(make('div', 'text', value), { dir: 'auto' });
    if (['markdown', 'html', 'bbcode'].includes(format)) {
      // If the preview cannot load, the source text stays.
      import('../../engine/preview.js').then(
        ({ previewOf }) => text.replaceWith(previewOf(value, format)),
        () => undefined,
      );
    }
    return text;
  }

  /** Spreading a long list into one call would overflow the stack. */
  #all(parent: HTMLElement, children: (Node | string)[]): HTMLElement {
    for (const child of children) parent.append(child);
    return parent;
  }
}
