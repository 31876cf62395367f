import { adoptStyles } from '../../dom/adopt-styles.js';
import { forceFocus, make, withAttributes } from '../../dom/elements.js';
import { appendLightMarkup } from '../../dom/light-markup.js';
import { hintedSections, SectionIndex } from '../../hints/sections.js';
import { headerOf } from '../../present/header.js';
import { fieldTitle } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import type { SectionHint } from '../../schema/hints.js';
import type { EditingSession } from '../../session/session.js';
import { isObject, type Json } from '../../source/json.js';
import { toPointer, type Path, type Step } from '../../source/path.js';
import type { Pane, PaneContext } from '../pane.js';
import { entryOf, type ContainerEntry, type Entry } from './entries.js';
import { renderValue } from './value.js';
import { viewStyles } from './view.styles.js';

const DEEPEST_HEADING = 6;

/** Spreading a long list into one call would overflow the stack. */
function withChildren(parent: HTMLElement, children: (Node | string)[]): HTMLElement {
  for (const child of children) parent.append(child);
  return parent;
}

function heading(level: number, title: string): HTMLElement {
  return make(`h${Math.min(level, DEEPEST_HEADING)}` as 'h3', '', title);
}

/** An address is not plain, as its field makes a link of it. */
function isPlainText(value: Json | undefined, text: string): boolean {
  return value === text && !text.includes('://');
}

/** The record as a page to read or print. */
export class ViewPane implements Pane {
  readonly #page = withAttributes(make('div', 'view'), { part: 'view' });
  readonly #elements = new Map<string, HTMLElement>();

  private readonly session: EditingSession;

  constructor({ session, surface, styleRoot }: PaneContext) {
    this.session = session;
    adoptStyles(styleRoot, viewStyles);
    surface.append(this.#page);
    this.refresh();
  }

  refresh(): void {
    const { store, translate } = this.session;
    const { root } = store;
    this.#elements.clear();
    const title = root.schema.title ? heading(2, headerOf(root, this.session)) : '';
    const content = this.#record(root, title ? 3 : 2);
    if (!content.length) content.push(make('p', 'description', translate('nothingYet')));
    this.#page.replaceChildren(title, ...content);
  }

  elementAt(path: Path): HTMLElement {
    return this.#elements.get(toPointer(path)) ?? (path.length ? this.elementAt(path.slice(0, -1)) : this.#page);
  }

  focusAt(path: Path): void {
    forceFocus(this.elementAt(path));
  }

  /** It has no listeners to drop. */
  setConnected(): void {}

  destroy(): void {
    this.#page.remove();
  }

  /** The page's sections one below the other, whatever the layout, and then the other fields. */
  #record(root: RecordField, level: number): HTMLElement[] {
    const sections = hintedSections(root);
    const index = new SectionIndex(sections);
    const isElsewhere = (field: RecordField): boolean => sections.length > 0 && index.names(toPointer(field.path));
    const drawn = sections.flatMap(({ hint, paths }) => {
      const entries = paths.flatMap((path) => entryOf(root.at(path), isElsewhere) ?? []);
      return entries.length ? this.#section(hint as SectionHint, this.#members(entries, level + 1), level) : [];
    });
    const others = entryOf(root, isElsewhere);
    if (!others) return drawn;
    if (!drawn.length) return [this.#content(others, level)];
    const title = this.session.translate('otherFields');
    return [...drawn, this.#section({ title }, this.#content(others, level + 1), level)];
  }

  #section({ title, text }: Pick<SectionHint, 'title' | 'text'>, content: HTMLElement, level: number): HTMLElement {
    const description = text ? make('div', 'description') : undefined;
    if (description) appendLightMarkup(description, text as string);
    return make('section', '', heading(level, title), description, content);
  }

  #noted(field: RecordField, element: HTMLElement): HTMLElement {
    this.#elements.set(toPointer(field.path), element);
    return element;
  }

  #content(entry: Entry, level: number): HTMLElement {
    if (entry.kind === 'value') return renderValue(entry, this.session);
    const { kind, field, members } = entry;
    const item = (tag: 'li' | 'span', member: Entry): HTMLElement =>
      this.#noted(member.field, make(tag, '', this.#content(member, level)));
    if (kind === 'numbers') {
      const numbers = members.flatMap((member) => [', ', item('span', member)]);
      return withChildren(make('div', 'numbers'), numbers.slice(1));
    }
    if (kind === 'items') {
      const items = members.map((member) => item('li', member));
      return withChildren(make('ul'), items);
    }
    const hasGroups = members.every((row) => row.kind === 'block' && row.field.isRow && isObject(row.field.value));
    if (field.schema.format === 'table' && hasGroups) return this.#table(field, members as ContainerEntry[], level);
    return this.#members(members, level);
  }

  /** Plain values stand beside their titles, and the others under headings. */
  #members(entries: Entry[], level: number): HTMLElement {
    const blocks: HTMLElement[] = [];
    for (const entry of entries) {
      if (entry.kind === 'block') {
        blocks.push(this.#block(entry, level));
        continue;
      }
      if (blocks.at(-1)?.localName !== 'dl') blocks.push(make('dl'));
      const value = this.#noted(entry.field, make('dd', '', this.#content(entry, level)));
      blocks.at(-1)?.append(make('div', '', make('dt', '', headerOf(entry.field, this.session)), value));
    }
    return withChildren(make('div'), blocks);
  }

  #block(entry: ContainerEntry, level: number): HTMLElement {
    const { field } = entry;
    const title = headerOf(field, this.session);
    const repeatsTitle = ({ kind, field: { value } }: Entry): boolean => kind === 'value' && isPlainText(value, title);
    // A row that is headed by its name does not say it again.
    const repeated = field.isRow && isObject(field.value) ? entry.members.find(repeatsTitle) : undefined;
    const members = entry.members.filter((member) => member !== repeated);
    const content = members.length > 0 && this.#content({ ...entry, members }, level + 1);
    return this.#noted(field, make('section', field.isRow ? 'item' : '', heading(level, title), content));
  }

  #table(list: RecordField, rows: ContainerEntry[], level: number): HTMLElement {
    const { translate } = this.session;
    // The schema's keys come first, but only those that some row has filled in get a title, and so a column.
    const titles = new Map<Step | undefined, string>([...(rows[0]?.field.schema.keys ?? [])].map((key) => [key, '']));
    for (const { field } of rows.flatMap((row) => row.members)) {
      if (!titles.get(field.step)) titles.set(field.step, fieldTitle(field, translate));
    }
    const columns = [...titles].filter(([, title]) => title);
    const createRow = ({ members }: ContainerEntry): HTMLElement => {
      const cells = columns.map(([key]) => {
        const cell = members.find(({ field }) => field.step === key);
        return cell ? this.#noted(cell.field, make('td', '', this.#content(cell, level))) : make('td');
      });
      return make('tr', '', ...cells);
    };
    const head = make('tr', '', ...columns.map(([, title]) => withAttributes(make('th', '', title), { scope: 'col' })));
    const body = withChildren(make('tbody'), rows.map(createRow));
    // A box that scrolls must be reachable by keyboard.
    return withAttributes(make('div', 'wide', make('table', '', make('thead', '', head), body)), {
      tabindex: 0,
      role: 'group',
      'aria-label': fieldTitle(list, translate),
    });
  }
}
