import { expect } from 'chai';
import { click, object, open, press, type, until } from '../support/harness.js';

const text = (title, more) => ({ type: 'string', title, ...more });
const labelsOf = (person) => person.all('[part~="label"]').map((label) => label.textContent);
const textsOf = (person, selector) => person.all(selector).map((element) => element.textContent);

const SCHEMA = object(
  {
    notes: text('Notes'),
    site: object({ name: text('Site name'), code: text('Site code') }, { title: 'Site', required: ['name', 'code'] }),
    title: text('Title'),
    isFunded: { type: 'boolean', format: 'checkbox', title: 'Funded' },
  },
  {
    required: ['title', 'site'],
    if: { properties: { isFunded: { const: true } }, required: ['isFunded'] },
    then: { properties: { funder: text('Funder') } },
  },
);
const SECTIONS = [
  { title: 'About', text: 'What and where.', fields: ['/site/name', '/isFunded'] },
  { title: 'Money', fields: ['/funder'] },
  { title: 'Names', fields: ['/title', '/site/code'] },
];
const openIn = (layout, value) => open(SCHEMA, value, { ui: { layout, sections: SECTIONS } });

describe('sections', () => {
  it('take fields out of their groups, and leave the others for the end', async () => {
    const person = await openIn('page');
    expect(textsOf(person, '[part~="section-title"]')).to.eql(['About', 'Names', 'Other fields']);
    expect(person.all('input, textarea').map((input) => input.labels[0].textContent.trim())).to.eql([
      'Site name',
      'Funded',
      'Title',
      'Site code',
      'Notes',
    ]);
    expect(textsOf(person, '[part~="group-title"]')).to.eql([]);
    await person.enter(['site', 'code'], 'A');
    await person.enter(['site', 'name'], 'Bog');
    expect(person.element.value.site).to.eql({ name: 'Bog', code: 'A' });
    expect(await person.input(['site'])).to.equal(person.control('Site name'));
  });

  it('mark the required fields of a missing group that they have emptied', async () => {
    const person = await openIn('page', { title: 'Peat' });
    expect(person.invalidInputs).to.have.members([person.control('Site name'), person.control('Site code')]);
    expect(textsOf(person, '[part~="error"]')).to.eql(['Fill in this field.', 'Fill in this field.']);
  });

  it('come and go with a conditional field', async () => {
    const person = await openIn('page');
    await person.toggle(['isFunded']);
    expect(textsOf(person, '[part~="section-title"]')).to.include('Money');
    await person.enter(['funder'], 'NSF');
    expect(labelsOf(person).filter((label) => label === 'Funder')).to.have.length(1);
    await person.toggle(['isFunded']);
    expect(textsOf(person, '[part~="section-title"]')).not.to.include('Money');
    expect(person.element.value).not.to.have.property('funder');
  });

  it('keep a field of a read-only group read-only', async () => {
    const schema = object({ site: object({ name: text('Name') }, { readOnly: true }) });
    const ui = { sections: [{ title: 'A', fields: ['/site/name'] }] };
    const person = await open(schema, { site: { name: 'a' } }, { ui });
    await person.type(['site', 'name'], 'b');
    expect(person.element.value).to.eql({ site: { name: 'a' } });
  });

  it('bring an emptied group back for an error of its own', async () => {
    const schema = object({ site: object({ a: text('A'), b: text('B') }, { title: 'Site', maxProperties: 1 }) });
    const ui = { layout: 'tabs', sections: [{ title: 'One', fields: ['/site/a', '/site/b'] }] };
    const person = await open(schema, { site: { a: 'a', b: 'b' } }, { ui });
    await person.save();
    expect(textsOf(person, '[part~="error"]')).to.eql(await person.messages());
  });
});

describe('steps', () => {
  const current = (person) => person.all('[aria-current="step"]')[0].textContent;

  it('can all be visited, and one that was left shows its errors', async () => {
    const person = await openIn('steps');
    expect(textsOf(person, '[part~="step"]')).to.eql(['About', 'Names', 'Other fields']);
    await person.click('Next');
    expect(current(person)).to.equal('Names');
    await until(() => person.control('About').getAttribute('aria-description'));
    await press('Tab');
    expect(person.focused).to.equal(person.control('Title'));
    await person.click('Other fields');
    expect(labelsOf(person)).to.eql(['Notes']);
    await person.click('Back');
    expect(person.invalidInputs).to.include(person.control('Title'));
  });

  it('lead a blocked submit to the first error in their own order', async () => {
    const person = await openIn('steps', { site: { name: 'Bog' } });
    await person.click('Other fields');
    await person.save();
    expect(person.focused).to.equal(person.control('Title'));
    await type('Peat');
    await until(() => person.errorRows.length === 1);
    await person.save();
    await type('A');
    await until(() => person.errorRows.length === 0);
    await person.save();
    expect(person.submits).to.equal(1);
  });

  it('stay at the same step when the language changes', async () => {
    const person = await openIn('steps');
    await person.click('Names');
    person.focused.blur();
    person.element.lang = 'de';
    await until(() => person.control('Weiter'));
    expect(current(person)).to.equal('Names');
  });

  it('are all printed', async () => {
    const person = await openIn('steps');
    window.dispatchEvent(new Event('beforeprint'));
    expect(labelsOf(person)).to.include.members(['Site name', 'Title', 'Notes']);
    window.dispatchEvent(new Event('afterprint'));
    expect(labelsOf(person)).not.to.include('Title');
  });
});

describe('tabs', () => {
  const properties = {
    site: object({ name: text('Name') }, { title: 'Site' }),
    title: text('Title'),
    wells: { type: 'array', title: 'Wells', items: object({ id: text('ID') }) },
  };

  for (const [how, schema, ui] of [
    ['the layout', object(properties), { layout: 'tabs' }],
    ['the format "categories"', object(properties, { format: 'categories' })],
  ]) {
    it(`go over the top-level groups, by ${how}`, async () => {
      const person = await open(schema, { wells: [{ id: 'w' }] }, { ui });
      expect(textsOf(person, '[role="tab"]')).to.eql(['General', 'Site', 'Wells']);
      expect(labelsOf(person)).to.eql(['Title']);
      await click(person.control('General'));
      await press('ArrowRight');
      expect(labelsOf(person)).to.eql(['Name']);
      await person.enter(['wells', 0, 'id'], 'x');
      expect(textsOf(person, '[aria-selected="true"]')).to.eql(['Wells']);
      expect(person.element.value).to.eql({ wells: [{ id: 'x' }] });
    });
  }

  it('work in a nested group', async () => {
    const person = await open(object({ inner: object(properties, { format: 'categories' }) }), {});
    await person.enter(['inner', 'site', 'name'], 'Bog');
    expect(textsOf(person, '[aria-selected="true"]')).to.eql(['Site']);
    expect(person.element.value).to.eql({ inner: { site: { name: 'Bog' } } });
  });
});
