import { adoptStyles } from '../../dom/adopt-styles.js';
import { forceFocus, make, withAttributes } from '../../dom/elements.js';
import type { EditingSession } from '../../session/session.js';
import type { Path } from '../../source/path.js';
import type { Pane, PaneContext, PaneSection } from '../pane.js';
import { Page } from './page.js';
import { viewStyles } from './view.styles.js';

/** The record as a page to read or print. */
export class ViewPane implements Pane {
  readonly #element = withAttributes(make('div', 'view'), { part: 'view' });
  readonly #session: EditingSession;
  #page!: Page;
  #openedForPrint: HTMLDetailsElement[] = [];
  #listeners: AbortController | undefined;

  constructor({ session, surface, styleRoot }: PaneContext) {
    this.#session = session;
    adoptStyles(styleRoot, viewStyles);
    surface.append(this.#element);
    this.refresh();
  }

  get sections(): PaneSection[] {
    return this.#page.sections;
  }

  /** What a reader has opened stays open. */
  refresh(): void {
    const opened = this.#folds('[open]').map((fold) => this.pathOf(fold));
    this.#page?.blocks.maps.destroy();
    this.#page = new Page(this.#session.store.root, this.#session);
    this.#element.replaceChildren(...this.#page.elements);
    for (const path of opened) if (path) this.elementAt(path, true);
  }

  elementAt(path: Path, reveal: boolean): HTMLElement {
    const element = this.#page.blocks.elementAt(path) ?? this.#element;
    if (!reveal) return element;
    let fold = element.querySelector<HTMLDetailsElement>(':scope > details') ?? element.closest('details');
    while (fold) {
      fold.open = true;
      fold = fold.parentElement?.closest('details') ?? null;
    }
    return element;
  }

  pathOf(element: Element | null): Path | undefined {
    return this.#page.blocks.pathOf(element);
  }

  focusAt(path: Path): void {
    forceFocus(this.elementAt(path, true));
  }

  setConnected(isConnected: boolean): void {
    this.#listeners?.abort();
    if (!isConnected) return;
    this.#listeners = new AbortController();
    const { signal } = this.#listeners;
    window.addEventListener('beforeprint', () => this.#openForPrint(), { signal });
    window.addEventListener('afterprint', () => this.#closeAfterPrint(), { signal });
  }

  destroy(): void {
    this.setConnected(false);
    this.#page.blocks.maps.destroy();
    this.#element.remove();
  }

  #folds(state: string): HTMLDetailsElement[] {
    return [...this.#element.querySelectorAll<HTMLDetailsElement>(`details${state}`)];
  }

  #openForPrint(): void {
    for (const fold of this.#folds(':not([open])')) {
      fold.open = true;
      this.#openedForPrint.push(fold);
    }
  }

  #closeAfterPrint(): void {
    for (const fold of this.#openedForPrint) fold.open = false;
    this.#openedForPrint = [];
  }
}
