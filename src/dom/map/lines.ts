import { FULL_TURN, POLE } from './geometry.js';

/** Positions as Leaflet takes them. */
export type Line = [lat: number, lon: number][];

/** Turns GeoJSON positions into a line that runs on over the date line, and does not jump across the map there. */
export function unwrapLine(positions: number[][]): Line {
  const line: Line = [];
  for (const [lon = 0, lat = 0] of positions) {
    const previous = line.at(-1)?.[1] ?? lon;
    line.push([lat, lon + Math.round((previous - lon) / FULL_TURN) * FULL_TURN]);
  }
  const lons = line.map(([, lon]) => lon);
  const middle = (Math.min(...lons) + Math.max(...lons)) / 2;
  return shiftLine(line, -Math.round(middle / FULL_TURN));
}

/** The same line in another copy of the world. */
export function shiftLine(line: Line, turns: number): Line {
  return line.map(([lat, lon]) => [lat, lon + turns * FULL_TURN]);
}

/** A ring that goes around the world, as Antarctica's coast does, has to be closed along its pole to be filled. */
export function closeAtPole(ring: Line): Line {
  const [firstLat = 0, firstLon = 0] = ring[0] ?? [];
  const [, lastLon = 0] = ring.at(-1) ?? [];
  const goesAround = Math.round((lastLon - firstLon) / FULL_TURN) !== 0;
  if (!goesAround) return ring;
  const pole = Math.sign(firstLat) * POLE;
  return [...ring, [pole, lastLon], [pole, firstLon]];
}
