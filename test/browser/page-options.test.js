import { expect } from 'chai';
import { JSONEditor } from '../../dist/schema-form.js';
import { fixture, object, open, Person } from '../support/harness.js';

const text = { type: 'string' };
const schema = object({ name: text });
const stockDefaults = { ...JSONEditor.defaults, options: { ...JSONEditor.defaults.options } };

afterEach(() => Object.assign(JSONEditor.defaults, stockDefaults, { options: { ...stockDefaults.options } }));

/** An element, and the names of the options that it has warned of. */
async function warningsFor(options) {
  const element = fixture('<schema-form></schema-form>').firstChild;
  const names = [];
  element.addEventListener('schema-form-warning', ({ message }) => names.push(/"(\w+)"/.exec(message)[1]));
  Object.assign(element, { schema, options });
  await element.ready;
  return { element, names };
}

describe("json-editor's options on the element", () => {
  it('opens schema, startval and refs, and resets to startval', async () => {
    const options = () => ({
      schema: object({ name: { $ref: 'name.json' } }),
      refs: { 'name.json': { type: 'string', title: 'Site' } },
      startval: { name: 'a' },
    });
    const person = await open(undefined, undefined, { options: options() });
    expect([person.control('Site').value, person.element.dirty]).to.eql(['a', false]);
    await person.enter('/name', 'b');
    person.element.options = options();
    await person.element.ready;
    expect(person.element.value).to.eql({ name: 'b' });
    person.form.reset();
    expect(person.element.value).to.eql({ name: 'a' });
  });

  it("puts the element's own record before startval, in either order", async () => {
    const options = { startval: { name: 'start' } };
    const first = await open(schema, { name: 'own' }, { options });
    const second = await open(schema, undefined, { options, attributes: `value='{"name":"own"}'` });
    expect([first.element.value, second.element.value]).to.eql([{ name: 'own' }, { name: 'own' }]);
  });

  it('reads JSONEditor.defaults, also when they are set after the element is made', async () => {
    const element = fixture('<schema-form></schema-form>').firstChild;
    JSONEditor.defaults.options.required_by_default = true;
    JSONEditor.defaults.template = { compile: (template) => () => template.toUpperCase() };
    element.schema = object({ name: text, made: { ...text, template: 'abc' } });
    await element.ready;
    expect(element.value.made).to.equal('ABC');
    expect(await new Person(element).errorPaths()).to.eql([['name']]);
    element.options = { required_by_default: false };
    expect(await element.validate()).to.eql([]);
  });

  it('translates each text once, in the form and the view, and leaves the schema alone', async () => {
    const texts = object({
      site: { ...text, title: 'site', description: 'about', options: { infoText: 'info' } },
      unit: { enum: ['m', 'ft'], options: { enum_titles: ['metres', 'feet'] } },
    });
    let prefix = 'de';
    const options = () => ({ translateProperty: (key) => `${prefix} ${key}` });
    const person = await open(texts, { unit: 'ft' }, { options: options() });
    const shown = () => person.element.shadowRoot.textContent;
    for (const key of ['site', 'about', 'info', 'unit', 'metres'])
      expect(shown().toLowerCase()).to.include(`de ${key}`);
    expect(shown()).not.to.match(/de de/i);
    expect(person.element.schema).to.eql(texts);

    prefix = 'fr';
    Object.assign(person.element, { options: options(), mode: 'view' });
    await person.element.ready;
    expect(person.text).to.include('fr feet');
  });

  it('takes translateProperty from the defaults, and outlasts one that throws', async () => {
    JSONEditor.defaults.translateProperty = (key) => (key === 'name' ? 'Nombre' : undefined);
    expect((await open(schema)).control('Nombre')).not.to.equal(undefined);
    const { names } = await warningsFor({ translateProperty: (key) => key.missing.text });
    expect(names).to.eql(['translateProperty']);
  });

  it('warns once of each option that it ignores', async () => {
    JSONEditor.defaults.options.iconlib = 'fontawesome5';
    const options = { theme: 'bootstrap4', show_errors: 'always', schema: object({}) };
    const { element, names } = await warningsFor(options);
    element.options = { ...options, max_depth: 3 };
    await element.ready;
    expect(names).to.eql(['iconlib', 'show_errors', 'theme', 'schema', 'max_depth']);
  });

  it("has no warning for an option that works, that asks for what it does anyway, or that is the page's own", async () => {
    const options = { startval: {}, disable_collapse: true, ajax: true, disable_edit_json: true, show_opt_in: false };
    expect((await warningsFor({ ...options, show_errors: 'interaction', mine: 1 })).names).to.eql([]);
  });
});
