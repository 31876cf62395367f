import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { prepare } from '../../../test/support/unit.js';
import { readHints } from '../../hints/read-hints.ts';
import { RecordStore } from '../../record/store.ts';
import { compileBuiltIn } from '../../record/template.ts';
import { nodesBelow } from '../../schema/reach.ts';
import { readValue } from '../../source/read-value.ts';
import { mayHoldPlace } from './may-hold.ts';
import { placesOf } from './place.ts';
import { doubtAbout, shapeOf } from './read-place.ts';
import { changedDigits, setCoordinates } from './write-place.ts';

const NUMBER = { type: 'number' };
const TEXT = { type: 'string' };
const LIST = { type: 'array', items: NUMBER };
const group = (keys, member = NUMBER) => ({
  type: 'object',
  properties: Object.fromEntries(keys.split(' ').map((key) => [key, member])),
});

/** A record whose `site` has this schema, these hints and this JSON text. */
async function site(schema, hints = {}, json = undefined) {
  const { tree } = await prepare({ type: 'object', properties: { site: schema } });
  const read = readHints({ fields: { '/site': hints } }, tree.root.nodes, 'en');
  const given = await readValue(json === undefined ? '{}' : `{"site":${json}}`, { yaml: false });
  const store = new RecordStore(tree.withHints(read.hints), compileBuiltIn, given);
  const field = () => store.root.child('site');
  const place = () => placesOf(field())[0];
  const describePlace = ({ paths }) => [...paths].map(([axis, path]) => `${axis}=${path.join('/')}`).join(' ');
  return {
    field,
    warnings: read.warnings,
    found: placesOf(field()).map(describePlace).join(' | '),
    isLoaded: [...nodesBelow(tree.root)].some(mayHoldPlace),
    shape: () => shapeOf(field(), place(), 'en'),
    doubt: () => doubtAbout(field(), place(), 'en'),
    move(shape) {
      const changes = changedDigits(field(), place(), { ...this.shape(), ...shape }, 'en');
      store.edit(['site'], setCoordinates(field(), place(), changes, 'en'));
      return store.text.slice('{"site":'.length, -1);
    },
  };
}

describe('a group with no hint', () => {
  const PLAIN = [
    ['latitude longitude', 'lat lon'],
    ['lng lat', 'lon lat'],
    ['Lat Long', 'lat lon'],
    ['decimalLatitude decimalLongitude', 'lat lon'],
    ['siteLat siteLon', 'lat lon'],
    ['lat_dd lon_dd', 'lat lon'],
    ['north south east west', 'north south east west'],
    ['northlimit eastlimit southlimit westlimit', 'north east south west'],
    ['westBoundLongitude eastBoundLongitude southBoundLatitude northBoundLatitude', 'west east south north'],
    ['minLat maxLat minLon maxLon', 'south north west east'],
    ['geospatial_lat_min geospatial_lat_max geospatial_lon_min geospatial_lon_max', 'south north west east'],
  ];
  for (const [keys, axes] of PLAIN) {
    it(`is a place with ${keys}`, async () => {
      const { found, isLoaded } = await site(group(keys));
      const wanted = keys.split(' ').map((key, index) => `${axes.split(' ')[index]}=${key}`);
      assert.deepEqual([found, isLoaded], [wanted.join(' '), true]);
    });
  }

  for (const keys of ['latitude', 'x y', 'north east', 'lat_error lon_error', 'lat long_name', 'min_lat max_lat lon']) {
    it(`is no place with ${keys}`, async () => assert.equal((await site(group(keys))).found, ''));
  }

  it('is no place with four texts for its neighbours', async () => {
    assert.equal((await site(group('north south east west', TEXT))).found, '');
  });

  it('loads nothing for names that only look alike', async () => {
    assert.equal(
      (await site(group('template flat related lateness isLatest long_name northing easting coordinates'))).isLoaded,
      false,
    );
  });

  it('may hold two places', async () => {
    const { found } = await site(group('start_lat start_lon end_lat end_lon'));
    assert.equal(found, 'lat=start_lat lon=start_lon | lat=end_lat lon=end_lon');
  });

  it('has a GeoJSON position only while it is a Point', async () => {
    const schema = { type: 'object', properties: { type: TEXT, coordinates: LIST } };
    const placesFor = async (type) =>
      placesOf((await site(schema, {}, `{"type":"${type}"}`)).field().child('coordinates'));
    assert.deepEqual([(await placesFor('Point')).length, (await placesFor('LineString')).length], [1, 0]);
  });
});

