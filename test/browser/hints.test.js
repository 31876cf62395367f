import { expect } from 'chai';
import { fixture, frames, object, open, Person, press, type, until, urlOf } from '../support/harness.js';

const text = (title, more) => ({ type: 'string', title, ...more });
const SCHEMA = object({ name: text('Name'), abstract: text('Abstract') });
const labelsOf = (person) => person.all('[part~="label"]').map((label) => label.textContent);

/** Opens a form, and collects its warnings. */
async function openWarned(attributes, properties = {}) {
  const holder = fixture(`<form><schema-form name="record" ${attributes}></schema-form></form>`);
  const element = holder.querySelector('schema-form');
  const warnings = [];
  element.addEventListener('schema-form-warning', ({ message }) => warnings.push(message));
  Object.assign(element, { schema: SCHEMA }, properties);
  await element.ready;
  return { person: new Person(element), warnings };
}

describe('hints', () => {
  it('come from the property, the attribute, or a YAML file', async () => {
    const ui = { fields: { '/abstract': { title: 'Summary', order: 1 } } };
    const yaml = urlOf('fields:\n  /abstract: { title: Summary, order: 1 }\n', 'text/yaml');
    for (const given of [['', { ui }], [`ui='${JSON.stringify(ui)}'`], [`ui-src="${yaml}"`]]) {
      const { person, warnings } = await openWarned(...given);
      expect(labelsOf(person)).to.eql(['Summary', 'Name']);
      expect(warnings).to.eql([]);
    }
  });

  it('that cannot be read cost only the hints', async () => {
    const endless = {};
    endless.fields = endless;
    for (const given of [['ui="{"'], ['ui-src="/no-such-hints.json"'], ['', { ui: endless }]]) {
      const { person, warnings } = await openWarned(...given);
      expect(labelsOf(person)).to.eql(['Name', 'Abstract']);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('hints could not be used');
    }
  });

  it('that name no field are reported once, with the likely spelling', async () => {
    const { person, warnings } = await openWarned('', { ui: { fields: { '/abstarct': { title: 'Summary' } } } });
    person.element.lang = 'de';
    await frames();
    await person.element.ready;
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('Did you mean "/abstract"?');
  });

  it('keep the record, its history and the caret when they or the language change', async () => {
    const person = await open(SCHEMA, {}, { ui: { fields: { '/name': { title: { en: 'Site', pt: 'Local' } } } } });
    const { element } = person;
    await person.type(['name'], 'ac');
    await press('ArrowLeft');
    element.lang = 'pt-BR';
    await until(() => labelsOf(person)[0] === 'Local');
    element.ui = { fields: { '/name': { title: 'Place' } } };
    await element.ready;
    expect(labelsOf(person)[0]).to.equal('Place');
    await type('b');
    expect(element.value).to.eql({ name: 'abc' });
    element.ui = undefined;
    await element.ready;
    expect(labelsOf(person)[0]).to.equal('Name');
    while (element.canUndo) element.undo();
    expect(element.value).to.eql({});
  });

  it('redraw nothing when equal ones are set anew', async () => {
    const ui = () => ({ fields: { '/name': { title: 'Site' } } });
    const person = await open(SCHEMA, {}, { ui: ui() });
    const input = await person.input(['name']);
    person.element.ui = ui();
    await person.element.ready;
    expect(input.isConnected).to.equal(true);
  });

  it('have their widgets loaded by the time that the form is ready', async () => {
    const schema = object({ depth: { type: 'number', minimum: 0, maximum: 9 }, kind: { enum: ['a', 'b'] } });
    const person = await open(
      schema,
      {},
      { ui: { fields: { '/depth': { widget: 'slider' }, '/kind': { widget: 'radio' } } } },
    );
    expect(person.all('input[type="range"]')).to.have.length(1);
    expect(person.all('[role="radiogroup"]')).to.have.length(1);
  });

  it('keep a hidden value, and show markup as text', async () => {
    const markup = '<img src=x>';
    const fields = { '/name': { hidden: true }, '/abstract': { title: markup, description: markup } };
    const person = await open(SCHEMA, { name: 'kept' }, { ui: { fields } });
    await person.enter(['abstract'], 'x');
    expect(labelsOf(person)).to.eql([markup]);
    expect(person.all('img')).to.eql([]);
    expect(JSON.parse(person.posted)).to.eql({ name: 'kept', abstract: 'x' });
  });

  it('let a read-only or hidden field that blocks the submit be corrected', async () => {
    const site = object({ id: text('ID'), name: text('Name') }, { required: ['id'] });
    const schema = object({ site, code: text('Code') }, { required: ['site', 'code'] });
    const ui = { fields: { '/site': { readOnly: true }, '/code': { hidden: true } } };
    const person = await open(schema, undefined, { ui });
    await person.type(['site', 'id'], 'no');
    expect(person.element.value.site?.id).to.equal(undefined);
    await person.save();
    await type('A1');
    await person.type(['site', 'name'], 'no');
    await person.save();
    await type('C');
    await person.save();
    expect(JSON.parse(person.posted)).to.eql({ site: { id: 'A1' }, code: 'C' });
    expect(person.submits).to.equal(1);
  });
});
