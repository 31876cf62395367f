import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, frames, object, open, press, type, until } from '../support/harness.js';

const text = (title, more) => ({ type: 'string', title, ...more });
const groupOf = (title, required) =>
  object(Object.fromEntries(Array.from({ length: 24 }, (_, index) => [`f${index}`, text(`${title} ${index}`)])), {
    title,
    required,
  });

const long = object(
  {
    name: text('Name', { minLength: 3 }),
    site: groupOf('Site', ['f0', 'f1']),
    method: groupOf('Method', ['f0']),
    quality: groupOf('Quality', ['f0']),
    funding: groupOf('Funding', ['f0']),
  },
  { required: ['name', 'site', 'method', 'quality'] },
);
const short = object({ name: text('Name', { minLength: 3 }), site: object({ f0: text('Code') }, { title: 'Site' }) });

const words = (element) => element.textContent.replace(/\s+/g, ' ').trim();
const outlineOf = (person) => person.all('[part~="outline"]')[0];
const links = (person) => person.all('[part~="outline-entry"]');
const entries = (person) => links(person).map(words);
const linkTo = (person, title) => links(person).find((link) => words(link).startsWith(title));
const current = (person) => words(person.all('[part~="outline"] [aria-current] bdi')[0]);
const errorCount = (person) => person.all('[part~="error-count"]')[0];
const focusedPath = (person) => person.focused.closest('[data-schemapath]').dataset.schemapath;

describe('the outline', () => {
  before(() => setViewport({ width: 1100, height: 600 }));
  after(() => setViewport({ width: 800, height: 600 }));
  beforeEach(() => scrollTo(0, 0));

  it('is there for a long form when it is ready, and follows the attribute', async () => {
    expect(outlineOf(await open(short))).to.equal(undefined);
    const always = await open(short, undefined, { attributes: 'outline="always"' });
    expect(entries(always)).to.deep.equal(['General', 'Site']);
    const person = await open(long);
    expect(outlineOf(person).checkVisibility()).to.equal(true);
    const input = await person.input(['name']);
    person.element.outline = 'never';
    await frames();
    expect(outlineOf(person)).to.equal(undefined);
    expect(person.focused).to.equal(input);
  });

  it('counts what is left in each section, and then its errors', async () => {
    const person = await open(long);
    expect(entries(person)).to.deep.equal([
      'General 1 to fill in',
      'Site 2 to fill in',
      'Method 1 to fill in',
      'Quality 1 to fill in',
      'Funding',
    ]);
    await person.enter(['site', 'f0'], 'Weir');
    await person.enter(['name'], 'x');
    await until(() => entries(person)[0] === 'General 1 thing to fix');
    expect(entries(person)[1]).to.equal('Site 1 to fill in');
    await person.save();
    await until(() => entries(person)[1] === 'Site 1 thing to fix');
    expect(words(errorCount(person))).to.equal('4 things to fix');
  });

  it('goes to a section, stays in sight, and marks the section that is scrolled to', async () => {
    const person = await open(long);
    const posted = person.posted;
    linkTo(person, 'Quality').focus();
    await press('Enter');
    await frames();
    expect(focusedPath(person)).to.equal('root.quality.f0');
    expect(person.all('[data-schemapath="root.quality"]')[0].getBoundingClientRect().top).to.be.within(0, 40);
    expect(outlineOf(person).getBoundingClientRect().top).to.be.within(0, 1);
    expect(current(person)).to.equal('Quality');
    person.all('[data-schemapath="root.site"]')[0].scrollIntoView();
    await until(() => current(person) === 'Site');
    expect(person.posted).to.equal(posted);
    expect(location.href).not.to.include('#');
  });

  it('lists the sections of the hints and scrolls to their headings, and leaves tabs to their own bar', async () => {
    const sections = [
      { title: 'Where', fields: ['/site'] },
      { title: 'How', fields: ['/name', '/method'] },
    ];
    const person = await open(long, undefined, { ui: { sections } });
    expect(entries(person)).to.deep.equal(['Where 2 to fill in', 'How 2 to fill in', 'Other fields 1 to fill in']);
    await click(linkTo(person, 'How'));
    await frames();
    expect(focusedPath(person)).to.equal('root.name');
    const heading = person.all('[part~="section-title"]').find((title) => words(title) === 'How');
    expect(heading.getBoundingClientRect().top).to.be.within(0, 60);
    person.element.ui = { sections, layout: 'tabs' };
    await person.element.ready;
    await frames();
    expect(outlineOf(person)).to.equal(undefined);
  });

  it('is a menu in a narrow element, however wide the window is', async () => {
    const person = await open(long);
    person.element.style.width = '360px';
    const button = await until(() => outlineOf(person).querySelector('[aria-expanded]'));
    expect(links(person)[0].checkVisibility()).to.equal(false);
    await click(button);
    await press('Tab', 'Escape');
    expect(person.focused).to.equal(button);
    expect(button.getAttribute('aria-expanded')).to.equal('false');
    await press('Enter');
    await click(linkTo(person, 'Method'));
    await frames();
    expect(focusedPath(person)).to.equal('root.method.f0');
    expect(links(person)[0].checkVisibility()).to.equal(false);
    const { top } = person.all('[data-schemapath="root.method"]')[0].getBoundingClientRect();
    expect(top - outlineOf(person).getBoundingClientRect().bottom).to.be.within(0, 40);
  });
});

describe('the count of errors at the top', () => {
  it('leads to the first error, and moves no input when it goes', async () => {
    const person = await open(short, { name: 'x' });
    expect(words(errorCount(person))).to.equal('1 thing to fix');
    await click(errorCount(person));
    expect(focusedPath(person)).to.equal('root.name');
    const offset = () => person.focused.getBoundingClientRect().top - person.element.getBoundingClientRect().top;
    const before = offset();
    await type('yz');
    await until(() => !errorCount(person));
    expect(offset()).to.equal(before);
  });

  it('is left to the page under error-table="never"', async () => {
    expect(errorCount(await open(short, { name: 'x' }, { attributes: 'error-table="never"' }))).to.equal(undefined);
  });

  it('keeps the toolbar from saying that nothing is left', async () => {
    const schema = object({ ...short.properties, tags: { type: 'array', minItems: 1 } }, { required: ['tags'] });
    const person = await open(schema, undefined, { attributes: 'toolbar' });
    const status = () => words(person.all('[part~="required-count"]')[0]);
    expect(status()).to.equal('1 required field left');
    person.element.value = { name: 'x', tags: ['a'] };
    await until(() => errorCount(person));
    expect([status(), words(errorCount(person))]).to.deep.equal(['', '1 thing to fix']);
    person.element.setAttribute('error-table', 'never');
    await until(() => status() === '1 thing to fix');
    await person.enter(['name'], 'xyz');
    await until(() => status() === 'No required fields left');
  });
});
