import type { TileSource } from '../../schema/hints/tile-source.js';
import { anchorOf, clamp, digitsFor, extentOf, FULL_TURN, isBox, POLE, round } from './geometry.js';
import { EQUIRECTANGULAR, LeafletMap, WEB_MERCATOR } from './leaflet.js';
import type { Box, Point, Shape } from './types.js';

/** From the top left corner of the map. */
export interface Pixel {
  x: number;
  y: number;
}

/** The world is drawn again on each side, so that a box can lie over the date line. */
export const WORLD_COPIES = [0, -1, 1];
export const LAST_LON = (WORLD_COPIES.length * FULL_TURN) / 2;

/** The pixels that stay free around a shape and beyond the poles, for the handles. */
const MARGIN = 18;
/** A box of fewer pixels than this is too small to work on. */
const SMALLEST_BOX = 24;
const WORLD: Box = { north: POLE, south: -POLE, east: 180, west: -180 };
/** With tiles, the poles are so far away that an empty map leaves them out. */
const INHABITED: Box = { ...WORLD, north: 60, south: -60 };

/** Tiles are Web Mercator, which ends at 85 degrees. The outlines are drawn so that the poles are on the map. */
const FOR_OUTLINES = { crs: EQUIRECTANGULAR, zoomSnap: 0, maxZoom: 15, placeZoom: 3, emptyView: WORLD };
const FOR_TILES = { crs: WEB_MERCATOR, zoomSnap: 1, maxZoom: 18, placeZoom: 9, emptyView: INHABITED };

/** The part of the world that is seen, and the way between its pixels and unwrapped degrees. */
export class Viewport {
  readonly map: LeafletMap;
  readonly #settings: typeof FOR_TILES;
  /** Until the person has worked in the map, a new size or shape chooses the view afresh. */
  isUntouched = true;

  constructor(element: HTMLElement, tiles: TileSource | undefined) {
    this.#settings = tiles ? FOR_TILES : FOR_OUTLINES;
    const { crs, zoomSnap, maxZoom } = this.#settings;
    this.map = new LeafletMap(element, {
      crs,
      zoomSnap,
      maxZoom: tiles?.maxZoom ?? maxZoom,
      minZoom: 0,
      center: [0, 0],
      zoom: 0,
      zoomAnimation: false,
      fadeAnimation: false,
      bounceAtZoomLimits: false,
      trackResize: false,
    });
  }

  get size(): Pixel {
    return this.map.getSize();
  }

  get middle(): Pixel {
    return this.map.getSize().divideBy(2);
  }

  get center(): Point {
    const { lat, lng } = this.map.getCenter();
    return { lat, lon: lng };
  }

