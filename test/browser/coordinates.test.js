// The inputs of a point or a box. The map is in places.test.js.
import { expect } from 'chai';
import { object, open, paste, press, type, until } from '../support/harness.js';

const NUMBER = { type: 'number' };
const TEXT = { type: 'string' };
const LIST = { type: 'array', items: NUMBER };
const POINT = object({ latitude: NUMBER, longitude: NUMBER });
const BOX = object({ north: NUMBER, south: NUMBER, east: NUMBER, west: NUMBER });

const openSite = (site, value, hints, more) =>
  open(object({ site }), value === undefined ? {} : { site: value }, {
    ui: hints && { fields: { '/site': hints } },
    ...more,
  });
const labelsOf = (person) => person.all('input').map((input) => input.labels[0].textContent);
const notesOf = (person) => person.all('[part~="note"] bdi').map((note) => note.textContent);

describe('the input of a coordinate', () => {
  for (const hints of [undefined, { widget: 'point' }]) {
    it(`reads minutes and seconds ${hints ? 'with a' : 'with no'} hint`, async () => {
      const person = await openSite(POINT, undefined, hints);
      await person.type('/site/latitude', '41°44\'24"N');
      expect(person.focused.value).to.equal('41°44\'24"N');
      expect(person.posted).to.equal('{"site":{"latitude":41.74}}');
      await person.enter('/site/longitude', '111 49,8 W');
      expect(person.all('input').map((input) => input.value)).to.eql(['41.74', '-111.83']);
    });
  }

  it('reads a comma as a decimal sign, and reports the hemisphere of the other axis', async () => {
    const person = await openSite(POINT);
    await person.enter('/site/latitude', '41,740');
    await person.enter('/site/longitude', '8 N');
    expect(person.posted).to.equal('{"site":{"latitude":41.740,"longitude":"8 N"}}');
    expect(await person.errorPaths()).to.eql([['site', 'longitude']]);
  });

  for (const key of ['latitude', 'longitude']) {
    it(`takes a pair that is pasted as the ${key}, as one step of undo`, async () => {
      const person = await openSite(POINT, { latitude: 1, longitude: 2 });
      await person.input(`/site/${key}`);
      await paste('41.740, -111.83');
      expect(person.posted).to.equal('{"site":{"latitude":41.740,"longitude":-111.83}}');
      expect(person.all('input').map((input) => input.value)).to.eql(['41.740', '-111.83']);
      await press('Control+z');
      expect(person.element.value).to.eql({ site: { latitude: 1, longitude: 2 } });
    });
  }

  it('splits a typed pair when it is left', async () => {
    const person = await openSite(POINT);
    await person.type('/site/latitude', '41.74, -111.83');
    await press('Tab');
    expect(person.all('input').map((input) => input.value)).to.eql(['41.74', '-111.83']);
    await press('Control+z');
    expect(person.element.value).to.eql({});
  });

  it('keeps texts as texts', async () => {
    const person = await openSite(object({ lat: TEXT, lon: TEXT }));
    await person.enter('/site/lat', '41 30 S');
    await person.enter('/site/lon', '+08.50');
    expect(person.element.value.site).to.eql({ lat: '-41.5', lon: '+08.50' });
  });

  it('takes a pair as a corner of a box', async () => {
    const person = await openSite(BOX);
    await person.input('/site/west');
    await paste('41.5, -112');
    expect(person.element.value.site).to.eql({ south: 41.5, west: -112 });
  });

  it('takes a pair in a row of a table', async () => {
    const person = await openSite({ type: 'array', format: 'table', items: POINT }, [{ latitude: 1, longitude: 2 }]);
    await person.input('/site/0/longitude');
    await paste('41.74, -111.83');
    expect(person.element.value.site).to.eql([{ latitude: 41.74, longitude: -111.83 }]);
  });

  it('takes no pair if the other number is read-only', async () => {
    const person = await openSite(object({ lat: NUMBER, lon: { ...NUMBER, readOnly: true } }), { lon: 2 });
    await person.input('/site/lat');
    await paste('41.74, -111.83');
    expect(person.element.value.site.lon).to.equal(2);
  });
});

describe('a place in a list', () => {
  it('has a labelled input for each number', async () => {
    const person = await openSite(LIST, undefined, { widget: 'box' });
    expect(labelsOf(person)).to.eql(['West', 'South', 'East', 'North']);
    await person.input('/site/0');
    await paste('-112, 41.5, -111, 42');
    expect(person.element.value.site).to.eql([-112, 41.5, -111, 42]);
    person.element.value = { site: [1, 2, 3, 4, 5, 6] };
    await until(() => labelsOf(person).join() === 'West,South,Min. height,East,North,Max. height');
  });

  it('puts a pasted pair in GeoJSON’s order, with no hint', async () => {
    const geometry = object(
      { type: { const: 'Point' }, coordinates: { ...LIST, minItems: 2 } },
      { required: ['type'] },
    );
    const person = await openSite(geometry);
    await person.click('Latitude');
    await paste('41.74, -111.83');
    expect(person.element.value.site).to.eql({ type: 'Point', coordinates: [-111.83, 41.74] });
  });
});

describe('a place in a text', () => {
  it('changes one number by its own input', async () => {
    const person = await openSite(TEXT, '42.10, -111.0, 41.50, -112', { widget: 'box' });
    expect(labelsOf(person)).to.eql(['Site', 'North', 'East', 'South', 'West']);
    await person.click('South');
    await press('Control+a', 'Backspace');
    await type('40 30 N');
    await press('Tab');
    expect(person.element.value.site).to.equal('42.10, -111.0, 40.5, -112');
    expect(person.control('South').value).to.equal('40.5');
    await press('Control+z');
    expect(person.control('South').value).to.equal('41.50');
  });

  it('is filled in from nothing in any order, and says what is missing meanwhile', async () => {
    const person = await openSite(TEXT, undefined, { widget: 'point' });
    await person.click('Longitude');
    await type('-8.5');
    await person.click('Latitude');
    await until(() => /Latitude, Longitude/.test(notesOf(person).join()));
    await type('0');
    expect(person.element.value.site).to.equal('0 -8.5');
    expect(notesOf(person)).to.eql([]);
  });

  it('reads minutes and seconds in the text itself', async () => {
    const person = await openSite(TEXT, undefined, { widget: 'point' });
    await person.enter('/site', '41°44\'24"N 111°49\'48"W');
    expect(person.element.value.site).to.equal('41.74 -111.83');
  });
});

describe('a note about a place', () => {
  it('offers to swap a latitude and a longitude', async () => {
    const person = await openSite(POINT, { latitude: -111.83, longitude: 41.74 });
    expect(notesOf(person).join()).to.match(/swapped/);
    await person.click('Swap them');
    expect(person.element.value.site).to.eql({ latitude: 41.74, longitude: -111.83 });
    expect(notesOf(person)).to.eql([]);
  });

  it('tells of south above north when the input is left, and blocks nothing', async () => {
    const person = await openSite(BOX, { north: 5, south: 0, east: -170, west: 170 });
    await person.type('/site/south', '9');
    expect(notesOf(person)).to.eql([]);
    await person.leave();
    await until(() => notesOf(person).join() === 'The south edge is above the north edge.');
    expect(await person.errorPaths()).to.eql([]);
  });
});
