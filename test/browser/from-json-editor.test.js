// Schemas and starting values as Symfony's Liform writes them, and times as json-editor stores them.
import { expect } from 'chai';
import { object, open, press, until } from '../support/harness.js';

const field = (type, title, more = {}) => ({ type, title, ...more });

describe('values of the wrong type', () => {
  const schema = object({
    age: field('integer', 'Age'),
    price: field('number', 'Price'),
    stock: field('integer', 'Stock'),
    isActive: field('boolean', 'Active', { widget: 'checkbox' }),
    code: field('string', 'Code'),
    remark: field('string', 'Remark'),
    depth: field('number', 'Depth'),
    site: object({ name: field('string', 'Name') }),
    counts: field('array', 'Counts', { items: field('integer', 'prototype') }),
  });
  const record = {
    ...{ age: '5', price: '1.50', stock: '1,234', isActive: '1', code: 5, remark: null, depth: '' },
    ...{ site: [], counts: { 0: '1', 2: '3' } },
  };
  const CONVERT = 'Convert 8 values to fit their fields';

  it('are kept, and one button converts those with one reading, as one step of undo', async () => {
    const person = await open(schema, record);
    await until(() => person.control(CONVERT));
    expect(person.element.value).to.deep.equal(record);
    await person.click(CONVERT);
    expect(person.posted).to.equal(
      '{"age":5,"price":1.50,"stock":"1,234","isActive":true,"code":"5","site":{},"counts":[1,3]}',
    );
    expect(await person.errorPaths()).to.deep.equal([['stock']]);
    await until(() => !person.text.includes('Convert'));
    person.element.undo();
    expect(JSON.stringify(person.element.value)).to.equal(JSON.stringify(record));
  });

  it('leave the button for empty texts in place', async () => {
    const person = await open(schema, { age: '5', price: '', depth: '' });
    await until(() => person.control('Convert 3 values to fit their fields'));
    await person.click('Remove all 2 empty texts');
    expect(person.element.value).to.deep.equal({ age: '5' });
    await until(() => person.control('Convert 1 value to fit its field'));
  });
});

describe('a schema from Liform', () => {
  for (const title of ['prototype', '0']) {
    it(`has its rows titled "${title}" named as untitled rows are`, async () => {
      const items = object({ name: field('string', 'Name') }, { title });
      const person = await open(object({ tasks: field('array', 'Tasks', { items }) }), {});
      await person.click('Add task');
      await until(() => person.text.includes('Task 1'));
    });
  }

  it('has its maxlength checked when that is a text', async () => {
    const code = field('string', 'Code', { attr: { maxlength: '3' }, maxLength: '3' });
    const person = await open(object({ code }), { code: 'abcd' });
    expect(await person.messages()).to.deep.equal(['Use at most 3 characters. You have 4.']);
  });
});

describe('a template engine that the page has not loaded', () => {
  const schemaWith = (template) =>
    object({ name: field('string', 'Name'), all: field('string', 'All', { template, watch: { name: 'name' } }) });
  const options = { template: 'handlebars' };

  it('is not needed for plain variables', async () => {
    const person = await open(schemaWith('{{ name }}!'), { name: 'A' }, { options });
    expect(person.element.value.all).to.equal('A!');
  });

  it('is named at a field that needs it, whose value is kept', async () => {
    const person = await open(schemaWith('{{#if name}}x{{/if}}'), { name: 'A', all: 'kept' }, { options });
    expect(person.element.value.all).to.equal('kept');
    expect((await person.messages()).join()).to.include('"handlebars"');
  });
});

describe('a new time', () => {
  for (const [draft, stored] of [
    [undefined, /^\d\d:\d\d$/],
    ['04', /^\d\d:\d\d$/],
    ['07', /^\d\d:\d\d:00(Z|[+-]\d\d:\d\d)$/],
  ]) {
    it(`is stored as ${stored} in draft ${draft}`, async () => {
      const named = draft && { $schema: `http://json-schema.org/draft-${draft}/schema#` };
      const person = await open(object({ at: field('string', 'At', { format: 'time' }) }, named), {});
      await person.input(['at']);
      await press('ArrowUp', 'ArrowRight', 'ArrowUp', 'ArrowRight', 'ArrowUp');
      expect(person.element.value.at).to.match(stored);
      expect(await person.errorPaths()).to.deep.equal([]);
    });
  }
});

describe('json-editor’s demos', () => {
  it('show a colour in the picker however it is written', async () => {
    const color = field('string', 'Color', { format: 'color' });
    const record = { a: 'rgb(255,0,0)', b: '#0f0', c: 'no colour' };
    const person = await open(object({ a: color, b: color, c: color }), record);
    expect(person.all('[type=color]').map(({ value }) => value)).to.deep.equal(['#ff0000', '#00ff00', '#ffffff']);
    expect(person.element.value).to.deep.equal(record);
  });

  it('follow a describedBy link as the person picks', async () => {
    const links = [{ rel: 'describedBy', href: '#/definitions/{{kind}}' }];
    const definitions = {
      well: object({ depth: field('number', 'Depth') }),
      lake: object({ name: { type: 'string' } }),
    };
    const details = { type: ['object', 'array'], watch: { kind: 'kind' }, links };
    const person = await open(object({ kind: { enum: ['well', 'lake'] }, details }, { definitions }));
    await person.choose(['kind'], 'well');
    await person.enter(['details', 'depth'], '5');
    expect(person.element.value).to.deep.equal({ kind: 'well', details: { depth: 5 } });
    await person.choose(['kind'], 'lake');
    await person.enter(['details', 'name'], 'Bear');
    // The group stays, and so does what the person entered in it.
    expect(person.element.value.details).to.deep.equal({ depth: 5, name: 'Bear' });
  });

  it('switch between the branches of a closed oneOf', async () => {
    const name = field('string', 'Name');
    const oneOf = [object({ name }, { title: 'Basic' }), object({ name, city: name }, { title: 'Complex' })];
    const options = { no_additional_properties: true, required_by_default: true };
    const person = await open({ oneOf }, { name: 'A', city: 'B' }, { options });
    expect(await person.errorPaths()).to.deep.equal([]);
    await person.pickAnywhere('Basic');
    expect([person.element.value, await person.errorPaths()]).to.deep.equal([{ name: 'A' }, []]);
    await person.pickAnywhere('Complex');
    expect([person.element.value, await person.errorPaths()]).to.deep.equal([{ name: 'A', city: 'B' }, []]);
  });
});
