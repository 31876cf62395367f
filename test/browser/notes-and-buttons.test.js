import { expect } from 'chai';
import { JSONEditor } from '../../dist/schema-form.js';
import { nextEvent, object, open, press, until } from '../support/harness.js';

const button = (options, more) => ({ format: 'button', title: 'Go', options: { button: options }, ...more });

describe('notes', () => {
  for (const kind of [{ type: 'info' }, { format: 'info', default: 'x' }, { type: 'null' }]) {
    it(`draws ${JSON.stringify(kind)} as text, with no value and no error`, async () => {
      const schema = object({ about: { ...kind, title: 'Before you start', description: 'Read <b>this</b>.' } });
      const person = await open(schema, undefined, { options: { required_by_default: true } });
      const [note] = person.all('[role="note"]');
      expect(note.innerText).to.match(/Before you start\s+Read this\./);
      expect(person.all('[part~="form"] :is(input, select, textarea)')).to.eql([]);
      expect(person.posted).to.equal('{}');
      expect(await person.errorPaths()).to.eql([]);
    });
  }

  it('blocks nothing when it is required', async () => {
    const person = await open(object({ a: { type: 'info', title: 'A' }, b: button({}) }, { required: ['a', 'b'] }), {});
    await person.save();
    expect(person.submits).to.equal(1);
  });

  it('keeps and shows a value that is stored under its key', async () => {
    const person = await open(object({ a: { format: 'info', title: 'A' } }), { a: 'kept' });
    expect((await person.input('/a')).value).to.equal('kept');
    await person.enter('/a', '');
    await until(() => person.all('[role="note"]').length);
    expect(person.element.value).to.eql({});
  });

  it('supplies a null that the schema requires', async () => {
    const person = await open(object({ a: { type: 'null', title: 'A' } }, { required: ['a'] }));
    expect(person.element.value).to.eql({ a: null });
  });
});

describe('buttons', () => {
  afterEach(() => {
    delete JSONEditor.defaults.callbacks.button;
    delete JSONEditor.defaults.options.button;
  });

  it('calls the named function with the editor and the event, and submits nothing', async () => {
    const person = await open(object({ name: { type: 'string' }, go: button({ action: 'go', text: 'Run' }) }), {
      name: 'x',
    });
    const calls = [];
    const go = (editor, event) => calls.push([editor.path, editor.jsoneditor.getValue(), event.type]);
    JSONEditor.defaults.callbacks.button = { go };
    await person.click('Run');
    await person.input('/go');
    await press('Enter', 'Space');
    expect(calls).to.eql(Array(3).fill(['root.go', { name: 'x' }, 'click']));
    expect(person.submits).to.equal(0);
  });

  it('calls a function of the default options', async () => {
    const events = [];
    JSONEditor.defaults.options.button = { action: (event) => events.push(event.type) };
    const person = await open(object({ go: { type: 'button', title: 'Go' } }));
    await person.click('Go');
    expect(events).to.eql(['click']);
  });

  it('calls the latest function that the schema itself holds', async () => {
    const calls = [];
    const schemaFor = (name) => object({ go: button({ action: (event) => calls.push([name, event.type]) }) });
    const person = await open(schemaFor('first'));
    await person.click('Go');
    person.element.schema = schemaFor('second');
    await person.click('Go');
    expect(calls).to.eql([
      ['first', 'click'],
      ['second', 'click'],
    ]);
  });

  it('warns of a function that is missing', async () => {
    JSONEditor.defaults.callbacks.button = {};
    const person = await open(object({ go: button({ action: 'constructor' }) }));
    const warning = nextEvent(person.element, 'schema-form-warning');
    await person.click('Go');
    expect((await warning).message).to.contain('has no function "constructor"');
  });

  it('is disabled while the record is invalid, if it is validated', async () => {
    const schema = object({ name: { type: 'string' }, go: button({ validated: true }) }, { required: ['name'] });
    const person = await open(schema);
    expect(person.control('Go').disabled).to.equal(true);
    await person.type('/name', 'x');
    expect(person.control('Go').disabled).to.equal(false);
    await person.type('/name', '');
    expect(person.control('Go').disabled).to.equal(true);
  });

  it('is disabled when it is read-only', async () => {
    const person = await open(object({ go: button({}, { readOnly: true }) }));
    expect(person.control('Go').disabled).to.equal(true);
  });
});
