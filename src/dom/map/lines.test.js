import assert from 'node:assert/strict';
import { test } from 'node:test';
import { closeAtPole, unwrapLine } from './lines.ts';

const along = (lat, ...lons) => lons.map((lon) => [lon, lat]);
const lonsOf = (line) => line.map(([, lon]) => lon);

test('a line runs on over the date line, in the copy of the world where most of it is', () => {
  assert.deepEqual(lonsOf(unwrapLine(along(60, -170, 170, 20, 170, -170))), [190, 170, 20, 170, 190]);
});

test('only a ring around the world is closed along its pole', () => {
  const island = unwrapLine(along(-16, 179, -179, 179));
  assert.deepEqual(closeAtPole(island), island);
  assert.deepEqual(closeAtPole(unwrapLine(along(-70, -180, -60, 60, -180))).slice(-3), [
    [-70, 180],
    [-90, 180],
    [-90, -180],
  ]);
});
