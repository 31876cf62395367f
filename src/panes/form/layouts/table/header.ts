import { ancestorsOf } from '../../../../dom/ancestors.js';
import { focusedIn, make } from '../../../../dom/elements.js';

/** A header with long descriptions would leave no room for the rows. */
const MOST_OF_SCREEN = 0.4;
const FOCUS_GAP_PX = 8;

/**
 * Keeps a table's header in sight. Where the table fits its box, `position: sticky` does that. A wider one scrolls
 * sideways, which ties a sticky header to that box, so there the header is moved to follow a bar outside it.
 */
export class TableHeader {
  readonly element: HTMLElement;
  readonly #bar: HTMLElement;
  readonly #sizes = new ResizeObserver(() => this.#measure());
  readonly #sight = new IntersectionObserver((entries) => this.#watchScrolling(entries.at(-1)?.isIntersecting));
  #listeners: AbortController | undefined;
  #isWide = false;

  constructor(
    private readonly scroller: HTMLElement,
    private readonly table: HTMLTableElement,
    private readonly head: HTMLElement,
    tools: HTMLElement,
  ) {
    this.#bar = make('div', 'table-bar', tools);
    this.element = make('div', 'table-frame', this.#bar, scroller);
    for (const element of [scroller, table, head, this.#bar]) this.#sizes.observe(element);
    this.#sight.observe(this.element);
    // The browser scrolls to the focus after the event, and takes a covered cell to be in sight.
    for (const type of ['focusin', 'input']) {
      table.addEventListener(type, () => requestAnimationFrame(() => this.#uncoverFocus()));
    }
  }

  destroy(): void {
    this.#sizes.disconnect();
    this.#sight.disconnect();
    this.#listeners?.abort();
  }

  #measure(): void {
    const { element, head } = this;
    // A list around this one may have a row finder too.
    const finders = ancestorsOf(element).map((ancestor) => ancestor.querySelector<HTMLElement>(':scope > .finder'));
    const finderHeight = Math.max(0, ...finders.map((finder) => finder?.offsetHeight ?? 0));
    const isTall = head.offsetHeight > innerHeight * MOST_OF_SCREEN;
    const heights = { finder: finderHeight, bar: this.#bar.offsetHeight, head: isTall ? 0 : head.offsetHeight };
    this.#isWide = this.table.offsetWidth > this.scroller.offsetWidth + 1;
    for (const [name, height] of Object.entries(heights)) element.style.setProperty(`--${name}-height`, `${height}px`);
    element.classList.toggle('tall-head', isTall);
    element.classList.toggle('fits', !this.#isWide);
    element.classList.toggle('scrolls-sideways', this.#isWide);
    this.#follow();
  }

  /** A scroll event stays in its own tree, so each one on the way up gets a listener. */
  #watchScrolling(isInSight = false): void {
    this.#listeners?.abort();
    if (!isInSight) return;
    this.#listeners = new AbortController();
    const options = { capture: true, passive: true, signal: this.#listeners.signal };
    const roots = new Set(ancestorsOf(this.element).map((ancestor) => ancestor.getRootNode()));
    for (const root of roots) root.addEventListener('scroll', () => this.#follow(), options);
    this.#measure();
  }

  #follow(): void {
    const { style } = this.head;
    if (!this.#isWide) {
      style.removeProperty('--shift');
      return;
    }
    const { top, height } = this.table.getBoundingClientRect();
    const shift = Math.min(this.#bar.getBoundingClientRect().bottom - top, height - this.head.offsetHeight);
    style.setProperty('--shift', `${Math.max(0, shift)}px`);
  }

  #uncoverFocus(): void {
    const focused = focusedIn(this.table);
    // A button that is being clicked must stay under the pointer.
    if (!focused || focused.matches('button:active') || !this.head.offsetHeight) return;
    this.#follow();
    const { top, bottom } = focused.getBoundingClientRect();
    const overlap = this.head.getBoundingClientRect().bottom - top;
    if (bottom <= 0 || overlap <= 0) return;
    // A scroll margin does not reach past the box that scrolls sideways.
    const box = ancestorsOf(this.element).find((ancestor) => ancestor.scrollTop > 0);
    box?.scrollBy({ top: -overlap - FOCUS_GAP_PX, behavior: 'instant' });
  }
}
