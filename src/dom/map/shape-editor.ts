import type { MapTranslate } from '../../locales/features/map.js';
import {
  anchorOf,
  boxBetween,
  extentOf,
  isBox,
  isDrawable,
  isSameShape,
  moveBox,
  resizeBox,
  wrap,
  type Sides,
} from './geometry.js';
import type { Box, Point, Shape, ShapeKind } from './types.js';
import type { Pixel, Viewport } from './viewport.js';

/** Two corners closer than this many pixels are a double click, and not a box. */
const LEAST_DIAGONAL = 4;

interface Listeners {
  onChange(shape: Shape, isFinished: boolean): void;
  redraw(): void;
  announce(text: string): void;
}

/** The shape on the map, and what the pointer and the keys can do to it. */
export class ShapeEditor {
  shape: Shape | undefined;
  /** The first corner of a box that waits for its second. Unwrapped, like `cursor`. */
  corner: Point | undefined;
  /** Where the arrow keys, or the last click, have led. */
  cursor: Point | undefined;
  isReadOnly = false;
  /** Whether a drag with the mouse pans the map, where it would otherwise draw a box. */
  isPanning = false;
  #isUnfinished = false;

  constructor(
    readonly kind: ShapeKind,
    private readonly viewport: Viewport,
    private readonly t: MapTranslate,
    private readonly listeners: Listeners,
  ) {}

  /** The box that a second corner at the cursor would make. */
  get draft(): Box | undefined {
    return this.corner && boxBetween(this.corner, this.cursor ?? this.corner);
  }

  /** Where Enter would act: the cursor, the point or the middle of the map, whichever is the first in view. */
  get aim(): Point {
    const { viewport } = this;
    const candidates = [this.cursor, this.kind === 'point' ? this.anchor() : undefined];
    return candidates.find((point) => point && viewport.contains(point)) ?? viewport.toPoint(viewport.middle);
  }

  /** Where a handle of the shape is, in the copy of the world that is in view. */
  anchor(sides?: Sides): Point | undefined {
    return this.shape && anchorOf(extentOf(this.shape, this.viewport.center.lon), sides);
  }

  show(given: Shape | undefined): void {
    const shape = given && isDrawable(given) ? { ...given } : undefined;
    if (this.#isUnfinished || isSameShape(shape, this.shape)) return;
    this.shape = shape;
    this.corner = undefined;
    this.cursor = undefined;
    if (shape) this.viewport.reveal(shape);
    this.listeners.announce('');
    this.listeners.redraw();
  }

  moveCursor(to: Point): void {
    this.cursor = to;
    this.listeners.redraw();
  }

  announceCursor(): void {
    if (this.cursor) this.listeners.announce(this.#describe({ ...this.cursor, lon: wrap(this.cursor.lon) }));
  }

  /** Puts the point here, or a corner of a new box. */
  place(at: Point): void {
    if (this.isReadOnly) return;
    if (this.kind === 'point') return this.#placePoint(at);
    this.cursor = at;
    if (this.corner && this.#areApart(this.corner, at)) return this.change(boxBetween(this.corner, at), true);
    this.corner = at;
    this.listeners.announce(this.t('mapSecondCorner'));
    this.listeners.redraw();
  }

  dropCorner(): void {
    if (!this.corner) return;
    this.corner = undefined;
    this.listeners.announce('');
    this.listeners.redraw();
  }

  /** A shape with some of its sides, or all of it, moved by some pixels. */
  moved(shape: Shape, sides: Sides, by: Pixel): Shape {
    const from = anchorOf(extentOf(shape), sides);
    const to = this.viewport.offset(from, by);
    if (!isBox(shape)) return { lat: by.y ? to.lat : shape.lat, lon: by.x ? wrap(to.lon) : shape.lon };
    const isResized = sides.lat ?? sides.lon;
    if (isResized)
      return resizeBox(shape, { lat: by.y ? sides.lat : undefined, lon: by.x ? sides.lon : undefined }, to);
    const digits = this.viewport.digitsAt(this.viewport.toPixel(from));
    return moveBox(shape, { lat: to.lat - from.lat, lon: to.lon - from.lon }, digits);
  }

  change(shape: Shape, isFinished: boolean): void {
    if (this.isReadOnly) return;
    const endsDrag = isFinished && this.#isUnfinished;
    const isNews = endsDrag || !isSameShape(shape, this.shape);
    this.shape = shape;
    this.corner = undefined;
    this.#isUnfinished = !isFinished;
    this.listeners.redraw();
    if (isFinished) this.listeners.announce(this.t('mapSet', { place: this.#describe(shape) }));
    if (isNews) this.listeners.onChange({ ...shape }, isFinished);
  }

  /** Ends a drag where it is. */
  finish(): void {
    if (this.shape && this.#isUnfinished) this.change(this.shape, true);
  }

  setReadOnly(isReadOnly: boolean): void {
    this.isReadOnly = isReadOnly;
    if (isReadOnly) {
      this.#isUnfinished = false;
      this.dropCorner();
    }
    this.listeners.redraw();
  }

  #placePoint({ lat, lon }: Point): void {
    const current = this.anchor();
    // Enter on the point itself must not rewrite a longitude that is out of range, or was wrapped to be drawn.
    const isSameLon = this.shape && current?.lon === lon;
    this.cursor = undefined;
    this.change({ lat, lon: isSameLon ? (this.shape as Point).lon : wrap(lon) }, true);
  }

  #describe(shape: Shape): string {
    return this.t(isBox(shape) ? 'mapBounds' : 'mapPosition', { ...shape });
  }

  #areApart(one: Point, other: Point): boolean {
    const from = this.viewport.toPixel(one);
    const to = this.viewport.toPixel(other);
    return Math.hypot(to.x - from.x, to.y - from.y) >= LEAST_DIAGONAL;
  }
}
