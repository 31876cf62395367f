import { expect } from 'chai';
import { frames, object, open, press, type, until } from '../support/harness.js';

const tableOf = (columns, more) =>
  object({ rows: { type: 'array', format: 'table', items: object(columns), ...more } });
const text = { type: 'string' };
const wells = tableOf({ name: text, depth: { type: 'number' } });
const named = (count) => ({ rows: Array.from({ length: count }, (_, index) => ({ name: `w${index}` })) });
const rowsOf = (person) => JSON.parse(person.posted).rows;
const rowOfFocus = (person) => person.focused.closest('tr').ariaRowIndex - 2;

describe('the keys of a table', () => {
  it('go along a column of undrawn rows, and typing replaces the text', async () => {
    const person = await open(wells, named(10_000));
    await person.input('/rows/5000/name');
    await press('Enter', 'ArrowDown', 'Enter', 'ArrowUp', 'Shift+Enter');
    await type('x');
    expect(rowsOf(person).slice(5000, 5003)).to.eql([{ name: 'w5000' }, { name: 'x' }, { name: 'w5002' }]);
  });

  it('add one row after the last, within maxItems, and never submit', async () => {
    const person = await open(tableOf({ name: text, kind: { ...text, default: 'a' } }, { maxItems: 3 }), named(1));
    await person.input('/rows/0/name');
    await press('Enter', 'Enter');
    expect(rowsOf(person)).to.have.length(2);
    await press('b', 'Enter', 'c', 'Enter');
    expect(rowsOf(person).map(({ name }) => name)).to.eql(['w0', 'b', 'c']);
    expect(person.submits).to.equal(0);
  });

  it('pick from an open list before they go down', async () => {
    const cell = { enum: Array.from({ length: 60 }, (_, index) => `term ${index}`) };
    const person = await open(tableOf({ cell }), { rows: [{}, {}] });
    await person.type('/rows/0/cell', 'term 59');
    await press('ArrowDown', 'Enter');
    expect([rowOfFocus(person), rowsOf(person)[0]]).to.eql([0, { cell: 'term 59' }]);
    await press('Enter');
    expect(rowOfFocus(person)).to.equal(1);
  });

  it('go down checkboxes without ticking them, and leave a composition its Enter', async () => {
    const person = await open(tableOf({ name: text, done: { type: 'boolean', format: 'checkbox' } }), named(3));
    await person.input('/rows/0/done');
    await press('ArrowDown', 'Enter', 'Space');
    expect(rowsOf(person).map(({ done }) => done)).to.eql([undefined, undefined, true]);
    const input = await person.input('/rows/0/name');
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
    expect(rowOfFocus(person)).to.equal(0);
  });

  for (const [kind, cell, rowAfterEnter] of [
    ['select', { enum: ['a', 'b'] }, 1],
    ['date', { ...text, format: 'date' }, 1],
    ['slider', { type: 'integer', format: 'range', minimum: 0, maximum: 9 }, 1],
    ['stepper', { type: 'integer', format: 'stepper' }, 1],
    ['text area', { ...text, format: 'textarea' }, 0],
  ]) {
    it(`leave a ${kind} its own`, async () => {
      const person = await open(tableOf({ cell }), { rows: [{}, {}, {}] });
      await person.input('/rows/0/cell');
      person.all('[type="range"]')[0]?.focus();
      await press('ArrowDown');
      expect(rowOfFocus(person)).to.equal(0);
      await press('Enter');
      expect(rowOfFocus(person)).to.equal(rowAfterEnter);
    });
  }
});

describe('filling down', () => {
  it('takes the value above with Ctrl+D', async () => {
    const person = await open(wells, named(2));
    await person.type('/rows/1/name', 'typed');
    await press('Control+d');
    expect(person.focused.value).to.equal('w0');
    expect(rowsOf(person)[1]).to.eql({ name: 'w0' });
  });

  it('fills the empty cells with exact digits, as one step of undo', async () => {
    const person = await open(wells, { rows: [{}, {}, { depth: 2 }, {}] });
    await person.type('/rows/0/depth', '1.50');
    const before = person.posted;
    await person.click('Fill down');
    expect(person.posted.match(/\d[\d.]*/g)).to.eql(['1.50', '1.50', '2', '1.50']);
    expect(person.text).to.include('Filled 2 cells.');
    await press('Control+z');
    expect(person.posted).to.equal(before);
  });

  it('replaces supplied defaults, and has a button that Shift+Tab reaches', async () => {
    const person = await open(tableOf({ name: text, kind: { ...text, default: 'a' } }), named(1));
    await person.input('/rows/0/name');
    await press('Enter');
    await person.type('/rows/0/kind', 'b');
    await press('Shift+Tab', 'Shift+Tab', 'Enter');
    expect(rowsOf(person)[1]).to.eql({ kind: 'b' });
  });

  it('skips absent and read-only cells', async () => {
    const note = { ...text, options: { dependencies: { name: 'on' } } };
    const rows = [{ name: 'on', note: 'n', id: 'i' }, { name: 'off' }, { name: 'on' }];
    const person = await open(tableOf({ name: text, note, id: { ...text, readOnly: true } }), { rows });
    for (const key of ['id', 'note']) {
      await person.input(`/rows/0/${key}`);
      await press('Control+Shift+d');
    }
    expect(rowsOf(person).slice(1)).to.eql([{ name: 'off' }, { name: 'on', note: 'n' }]);
    await press('Enter');
    expect(rowOfFocus(person)).to.equal(2);
  });

  it('fills 10,000 rows', async () => {
    const person = await open(wells, named(10_000));
    await person.type('/rows/0/depth', '7');
    await press('Control+Shift+d');
    expect(rowsOf(person).filter(({ depth }) => depth === 7)).to.have.length(10_000);
  });
});

describe("a table's header", () => {
  for (const count of [2, 14]) {
    for (const place of ['page', 'box']) {
      it(`stays above the focus with ${count} columns in a scrolling ${place}`, async () => {
        const columns = Object.fromEntries(Array.from({ length: count }, (_, index) => [`c${index}`, text]));
        const person = await open(tableOf({ name: text, ...columns }), named(200));
        person.element.style.setProperty('--schema-form-sticky-top', '30px');
        if (place === 'box') person.form.style.cssText = 'height: 400px; overflow: auto';
        const box = (selector) => person.all(selector)[0].getBoundingClientRect();
        await person.input('/rows/100/name');
        await frames(3);
        for (let step = 0; step < 10; step++) await press('ArrowUp');
        await until(() => Math.abs(box('.scroller thead').top - box('.table-bar').bottom) < 1.5);
        await until(() => person.focused.getBoundingClientRect().top >= box('.scroller thead').bottom);
        expect(box('.finder').top).to.be.at.least(30);
        expect(box('.table-bar').top).to.be.closeTo(box('.finder').bottom, 1.5);
      });
    }
  }
});
