import type { TileSource } from '../schema/hints/tile-source.js';
import { readMembers, readString, type Reader } from './readers.js';

/** Tile servers go to about 20. Much further, and a pixel is finer than a number can tell. */
const DEEPEST_ZOOM = 24;
const PLACEHOLDERS = [/\{z\}/, /\{x\}/, /\{-?y\}/];

const readTemplate: Reader<string> = (value, context) => {
  const isTemplate = typeof value === 'string' && PLACEHOLDERS.every((placeholder) => placeholder.test(value));
  return isTemplate ? value : context.expected('a URL with {z}, {x} and {y} in it');
};

const readZoom: Reader<number> = (value, context) => {
  const isZoom = typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= DEEPEST_ZOOM;
  return isZoom ? value : context.expected(`a whole number from 0 to ${DEEPEST_ZOOM}`);
};

/** Reads `ui.map`, the only place where tiles can be named. */
export const readMapHint: Reader<TileSource> = (value, context) => {
  const readers = { tiles: readTemplate, attribution: readString, maxZoom: readZoom };
  const source = readMembers<TileSource>(value, readers, context);
  if (!source) return undefined;
  return source.tiles ? (source as TileSource) : context.expected('an object with the URL of the tiles');
};
