import { adoptStyles } from '../../dom/adopt-styles.js';
import { forceFocus, make, withAttributes } from '../../dom/elements.js';
import { safeLink } from '../../dom/light-markup.js';
import { isHidden, isSecret } from '../../present/field-kinds.js';
import { headerOf } from '../../present/header.js';
import { choiceLabel, fieldTitle } from '../../present/labels.js';
import { indexOfChoice, offeredAt } from '../../present/offered.js';
import type { RecordField } from '../../record/field.js';
import type { EditingSession } from '../../session/session.js';
import type { ExactValue } from '../../source/exact-value.js';
import { isContainer, isObject, type Json } from '../../source/json.js';
import { toPointer, type Path } from '../../source/path.js';
import type { Pane, PaneContext } from '../pane.js';
import { viewStyles } from './view.styles.js';

const isEmpty = (value: Json | undefined): boolean =>
  value === undefined || value === null || value === '' || (isContainer(value) && Object.values(value).every(isEmpty));

const isShown = ({ value, schema }: RecordField): boolean => !isEmpty(value) && !isHidden(schema);

function membersOf(field: RecordField): RecordField[] {
  const steps = Array.isArray(field.value) ? [...field.value.keys()] : [...field.schema.keys, ...field.extraKeys];
  return steps.map((step) => field.child(step)).filter(isShown);
}

/** Whether it stands on a line beside its title, as against under a heading. */
const isInline = ({ value }: RecordField): boolean =>
  !isContainer(value) || (Array.isArray(value) && !value.some(isContainer));

async function showPreview(source: HTMLElement, text: string, format: string): Promise<void> {
  // If the preview cannot load, the source text stays.
  const module = await import('../../dom/preview.js').catch(() => undefined);
  if (module) source.replaceWith(module.previewOf(text, format));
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
    const title = root.schema.title ? make('h2', '', headerOf(root, this.session)) : '';
    this.#page.replaceChildren(
      title,
      ...(isEmpty(root.value)
        ? [make('p', 'description', translate('nothingYet'))]
        : this.#content(root, title ? 3 : 2)),
    );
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

  #noted(field: RecordField, element: HTMLElement): HTMLElement {
    this.#elements.set(toPointer(field.path), element);
    return element;
  }

  #content(field: RecordField, level: number): (Node | string)[] {
    const { value, schema } = field;
    if (!isContainer(value)) return [this.#scalar(field)];
    const members = membersOf(field);
    if (isInline(field) && !schema.tupleLength)
      return [
        this.#all(
          make('ul'),
          members.map((row) => this.#noted(row, make('li', '', this.#scalar(row)))),
        ),
      ];
    if (Array.isArray(value) && schema.format === 'table' && members.every((row) => isObject(row.value)))
      return [this.#table(field, members, level)];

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

  #table(list: RecordField, rows: RecordField[], level: number): HTMLElement {
    const { translate } = this.session;
    const titles = new Map<string, string | undefined>(
      [...(rows[0]?.schema.keys ?? [])].map((key) => [key, undefined]),
    );
    for (const cell of rows.flatMap(membersOf))
      if (!titles.get(cell.step as string)) titles.set(cell.step as string, fieldTitle(cell, translate));
    const columns = [...titles].filter(([, title]) => title);
    const createCell = (cell: RecordField): HTMLElement =>
      isShown(cell) ? this.#noted(cell, this.#all(make('td'), this.#content(cell, level))) : make('td');
    const head = make('tr', '', ...columns.map(([, title]) => withAttributes(make('th', '', title), { scope: 'col' })));
    const body = this.#all(
      make('tbody'),
      rows.map((row) => make('tr', '', ...columns.map(([key]) => createCell(row.child(key))))),
    );
    // A box that scrolls must be reachable by keyboard.
    return withAttributes(make('div', 'wide', make('table', '', make('thead', '', head), body)), {
      tabindex: 0,
      role: 'group',
      'aria-label': fieldTitle(list, translate),
    });
  }

  #scalar(field: RecordField): Node | string {
    const { schema, value } = field;
    const format = schema.format ?? '';
    if (isSecret(field)) return '••••••••';
    const offered = offeredAt(field, this.session);
    const choice = offered?.[indexOfChoice(offered, field)];
    if (typeof value !== 'string' || choice?.title) {
      // Isolated, -5 does not show as 5- on a right-to-left page.
      return make('bdi', '', choiceLabel(choice ?? (field.exact as ExactValue), this.session.translate));
    }
    if (/^https?:\/\/\S+$/i.test(value)) return safeLink(value, value);
    if (format === 'email' && /^[^\s@?]+@[^\s@?]+$/.test(value)) return safeLink(`mailto:${value}`, value);

    const text = withAttributes(make('div', 'text', value), { dir: 'auto' });
    if (['markdown', 'html', 'bbcode'].includes(format)) {
      void showPreview(text, value, format);
    }
    return text;
  }

  /** Spreading a long list into one call would overflow the stack. */
  #all(parent: HTMLElement, children: (Node | string)[]): HTMLElement {
    for (const child of children) parent.append(child);
    return parent;
  }
}