  get #hasRoom(): boolean {
    return Math.min(this.size.x, this.size.y) > 2 * MARGIN;
  }

  toPixel({ lat, lon }: Point): Pixel {
    return this.map.project([lat, lon]).subtract(this.map.getPixelBounds().getTopLeft());
  }

  /** Rounded to what the zoom can tell. Whatever is beyond the top or bottom of the world is the pole. */
  toPoint(pixel: Pixel): Point {
    const { lat, lon } = this.toExactPoint(pixel);
    const digits = this.digitsAt(pixel);
    const point = { lat: round(lat, digits), lon: round(lon, digits) };
    if (pixel.y <= this.toPixel({ lat: POLE, lon }).y) point.lat = POLE;
    if (pixel.y >= this.toPixel({ lat: -POLE, lon }).y) point.lat = -POLE;
    return point;
  }

  toExactPoint({ x, y }: Pixel): Point {
    const { lat, lng } = this.map.unproject(this.map.getPixelBounds().getTopLeft().add([x, y]));
    return { lat, lon: lng };
  }

  digitsAt({ x, y }: Pixel): number {
    return digitsFor(this.toExactPoint({ x, y }).lat - this.toExactPoint({ x, y: y + 1 }).lat);
  }

  /** The point that is some pixels away. A coordinate that does not move keeps its digits. */
  offset(from: Point, by: Pixel): Point {
    const { x, y } = this.toPixel(from);
    const to = this.toPoint({ x: x + by.x, y: y + by.y });
    return { lat: by.y ? to.lat : from.lat, lon: by.x ? to.lon : from.lon };
  }

  contains(point: Point): boolean {
    const { x, y } = this.toPixel(point);
    return x >= 0 && y >= 0 && x <= this.size.x && y <= this.size.y;
  }

  /** Follows the size of the element, which is nothing while it is hidden. */
  resize(shape: Shape | undefined): void {
    const { clientWidth, clientHeight } = this.map.getContainer();
    if (!clientWidth || !clientHeight) return;
    this.map.invalidateSize({ animate: false });
    if (!this.#hasRoom) return;
    if (this.#settings === FOR_OUTLINES) this.map.setMinZoom(this.#zoomToFit(WORLD));
    if (this.isUntouched) this.fit(shape);
    else this.panBy({ x: 0, y: 0 });
  }

  panBy({ x, y }: Pixel): void {
    this.#setView(this.toExactPoint({ x: this.middle.x + x, y: this.middle.y + y }), this.map.getZoom());
  }

  /** Pans no further than it takes to see a point. */
  panTo(point: Point): void {
    const { x, y } = this.toPixel(point);
    const inside = { x: clamp(x, MARGIN, this.size.x - MARGIN), y: clamp(y, MARGIN, this.size.y - MARGIN) };
    if (inside.x !== x || inside.y !== y) this.panBy({ x: x - inside.x, y: y - inside.y });
  }

  /** `around` stays where it is on the screen. */
  zoomBy(steps: number, around: Point = this.center): void {
    const zoom = this.#limitZoom(this.map.getZoom() + steps);
    const { x, y } = this.toPixel(around);
    const center = this.map.project([around.lat, around.lon], zoom).add([this.middle.x - x, this.middle.y - y]);
    const { lat, lng } = this.map.unproject(center, zoom);
    this.#setView({ lat, lon: lng }, zoom);
  }

  /** Shows a shape with its surroundings, or the world. */
  fit(shape: Shape | undefined): void {
    if (!this.#hasRoom) return;
    const { placeZoom, emptyView } = this.#settings;
    const extent = extentOf(shape ?? emptyView);
    const closest = this.#zoomToFit(extent);
    // A small box fills only a quarter of the map, so that a coast or a border may tell where it is.
    const roomy = Number.isFinite(closest) ? clamp(placeZoom, closest - 2, closest - 0.5) : placeZoom;
    const zoom = this.#limitZoom(shape ? roomy : closest);
    const top = this.toPixel({ lat: extent.north, lon: extent.west });
    const bottom = this.toPixel({ lat: extent.south, lon: extent.east });
    this.#setView(this.toExactPoint({ x: (top.x + bottom.x) / 2, y: (top.y + bottom.y) / 2 }), zoom);
  }

  /** Changes the view only if the shape cannot be seen well in it. */
  reveal(shape: Shape): void {
    if (this.isUntouched) return this.fit(shape);
    const extent = extentOf(shape, this.center.lon);
    const corners = [anchorOf(extent, { lat: 'north', lon: 'west' }), anchorOf(extent, { lat: 'south', lon: 'east' })];
    const isInView = corners.every((corner) => this.contains(corner));
    if (!isBox(shape)) {
      if (!isInView) this.#setView(anchorOf(extentOf(shape)), this.map.getZoom());
      return;
    }
    const { x, y } = this.#sizeOf(extent, this.map.getZoom());
    if (!isInView || Math.max(x, y) < SMALLEST_BOX) this.fit(shape);
  }

  #sizeOf({ north, south, east, west }: Box, zoom: number): Pixel {
    return this.map.project([south, east], zoom).subtract(this.map.project([north, west], zoom));
  }

  #zoomToFit(extent: Box): number {
    const { x, y } = this.#sizeOf(extent, 0);
    return Math.log2(Math.min((this.size.x - 2 * MARGIN) / x, (this.size.y - 2 * MARGIN) / y));
  }

  #limitZoom(zoom: number): number {
    const snapped = this.#settings.zoomSnap ? Math.floor(zoom) : zoom;
    return clamp(snapped, this.map.getMinZoom(), this.map.getMaxZoom());
  }

  /** Keeps the view on the world. Leaflet's `maxBounds` would leave no margin at the poles. */
  #setView({ lat, lon }: Point, zoom: number): void {
    const wanted = this.map.project([lat, lon], zoom);
    const first = this.map.project([POLE, -LAST_LON], zoom);
    const last = this.map.project([-POLE, LAST_LON], zoom);
    const limit = (axis: 'x' | 'y'): number => {
      const reach = Math.min(this.middle[axis] - MARGIN, (last[axis] - first[axis]) / 2);
      return clamp(wanted[axis], first[axis] + reach, last[axis] - reach);
    };
    this.map.setView(this.map.unproject([limit('x'), limit('y')], zoom), zoom, { animate: false });
  }
}
