// How the map of a place is tied to the record, wherever its numbers are. The map's own controls are in map.test.js.
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../node_modules/axe-core/axe.min.js';
import { click, fixture, frames, nameOf, object, open, Person, press, until } from '../support/harness.js';

const NUMBER = { type: 'number' };
const TEXT = { type: 'string' };
const LIST = { type: 'array', items: NUMBER };
const POINT = object({ lat: NUMBER, lon: NUMBER });
const MAP = '[part~="map"] [role="application"]';

const hintsFor = (widget, pointer = '/site') => ({ fields: { [pointer]: { widget } } });
const mapButtons = (person) => person.all('button').filter((button) => nameOf(button).startsWith('Show map'));

function middleOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

async function mapOf(person) {
  const map = await until(() => person.all(MAP)[0]);
  map.scrollIntoView({ block: 'center' });
  await frames();
  return map;
}

async function clickMap(person, right = 60, down = -40) {
  const [x, y] = middleOf(await mapOf(person));
  await sendMouse({ type: 'click', position: [x + right, y + down] });
}

/** In three moves, with a call of `meanwhile` before the button is released. */
async function drag([x, y], right, down, meanwhile) {
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const step of [1, 2, 3])
    await sendMouse({ type: 'move', position: [x + (right / 3) * step, y + (down / 3) * step] });
  meanwhile?.();
  await sendMouse({ type: 'up' });
}

/** A record from its text, so that its numbers have digits of their own. */
async function openText(site, json, ui) {
  const holder = fixture(`<form><schema-form name="record" value='{"site":${json}}'></schema-form></form>`);
  const element = Object.assign(holder.querySelector('schema-form'), { schema: object({ site }), ui });
  await element.ready;
  return new Person(element);
}

describe('the map and the numbers', () => {
  it('changes no digit by opening, and a whole drag is one edit and one step of undo', async () => {
    const person = await openText(POINT, '{"lat":41.740,"lon":-111.830}');
    const opened = '{"site":{"lat":41.740,"lon":-111.830}}';
    let changes = 0;
    person.element.addEventListener('change', () => changes++);
    expect(person.all(MAP)).to.eql([]);
    await click(mapButtons(person)[0]);
    const map = await mapOf(person);
    expect(person.posted).to.equal(opened);

    const longitude = () => Number(person.control('lon').value);
    await drag(middleOf(map), 60, 0, () => expect(longitude()).to.be.above(-111));
    expect(person.posted).to.equal(`{"site":{"lat":41.740,"lon":${longitude()}}}`);
    expect(changes).to.equal(1);
    await press('Control+z');
    expect(person.posted).to.equal(opened);
  });

  it('moves the point to what is typed', async () => {
    const person = await open(object({ site: POINT }), { site: { lat: 0, lon: 0 } }, { ui: hintsFor('point') });
    await mapOf(person);
    await person.type('/site/lon', '100 30 E');
    person.all('[part~="map"] [role="button"]')[0].focus();
    await press('ArrowRight');
    expect(person.element.value.site.lon).to.be.within(100.51, 110);
    await person.type('/site/lon', '');
    expect(person.all('[part~="map"] [role="button"]').filter((point) => point.checkVisibility())).to.eql([]);
  });

  it('replaces a number that is being typed', async () => {
    const person = await open(object({ site: POINT }), {}, { ui: hintsFor('point') });
    await mapOf(person);
    await person.type('/site/lat', '500');
    await clickMap(person);
    expect(person.element.value.site.lat).to.be.within(1, 90);
    expect(Number(person.control('lat').value)).to.equal(person.element.value.site.lat);
  });

  it('keeps the other numbers and the separators of a text when a corner is moved by a key', async () => {
    const person = await openText(TEXT, '"42.00,  -111.0; 41.740 -112.50"', hintsFor('box'));
    await mapOf(person);
    person
      .all('[part~="map"] [role="button"]')
      .find((handle) => /north.?east/i.test(nameOf(handle)))
      .focus();
    await press('ArrowUp');
    expect(person.element.value.site).to.equal(`${person.control('North').value},  -111.0; 41.740 -112.50`);
    expect(Number(person.control('North').value)).to.be.above(42);
  });

  it('draws a box into a list that is absent', async () => {
    const person = await open(object({ site: LIST }), {}, { ui: hintsFor('box') });
    const [x, y] = middleOf(await mapOf(person));
    await drag([x - 60, y - 30], 120, 60);
    expect(person.element.value.site.map(Math.sign)).to.eql([-1, -1, 1, 1]);
    await press('Control+z');
    expect(person.element.value).to.eql({});
  });

  it('begins a GeoJSON Point by a hint on its group', async () => {
    const site = object({ type: { const: 'Point' }, coordinates: LIST }, { required: ['type'] });
    const person = await open(object({ site }), {}, { ui: hintsFor('point') });
    await clickMap(person, -60, -40);
    const { type, coordinates } = person.element.value.site;
    expect([type, ...coordinates.map(Math.sign)]).to.eql(['Point', -1, 1]);
    expect(Number(person.control('Latitude').value)).to.equal(coordinates[1]);
  });

  it('fills in a group that is null', async () => {
    const site = { anyOf: [object({ lat: TEXT, lon: TEXT }), { type: 'null' }] };
    const person = await open(object({ site }), { site: null }, { ui: hintsFor('point') });
    await clickMap(person);
    expect(Object.values(person.element.value.site).map((number) => typeof number)).to.eql(['string', 'string']);
  });

  const LOCKS = {
    'the form is read-only': [POINT, { attributes: 'readonly' }],
    'the form is disabled': [POINT, { attributes: 'disabled' }],
    'one number is read-only': [object({ lat: { ...NUMBER, readOnly: true }, lon: NUMBER }), {}],
  };
  for (const [name, [site, settings]] of Object.entries(LOCKS)) {
    it(`changes nothing if ${name}`, async () => {
      const value = { site: { lat: 1, lon: 2 } };
      const person = await open(object({ site }), value, { ui: hintsFor('point'), ...settings });
      await drag(middleOf(await mapOf(person)), 30, 30);
      await clickMap(person);
      await press('ArrowUp', 'Enter');
      expect(person.element.value).to.eql(value);
    });
  }

  it('can be changed again once the form is enabled', async () => {
    const person = await open(object({ site: POINT }), {}, { ui: hintsFor('point'), attributes: 'disabled' });
    await mapOf(person);
    person.element.disabled = false;
    await clickMap(person);
    expect(person.element.value.site).to.have.keys('lat', 'lon');
  });
});