describe('the hints', () => {
  const ORDERS = [
    [LIST, { widget: 'point' }, 'lon=0 lat=1'],
    [LIST, { widget: 'box' }, 'west=0 south=1 east=2 north=3'],
    [LIST, { coordinates: ['latitude', 'lng', 'height'] }, 'lat=0 lon=1'],
    [LIST, { coordinates: { lat: 2, lon: 1 } }, 'lon=1 lat=2'],
    [TEXT, { widget: 'point' }, 'lat=0 lon=1'],
    [TEXT, { widget: 'box' }, 'north=0 east=1 south=2 west=3'],
    [TEXT, { widget: 'box', coordinates: 'S, W, N, E' }, 'south=0 west=1 north=2 east=3'],
    [
      { ...TEXT, description: 'As min lon, min lat, max lon, max lat.' },
      { widget: 'box' },
      'west=0 south=1 east=2 north=3',
    ],
    [{ ...TEXT, description: 'Longitude and latitude.' }, { widget: 'point' }, 'lon=0 lat=1'],
    [
      { ...TEXT, description: 'The southwest and northeast corners.' },
      { widget: 'box' },
      'north=0 east=1 south=2 west=3',
    ],
    [{ ...LIST, description: 'Its latitude and longitude.' }, { widget: 'point' }, 'lon=0 lat=1'],
    [{ ...LIST, description: 'As [lat, lon].' }, { widget: 'point' }, 'lat=0 lon=1'],
    [group('x y'), { widget: 'point' }, 'lon=x lat=y'],
    [group('a b'), { coordinates: { lat: 'b', lon: 'a' } }, 'lat=b lon=a'],
    [group('at', group('a b')), { coordinates: { lat: 'at/a', lon: '/at/b' } }, 'lat=at/a lon=at/b'],
  ];
  for (const [schema, hints, wanted] of ORDERS) {
    it(`find ${wanted} by ${JSON.stringify(hints)} ${schema.description ?? schema.type}`, async () => {
      const { found, warnings } = await site(schema, hints);
      assert.deepEqual([found, warnings], [wanted, []]);
    });
  }

  const MISTAKES = [
    [LIST, { coordinates: ['lat'] }, /coordinates is ignored: it must be "lat" and "lon"/],
    [LIST, { coordinates: 'lat lat lon' }, /coordinates is ignored/],
    [LIST, { widget: 'box', coordinates: 'lat lon' }, /describes a point, but the widget is "box"/],
    [LIST, { coordinates: { lat: 'a', lon: 'b' } }, /takes the order of its numbers/],
    [group('latitude b'), { coordinates: { lat: 'latitud', lon: 'b' } }, /no "latitud". Did you mean "latitude"/],
    [group('a b'), { widget: 'point' }, /Name them in "coordinates"/],
    [NUMBER, { widget: 'point' }, /does not fit/],
  ];
  for (const [schema, hints, warning] of MISTAKES) {
    it(`warn of ${JSON.stringify(hints)} on a field of type ${schema.type}`, async () => {
      assert.match((await site(schema, hints)).warnings.join(), warning);
    });
  }
});

