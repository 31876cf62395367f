import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readMapHint } from './map-hint.ts';
import { HintContext } from './readers.ts';

const tiles = '/tiles/{z}/{x}/{y}.png';

function read(value) {
  const context = new HintContext('en').at('map');
  return [readMapHint(value, context), ...context.warnings];
}

test('the tiles are read with their credit and their deepest zoom', () => {
  const source = { tiles, attribution: '<b>Ours</b>', maxZoom: 0 };
  assert.deepEqual(read(source), [source]);
});

test('a zoom that cannot be used is left out, and the tiles stay', () => {
  for (const maxZoom of [-1, 2.5, 99, '3']) {
    assert.deepEqual(read({ tiles, maxZoom }), [
      { tiles },
      'ui.map.maxZoom is ignored: it must be a whole number from 0 to 24.',
    ]);
  }
});

test('with no template for the tiles there are none', () => {
  assert.deepEqual(read(tiles), [undefined, 'ui.map is ignored: it must be an object.']);
  assert.deepEqual(read({ tiles: '/tiles/{z}.png' }), [
    undefined,
    'ui.map.tiles is ignored: it must be a URL with {z}, {x} and {y} in it.',
    'ui.map is ignored: it must be an object with the URL of the tiles.',
  ]);
});
