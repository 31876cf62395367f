import { expect } from 'chai';
import '../../demo/location-editor.js';
import { JSONEditor } from '../../dist/schema-form.js';
import { frames, object, open } from '../support/harness.js';

const location = object(
  { latitude: { type: 'number', maximum: 90 }, longitude: { type: 'number' } },
  { format: 'location', title: 'Outlet' },
);

function register(name, editorClass) {
  JSONEditor.defaults.editors[name] = editorClass;
  JSONEditor.defaults.resolvers.unshift((schema) => schema.format === name && name);
}

describe('a custom editor', () => {
  it('changes nothing by being drawn, and only what a person edits', async () => {
    const stored = '{"at":{"datum":"WGS84","longitude":"-111.80","latitude":41.7}}';
    const person = await open(object({ at: location, absent: location }), JSON.parse(stored));
    await frames();
    expect([person.posted, person.control('Latitude').value]).to.deep.equal([stored, '41.7']);
    await person.enter(['at', 'latitude'], '42.5');
    expect(person.posted).to.equal(stored.replace('41.7', '42.5'));
  });

  it('shows errors, follows undo and moved rows, and goes when it is emptied', async () => {
    const person = await open(object({ at: location, rows: { type: 'array', items: location } }), {
      rows: [{ latitude: 1 }, { latitude: 2 }],
    });
    await person.enter(['at', 'latitude'], '91');
    expect([person.invalidInputs.map(({ name }) => name), person.errorRows]).to.deep.equal([
      ['latitude'],
      [['Outlet › Latitude', 'Enter 90 or less.']],
    ]);
    await person.enter(['at', 'latitude'], '');
    await person.click('Move row 1 down');
    expect([person.element.value, (await person.input(['rows', 0, 'latitude'])).value]).to.deep.equal([
      { rows: [{ latitude: 2 }, { latitude: 1 }] },
      '2',
    ]);
    person.element.undo();
    expect(person.focused.value).to.equal('1');
  });

  it('makes one step of undo from each run of typing', async () => {
    const person = await open(object({ at: location }), {});
    await person.enter(['at', 'latitude'], '41.7');
    await person.enter(['at', 'longitude'], '-111');
    person.element.undo();
    expect(person.element.value).to.deep.equal({ at: { latitude: 41.7 } });
  });

  it('is disabled with the form', async () => {
    const person = await open(object({ at: location }), {}, { attributes: 'readonly' });
    expect(person.all('input:enabled')).to.deep.equal([]);
  });

  it('may extend the stock string editor, and then keeps text as it is', async () => {
    register(
      'shouting',
      class extends JSONEditor.defaults.editors.string {
        getValue() {
          return super.getValue()?.toUpperCase();
        }
      },
    );
    const person = await open(object({ a: { type: 'string', format: 'shouting' } }), { a: 'depth<limit' });
    expect([(await person.input(['a'])).value, person.element.value]).to.deep.equal([
      'depth<limit',
      { a: 'depth<limit' },
    ]);
    await person.enter(['a'], 'a<b');
    expect(person.element.value).to.deep.equal({ a: 'A<B' });
  });

  it('can watch other fields of its row', async () => {
    register(
      'echo',
      class extends JSONEditor.AbstractEditor {
        onWatchedFieldChange() {
          this.container.textContent = `Echo ${this.getWatchedFieldValues().n}`;
        }
      },
    );
    const row = object(
      { n: { type: 'string' }, echo: { type: 'string', format: 'echo', watch: { n: 'row.n' } } },
      { id: 'row' },
    );
    const person = await open(object({ rows: { type: 'array', items: row } }), { rows: [{ n: 'one' }, { n: 'two' }] });
    await person.enter(['rows', 1, 'n'], 'deux');
    expect(person.text.match(/Echo \w+/g)).to.deep.equal(['Echo one', 'Echo deux']);
  });
});

describe('custom_validators', () => {
  it('run on each value, from the options and from the defaults', async () => {
    const even = (schema, value, path) =>
      schema.even && value % 2 ? [{ path, property: 'even', message: 'Must be even' }] : [];
    const schema = object({ 'a.b': { type: 'array', items: { type: 'integer', even: true } } });
    const byOption = await open(schema, { 'a.b': [2, 3] }, { options: { custom_validators: [even] } });
    expect(await byOption.element.validate()).to.deep.equal([
      { type: 'customValidation', path: ['a.b', 1], message: 'Must be even', keyword: 'even' },
    ]);
    JSONEditor.defaults.custom_validators.push(even);
    expect(await (await open(schema, { 'a.b': [1] })).errorPaths()).to.deep.equal([['a.b', 0]]);
  });
});
