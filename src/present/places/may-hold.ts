import type { SchemaNode } from '../../schema/node.js';

/** Matches `pointLatitude`, `minLat`, `lat_dd` and GeoJSON's keys, but not `template` or `flat`. */
const PLACE_NAME = /latitude|north|(\b|_|min|max)lat(\b|_|min|max)|\b(coordinates|bbox)\b/i;

/** A rough test of whether a subschema has the fields of a place. Every page loads it, so it is kept small. */
export function mayHoldPlace(node: SchemaNode): boolean {
  const names = [...(node.properties?.keys() ?? []), ...node.members().map(({ keywords }) => keywords.title)];
  const text = names.filter((name) => typeof name === 'string').join();
  return PLACE_NAME.test(text.replace(/Lat(?=[A-Z])|(?<=[a-z])Lat\b/g, ' lat '));
}
