// The map of a point or a box, with the real mouse and keys. Touch, tiles and policies are in test/pages/map.test.js.
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../node_modules/axe-core/axe.min.js';
import { fixture, frames, object, open, Person, press, until } from '../support/harness.js';

const NUMBER = { type: 'number' };
const SCHEMAS = {
  point: object({ lat: NUMBER, lon: NUMBER }),
  box: object({ north: NUMBER, south: NUMBER, east: NUMBER, west: NUMBER }),
};
const EXACT = { north: 41.123456789, south: 30.987654321, east: -100.111111111, west: -120.222222222 };
/** The pixels that the map leaves around the world. */
const MARGIN = 18;

const settingsFor = (widget) => ({
  schema: object({ site: SCHEMAS[widget] }),
  ui: { fields: { '/site': { widget } } },
});
const middleOf = (element) => {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
};
const plus = ([x, y], dx, dy) => [x + dx, y + dy];
const clickAt = (position) => sendMouse({ type: 'click', position });

async function drag(from, to) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: to });
  await sendMouse({ type: 'up' });
}

class MapUser extends Person {
  get site() {
    return this.element.value.site;
  }

  get map() {
    return this.all('[part~="map"] [role="application"]')[0];
  }

  get announced() {
    return this.all('[part~="map"] [aria-live]')[0].textContent;
  }

  handle(name) {
    return this.control(name, '[role="button"]');
  }

  /** Where a place is on a map that shows the whole world. */
  at(lat, lon) {
    const { width, height } = this.map.getBoundingClientRect();
    const scale = Math.min((width - 2 * MARGIN) / 360, (height - 2 * MARGIN) / 180);
    return plus(middleOf(this.map), Math.round(lon * scale), Math.round(-lat * scale));
  }

  async waitForMap() {
    await until(() => this.map);
    this.map.scrollIntoView({ block: 'center' });
    await frames();
    return this;
  }
}

async function openMap(widget, site, more) {
  const { element } = await open(undefined, site ? { site } : {}, { ...settingsFor(widget), ...more });
  return new MapUser(element).waitForMap();
}

function expectNear(actual, expected) {
  for (const [key, degrees] of Object.entries(expected)) expect(actual[key], key).to.be.closeTo(degrees, 1);
}

describe('the map of a point', () => {
  it('puts the point where it is clicked, with the digits that the zoom can tell', async () => {
    const user = await openMap('point');
    await clickAt(user.at(40, -110));
    expectNear(user.site, { lat: 40, lon: -110 });
    expect(String(user.site.lat)).to.match(/^\d+(\.\d)?$/);
    expect(user.announced).to.equal(`Set: Latitude ${user.site.lat}, longitude ${user.site.lon}`);
  });

  it('reaches the poles, and wraps a longitude beyond the date line', async () => {
    const user = await openMap('point');
    await clickAt(user.at(-94, -184));
    expect(user.site.lat).to.equal(-90);
    expectNear(user.site, { lon: 176 });
  });

  it('moves the point by a drag, and keeps the digits of the axis that did not move', async () => {
    const user = await openMap('point', { lat: 41.123456789, lon: 0 });
    const from = middleOf(user.handle('Move the point'));
    await drag(from, plus(from, 50, 0));
    expect(user.site.lat).to.equal(41.123456789);
    expect(user.site.lon).to.be.above(1);
    expect(middleOf(user.handle('Move the point'))[0]).to.be.closeTo(from[0] + 50, 2);
  });

  it('changes nothing by panning, zooming or its buttons, and never submits', async () => {
    const site = { lat: 41.123456789, lon: -111.987654321 };
    const user = await openMap('point', site);
    const before = middleOf(user.handle('Move the point'));
    await drag(plus(before, -80, 40), plus(before, -20, 40));
    expect(middleOf(user.handle('Move the point'))[0]).to.be.closeTo(before[0] + 60, 2);
    for (const name of ['Zoom in', 'Zoom out', 'Go to the place']) await user.click(name);
    user.map.focus();
    await press('-', 'Enter');
    expect(user.site).to.eql(site);
    expect(user.submits).to.equal(0);
  });

  it('is worked by keys alone, and zero is a coordinate', async () => {
    const user = await openMap('point');
    user.map.focus();
    await press('Enter');
    expect(user.site).to.eql({ lat: 0, lon: 0 });
    await press('ArrowUp');
    expect(user.announced).to.match(/^Latitude [1-9][\d.]*, longitude 0$/);
    await press('Space');
    const { lat } = user.site;
    expect(lat).to.be.above(0);
    await press('Tab', 'Shift+ArrowLeft');
    expect(user.site.lat).to.equal(lat);
    expect(user.site.lon).to.be.within(-1, -0.1);
  });

  it('leaves the wheel to the page, unless Ctrl is held', async () => {
    const user = await openMap('point');
    const turn = (ctrlKey) =>
      user.map.dispatchEvent(new WheelEvent('wheel', { deltaY: -100, ctrlKey, cancelable: true }));
    const isWholeWorld = () => user.control('Zoom out').hasAttribute('aria-disabled');
    expect([turn(false), isWholeWorld()]).to.eql([true, true]);
    expect([turn(true), isWholeWorld()]).to.eql([false, false]);
  });
});

