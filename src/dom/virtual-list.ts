import { EVERYDAY_FIELDS, type DrawScheduler } from './draw-scheduler.js';
import { firstTabbable, focusedIn, make, withAttributes } from './elements.js';

export interface VirtualItem {
  readonly element: HTMLElement;
  destroy(): void;
}

/** The element that stands for the undrawn items from `start` up to, but not including, `end`. */
export type Gap = [element: Element, range: [start: number, end: number]];

export interface VirtualListSource<Item> {
  create(index: number): Item;
  /** About how many fields an item holds. It stands for both its height and its cost. */
  weight(index: number): number;
  /** A new element to hold the place of undrawn items. */
  createGap(): HTMLElement;
  /** Items that share a line are drawn in blocks of this size, so that those already there keep their columns. */
  blockSize?: number;
  /** Whether items far from the screen may be destroyed. */
  recycles?: boolean;
}

/** The gap of any list but a table's. */
export function createBlockGap(): HTMLElement {
  return withAttributes(make('div', 'gap'), { 'aria-hidden': true });
}

/** The height of one field, until it has been measured. */
const FIRST_GUESS_PX = 40;
const MIN_PX_PER_WEIGHT = 4;
/** A long list inside an item is itself drawn lazily, so it costs no more than this. */
const MAX_ITEM_COST = 100;
/** Browsers cannot lay out a taller box. */
const MAX_GAP_PX = 8_000_000;
/** The most items that are drawn in search of one that takes the focus. */
const MAX_SKIPPED = 50;
/** On each side of the screen, this much weight stays drawn, and at least this many items. */
const KEPT_WEIGHT = 400;
const MIN_KEPT_ITEMS = 60;

/**
 * The members of a group or the rows of a list, of which only some are drawn. Empty gaps stand for the rest.
 * The first and last, and the neighbours of the focus, are always drawn: Tab then works by itself, in both directions.
 */
export class VirtualList<Item extends VirtualItem = VirtualItem> {
  items = new Map<number, Item>();
  #count = 0;
  #gaps = new Map<Element, [start: number, end: number]>();
  #weights: number[] = [];
  #measuredHeights = new Map<number, number>();
  #pxPerWeight: number | undefined;

