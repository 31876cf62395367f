import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readDegrees, readPair } from './degrees.ts';

const SEEDED = { seed: 14, numRuns: 300 };

describe('readDegrees', () => {
  const LATITUDES = [
    ['41.740', '41.740'],
    ['41,740', '41.740'],
    ['0', '0'],
    ['0° S', '0'],
    ['41°44\'24"N', '41.74'],
    ['41° 44′ 24″ N', '41.74'],
    ['41º44’24” s', '-41.74'],
    ["41°44'24''", '41.74'],
    ['41 44 24 N', '41.74'],
    ['N 41 44 24', '41.74'],
    ['41:44:24', '41.74'],
    ['41d44m24s', '41.74'],
    ['41 deg 44 min 24 sec South', '-41.74'],
    ["41°44.4'", '41.74'],
    ['41° 44,4′ S', '-41.74'],
    ['−0°30′', '-0.5'],
    ['41.74S', '-41.74'],
    ['北纬41度44分24秒', '41.74'],
    ['10°0\'1"', '10.000278'],
  ];
  for (const [text, digits] of LATITUDES) {
    it(`reads ${text}`, () => assert.equal(readDegrees(text, 'lat', 'en'), digits));
  }

  for (const text of [
    '',
    '-',
    'N',
    '41 60',
    '41 44 60',
    '41.5 30',
    '111 W',
    '-41 N',
    'N 41 S',
    '1e3',
    '41.74, -111.83',
  ]) {
    it(`does not read "${text}" as a latitude`, () => assert.equal(readDegrees(text, 'lat', 'en'), undefined));
  }

  it('reads O as east in German and as west in Spanish', () => {
    const read = ['de', 'es', 'en'].map((language) => readDegrees('8°30′ O', 'lon', language));
    assert.deepEqual(read, ['8.5', '-8.5', undefined]);
  });

  it('is within a millionth of a degree', () => {
    const sixty = fc.nat(59);
    const check = (degrees, minutes, seconds, side) => {
      const wanted = (degrees + minutes / 60 + seconds / 3600) * (side === 'W' ? -1 : 1);
      const read = readDegrees(`${degrees}°${minutes}'${seconds}"${side}`, 'lon', 'en');
      assert.ok(Math.abs(JSON.parse(read) - wanted) < 1e-6);
    };
    fc.assert(fc.property(fc.nat(179), sixty, sixty, fc.constantFrom('E', 'W'), check), SEEDED);
  });
});

describe('readPair', () => {
  const PAIRS = [
    '41.74, -111.83',
    '41.74,-111.83',
    '41.74 -111.83',
    '41.74\t-111.83\n',
    '41,74 -111,83',
    '41,74; -111,83',
    '41,74, -111,83',
    '41,74,-111,83',
    '(41.74, -111.83)',
    '-111.83, 41.74',
    'POINT(-111.83 41.74)',
    'geo:41.74,-111.83',
    'lat: 41.74, lon: -111.83',
    '41.74° N, 111.83° W',
    '111.83W 41.74N',
    '41°44\'24"N 111°49\'48"W',
    '41°44\'24"N111°49\'48"W',
    '41 44 24 N 111 49 48 W',
    'N 41 44.4 W 111 49.8',
    '41 44 24 -111 49 48',
  ];
  for (const text of PAIRS) {
    it(`reads ${JSON.stringify(text)}`, () => assert.deepEqual(readPair(text, 'en'), { lat: '41.74', lon: '-111.83' }));
  }

  for (const text of [
    '41.74',
    '41,74',
    '41 44',
    '41 44 24 N',
    '41°44\'24"',
    '41 N 42 S',
    'Logan, Utah',
    '1.5, 2.5, 3.5',
  ]) {
    it(`finds no pair in ${text}`, () => assert.equal(readPair(text, 'en'), undefined));
  }

  it('takes the longitude first in brackets and by its label', () => {
    for (const text of ['[8.5, 47.4]', 'lng=8.5 lat=47.4'])
      assert.deepEqual(readPair(text, 'en'), { lat: '47.4', lon: '8.5' });
  });

  it('keeps the digits of any pair', () => {
    const digits = (most) => fc.integer({ min: -most * 1000, max: most * 1000 }).map((n) => (n / 1000).toFixed(3));
    const check = (lat, lon, separator) => assert.deepEqual(readPair(lat + separator + lon, 'en'), { lat, lon });
    fc.assert(fc.property(digits(90), digits(180), fc.constantFrom(', ', ',', ' ', ';', '\t'), check), SEEDED);
  });

  it('gives JSON numbers or nothing for any text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'0149.,- °\'"NWs;') });
    const check = (typed) => {
      for (const digits of Object.values(readPair(typed, 'en') ?? {}))
        assert.equal(typeof JSON.parse(digits), 'number');
    };
    fc.assert(fc.property(text, check), SEEDED);
  });
});
