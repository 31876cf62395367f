import { hasDeferredCode } from '../source/deferred.js';
import { drawAnchored } from './scroll-anchor.js';
import type { Gap, VirtualList } from './virtual-list.js';
import { isWebKit } from './platform.js';

/** The most fields that are drawn in answer to one action. */
const FIELDS_AT_ONCE = 90;

/** A form of up to this many fields is whole at its first paint. A larger one starts with a screenful. */
const FIELDS_OF_SMALL_FORM = 45;

/** About how much of the screen's height a field takes, where two stand side by side. */
const PX_PER_FIELD = 34;

/** Up to this many fields, a form is drawn in full while idle, for find-in-page and printing. */
export const EVERYDAY_FIELDS = 800;

/** Printing draws a form of up to this many. */
const PRINTED_FIELDS = 20_000;

/** A screen counts as at least this high. */
const MIN_SCREEN_PX = 800;

const IDLE_SLICE_MS = 8;
/** Long enough for the first screenful to be painted. */
const IDLE_PAUSE_MS = 100;
const LOOK_AHEAD = '300px 0px';

/** Decides when the undrawn parts of one form are drawn: near the screen, while idle, and for printing. */
export class DrawScheduler {
  /** How many more fields may be drawn before the browser gets to paint. */
  budget = 0;
  /** How many fields are drawn now. */
  drawn = 0;
  #isPrinting = false;
  readonly #unfinished = new Set<VirtualList>();
  readonly #listOfGap = new WeakMap<Element, VirtualList>();
  #observer: IntersectionObserver | undefined;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  /**
   * `onPrintChange` is called before and after printing, to unfold the form and to fold it again. `onPrinted` gets the
   * gaps that are left once all that can be printed is drawn.
   */
  constructor(
    private readonly surface: () => Element,
    private readonly onPrintChange?: () => void,
    private readonly onPrinted?: (gaps: Gap[]) => void,
  ) {}

  /** Whether what is folded is to be drawn open. That ends at the most fields that are printed. */
  get isPrinting(): boolean {
    return this.#isPrinting && this.drawn < PRINTED_FIELDS;
  }

  /** Resets the budget. A form that is known to have many `fields` gets only a screenful. */
  renewBudget(fields = 0): void {
    this.budget = FIELDS_AT_ONCE;
    if (fields <= FIELDS_OF_SMALL_FORM) return;
    const screenful = Math.max(MIN_SCREEN_PX, screen.height) / PX_PER_FIELD;
    this.budget = Math.min(FIELDS_AT_ONCE, screenful);
  }

  /** Starts to draw on scrolling and while idle. Until then, and after `stop`, nothing outside refers to the form. */
  start(): void {
    if (this.#observer) return;
    // `scrollMargin` looks ahead inside a scrolling panel too, where a browser has it.
    this.#observer = new IntersectionObserver((entries) => this.#onApproach(entries), {
      rootMargin: LOOK_AHEAD,
      scrollMargin: LOOK_AHEAD,
    } as IntersectionObserverInit);
    window.addEventListener('beforeprint', this.#onPrint);
    window.addEventListener('afterprint', this.#afterPrint);
    for (const virtualList of this.#unfinished) virtualList.layOutGaps();
    // The second frame is the first after a paint.
    requestAnimationFrame(() => requestAnimationFrame(() => this.#finishMediumForm()));
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    window.removeEventListener('beforeprint', this.#onPrint);
    window.removeEventListener('afterprint', this.#afterPrint);
    clearTimeout(this.#idleTimer);
    this.#idleTimer = undefined;
  }

  /** Replaces the observed gaps of a list. Observing a gap again makes the observer report its current position. */
  watchGaps(virtualList: VirtualList, former: Element[], gaps: Element[]): void {
    for (const gap of former) this.#observer?.unobserve(gap);
    for (const gap of gaps) {
      this.#listOfGap.set(gap, virtualList);
      this.#observer?.observe(gap);
    }
    if (!gaps.length) {
      this.#unfinished.delete(virtualList);
      return;
    }
    this.#unfinished.add(virtualList);
    if (this.#observer) this.#idleTimer ??= setTimeout(() => this.#onIdle(), IDLE_PAUSE_MS);
  }

  #onApproach(entries: IntersectionObserverEntry[]): void {
    // All measuring comes before all drawing, so that the page is laid out once.
    const work = entries.flatMap((entry) => this.#listOfGap.get(entry.target)?.plan(entry) ?? []);
    if (!work.length) return;
    this.#keepingScreen(() => {
      for (const draw of work) {
        this.renewBudget();
        draw();
      }
    });
  }

  #finishMediumForm(): void {
    if (this.#observer && this.#unfinished.size) this.#keepingScreen(() => this.#fill(FIELDS_AT_ONCE, Infinity));
  }

  #onIdle(): void {
    this.#keepingScreen(() => {
      const hasMore = this.#fill(EVERYDAY_FIELDS, performance.now() + IDLE_SLICE_MS);
      this.#idleTimer = hasMore ? setTimeout(() => this.#onIdle(), IDLE_SLICE_MS) : undefined;
    });
  }

  #keepingScreen(draw: () => void): void {
    const surface = this.surface();
    // No browser anchors to a row of a table that scrolls sideways in a box of its own.
    const lacksAnchoring = isWebKit() || surface.querySelector('.scrolls-sideways') !== null;
    if (lacksAnchoring && hasDeferredCode()) drawAnchored(surface, draw);
    else draw();
  }

  readonly #onPrint = (): void => {
    this.#isPrinting = true;
    this.onPrintChange?.();
    this.#fill(PRINTED_FIELDS, Infinity);
    if (hasDeferredCode()) this.onPrinted?.([...this.#unfinished].flatMap(({ gaps }) => [...gaps]));
  };

  readonly #afterPrint = (): void => {
    this.#isPrinting = false;
    this.onPrintChange?.();
  };

  /** Draws the lists that can be finished within `limit` fields. True if the time ran out first. */
  #fill(limit: number, deadline: number): boolean {
    for (const virtualList of this.#unfinished) {
      if (this.drawn + virtualList.undrawnCost > limit) continue;
      const isDone = virtualList.drawWhile(() => {
        this.renewBudget();
        return performance.now() < deadline;
      });
      if (!isDone) return true;
    }
    return false;
  }
}