describe('where the map stands', () => {
  const stations = (format) => object({ stations: { type: 'array', format, items: POINT } });
  const rows = (count) => ({ stations: Array.from({ length: count }, (_, index) => ({ lat: index % 90, lon: 1 })) });

  it('opens in a dialog for the row of a table, by keys alone', async () => {
    const person = await open(stations('table'), rows(2));
    await person.input('/stations/1/lon');
    await press('Tab');
    const button = person.focused;
    await press('Enter');
    await mapOf(person);
    await press('Tab', 'ArrowUp', 'Enter', 'Escape');
    const [first, second] = person.element.value.stations;
    expect([first, second.lon]).to.eql([{ lat: 0, lon: 1 }, 1]);
    expect(second.lat).to.be.above(1);
    await until(() => !person.all(MAP).length);
    expect(person.focused).to.equal(button);
  });

  it('is made only for the rows that are seen, and goes with its row', async () => {
    const ui = { fields: { '/stations/*': { widget: 'point', collapsed: false } } };
    const person = await open(stations(), rows(200), { ui });
    await person.input('/stations/0/lat');
    const first = await mapOf(person);
    expect(person.all(MAP).length).to.be.below(6);
    person.element.value = { stations: [] };
    await until(() => !first.isConnected);
    expect(person.all(MAP)).to.eql([]);
  });

  it('follows the numbers in a large group', async () => {
    const others = Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`other${index}`, TEXT]));
    const person = await open(object({ ...POINT.properties, ...others }), {});
    await person.input('/lon');
    await press('Tab', 'Enter');
    await clickMap(person);
    expect(person.element.value).to.have.keys('lat', 'lon');
  });

  it('follows the numbers into a section', async () => {
    const ui = { ...hintsFor('point'), sections: [{ title: 'Where', fields: ['/site/lat', '/site/lon'] }] };
    const person = await open(object({ site: object({ ...POINT.properties, name: TEXT }) }), {}, { ui });
    await clickMap(person);
    expect(person.element.value.site).to.have.keys('lat', 'lon');
    expect(person.all('.map-panel')).to.have.length(1);
  });

  it('passes the checks of axe', async () => {
    const schema = object({ site: TEXT, bbox: LIST, guessed: POINT, ...stations('table').properties });
    const ui = { fields: { '/site': { widget: 'point' }, '/bbox': { widget: 'box' } } };
    const person = await open(schema, { site: '1 2', guessed: { lat: 100, lon: 1 }, ...rows(1) }, { ui });
    await mapOf(person);
    const { violations } = await window.axe.run(person.element);
    expect(violations.map(({ id }) => id)).to.eql([]);
  });
});

describe('a place in the view mode', () => {
  const value = { site: { lat: 0, lon: 0 } };

  it('has a map that changes nothing', async () => {
    const person = await open(object({ site: POINT }), value, { ui: hintsFor('point'), mode: 'view' });
    await clickMap(person);
    expect(person.element.value).to.eql(value);
    person.element.value = { site: { lat: 5 } };
    await until(() => !person.all(MAP).length);
  });

  it('has a button for it with no hint', async () => {
    const person = await open(object({ site: POINT }), value, { mode: 'view' });
    const button = await until(() => mapButtons(person)[0]);
    expect(person.all(MAP)).to.eql([]);
    await click(button);
    expect(nameOf(await mapOf(person))).to.match(/Site/);
  });
});
