import { expect } from 'chai';
import { click, frames, object, open, press, type, until } from '../support/harness.js';

const text = (title, more) => ({ type: 'string', title, ...more });
const texts = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, text(`Field ${index}`)]));
const site = object({ name: text('Site name'), depth: { type: 'number', title: 'Depth' } }, { title: 'Site' });

const LONG = object(
  {
    site,
    tags: { type: 'array', title: 'Visits', items: object({ day: text('Day') }) },
    ...texts(200),
    salt: text('Salinity', { description: 'Measured as conductivité.' }),
    title: text('Title'),
  },
  { required: ['title'], dependencies: { title: ['f150'] } },
);

const labels = (person) => person.all('label').map((label) => label.textContent);
const isOpen = (person, title) => person.control(title, 'button').ariaExpanded === 'true';
const labelOfFocus = (person) => person.focused.labels[0].textContent;

afterEach(() => scrollTo(0, 0));

describe('a long form', () => {
  it('opens on what is required and what is filled in, and folds what is unused', async () => {
    const person = await open(LONG, { f190: 'x' });
    expect(labels(person).slice(0, 3)).to.deep.equal(['Title', 'Field 190', 'Field 0']);
    await until(() => person.control('Site', 'button'));
    expect([isOpen(person, 'Site'), person.control('Site name')]).to.deep.equal([false, undefined]);
    expect(person.text).to.include('172 more fields').and.not.include('No rows yet');
    await person.click('Site');
    expect(isOpen(person, 'Site')).to.equal(true);
    expect(person.posted).to.equal('{"f190":"x"}');
  });

  it('moves nothing while a person types or undoes, and shows a field that becomes required', async () => {
    const person = await open(LONG);
    await until(() => labels(person).length === 29);
    const before = labels(person);
    await person.enter(['f9'], 'x');
    await person.enter(['f8'], 'y');
    person.element.undo();
    await frames();
    expect(labels(person)).to.deep.equal(before);
    await person.type(['title'], 'x');
    expect(labels(person)).to.deep.equal(['Title', 'Field 150', ...before.slice(1)]);
    expect(labelOfFocus(person)).to.equal('Title');
  });

  it('decides afresh for another record', async () => {
    const person = await open(LONG, { site: { name: 'Logan' } });
    expect(person.control('Site name').value).to.equal('Logan');
    person.element.value = { f120: 'x' };
    await until(() => labels(person)[1] === 'Field 120' && person.control('Site', 'button'));
    expect(isOpen(person, 'Site')).to.equal(false);
  });

  it('finds a field by its description, and a nested one, and submits nothing meanwhile', async () => {
    const person = await open(LONG);
    await person.click('Find a field by name or description');
    await type('CONDUCTIVITE');
    await press('Enter');
    await type('35');
    await person.click('Find a field by name or description');
    await type('zzz');
    await press('Enter');
    expect(person.text).to.include('Nothing matches');
    await press('Escape');
    await type('depth');
    await click(person.all('[role="option"]')[0]);
    await type('4');
    expect([person.element.value, person.submits]).to.deep.equal([{ salt: '35', site: { depth: 4 } }, 0]);
  });

  it('shows all its fields on request, and any one for focusField', async () => {
    const person = await open(LONG);
    await person.input(['f199']);
    expect(labelOfFocus(person)).to.equal('Field 199');
    await person.click('Show all fields');
    expect(labelOfFocus(person)).to.equal('Field 28');
    await until(() => labels(person).length === 202);
  });

  it('brings out a waiting or folded field that gets an error', async () => {
    const onValidate = (record) =>
      record.f0 ? [['salt'], ['site', 'depth']].map((path) => ({ path, message: 'Needed here.' })) : [];
    const person = await open(LONG, undefined, { onValidate });
    await person.enter(['f0'], 'x');
    await person.save();
    await until(() => ['Salinity', 'Depth'].every((name) => person.control(name)?.ariaInvalid === 'true'));
  });

  it('unfolds for printing, and folds again', async () => {
    const person = await open(LONG);
    dispatchEvent(new Event('beforeprint'));
    expect([labels(person).length, isOpen(person, 'Site')]).to.deep.equal([204, true]);
    dispatchEvent(new Event('afterprint'));
    expect([person.control('Salinity'), isOpen(person, 'Site')]).to.deep.equal([undefined, false]);
  });

  it('folds nothing against collapsed: false or disable_collapse', async () => {
    const kept = await open(object({ site: { ...site, options: { collapsed: false } }, ...texts(90) }));
    await until(() => kept.control('Site name'));
    const all = await open(LONG, undefined, { options: { disable_collapse: true } });
    await until(() => labels(all).length === 204);
  });
});

describe('a short form', () => {
  it('stays open and in its order', async () => {
    const person = await open(object({ site, title: text('Title') }, { required: ['title'] }));
    expect([labels(person), person.all('button[aria-expanded]')]).to.deep.equal([['Site name', 'Depth', 'Title'], []]);
  });

  it('shows in a collapsed group’s line its summary, as text, and its errors', async () => {
    const ui = { fields: { '/site': { collapsed: true, summary: '{{name}} at {{depth}} m' } } };
    const person = await open(object({ site }), { site: { name: '<b>Logan</b>', depth: 'deep' } }, { ui });
    const line = () => person.all('[part~="fold-summary"], [part~="fold-errors"]').map((part) => part.textContent);
    await until(() => line()[1]);
    expect(line()).to.deep.equal(['<b>Logan</b> at deep m', '1 thing to fix']);
    await person.click('Site');
    expect(line()).to.deep.equal(['', '']);
  });

  it('keeps the input for another key behind a button, where a group has fields of its own', async () => {
    const person = await open(object({ title: text('Title') }, { additionalProperties: { type: 'string' } }));
    expect(person.control('Name of a new field')).to.equal(undefined);
    await person.click('Add another field');
    await type('basin');
    await press('Enter');
    await type('Bear');
    expect(person.element.value).to.deep.equal({ basin: 'Bear' });
  });
});
