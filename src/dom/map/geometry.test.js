import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { boxBetween, digitsFor, extentOf, isDrawable, moveBox, resizeBox, round, widthOf, wrap } from './geometry.ts';

const box = (west, east, south = 10, north = 20) => ({ north, south, east, west });
const at = (lon, lat = 0) => ({ lat, lon });
const WORLD = box(-180, 180, -90, 90);

const degrees = (limit) => fc.integer({ min: -limit * 1000, max: limit * 1000 }).map((value) => value / 1000);
const anyPoint = fc.record({ lat: degrees(90), lon: degrees(540) });
const anyBox = fc.tuple(anyPoint, anyPoint).map(([one, other]) => boxBetween(one, other));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 14, numRuns: 500 });

function assertInRange({ north, south, east, west }) {
  assert.ok(south >= -90 && south <= north && north <= 90);
  assert.ok(Math.abs(east) <= 180 && Math.abs(west) <= 180);
}

test('a longitude is wrapped only if it is out of range, and gets no stray digits', () => {
  assert.deepEqual(
    [0, 180, -180, 1.23456789012, 190.1, -541.3].map(wrap),
    [0, 180, -180, 1.23456789012, -169.9, 178.7],
  );
});

test('numbers get the digits that a pixel can tell, and zero has no sign', () => {
  assert.deepEqual([3, 0.7, 0.02, 0].map(digitsFor), [0, 1, 2, 7]);
  assert.equal(round(-0.004, 1), 0);
});

test('a box over the date line goes the short way, in the copy of the world that is asked for', () => {
  assert.deepEqual(extentOf(box(170, -160), 100), box(170, 200));
  assert.deepEqual(extentOf(box(170, -160), -100), box(-190, -160));
  assert.deepEqual(extentOf(WORLD), WORLD);
});

test('values that are out of range or in the wrong order still have an extent', () => {
  assert.deepEqual(extentOf(box(200, 210, 95, -400)), box(-160, -150, -90, 90));
  assert.equal(widthOf(extentOf(box(-1e300, 1e300))), 360);
  assert.deepEqual([at(0), at(NaN), box(Infinity, 0)].map(isDrawable), [true, false, false]);
});

test('two corners make a box, which crosses the date line only if they lie on both sides of it', () => {
  assert.deepEqual(boxBetween(at(190, 10), at(170, 20)), box(170, -170));
  assert.deepEqual(boxBetween(at(180, 10), at(190, 20)), box(-180, -170));
  assert.deepEqual(boxBetween(at(-190, 10), at(-180, 20)), box(170, 180));
  assert.deepEqual(boxBetween(at(180, 10), at(180, 20)), box(180, 180));
  assert.deepEqual(boxBetween(at(-200, -90), at(200, 90)), WORLD);
});

test('an edge crosses the date line, and stops at the opposite edge and at the whole world', () => {
  assert.deepEqual(resizeBox(box(160, 170), { lon: 'east' }, at(185)), box(160, -175));
  assert.deepEqual(resizeBox(box(1.23456789, 9), { lon: 'east' }, at(-5)), box(1.23456789, 1.23456789));
  assert.deepEqual(resizeBox(box(0, 9), { lat: 'south' }, at(0, 50)), box(0, 9, 20, 20));
  assert.deepEqual(resizeBox(box(-170, 170), { lon: 'east' }, at(200)), box(-180, 180));
});

test('a box that is moved stops at the pole, and keeps the digits of the axis that did not move', () => {
  assert.deepEqual(moveBox(box(1.23456789, 9), at(0, 80), 1), box(1.23456789, 9, 80, 90));
  assert.deepEqual(moveBox(box(170, 178, 1.23456789), at(5), 1), box(175, -177, 1.23456789));
  assert.deepEqual(moveBox(box(1.001, 1.004), at(7), 0), box(8.001, 8.004));
  assert.deepEqual(moveBox(WORLD, at(30, 30), 1), WORLD);
});

test('a corner leaves the other two edges as they were, and all stays in range', () => {
  check(anyBox, anyPoint, (before, target) => {
    const after = resizeBox(before, { lat: 'north', lon: 'east' }, target);
    assertInRange(after);
    assert.equal(after.south, before.south);
    if (widthOf(after) < 360) assert.equal(after.west, before.west);
  });
});

test('a box that is moved keeps its size', () => {
  check(anyBox, anyPoint, (before, by) => {
    const after = moveBox(before, by, 3);
    assertInRange(after);
    assert.equal(round(widthOf(after)), round(widthOf(before)));
    assert.equal(round(after.north - after.south), round(before.north - before.south));
  });
});
