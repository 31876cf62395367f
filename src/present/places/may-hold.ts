import type { SchemaNode } from '../../schema/node.js';

/** Matches `pointLatitude`, `min_lat` and `northlimit`, but not `template`, `flat` or `northing`. */
const LATITUDE = /latitude|north(?!ing)|(\b|_|min|max)lat(\b|[_\d]|min|max)/i;
/** As in `siteLat` and `latDeg`. */
const LATITUDE_IN_CAMEL_CASE = /Lat(?![a-z])|\blat[A-Z]/;

/** A rough test of whether a subschema has the fields of a place. Every page loads it, so it is kept small. */
export function mayHoldPlace(node: SchemaNode): boolean {
  const titles = node.members().map(({ keywords }) => keywords.title);
  const names = [...(node.properties?.keys() ?? []), ...titles.filter((title) => typeof title === 'string')].join();
  const hasLatitude = LATITUDE.test(names) || LATITUDE_IN_CAMEL_CASE.test(names);
  if (hasLatitude && /lon|lng|east/i.test(names)) return true;
  return /\b(coordinates|bbox)\b/.test(names) && /\b(type|geometry)\b/.test(names);
}
