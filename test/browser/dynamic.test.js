import { expect } from 'chai';
import { JSONEditor } from '../../dist/schema-form.js';
import { fixture, nextEvent, object, open, Person } from '../support/harness.js';

const text = { type: 'string' };
const computed = (template, watch, more) => ({ type: 'string', template, watch, ...more });
const labelsOf = (select) => [...select.options].slice(1).map((option) => option.textContent);

const loadScript = (src) =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );

describe('template', () => {
  it('computes a chain declared backwards after each keystroke, in read-only fields', async () => {
    const person = await open(
      object({ c: computed('<{{b}}>', { b: 'b' }), b: computed('{{a}}!', { a: 'g.a' }), g: object({ a: text }) }),
      {},
    );
    const seen = [];
    person.element.addEventListener('input', () => seen.push(person.control('c').value));
    await person.type(['g', 'a'], 'xy');
    expect(seen).to.deep.equal(['<x!>', '<xy!>']);
    expect(person.control('c').readOnly).to.equal(true);
  });

  it('prints 0 and false, leaves a missing variable empty, and gives a number to a number field', async () => {
    const watch = { n: 'n', b: 'b', gone: 'gone' };
    const schema = object({
      n: { type: 'number' },
      b: { type: 'boolean' },
      all: computed('{{n}}|{{ b }}|{{gone.deep}}|{{constructor}}', watch),
      copy: computed('{{n}}', watch, { type: 'number' }),
    });
    expect((await open(schema, { n: 0, b: false, all: 'stale' })).element.value).to.deep.equal({
      n: 0,
      b: false,
      all: '0|false||',
      copy: 0,
    });
  });

  it('reports a cycle, and leaves its fields as they were', async () => {
    const person = new Person(fixture('<schema-form></schema-form>').firstChild);
    Object.assign(person.element, {
      schema: object({ a: computed('{{b}}+', { b: 'b' }), b: computed('{{a}}', { a: 'a' }) }),
      value: { a: 'kept' },
    });
    expect((await nextEvent(person.element, 'schema-form-error')).message).to.include('cycle');
    expect([await person.errorPaths(), person.element.value]).to.deep.equal([[['a'], ['b']], { a: 'kept' }]);
  });

  it('follows the root from inside rows, and lets an emptied group with a computed field go', async () => {
    const rows = {
      type: 'array',
      items: object(
        { n: text, tag: computed('{{site}}-{{n}}', { site: 'root.site', n: ['row', 'n'] }) },
        { id: 'row' },
      ),
    };
    const person = await open(
      object({ site: text, rows, g: object({ a: text, b: computed('#{{a}}', { a: 'g.a' }) }) }),
      { site: 'A', rows: [{ n: '1' }, { n: '2' }], g: { a: 'x' } },
    );
    await person.enter(['site'], 'B');
    await person.enter(['g', 'a'], '');
    await person.click('Move row 1 down');
    expect(person.element.value).to.deep.equal({
      site: 'B',
      rows: [
        { n: '2', tag: 'B-2' },
        { n: '1', tag: 'B-1' },
      ],
    });
  });

  it('heads a group with watched values', async () => {
    const person = await open(
      object({
        site: text,
        g: object({ a: text }, { title: 'Well', headerTemplate: '{{title}} at {{s}}', watch: { s: 'site' } }),
      }),
      {},
    );
    await person.type(['site'], 'Weir');
    expect(person.text).to.include('Well at Weir');
  });
});

