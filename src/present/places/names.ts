/** Which number of a place a name stands for. */

import type { Axis } from '../../schema/hints/coordinates.js';
import { wordsOf } from '../../source/words.js';

export interface AxisName {
  axis: Axis;
  /** The other words. They are the same for the numbers of one place, as `start` is in `start_lat` and `start_lon`. */
  rest: string;
  /** Only a direction, such as `north`, which may be the name of anything. */
  isVague: boolean;
}

const SIDES = ['north', 'east', 'south', 'west'] as const;
const LATITUDE = ['lat', 'latitude'];
const LONGITUDE = ['lon', 'long', 'lng', 'longitude'];
const LEAST = ['min', 'minimum'];
const MOST = ['max', 'maximum'];
const LIMIT = ['bound', 'bounds', 'bounding', 'boundary', 'limit', 'most', 'edge', 'coordinate'];
const KNOWN_WORDS = new Set([...SIDES, ...LATITUDE, ...LONGITUDE, ...LEAST, ...MOST, ...LIMIT]);

/** The words that are run together in `northlimit`, `southernmost`, `minlat` and `lonmax`. */
const JOINED_WORDS =
  /^(north|east|south|west|min|max|lat|lon)(?:ern)?(limit|bound|most|min|max|lat|lon|latitude|longitude)?$/;

/** The corners of a box, in the names that web maps give them. */
const CORNERS = new Map<string, [latitude: Axis, longitude: Axis]>([
  ['ne', ['north', 'east']],
  ['sw', ['south', 'west']],
  ['nw', ['north', 'west']],
  ['se', ['south', 'east']],
]);

function plainWords(name: string): string[] {
  return wordsOf(name.replace(/(?<=[a-z])(?=\d)/gi, ' ')).flatMap((word) => {
    const lower = word.toLowerCase();
    return JOINED_WORDS.exec(lower)?.slice(1).filter(Boolean) ?? lower;
  });
}

function axisIn(words: string[]): Axis | undefined {
  const has = (wanted: readonly string[]): boolean => words.some((word) => wanted.includes(word));
  const isLatitude = has(LATITUDE);
  const isLongitude = has(LONGITUDE);
  const sides = SIDES.filter((side) => words.includes(side));
  if (isLatitude && isLongitude) return undefined;
  if (!isLatitude && !isLongitude) return sides.length === 1 ? sides[0] : undefined;

  const corner = words.map((word) => CORNERS.get(word)).find(Boolean);
  if (corner) return corner[isLatitude ? 0 : 1];
  if (isLatitude) {
    if (has(['north', ...MOST])) return 'north';
    return has(['south', ...LEAST]) ? 'south' : 'lat';
  }
  if (has(['east', ...MOST])) return 'east';
  return has(['west', ...LEAST]) ? 'west' : 'lon';
}

/** Reads a key or a title. */
export function axisNamed(name: string): AxisName | undefined {
  const words = plainWords(name);
  const axis = axisIn(words);
  if (!axis) return undefined;
  const rest = words.filter((word) => !KNOWN_WORDS.has(word) && !CORNERS.has(word)).join(' ');
  const isVague = !words.some((word) => [...LATITUDE, ...LONGITUDE, ...LIMIT].includes(word));
  return { axis, rest, isVague };
}

const SHORT_NAMES = new Map<string, Axis>([
  ['y', 'lat'],
  ['x', 'lon'],
  ['n', 'north'],
  ['e', 'east'],
  ['s', 'south'],
  ['w', 'west'],
  ['maxy', 'north'],
  ['ymax', 'north'],
  ['top', 'north'],
  ['maxx', 'east'],
  ['xmax', 'east'],
  ['right', 'east'],
  ['miny', 'south'],
  ['ymin', 'south'],
  ['bottom', 'south'],
  ['minx', 'west'],
  ['xmin', 'west'],
  ['left', 'west'],
]);

/** Also reads `x`, `ymax` or `top`, which are coordinates only where a hint says that there is a place. */
export function axisLooselyNamed(name: string): AxisName | undefined {
  const axis = SHORT_NAMES.get(wordsOf(name).join('').toLowerCase());
  return axis ? { axis, rest: '', isVague: true } : axisNamed(name);
}
