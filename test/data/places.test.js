// The points and boxes of real metadata standards, and which of the standards load the code for them.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { html, onForm, postingForm, site, visit } from '../support/pages.js';
import { dataJson, dataPath, dataText } from '../support/shared-data.js';
import { STANDARD_SETTINGS } from '../support/standards.js';

const MAP = '[part~="map"] [role="application"]';

async function openStandard(t, name, properties = {}) {
  const { pointer = '', copies = [] } = STANDARD_SETTINGS[name] ?? {};
  const recordFile = readdirSync(dataPath('standards', name)).find((file) => file.startsWith('record.'));
  const files = readdirSync(dataPath('standards', name)).map((file) => [`/${file}`, dataText('standards', name, file)]);
  const { origin, requests } = await site(t, {
    ...Object.fromEntries(files),
    '/page': html(postingForm('<schema-form name="record"></schema-form>')),
  });
  const page = await visit(t, `${origin}/page`);
  const refs = Object.fromEntries(copies.map(([url, file]) => [url, dataJson('standards', name, file)]));
  const value = properties.value ?? parse(dataText('standards', name, recordFile));
  await page.waitForSelector('schema-form:defined');
  await page.$eval('schema-form', (form, given) => void Object.assign(form, given), {
    refs,
    src: `/schema.json${pointer}`,
    ...properties,
    value,
  });
  await onForm(page, () => undefined);
  return { page, value, requests };
}

/** `waitForSelector` does not notice a change inside a shadow root. */
const shown = (page, selector) =>
  page.waitForFunction(
    (wanted) => document.querySelector('schema-form').shadowRoot.querySelector(wanted),
    {},
    selector,
  );

const valueOf = (page) => onForm(page, (form) => form.value);

/** Presses the first button for a map that follows a field. */
async function showMapAfter(page, pointer) {
  await onForm(page, (form, at) => form.focusField(at), pointer);
  const focusedText = () => onForm(page, (form) => form.shadowRoot.activeElement?.textContent);
  for (let presses = 0; (await focusedText()) !== 'Show map'; presses++) {
    assert.ok(presses < 15, `no button follows ${pointer}`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

/** Moves the point, or the north-east corner of the box, a step to the north. */
async function moveNorth(page) {
  const handle = await shown(page, '[part~="map"] :is([aria-label="Move the point"], [aria-label^="North-east" i])');
  await handle.focus();
  await page.keyboard.press('ArrowUp');
}

const DATACITE_BOX = {
  westBoundLongitude: 170,
  eastBoundLongitude: -170,
  southBoundLatitude: 0,
  northBoundLatitude: 10,
};

/** The standard, the latitude that is to move, and a record for those whose own has no such place. */
const PLAIN_PLACES = [
  ['datacite', '/geoLocations/0/geoLocationPoint/pointLatitude'],
  [
    'datacite',
    '/geoLocations/0/geoLocationBox/northBoundLatitude',
    { geoLocations: [{ geoLocationBox: DATACITE_BOX }] },
  ],
  ['hydroshare-resource', '/spatial_coverage/northlimit'],
  [
    'hydroshare-resource',
    '/spatial_coverage/north',
    {
      spatial_coverage: {
        type: 'point',
        north: 41.74,
        east: -111.83,
        units: 'Decimal degrees',
        projection: 'WGS 84 EPSG:4326',
      },
    },
  ],
  [
    'hydroshare-next',
    '/spatialCoverage/geo/latitude',
    { spatialCoverage: { geo: { '@type': 'GeoCoordinates', latitude: 0, longitude: 0 } } },
  ],
  ['stac', '/bbox/3'],
  ['stac', '/geometry/coordinates/1', { geometry: { type: 'Point', coordinates: [8.5, 47.4, 408] } }],
  ['nmdc', '/lat_lon/latitude', { lat_lon: { latitude: 41.74, longitude: -111.83 } }],
];

for (const [name, pointer, record] of PLAIN_PLACES) {
  test(`${name} has a map for ${pointer} with no hint, which moves that number alone`, async (t) => {
    const { page, value } = await openStandard(t, name, { value: record });
    await showMapAfter(page, pointer);
    await shown(page, MAP);
    assert.deepEqual(await valueOf(page), value);
    await moveNorth(page);

    const moved = await valueOf(page);
    const steps = pointer.split('/').slice(1);
    const key = steps.pop();
    const [before, after] = [value, moved].map((whole) => steps.reduce((part, step) => part[step], whole));
    assert.ok(after[key] > before[key], `${after[key]} is not north of ${before[key]}`);
    before[key] = after[key];
    assert.deepEqual(moved, value);
  });
}

for (const pointer of ['/spatialCoverage/geo/box', '/spatialCoverage/geo']) {
  test(`HydroShare’s box in a text is north, east, south and west, by a hint on ${pointer}`, async (t) => {
    const value = { spatialCoverage: { geo: { '@type': 'GeoShape', box: '42.00 -111.40 41.50 -112.00' } } };
    const ui = { fields: { [pointer]: { widget: 'box' } } };
    const { page } = await openStandard(t, 'hydroshare-next', { value, ui });
    await onForm(page, (form) => form.focusField('/spatialCoverage/geo/box'));
    await moveNorth(page);
    assert.match((await valueOf(page)).spatialCoverage.geo.box, /^42\.\d*[1-9] -111\.40 41\.50 -112\.00$/);
  });
}

test('CEDAR’s record, whose latitudes and longitudes are swapped, gets a note', async (t) => {
  const { page } = await openStandard(t, 'cedar');
  const path = ['Data File Spatial Coverage', 0, 'Bounding Boxes', 0, 'Maximum Longitude', '@value'];
  await onForm(page, (form, at) => form.focusField(at), path);
  const note = await shown(page, '.place [part~="note"]');
  assert.match(await note.evaluate(({ textContent }) => textContent), /may be swapped/);
});

for (const [name, hasPlace] of Object.entries({ aind: false, cff: false, madmp: false, datacite: true })) {
  test(`${name} loads ${hasPlace ? 'the' : 'no'} code for places, and no map`, async (t) => {
    const { page, requests } = await openStandard(t, name);
    const scripts = requests.filter((path) => path.startsWith('/dist/'));
    const code = await page.evaluate(
      (urls) => Promise.all(urls.map(async (url) => (await fetch(url)).text())),
      scripts,
    );
    assert.deepEqual([/Swap them/.test(code), /leaflet-container/.test(code)], [hasPlace, false]);
  });
}