  constructor(
    private readonly holder: HTMLElement,
    private readonly scheduler: DrawScheduler,
    private readonly source: VirtualListSource<Item>,
  ) {
    holder.addEventListener('focusin', ({ target }) => this.#onFocus(target as Node));
  }

  get gaps(): Iterable<Gap> {
    return this.#gaps;
  }

  /** About how many fields it takes to draw the rest. */
  get undrawnCost(): number {
    let cost = 0;
    for (const [start, end] of this.#gaps.values())
      for (let index = start; index < end; index++) cost += Math.min(this.#weight(index), MAX_ITEM_COST);
    return cost;
  }

  /** Sets the number of items. `indexAfter` says where each drawn one now belongs, if anywhere. */
  arrange(count: number, indexAfter: (index: number) => number | undefined = (index) => index): void {
    const former = this.#sorted();
    this.items = new Map();
    this.#weights = [];
    this.#count = count;
    let last = -1;
    for (const [index, item] of former) {
      const next = indexAfter(index);
      // Elements are never reordered, so an item that would pass an earlier one is drawn again.
      const staysInOrder = next !== undefined && next > last && next < count;
      if (staysInOrder) {
        this.items.set(next, item);
        last = next;
      } else {
        item.destroy();
      }
    }
    if (!this.#gaps.size) {
      for (let index = 0; index < count && this.scheduler.budget > 0; index++) this.#draw(index);
    }
    this.#drawToTabbable(0, 1);
    this.#drawToTabbable(count - 1, -1);
    this.layOutGaps();
  }

  /** The item at an index, drawn now if need be. */
  reveal(index: number): Item | undefined {
    if (this.#isInRange(index) && !this.items.has(index)) {
      this.#drawBlocks(index, index + 1);
      this.layOutGaps();
    }
    return this.items.get(index);
  }

  /** Draws in order while `shouldContinue`. True once nothing is left. */
  drawWhile(shouldContinue: () => boolean): boolean {
    for (let index = 0; index < this.#count; index++) {
      if (this.items.has(index)) continue;
      if (!shouldContinue()) break;
      this.#drawBlocks(index, index + 1);
    }
    this.layOutGaps();
    return !this.#gaps.size;
  }

  /** Measures a gap that the observer reports, and returns a function that draws the items near the screen. */
  plan({
    target,
    isIntersecting,
    boundingClientRect: gap,
    intersectionRect: seen,
  }: IntersectionObserverEntry): (() => void) | undefined {
    const range = this.#gaps.get(target);
    if (!range || !gap.width) return undefined;
    if (this.#pxPerWeight === undefined) {
      this.#pxPerWeight = this.#measurePxPerWeight();
      if (!isIntersecting) return () => this.layOutGaps();
    }
    if (!isIntersecting) return undefined;
    const first = this.#indexAt(range, (seen.top - gap.top) / gap.height);
    const last = this.#indexAt(range, (seen.bottom - gap.top) / gap.height);
    const distant = this.#measureDistantItems(first, last);
    return () => {
      for (const index of distant) {
        this.items.get(index)?.destroy();
        this.items.delete(index);
      }
      this.#drawBlocks(first, Math.min(last + 1, first + KEPT_WEIGHT));
      this.layOutGaps();
    };
  }

  /** Puts a gap of the estimated height before each item that follows undrawn ones. */
  layOutGaps(): void {
    const former = [...this.#gaps.keys()];
    if (!former.length && this.items.size === this.#count) return;
    const unused = [...former] as HTMLElement[];
    this.#gaps = new Map();
    let start = 0;
    for (const [index, { element }] of this.#sorted()) {
      if (index > start) {
        const gap = unused.shift() ?? this.source.createGap();
        this.#gaps.set(gap, [start, index]);
        gap.style.height = `${Math.min(MAX_GAP_PX, this.#height(start, index))}px`;
        if (gap.nextSibling !== element) element.before(gap);
      }
      start = index + 1;
    }
    for (const gap of unused) gap.remove();
    this.scheduler.watchGaps(this, former, [...this.#gaps.keys()]);
  }

  destroy(): void {
    this.arrange(0);
  }

  #isInRange(index: number): boolean {
    return index >= 0 && index < this.#count;
  }

  #indexWhere(test: (element: HTMLElement) => unknown): number | undefined {
    return [...this.items].find(([, item]) => test(item.element))?.[0];
  }

  #sorted(): [number, Item][] {
    return [...this.items].sort(([a], [b]) => a - b);
  }

  #weight(index: number): number {
    this.#weights[index] ??= this.source.weight(index);
    return this.#weights[index];
  }

  #height(start: number, end: number): number {
    let height = 0;
    for (let index = start; index < end; index++)
      height += this.#measuredHeights.get(index) ?? this.#weight(index) * (this.#pxPerWeight ?? FIRST_GUESS_PX);
    return height;
  }

  /** The item that is at a fraction of a gap's height. The fraction is NaN for a gap with no height. */
  #indexAt([start, end]: [number, number], fraction: number): number {
    let remaining = (fraction || 0) * this.#height(start, end);
    for (let index = start; index < end - 1; index++) {
      remaining -= this.#height(index, index + 1);
      const isFurtherDown = remaining > 0;
      if (!isFurtherDown) return index;
    }
    return end - 1;
  }

  #measurePxPerWeight(): number {
    const gapsHeight = [...this.#gaps.keys()].reduce((sum, gap) => sum + gap.getBoundingClientRect().height, 0);
    const weight = [...this.items.keys()].reduce((sum, index) => sum + this.#weight(index), 0);
    const drawnHeight = this.holder.getBoundingClientRect().height - gapsHeight;
    return Math.max(MIN_PX_PER_WEIGHT, drawnHeight / weight);
  }

  /** The items that are far enough away to destroy. Their heights are stored, so that the gap is exactly as high. */
  #measureDistantItems(first: number, last: number): number[] {
    const weight = this.#weight(first);
    if (!this.source.recycles || this.items.size * weight < EVERYDAY_FIELDS) return [];
    const reach = Math.max(MIN_KEPT_ITEMS, KEPT_WEIGHT / weight);
    const focused = this.#indexWhere(focusedIn);
    const distant = [...this.items.keys()].filter((index) => {
      const isAtEnd = index === 0 || index === this.#count - 1;
      const isNearFocus = focused !== undefined && Math.abs(index - focused) <= 1;
      const isNearScreen = index >= first - reach && index <= last + reach;
      return !isAtEnd && !isNearFocus && !isNearScreen;
    });
    for (const index of distant)
      this.#measuredHeights.set(index, (this.items.get(index) as Item).element.getBoundingClientRect().height);
    return distant;
  }

  #draw(index: number): Item {
    let item = this.items.get(index);
    if (item) return item;
    item = this.source.create(index);
    let before = index - 1;
    while (before >= 0 && !this.items.has(before)) before--;
    if (before < 0) this.holder.prepend(item.element);
    else this.items.get(before)?.element.after(item.element);
    this.items.set(index, item);
    return item;
  }

  #drawBlocks(start: number, end: number): void {
    const size = this.source.blockSize ?? 1;
    const from = start - (start % size);
    const to = Math.ceil(end / size) * size;
    for (let index = from; index < to && index < this.#count; index++) this.#draw(index);
  }

  /** A hidden or read-only field takes no focus, so the one beyond it is drawn too. */
  #drawToTabbable(from: number, direction: 1 | -1): void {
    if (this.items.size === this.#count) return;
    for (let skipped = 0; skipped < MAX_SKIPPED; skipped++) {
      const index = from + skipped * direction;
      if (!this.#isInRange(index)) return;
      const { element } = this.#draw(index);
      if (firstTabbable(element)) return;
    }
  }

  #onFocus(target: Node): void {
    if (!this.#gaps.size) return;
    const index = this.#indexWhere((element) => element.contains(target));
    if (index === undefined) return;
    const drawnBefore = this.items.size;
    this.scheduler.renewBudget();
    this.#drawBlocks(Math.max(0, index - 1), index + 2);
    this.#drawToTabbable(index + 1, 1);
    this.#drawToTabbable(index - 1, -1);
    if (this.items.size !== drawnBefore) this.layOutGaps();
  }
}