describe('a move on the map', () => {
  const POINT = { widget: 'point' };
  const BOX = { widget: 'box' };
  const MOVES = [
    ['keeps other digits', group('lat lon'), POINT, '{"lon":1,"lat":41.740}', { lon: 0 }, '{"lon":0,"lat":41.740}'],
    ['keeps texts', group('lat lon', TEXT), POINT, '{"lat":"1.50","lon":"2"}', { lon: 3 }, '{"lat":"1.50","lon":"3"}'],
    [
      'keeps texts that were null',
      group('lat lon', { anyOf: [TEXT, { type: 'null' }] }),
      {},
      '{"lat":null}',
      { lat: 1, lon: 2 },
      '{"lat":"1","lon":"2"}',
    ],
    ['keeps a height', LIST, POINT, '[1,2,1400.0]', { lat: 5, lon: 6 }, '[6,5,1400.0]'],
    ['keeps two heights', LIST, BOX, '[1,2,-5,3,4,9.0]', { north: 8 }, '[1,2,-5,3,8,9.0]'],
    ['fills an absent list', LIST, BOX, undefined, { north: 4, east: -170, south: 0, west: 170 }, '[170,0,-170,4]'],
    ['keeps separators', TEXT, BOX, '"(42.0,  -111.0; 41.50 -112)"', { east: -110.5 }, '"(42.0,  -110.5; 41.50 -112)"'],
    ['keeps decimal commas', TEXT, POINT, '"41,740; 8,5"', { lon: 9.25 }, '"41,740; 9,25"'],
    ['replaces words', TEXT, POINT, '"by the river"', { lat: 1, lon: 2 }, '"1 2"'],
    ['rewrites minutes', TEXT, POINT, '"41°30′N 8°15′W"', { lat: 1 }, '"1 -8.25"'],
    ['follows a pattern', { ...TEXT, pattern: '^\\S+,\\S+$' }, POINT, undefined, { lat: 1, lon: 2 }, '"1,2"'],
    [
      'rounds whole numbers',
      group('lat lon', { type: 'integer' }),
      POINT,
      '{}',
      { lat: 1.7, lon: -0.2 },
      '{"lat":2,"lon":0}',
    ],
    [
      'counts to 360',
      group('lat lon', { ...NUMBER, minimum: 0, maximum: 360 }),
      POINT,
      '{"lat":1,"lon":350}',
      { lon: -20 },
      '{"lat":1,"lon":340}',
    ],
    [
      'stays inside a limit',
      group('lat lon', { ...NUMBER, exclusiveMaximum: 90 }),
      POINT,
      '{}',
      { lat: 90, lon: 1 },
      '{"lat":89.9999,"lon":1}',
    ],
  ];
  for (const [name, schema, hints, json, shape, wanted] of MOVES) {
    it(name, async () => assert.equal((await site(schema, hints, json)).move(shape), wanted));
  }

  it('is read back as the same box from a group, a list and a text', async () => {
    const sites = await Promise.all([group('north east south west'), LIST, TEXT].map((schema) => site(schema, BOX)));
    const degrees = (most) => fc.integer({ min: -most * 1e4, max: most * 1e4 }).map((n) => n / 1e4);
    const check = (a, b, east, west) => {
      const box = { north: Math.max(a, b), south: Math.min(a, b), east, west };
      for (const each of sites) {
        each.move(box);
        assert.deepEqual(each.shape(), box);
      }
    };
    fc.assert(fc.property(degrees(90), degrees(90), degrees(180), degrees(180), check), { seed: 14 });
  });
});

describe('doubts', () => {
  const DOUBTS = [
    ['point', '"0 0"', undefined],
    ['point', '"-111.83 41.74"', 'swapped'],
    ['point', '"95 120"', 'latitudeRange'],
    ['point', '"5 190"', 'longitudeRange'],
    ['point', '"5"', 'unreadableText'],
    ['box', '"10 -170 -10 170"', undefined],
    ['box', '"1 5 2 4"', 'southAboveNorth'],
    ['box', '"1 ? 0 4"', 'unreadableText'],
  ];
  for (const [widget, json, doubt] of DOUBTS) {
    it(`about the ${widget} ${json}: ${doubt ?? 'none'}`, async () => {
      const opened = await site(TEXT, { widget }, json);
      assert.deepEqual([opened.doubt(), opened.shape() === undefined], [doubt, doubt !== undefined]);
    });
  }
});
