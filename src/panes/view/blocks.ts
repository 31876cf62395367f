/** Draws entries: values beside their titles, and groups and lists under headings. */

import { make, withAttributes } from '../../dom/elements.js';
import { icon } from '../../dom/icons.js';
import { withTitle } from '../../dom/title.js';
import type { PresentContext } from '../../present/context.js';
import { headerOf } from '../../present/header.js';
import { fieldTitle } from '../../present/labels.js';
import type { RecordField } from '../../record/field.js';
import { isObject } from '../../source/json.js';
import { toPointer, type Path, type Step } from '../../source/path.js';
import type { ContainerEntry, Entry } from './entries.js';
import { gistOf, startsFolded } from './folding.js';
import { Maps } from './maps.js';
import { membersBelowHeading, needsNoHeading } from './rows.js';
import { renderValue } from './value.js';

const DEEPEST_HEADING = 6;

/** Spreading a long list into one call would overflow the stack. */
export function withChildren(parent: HTMLElement, children: (Node | string)[]): HTMLElement {
  for (const child of children) parent.append(child);
  return parent;
}

export function heading(level: number, title: string, markup?: string): HTMLElement {
  return withTitle(make(`h${Math.min(level, DEEPEST_HEADING)}` as 'h3'), title, markup);
}

/** A line that opens in place. The browser's own search finds what is in it. */
export function fold(title: HTMLElement, gist: string, content: HTMLElement): HTMLElement {
  const summary = make('summary', '', icon('open'), title, gist && make('bdi', 'gist', gist));
  return make('details', '', summary, content);
}

/** One drawing of a record, which remembers where each field is. */
export class Blocks {
  readonly #elements = new Map<string, HTMLElement>();
  readonly #paths = new WeakMap<Element, Path>();

  readonly maps: Maps;

  constructor(private readonly context: PresentContext) {
    this.maps = new Maps(context);
  }

  elementAt(path: Path): HTMLElement | undefined {
    return this.#elements.get(toPointer(path)) ?? (path.length ? this.elementAt(path.slice(0, -1)) : undefined);
  }

  pathOf(element: Element | null): Path | undefined {
    return element ? (this.#paths.get(element) ?? this.pathOf(element.parentElement)) : undefined;
  }

  content(entry: Entry, level: number): HTMLElement {
    const content = this.#content(entry, level);
    this.maps.offer(entry.field, content);
    return content;
  }

  #content(entry: Entry, level: number): HTMLElement {
    if (entry.kind === 'value') return renderValue(entry, this.context);
    const { kind, field, members } = entry;
    if (kind === 'line') {
      const pairs = members.map((member) => this.pair(member, level));
      return make('dl', 'in-line', ...pairs);
    }
    if (kind !== 'block') return this.#list(entry, level);
    const hasGroups = members.every((row) => row.kind === 'block' && row.field.isRow && isObject(row.field.value));
    if (field.schema.format === 'table' && hasGroups) return this.#table(field, members as ContainerEntry[], level);
    return this.members(members, level);
  }

  /** Plain values stand beside their titles, and the others under headings. */
  members(entries: Entry[], level: number): HTMLElement {
    const blocks: HTMLElement[] = [];
    for (const entry of entries) {
      if (entry.kind === 'block') {
        blocks.push(this.#block(entry, level));
        continue;
      }
      if (blocks.at(-1)?.localName !== 'dl') blocks.push(make('dl'));
      blocks.at(-1)?.append(this.pair(entry, level));
    }
    return withChildren(make('div'), blocks);
  }

  pair(entry: Entry, level: number, title = headerOf(entry.field, this.context)): HTMLElement {
    const value = this.#noted(entry.field, make('dd', '', this.content(entry, level)));
    const pair = make('div', '', withTitle(make('dt'), title, entry.field.schema.titleMarkup), value);
    this.#paths.set(pair, entry.field.path);
    return pair;
  }

  #noted(field: RecordField, element: HTMLElement): HTMLElement {
    const { path } = field;
    this.#elements.set(toPointer(path), element);
    this.#paths.set(element, path);
    return element;
  }

  #list({ kind, members }: ContainerEntry, level: number): HTMLElement {
    const item = (tag: 'li' | 'span', member: Entry): HTMLElement =>
      this.#noted(member.field, make(tag, '', this.content(member, level)));
    if (kind === 'numbers') {
      const numbers = members.flatMap((member) => [', ', item('span', member)]);
      return make('div', 'numbers', ...numbers.slice(1));
    }
    const items = members.map((member) => item('li', member));
    return withChildren(make('ul', kind === 'chips' ? 'keywords' : ''), items);
  }

  #block(entry: ContainerEntry, level: number): HTMLElement {
    const { context } = this;
    const { field } = entry;
    const text = headerOf(field, context);
    const isFolded = startsFolded(field, context);
    if (!isFolded && needsNoHeading(entry, text, context)) return this.#noted(field, this.content(entry, level));
    const members = membersBelowHeading(entry, text);
    const title = heading(level, text, field.schema.titleMarkup);
    const content = members.length > 0 && this.content({ ...entry, members }, level + 1);
    const children = content && isFolded ? [fold(title, gistOf(entry, text, context), content)] : [title, content];
    return this.#noted(field, make('section', field.isRow ? 'item' : '', ...children));
  }

  #table(list: RecordField, rows: ContainerEntry[], level: number): HTMLElement {
    const { translate } = this.context;
    // The schema's keys come first, but only those that some row has filled in get a title, and so a column.
    const titles = new Map<Step | undefined, string>([...(rows[0]?.field.schema.keys ?? [])].map((key) => [key, '']));
    for (const { field } of rows.flatMap((row) => row.members)) {
      if (!titles.get(field.step)) titles.set(field.step, fieldTitle(field, translate));
    }
    const columns = [...titles].filter(([, title]) => title);
    const createRow = ({ field: row, members }: ContainerEntry): HTMLElement => {
      const cells = columns.map(([key]) => {
        const cell = members.find(({ field }) => field.step === key);
        return cell ? this.#noted(cell.field, make('td', '', this.content(cell, level))) : make('td');
      });
      this.maps.offer(row, cells.at(-1) as HTMLElement);
      return make('tr', '', ...cells);
    };
    const headings = columns.map(([key, title]) => {
      const markup = rows[0]?.field.child(key as Step).schema.titleMarkup;
      return withAttributes(withTitle(make('th'), title, markup), { scope: 'col' });
    });
    const head = make('tr', '', ...headings);
    const body = withChildren(make('tbody'), rows.map(createRow));
    // A box that scrolls must be reachable by keyboard.
    return withAttributes(make('div', 'wide', make('table', '', make('thead', '', head), body)), {
      tabindex: 0,
      role: 'group',
      'aria-label': fieldTitle(list, translate),
    });
  }
}