describe('template engines', () => {
  before(() =>
    Promise.all(
      ['handlebars/dist/handlebars.min.js', 'mustache/mustache.min.js'].map((file) =>
        loadScript(`/node_modules/${file}`),
      ),
    ),
  );

  const schemaWith = (template) =>
    object({ list: { type: 'array', items: text }, all: computed(template, { list: 'list' }) });

  for (const [name, engine, template] of [
    ['Handlebars by name', () => 'handlebars', '{{#each list}}[{{this}}]{{/each}}'],
    ['Handlebars as an object', () => window.Handlebars, '{{#each list}}[{{this}}]{{/each}}'],
    ['Mustache by name', () => 'mustache', '{{#list}}[{{.}}]{{/list}}'],
    [
      'any object with compile',
      () => ({
        compile:
          () =>
          ({ list }) =>
            list.map((item) => `[${item}]`).join(''),
      }),
      'anything',
    ],
  ]) {
    it(`uses ${name}, with no escaping`, async () => {
      const person = await open(schemaWith(template), { list: ['a<b', 'R&D'] }, { templateEngine: engine() });
      expect(person.element.value.all).to.equal('[a<b][R&D]');
    });
  }

  it('does not let a schema choose the engine', async () => {
    const schema = { ...schemaWith('{{#each list}}x{{/each}}'), options: { template: 'handlebars' } };
    expect((await open(schema, { list: ['a', 'b'] })).element.value.all).to.equal('x');
  });

  it('names an engine that is not there, and a template that it cannot read', async () => {
    expect((await open(schemaWith('x'), {}, { templateEngine: 'swig' }).catch((error) => error)).message).to.include(
      '"swig"',
    );
    const person = await open(schemaWith('{{#if}'), { all: 'kept' }, { templateEngine: 'handlebars' });
    expect([await person.errorPaths(), person.element.value]).to.deep.equal([[['all']], { all: 'kept' }]);
  });

  it('calls a template callback that the page registered', async () => {
    JSONEditor.defaults.callbacks.template = { count: (_, { list }) => list.length };
    expect((await open(schemaWith('count'), { list: ['a', 'b'] })).element.value.all).to.equal('2');
  });
});

describe('enumSource', () => {
  const wells = { type: 'array', items: object({ id: { type: 'integer' }, name: text, active: { type: 'boolean' } }) };
  const value = {
    wells: [
      { id: 1, name: 'North', active: true },
      { id: 2, name: 'Dry', active: false },
      { id: 3, name: 'South', active: true },
      { id: 4, name: 'Late', active: true },
    ],
  };

  it('takes the long form: source, title, value, filter, slice and constants', async () => {
    const enumSource = [
      [0],
      { source: 'w', title: '{{item.name}}', value: '{{item.id}}', filter: '{{item.active}}', slice: [0, 3] },
      { source: [{ v: 9, t: 'Other' }], title: '{{item.t}}', value: '{{item.v}}' },
    ];
    const person = await open(object({ wells, main: { type: 'integer', watch: { w: 'wells' }, enumSource } }), value);
    expect(labelsOf(await person.input(['main']))).to.deep.equal(['0', 'North', 'South', 'Other']);
    await person.choose(['main'], 'South');
    await person.enter(['wells', 2, 'name'], 'Renamed');
    expect([person.element.value.main, (await person.input(['main'])).selectedOptions[0].textContent]).to.deep.equal([
      3,
      'Renamed',
    ]);
  });

  it('gives the index to enumValue, and reports a choice whose row is deleted', async () => {
    const person = await open(
      object({
        wells,
        main: { type: 'string', watch: { w: 'wells' }, enumSource: 'w', enumValue: '{{i}}: {{item.name}}' },
      }),
      { ...value, main: '3: Late' },
    );
    await person.click('Delete row 4');
    expect(person.errorRows).to.deep.equal([['Main', '“3: Late” is no longer an option. Choose another.']]);
    expect(person.element.value.main).to.equal('3: Late');
  });
});

describe('options.dependencies', () => {
  it('hides a chain of fields, asks for none that is hidden, and puts them back in their places', async () => {
    const dependent = (dependencies) => ({ type: 'string', options: { dependencies } });
    const schema = object(
      {
        kind: { enum: ['well', 'spring'] },
        pump: dependent({ kind: ['well'] }),
        power: dependent({ 'root.pump': 'electric' }),
        note: text,
      },
      { required: ['pump'] },
    );
    const stored = { kind: 'well', pump: 'electric', power: '3 kW', note: 'n' };
    const person = await open(schema, stored);
    await person.choose(['kind'], 'spring');
    expect([person.element.value, await person.errorPaths(), person.control('pump')]).to.deep.equal([
      { kind: 'spring', note: 'n' },
      [],
      undefined,
    ]);
    await person.choose(['kind'], 'well');
    expect(person.posted).to.equal(JSON.stringify(stored));
  });

  it('leads to a hidden field whose stored value is wrong', async () => {
    const person = await open(
      object({ on: { type: 'boolean' }, n: { type: 'number', options: { dependencies: { on: true } } } }),
      { n: 'x' },
    );
    await person.save();
    expect(person.focused.value).to.equal('x');
  });
});
