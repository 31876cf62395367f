import { expect } from 'chai';
import { object, open, paste, press, type, until } from '../support/harness.js';

const text = { type: 'string' };
const number = { type: 'number' };
const listOf = (items, more) => ({ type: 'array', items, ...more });
const seen = (person, selector) =>
  person
    .all(selector)
    .filter((element) => element.checkVisibility())
    .map((element) => element.textContent.trim());

describe('the summary hint', () => {
  const PLACE = object({ name: text, code: text, year: number });
  const summary = '{{code}}, {{name}} ({{year}})';

  it('heads rows, follows their edits, and drops the punctuation of what is missing', async () => {
    const value = { places: [{ code: 'L', name: '<b>Logan</b>', year: 2020 }, { name: 'Bear' }, {}] };
    const person = await open(object({ places: listOf(PLACE) }), value, {
      ui: { fields: { '/places/*': { summary } } },
    });
    expect(seen(person, '[part~="row-title"]')).to.eql(['L, <b>Logan</b> (2020)', 'Bear', 'Place 3']);
    await person.enter(['places', 1, 'code'], 'B');
    expect(seen(person, '[part~="row-title"]')[1]).to.equal('B, Bear');
  });

  it('fills the line of a folded group in the same way', async () => {
    const ui = { fields: { '/place': { summary, collapsed: true } } };
    const person = await open(object({ place: PLACE }), { place: { name: 'Bear' } }, { ui });
    expect(seen(person, '[part~="fold-summary"]')).to.eql(['Bear']);
  });
});

describe('hints for a field', () => {
  it('put a unit in the heading of a column, and not in each cell', async () => {
    const schema = object({ rows: listOf(object({ depth: number }), { format: 'table' }) });
    const person = await open(schema, { rows: [{ depth: 1 }] }, { ui: { fields: { '/rows/*/depth': { unit: 'm' } } } });
    expect(seen(person, 'thead .label')).to.eql(['Depth (m)']);
    expect(seen(person, '[part~="unit"]')).to.eql([]);
  });

  it('give a select a unit and a placeholder', async () => {
    const ui = { fields: { '/depth': { unit: 'm', placeholder: 'Pick a depth' } } };
    const person = await open(object({ depth: { enum: [1, 2] } }), undefined, { ui });
    expect(seen(person, '[part~="unit"]')).to.eql(['m']);
    expect((await person.input(['depth'])).options[0].text).to.equal('Pick a depth');
  });

  it('give a set of few choices selects', async () => {
    const schema = object({ tags: listOf({ type: 'string', enum: ['a', 'b'] }, { uniqueItems: true }) });
    const person = await open(schema, undefined, { ui: { fields: { '/tags': { widget: 'select' } } } });
    await person.choose(['tags'], 'b');
    expect(person.element.value).to.eql({ tags: ['b'] });
  });

  it('keep tags in a description as text, and read its Markdown', async () => {
    const ui = { fields: { '/name': { description: '<b>x</b> **y** `<i>`' } } };
    const person = await open(object({ name: text }), undefined, { ui });
    expect(seen(person, '.description')).to.eql(['<b>x</b> y <i>']);
  });
});

describe('steps', () => {
  const SCHEMA = object({ late: text, early: text }, { required: ['late'] });
  const sections = [
    { title: 'One', fields: ['/early'] },
    { title: 'Two', fields: ['/late'] },
  ];

  it('let focusField lead from a field with an error to another step', async () => {
    const person = await open(SCHEMA, undefined, { ui: { layout: 'steps', sections } });
    await person.save();
    await person.type(['early'], 'x');
    await person.type(['late'], 'y');
    await person.type(['early'], 'z');
    expect(person.element.value).to.eql({ early: 'z', late: 'y' });
  });

  it('lead a blocked submit to an error from onValidate that is in an earlier step than the schema’s', async () => {
    const onValidate = () => [{ path: ['early'], message: 'Taken.' }];
    const person = await open(SCHEMA, { early: 'x' }, { ui: { layout: 'steps', sections }, onValidate });
    await person.input(['late']);
    await person.save();
    expect(person.focused.value).to.equal('x');
    expect(person.element.validationMessage).to.contain('Taken.');
    expect(person.errorRows.map(([name]) => name)).to.eql(['Early', 'Late']);
  });
});

describe('a searchable list', () => {
  const STATIONS = Array.from({ length: 60 }, (_, index) => `Station ${index}`);
  const station = { type: 'string', enum: STATIONS };

  it('does not offer the choices of a set’s other chips', async () => {
    const schema = object({ stations: listOf(station, { uniqueItems: true }) });
    const person = await open(schema, { stations: ['Station 0', 'Station 2'] });
    await person.input(['stations', 1]);
    await press('ArrowDown');
    expect(seen(person, '[role="option"]').slice(0, 3)).to.eql(['Station 1', 'Station 2', 'Station 3']);
  });

  for (const key of ['Escape', 'Tab']) {
    it(`reports a text that is no choice only once ${key} has closed it`, async () => {
      const person = await open(object({ station, next: text }), undefined, { attributes: 'debounce="0"' });
      await person.type(['station'], 'Stat');
      await person.element.validate();
      expect(person.invalidInputs).to.eql([]);
      await press(key);
      await until(() => person.invalidInputs.length === 1);
    });
  }

  it('sorts countries by name if the schema has them by code', async () => {
    const codes = ['AE', 'AT', 'BE', 'CH', 'DE', 'DK', 'ES', 'FR', 'GB', 'HR'];
    const person = await open(object({ country: { enum: codes } }));
    const names = [...(await person.input(['country'])).options].map((option) => option.text);
    expect(names.slice(1, 4)).to.eql(['Austria', 'Belgium', 'Croatia']);
    await person.choose(['country'], 'Croatia');
    expect(person.element.value).to.eql({ country: 'HR' });
  });
});

describe('a required text that opened as a valid ""', () => {
  it('gets no star while it is typed in', async () => {
    const person = await open(object({ name: text }, { required: ['name'] }), { name: '' });
    await person.input(['name']);
    await type('a');
    expect(person.all('.required')).to.eql([]);
    await press('Backspace');
    expect(await person.errorPaths()).to.eql([]);
  });
});

describe('a list in tabs', () => {
  it('lets focusField lead from a field that is being typed in to another tab', async () => {
    const runs = listOf(object({ size: number }), { format: 'tabs' });
    const person = await open(object({ runs }), { runs: [{}, {}] });
    await person.type(['runs', 0, 'size'], 'x');
    await person.type(['runs', 1, 'size'], '2');
    expect(person.element.value).to.eql({ runs: [{ size: 'x' }, { size: 2 }] });
  });

  it('takes pasted lines as rows', async () => {
    const person = await open(object({ names: listOf(text, { format: 'tabs' }) }), { names: [''] });
    await person.input(['names', 0]);
    await paste('a\nb\nc');
    await until(() => person.element.value.names.length === 3);
    expect(person.element.value).to.eql({ names: ['a', 'b', 'c'] });
  });
});
