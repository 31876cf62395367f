import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlas from 'world-atlas/countries-110m.json';
import { POLE } from './geometry.js';
import { Polygon, Polyline, type LeafletMap } from './leaflet.js';
import { closeAtPole, shiftLine, unwrapLine, type Line } from './lines.js';
import { LAST_LON, WORLD_COPIES } from './viewport.js';

type Atlas = Topology<Record<'land' | 'countries', GeometryCollection>>;

const SEA: Line = [
  [POLE, -LAST_LON],
  [POLE, LAST_LON],
  [-POLE, LAST_LON],
  [-POLE, -LAST_LON],
];

let decoded: { land: Line[]; borders: Line[] } | undefined;

function inAllCopies(lines: Line[]): Line[] {
  return WORLD_COPIES.flatMap((turns) => lines.map((line) => shiftLine(line, turns)));
}

function decode(): { land: Line[]; borders: Line[] } {
  const topology = atlas as unknown as Atlas;
  const { land, countries } = topology.objects;
  const rings = feature(topology, land).features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [],
  );
  return {
    land: inAllCopies(rings.map(unwrapLine).map(closeAtPole)),
    borders: inAllCopies(mesh(topology, countries).coordinates.map(unwrapLine)),
  };
}

/** Draws Natural Earth's coasts and borders. The styles give them their colours. */
export function addOutlines(map: LeafletMap): void {
  decoded ??= decode();
  const options = { interactive: false, smoothFactor: 0.5 };
  new Polygon(SEA, { ...options, className: 'map-sea' }).addTo(map);
  new Polygon(decoded.land, { ...options, className: 'map-land' }).addTo(map);
  new Polyline(decoded.borders, { ...options, className: 'map-borders' }).addTo(map);
}
