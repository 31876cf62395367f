// The map shows the world several times side by side. An "unwrapped" longitude says which copy is meant, so it may be
// beyond 180. The longitudes of a shape that is reported are wrapped.
import type { Box, Point, Shape } from './types.js';

export const FULL_TURN = 360;
export const HALF_TURN = 180;
export const POLE = 90;
/** About a centimetre. */
const MAX_DIGITS = 7;

/** The edges of a box that a handle moves. */
export interface Sides {
  lat?: 'north' | 'south';
  lon?: 'east' | 'west';
}

type Edges = Pick<Box, 'east' | 'west'>;

export function isBox(shape: Shape): shape is Box {
  return 'north' in shape;
}

function numbersOf(shape: Shape): number[] {
  return isBox(shape) ? [shape.north, shape.south, shape.east, shape.west] : [shape.lat, shape.lon];
}

export function isDrawable(shape: Shape): boolean {
  return numbersOf(shape).every(Number.isFinite);
}

export function isSameShape(one: Shape | undefined, other: Shape | undefined): boolean {
  if (!one || !other) return one === other;
  return numbersOf(one).join() === numbersOf(other).join();
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The decimal places that tell apart two values this many degrees from each other. */
export function digitsFor(degrees: number): number {
  return clamp(Math.ceil(-Math.log10(degrees)), 0, MAX_DIGITS);
}

export function round(value: number, digits = MAX_DIGITS): number {
  // Adding zero turns -0 into 0.
  return Number(value.toFixed(digits)) + 0;
}

function positiveAngle(degrees: number): number {
  return ((degrees % FULL_TURN) + FULL_TURN) % FULL_TURN;
}

export function wrap(lon: number): number {
  return Math.abs(lon) <= HALF_TURN ? lon : round(positiveAngle(lon + HALF_TURN) - HALF_TURN);
}

/** The degrees from a box's west edge eastward to its east edge. */
export function widthOf({ east, west }: Edges): number {
  return east >= west ? Math.min(east - west, FULL_TURN) : positiveAngle(wrap(east) - wrap(west));
}

/** What a shape covers, unwrapped, in the copy of the world where its middle is nearest to `nearLon`. */
export function extentOf(shape: Shape, nearLon = 0): Box {
  const box = isBox(shape) ? shape : { north: shape.lat, south: shape.lat, east: shape.lon, west: shape.lon };
  const width = widthOf(box);
  const turns = Math.round((nearLon - wrap(box.west) - width / 2) / FULL_TURN);
  const west = wrap(box.west) + turns * FULL_TURN;
  return {
    north: clamp(Math.max(box.north, box.south), -POLE, POLE),
    south: clamp(Math.min(box.north, box.south), -POLE, POLE),
    east: west + width,
    west,
  };
}

/** Where the handle for these sides is. With no sides, that is the middle. */
export function anchorOf(extent: Box, { lat, lon }: Sides = {}): Point {
  return {
    lat: lat ? extent[lat] : (extent.north + extent.south) / 2,
    lon: lon ? extent[lon] : (extent.east + extent.west) / 2,
  };
}

/** Wraps two unwrapped edges. An edge on the date line gets the sign with which the box does not cross it. */
function wrapEdges(west: number, east: number): Edges {
  if (round(east - west) >= FULL_TURN) return { east: HALF_TURN, west: -HALF_TURN };
  const edges = { east: wrap(east), west: wrap(west) };
  if (east === west) return edges;
  if (edges.west === HALF_TURN) edges.west = -HALF_TURN;
  if (edges.east === -HALF_TURN) edges.east = HALF_TURN;
  return edges;
}

/** The box with these two unwrapped points as opposite corners. */
export function boxBetween(one: Point, other: Point): Box {
  return {
    north: Math.max(one.lat, other.lat),
    south: Math.min(one.lat, other.lat),
    ...wrapEdges(Math.min(one.lon, other.lon), Math.max(one.lon, other.lon)),
  };
}

/** Moves some edges to `target`, which is in the world of `extentOf(box)`. An edge stops at the one opposite. */
export function resizeBox(box: Box, sides: Sides, target: Point): Box {
  const resized = { ...box };
  if (sides.lat === 'north') resized.north = Math.max(target.lat, box.south);
  if (sides.lat === 'south') resized.south = Math.min(target.lat, box.north);
  if (!sides.lon) return resized;

  const extent = extentOf(box);
  extent[sides.lon] = target.lon;
  const { east, west } = extent;
  const edges = wrapEdges(west, east);
  if (widthOf(edges) === FULL_TURN) return { ...resized, ...edges };
  const opposite = sides.lon === 'east' ? box.west : box.east;
  resized[sides.lon] = round(east - west) > 0 ? edges[sides.lon] : opposite;
  return resized;
}

/** Moves a box by some degrees, and stops it at the poles. A small box gets the digits that keep its size. */
export function moveBox(box: Box, by: Point, zoomDigits: number): Box {
  const { north, south, east, west } = extentOf(box);
  const sizes = [north - south, east - west].filter((size) => size > 0);
  const digits = Math.max(zoomDigits, ...sizes.map((size) => digitsFor(size / 10)));
  const moved = { ...box };
  const northward = clamp(by.lat, -POLE - south, POLE - north);
  if (northward) {
    moved.north = round(north + northward, digits);
    moved.south = round(south + northward, digits);
  }
  const canMoveSideways = widthOf(box) < FULL_TURN;
  if (!by.lon || !canMoveSideways) return moved;
  return { ...moved, ...wrapEdges(round(west + by.lon, digits), round(east + by.lon, digits)) };
}
