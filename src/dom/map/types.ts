import type { Translate } from '../../locales/translate.js';
import type { TileSource } from '../../schema/hints/tile-source.js';

/** In degrees. */
export interface Point {
  lat: number;
  lon: number;
}

/** In degrees. A box whose `west` is greater than its `east` crosses the date line. */
export interface Box {
  north: number;
  south: number;
  east: number;
  west: number;
}

export interface Shapes {
  point: Point;
  box: Box;
}

export type ShapeKind = keyof Shapes;
export type Shape = Shapes[ShapeKind];

export type { TileSource };

export interface MapOptions<Kind extends ShapeKind = ShapeKind> {
  kind: Kind;
  /** The form's own. The map brings its texts. */
  translate: Translate;
  /** The title of the field, for the map's accessible name. */
  label?: string;
  /** With none, the map draws the bundled outlines. */
  tiles?: TileSource;
  isReadOnly?: boolean;
  /**
   * Told of what the person does. A drag gives unfinished shapes and then one that is finished. A click or a key gives
   * a finished one. The numbers that did not move are exactly those that `show` was given.
   */
  onChange?(shape: Shapes[Kind], isFinished: boolean): void;
}

export interface PlaceMap<Kind extends ShapeKind = ShapeKind> {
  /** Draws a shape, and brings it into view if it is a new one. It never calls `onChange`. */
  show(shape: Shapes[Kind] | undefined): void;
  setReadOnly(isReadOnly: boolean): void;
  focus(): void;
  destroy(): void;
}

/** Appends a map with its help to `container`, which may be hidden or not yet attached. The map has the part `map`. */
export type CreateMap = <Kind extends ShapeKind>(
  container: HTMLElement,
  styleRoot: ShadowRoot,
  options: MapOptions<Kind>,
) => PlaceMap<Kind>;