describe('the map of a box', () => {
  it('draws a box by a drag, and another by two clicks', async () => {
    const user = await openMap('box');
    await drag(user.at(10, 40), user.at(50, -20));
    expectNear(user.site, { north: 50, south: 10, east: 40, west: -20 });
    await clickAt(user.at(-10, -120));
    expect(user.announced).to.contain('opposite corner');
    expectNear(user.site, { north: 50 });
    await clickAt(user.at(-40, -60));
    expectNear(user.site, { north: -10, south: -40, east: -60, west: -120 });
  });

  it('draws a box over the date line, and the whole world', async () => {
    const user = await openMap('box');
    await drag(user.at(-10, 150), user.at(-40, 185));
    expectNear(user.site, { east: -175, west: 150 });
    await drag(user.at(94, -184), user.at(-94, 184));
    expect(user.site).to.eql({ north: 90, south: -90, east: 180, west: -180 });
  });

  it('shows a box over the date line the short way', async () => {
    const user = await openMap('box', { north: 10, south: -10, east: -170, west: 170 });
    const { width, height } = user.handle('Move the box').getBoundingClientRect();
    expect(width).to.be.closeTo(height, 2);
    expect(height).to.be.above(50);
  });

  it('leaves the other edges exactly as they were when a corner or an edge is dragged', async () => {
    const user = await openMap('box', EXACT);
    const corner = middleOf(user.handle('South-west corner'));
    await drag(corner, plus(corner, 30, -30));
    expect(user.site).to.include({ north: EXACT.north, east: EXACT.east });
    expect(user.site.south).to.be.above(EXACT.south + 1);
    expect(user.site.west).to.be.above(EXACT.west + 1);

    const { south, west } = user.site;
    const edge = plus(middleOf(user.handle('North-east corner')), -50, 0);
    await drag(edge, plus(edge, 20, 20));
    expect(user.site).to.include({ south, west, east: EXACT.east });
    expect(user.site.north).to.be.below(EXACT.north - 1);
  });

  it('moves the box by a drag inside it', async () => {
    const user = await openMap('box', EXACT);
    const from = middleOf(user.handle('Move the box'));
    await drag(from, plus(from, 60, 0));
    expect(user.site).to.include({ north: EXACT.north, south: EXACT.south });
    expect(user.site.west).to.be.above(EXACT.west + 1);
    expect(user.site.east - user.site.west).to.be.closeTo(EXACT.east - EXACT.west, 0.1);
  });

  it('pans with Shift, or once its button is pressed', async () => {
    const user = await openMap('box', EXACT);
    const boxLeft = () => middleOf(user.handle('Move the box'))[0];
    const start = boxLeft();
    await sendKeys({ down: 'Shift' });
    await drag(middleOf(user.map), plus(middleOf(user.map), 40, 0));
    await sendKeys({ up: 'Shift' });
    await user.click('Pan by dragging');
    await drag(middleOf(user.map), plus(middleOf(user.map), 40, 0));
    expect(boxLeft()).to.be.closeTo(start + 80, 3);
    expect(user.site).to.eql(EXACT);
  });

  it('is drawn and changed by keys alone', async () => {
    const user = await openMap('box');
    user.map.focus();
    await press('Enter', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'Enter');
    const drawn = user.site;
    expect(drawn).to.include({ south: 0, west: 0 });
    expect(drawn.east).to.be.closeTo(2 * drawn.north, 0.3);
    await press('Tab', 'Tab', 'ArrowLeft');
    expect(user.focused).to.equal(user.handle('North-west corner'));
    expect(user.site).to.include({ north: drawn.north, south: 0, east: drawn.east });
    expect(user.site.west).to.be.below(0);
    expect(user.submits).to.equal(0);
  });

  it('takes values that are out of range', async () => {
    const site = { north: 1e9, south: 95, east: -1e300, west: 400 };
    const user = await openMap('box', site);
    await user.click('Zoom in');
    expect(user.site).to.eql(site);
  });

  it('fits the box when its dialog opens, and Escape drops a corner before it closes the dialog', async () => {
    const dialog = fixture('<dialog><schema-form></schema-form></dialog>').firstChild;
    dialog.style.width = '500px';
    const element = Object.assign(dialog.firstChild, settingsFor('box'), { value: { site: EXACT } });
    await element.ready;
    dialog.showModal();
    const user = await new MapUser(element).waitForMap();
    dialog.style.width = '300px';
    await frames();
    const box = user.handle('Move the box').getBoundingClientRect();
    const map = user.map.getBoundingClientRect();
    expect(box.left + box.right).to.be.closeTo(map.left + map.right, 4);
    expect(box.width).to.be.within(map.width / 5, map.width);

    user.map.focus();
    await press('Enter', 'Escape');
    expect([dialog.open, user.announced]).to.eql([true, '']);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('only pans and zooms when it is read-only', async () => {
    const user = await openMap('box', EXACT, { attributes: 'readonly' });
    await drag(middleOf(user.map), plus(middleOf(user.map), 40, 40));
    await press('Enter', 'ArrowLeft', 'Enter');
    expect(user.handle('Move the box')).to.equal(undefined);
    expect(user.site).to.eql(EXACT);
  });

  it('is credited, translated and accessible, and lies below what the page puts over it', async () => {
    const user = await openMap('box', EXACT, { attributes: 'lang="de" dir="rtl"' });
    expect(user.text).to.match(/Natural Earth[^]*Ziehen Sie ein Rechteck auf/);
    expect(middleOf(user.handle('Nordwestliche Ecke'))[0]).to.be.below(middleOf(user.handle('Nordöstliche Ecke'))[0]);
    const { violations } = await window.axe.run(user.element);
    expect(violations.map(({ id }) => id)).to.eql([]);

    const header = fixture('<header style="position: fixed; inset: 0; z-index: 1"></header>').firstChild;
    expect(document.elementFromPoint(...middleOf(user.control('Vergrößern')))).to.equal(header);
    expect(window.L).to.equal(undefined);
  });
});
