import { expect } from 'chai';
import { fields, rows } from '../../bench/workloads.js';
import { click, frames, object, open, press, sleep, type, until } from '../support/harness.js';

const openWorkload = ({ schema, value }) => open(schema, value);
const nameOf = (input) => input.getAttribute('aria-label');

/** What lies under a point of the screen. */
const rowAt = (person, y) => person.element.shadowRoot.elementFromPoint(200, y)?.closest('tr');

afterEach(() => scrollTo(0, 0));

describe('a long table', () => {
  it('says in print which rows are left out', async () => {
    const person = await openWorkload(rows(10_000));
    dispatchEvent(new Event('beforeprint'));
    const [cell, ...others] = person.all('[data-unprinted]');
    const firstLeftOut = Number(cell.parentElement.previousElementSibling.querySelector('th').textContent) + 1;
    dispatchEvent(new Event('afterprint'));
    expect(others).to.deep.equal([]);
    expect(cell.dataset.unprinted).to.match(new RegExp(`^Entries ${firstLeftOut} to 9,?999 are too many to print`));
  });

  it('draws a few of its rows, and posts, computes and checks them all', async () => {
    const { schema, value } = rows(10_000);
    Object.assign(schema.properties.rows.items, { id: 'row' }).properties.tag = {
      type: 'string',
      template: '{{p}}{{n}}',
      watch: { p: 'prefix', n: 'row.field4' },
    };
    value.rows[7000].field1 = -1;
    const person = await open(object({ prefix: { type: 'string' }, ...schema.properties }), value);
    await person.enter(['prefix'], '#');
    const posted = JSON.parse(person.posted);
    expect([posted.rows.length, posted.rows[9000].tag, await person.errorPaths()]).to.deep.equal([
      10_000,
      '#9004',
      [['rows', 7000, 'field1']],
    ]);
    expect(person.all('input').length).to.be.below(600);

    await click(person.all('[part~="error-table"] tbody tr')[0]);
    await frames(4);
    const { top } = person.focused.getBoundingClientRect();
    expect([nameOf(person.focused), person.focused.ariaInvalid, top > 0 && top < innerHeight]).to.deep.equal([
      'Field 1, row 7001',
      'true',
      true,
    ]);
    expect([person.focused.closest('table').ariaRowCount, person.focused.closest('tr').ariaRowIndex]).to.deep.equal([
      '10001',
      '7002',
    ]);
  });

  it('is not submitted before its first check has ended', async () => {
    const { schema, value } = rows(5000);
    value.rows[4999].field1 = -1;
    const person = await open(schema, value);
    expect(person.element.validity.valid).to.equal(false);
    await until(() => person.errorRows.length === 1);
  });

  it('posts a long record beside other entries, also of its own name', async () => {
    const person = await openWorkload(rows(2000));
    person.form.insertAdjacentHTML(
      'beforeend',
      '<input name="record" value="second"><input name="other" value="third">',
    );
    await person.type(['rows', 0, 'field0'], 'typed');
    const [first, ...others] = new FormData(person.form).values();
    expect([JSON.parse(first).rows[0].field0, others.sort()]).to.deep.equal(['typed', ['second', 'third']]);
    person.form.remove();
    expect(JSON.parse(person.posted).rows).to.have.length(2000);
  });

  it('takes Tab through every field in order, in both directions', async () => {
    const person = await open(
      object({ list: { type: 'array', format: 'table', items: { type: 'integer' } } }),
      { list: Array.from({ length: 3000 }, (_, index) => index) },
      { attributes: 'readonly' },
    );
    await person.input(['list', 1500]);
    for (const [key, values] of [
      ['Tab', Array.from({ length: 40 }, (_, step) => 1501 + step)],
      ['Shift+Tab', Array.from({ length: 80 }, (_, step) => 1539 - step)],
    ]) {
      for (const value of values) {
        await press(key);
        expect(person.focused.value).to.equal(`${value}`);
      }
    }
    person.form.querySelector('button').focus();
    // The two export buttons come after the last row.
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    expect(person.focused.value).to.equal('2998');
  });

  it('fills the screen wherever it is scrolled to, and what is in view does not jump', async () => {
    const { schema, value } = rows(5000);
    // Rows with an error are taller, so the estimates are off.
    value.rows.forEach((row, index) => index > 100 && index % 3 === 0 && (row.field1 = -1));
    const person = await open(schema, value, { attributes: 'error-table="never"' });
    await person.element.validate();
    // The first guess at the height is several times too much, until a row has been measured.
    await until(() => document.documentElement.scrollHeight < 5000 * 80);
    await frames(3);
    scrollTo(0, document.documentElement.scrollHeight / 2);
    await until(() => [100, innerHeight - 10].every((y) => rowAt(person, y)?.ariaRowIndex));
    await frames(4);
    for (let step = 0; step < 25; step++) {
      const row = rowAt(person, 150);
      const { top } = row.getBoundingClientRect();
      scrollBy(0, -200);
      await frames(3);
      expect(row.getBoundingClientRect().top - top).to.be.closeTo(200, 2);
      expect(rowAt(person, 100).ariaRowIndex).to.be.a('string');
    }
  });

  it('takes down rows that are far from the screen', async () => {
    const person = await openWorkload(rows(5000));
    for (let step = 1; step <= 30; step++) {
      scrollTo(0, step * 5000);
      await frames(3);
    }
    expect(person.all('tbody tr').length).to.be.within(10, 300);
  });

  it('finds a row by its text, and goes to one by its number', async () => {
    const person = await openWorkload(rows(5000));
    await person.click('Find a row');
    await type('text 4321');
    await press('Enter');
    await frames(4);
    const { top } = person.control('Field 0, row 4322').getBoundingClientRect();
    expect([person.text.includes('Row 4322: match 1 of 1'), top > 0 && top < innerHeight]).to.deep.equal([true, true]);
    await press('Tab');
    await type('77');
    await press('Enter');
    expect([nameOf(person.focused), person.submits]).to.deep.equal(['Field 0, row 77', 0]);
  });
});

describe('a large form', () => {
  it('reaches a field far down, and Tab leads on from one group to the next', async () => {
    const person = await openWorkload(fields(10_000));
    await person.enter(['group300', 'field19'], '5');
    await person.input(['group300', 'field19']);
    await press('Tab');
    expect(nameOf(person.focused)).to.equal('Clear Group 301');
    await press('Tab');
    expect(person.focused.value).to.equal('Text 301');
    await person.input(['group200', 'field0']);
    await press('Shift+Tab', 'Shift+Tab');
    expect([person.focused.value, person.element.value.group300.field19]).to.deep.equal(['218', 5]);
  });

  it('of everyday size ends up wholly drawn', async () => {
    for (const workload of [fields(500), rows(100)]) {
      const person = await openWorkload(workload);
      await until(() => person.all('[part="field"] :is(input, select):not(.finder *)').length === 500);
      person.form.remove();
    }
  });

  it('is wholly drawn for printing', async () => {
    const person = await openWorkload(fields(2000));
    await sleep(200);
    expect(person.all('input, select').length).to.be.below(1000);
    dispatchEvent(new Event('beforeprint'));
    expect(person.all('input, select')).to.have.length(2000);
  });
});
