import { expect } from 'chai';
import { click, object, open, press, type } from '../support/harness.js';

const row = object(
  { id: { type: 'string' }, depth: { type: 'number', minimum: 0, default: 10 } },
  { additionalProperties: false },
);
const listOf = (items, more) => object({ rows: { type: 'array', items, ...more } });
const label = (element) => element.getAttribute('aria-label') ?? element.textContent;

for (const format of ['table', 'cards', 'tabs']) {
  describe(`a list drawn as ${format}`, () => {
    const schema = listOf(row, { format });
    const ids = (person) => person.element.value.rows.map(({ id }) => id);

    it('adds a row with its defaults, and puts the focus in it', async () => {
      const person = await open(schema, { rows: [{ id: 'a' }] });
      await person.click('Add row');
      await type('b');
      expect(person.element.value.rows).to.deep.equal([{ id: 'a' }, { depth: 10, id: 'b' }]);
      expect(person.submits).to.equal(0);
    });

    it('moves a row by keyboard, and the focus goes with it', async () => {
      const person = await open(schema, { rows: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] });
      person.control('Move row 1 down').focus();
      await press('Enter', 'Space');
      expect(ids(person)).to.deep.equal(['b', 'c', 'a']);
      expect(label(person.focused)).to.equal('Move row 3 up');
      expect((await person.input(['rows', 0, 'id'])).value).to.equal('b');
    });

    it('copies a row, and the copy is its own', async () => {
      const person = await open(schema, { rows: [{ id: 'a', depth: 1 }, { id: 'z' }] });
      await person.click('Copy row 1');
      await person.enter(['rows', 1, 'id'], 'b');
      expect(person.element.value.rows).to.deep.equal([{ id: 'a', depth: 1 }, { id: 'b', depth: 1 }, { id: 'z' }]);
    });

    it('deletes rows, and the focus lands on the next, then on the add button', async () => {
      const person = await open(schema, { rows: [{ id: 'a' }, { id: 'b' }] });
      await person.click('Delete row 1');
      expect(ids(person)).to.deep.equal(['b']);
      expect(label(person.focused)).to.equal('Delete row 1');
      await press('Enter');
      expect(person.element.value).to.deep.equal({});
      expect(label(person.focused)).to.equal('Add row');
    });

    it('shows rows that do not fit, and their errors follow them', async () => {
      const person = await open(schema, { rows: [{ id: 'a', old: 'x' }, 'text', { depth: -1 }] });
      expect((await person.input(['rows', 1])).value).to.equal('text');
      await person.input(['rows', 0, 'old']);
      await person.click('Remove old');
      await person.click('Delete row 1');
      expect(await person.errorPaths()).to.deep.equal([
        ['rows', 0],
        ['rows', 1, 'depth'],
      ]);
      expect((await person.input(['rows', 1, 'depth'])).getAttribute('aria-invalid')).to.equal('true');
    });
  });
}

describe('lists', () => {
  it('stops adding at maxItems, and keeps a required list when it is emptied', async () => {
    const person = await open({ ...listOf({ type: 'string' }, { maxItems: 1, format: 'table' }), required: ['rows'] });
    await person.click('Add row');
    expect(person.control('Add row').disabled).to.equal(true);
    await person.click('Delete row 1');
    expect(person.element.value).to.deep.equal({ rows: [] });
  });

  it('names tabs by their headerTemplate, and moves between them by arrow keys', async () => {
    const person = await open(listOf({ ...row, headerTemplate: '{{i1}}. {{self.id}}' }, { format: 'tabs' }), {
      rows: [{ id: 'a' }, { id: 'b', depth: -1 }],
    });
    await person.type(['rows', 0, 'id'], 'new');
    const tabs = person.all('[role="tab"]');
    expect(tabs.map((tab) => tab.textContent)).to.deep.equal(['1. new', '2. b']);
    expect(tabs[1].getAttribute('aria-description')).to.equal('1 thing to fix');
    await click(tabs[0]);
    await press('ArrowRight');
    expect(person.focused).to.equal(tabs[1]);
    expect(person.control('id').value).to.equal('b');
  });

  it('draws each place of a tuple, in either draft’s spelling', async () => {
    const places = [
      { type: 'number', title: 'East' },
      { type: 'number', title: 'North' },
    ];
    for (const tuple of [
      { items: places, additionalItems: false },
      { prefixItems: places, items: false },
    ]) {
      const person = await open(object({ at: { type: 'array', ...tuple } }), {});
      expect(person.all('button')).to.deep.equal([]);
      await person.enter(['at', 1], '2');
      expect(await person.messages()).to.deep.equal(['Fill in this field.']);
      await person.enter(['at', 0], '1');
      expect(person.element.value).to.deep.equal({ at: [1, 2] });
      await person.enter(['at', 0], '');
      await person.enter(['at', 1], '');
      expect(person.element.value).to.deep.equal({});
    }
  });

  it('draws unique choices as checkboxes, and keeps a stray one', async () => {
    const person = await open(listOf({ type: 'string', enum: ['rain', 'snow'] }, { uniqueItems: true }), {
      rows: ['snow', 'hail'],
    });
    await person.click('rain');
    expect(person.element.value.rows).to.deep.equal(['snow', 'hail', 'rain']);
    expect(await person.errorPaths()).to.deep.equal([['rows', 1]]);
    await person.click('hail (not in the list)');
    expect(person.element.value.rows).to.deep.equal(['snow', 'rain']);
  });
});

describe('maps', () => {
  const schema = { type: 'object', patternProperties: { '^[a-z]+$': { type: 'number' } }, additionalProperties: false };

  it('adds, renames and removes keys, and keeps their order', async () => {
    const person = await open(schema, { rain: 1, snow: 2 });
    person.control('Name of a new field').focus();
    await type('hail');
    await press('Enter');
    await type('3');
    await person.click('Rename rain');
    await type('drizzle');
    await press('Enter');
    expect(person.posted).to.equal('{"drizzle":1,"snow":2,"hail":3}');
    expect(person.focused.value).to.equal('1');
    await person.click('Remove snow');
    expect(person.posted).to.equal('{"drizzle":1,"hail":3}');
    expect(person.submits).to.equal(0);
  });

  it('refuses a name that is taken or not allowed', async () => {
    const person = await open(schema, { rain: 1, snow: 2 });
    await person.click('Rename rain');
    await type('snow');
    await press('Enter');
    expect(person.text).to.include('There is already a field named “snow”.');
    await type('9');
    await press('Enter');
    expect(person.text).to.include('A field cannot have that name here.');
    await press('Escape');
    expect(person.posted).to.equal('{"rain":1,"snow":2}');
  });
});
