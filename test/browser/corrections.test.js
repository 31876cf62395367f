// Each error that blocks the submit leads to a control that corrects it.
import { expect } from 'chai';
import { nameOf, object, open, press, type, until } from '../support/harness.js';

const text = (title, more = {}) => ({ type: 'string', title, ...more });

/** Presses Save, and then Enter on the button that the form has moved the focus to. */
async function saveAndPress(person, name) {
  await person.save();
  expect(person.submits).to.equal(0);
  await until(() => person.focused?.localName === 'button');
  expect(nameOf(person.focused)).to.equal(name);
  await press('Enter');
}

async function expectPosts(person, record) {
  await person.save();
  expect([person.submits, JSON.parse(person.posted)]).to.deep.equal([1, record]);
}

describe('a fixed value', () => {
  const schema = object({ version: { title: 'Version', const: '1.2' }, name: text('Name') }, { required: ['version'] });

  it('that a given record lacks is put in with one click', async () => {
    const person = await open(schema, { name: 'Run' });
    expect(person.element.value).to.deep.equal({ name: 'Run' });
    await person.click('Use “1.2”');
    await expectPosts(person, { name: 'Run', version: '1.2' });
    expect(person.control('Use “1.2”')).to.equal(undefined);
  });

  it('that a given record has wrong is corrected with one click', async () => {
    const person = await open(schema, { version: '1.1', name: 'Run' });
    await person.click('Use “1.2”');
    expect(person.posted).to.equal('{"version":"1.2","name":"Run"}');
  });

  it('that is a read-only default takes the focus of a blocked submit', async () => {
    const version = text('Version', { readOnly: true, default: '2' });
    const person = await open(object({ version }, { required: ['version'] }), {});
    await saveAndPress(person, 'Use “2”');
    await expectPosts(person, { version: '2' });
  });
});

describe('a read-only field', () => {
  const id = text('Identifier', { readOnly: true, minLength: 3 });

  it('that is required and absent is left to the server, and says so', async () => {
    const person = await open(object({ id, name: text('Name') }, { required: ['id'] }));
    const input = person.control('Identifier');
    expect(input.placeholder).to.equal('Filled in when the record is saved');
    expect(input.getAttribute('aria-required')).not.to.equal('true');
    await expectPosts(person, {});
  });

  it('that is invalid can be removed', async () => {
    const person = await open(object({ id, name: text('Name') }), { id: 'x', name: 'Run' });
    await saveAndPress(person, 'Remove Identifier');
    await expectPosts(person, { name: 'Run' });
  });

  it('that is valid cannot', async () => {
    const person = await open(object({ id }), { id: 'abc' });
    expect(person.control('Remove Identifier')).to.equal(undefined);
  });
});

describe('a stored empty text that its field rejects', () => {
  const email = (title) => text(title, { format: 'email' });
  const schema = object({
    email: email('Email'),
    remark: text('Remark'),
    people: { type: 'array', items: object({ name: text('Name'), email: email('Contact') }) },
  });
  const record = { email: '', remark: '', people: [{ name: 'A', email: '' }] };

  it('is removed by its own button', async () => {
    const person = await open(schema, record);
    expect(person.control('Remove Remark')).to.equal(undefined);
    await person.click('Remove Email');
    expect(person.element.value).to.deep.equal({ remark: '', people: [{ name: 'A', email: '' }] });
  });

  it('is removed with all others at once, as one step of undo', async () => {
    const person = await open(schema, record);
    await person.click('Remove all 2 empty texts');
    await expectPosts(person, { remark: '', people: [{ name: 'A' }] });
    person.element.undo();
    expect(person.element.value).to.deep.equal(record);
  });
});

describe('the button that clears', () => {
  const site = object({ name: text('Name'), depth: { type: 'number', default: 2 } }, { title: 'Site' });
  const tags = { type: 'array', title: 'Tags', items: { type: 'string' } };

  it('removes an optional group or list with content, and then goes', async () => {
    const person = await open(object({ site, tags }), { site: { name: 'Logan', depth: 2 }, tags: ['a', 'b'] });
    await person.click('Clear Site');
    await person.click('Clear Tags');
    expect(person.posted).to.equal('{}');
    expect([person.control('Clear Site'), person.control('Clear Tags')]).to.deep.equal([undefined, undefined]);
  });

  it('is not on a required group, nor in a read-only form', async () => {
    const record = { site: { name: 'Logan' } };
    const required = await open(object({ site }, { required: ['site'] }), record);
    const locked = await open(object({ site }), record, { attributes: 'readonly' });
    expect([required.control('Clear Site'), locked.control('Clear Site')]).to.deep.equal([undefined, undefined]);
  });
});

for (const format of [undefined, 'table', 'tabs']) {
  describe(`a list of format ${format}`, () => {
    const row = object({ code: text('Code'), depth: text('Depth') }, { required: ['code'] });
    const list = (more) => object({ wells: { type: 'array', format, items: row, ...more } }, { required: ['wells'] });

    it('with no add button shows the rows that it needs', async () => {
      const schema = list({ minItems: 2, options: { disable_array_add: true } });
      for (const record of [undefined, {}]) {
        const person = await open(schema, record);
        await person.enter(['wells', 0, 'code'], 'A');
        await person.enter(['wells', 1, 'code'], 'B');
        await expectPosts(person, { wells: [{ code: 'A' }, { code: 'B' }] });
      }
    });

    it('with no delete buttons lets the rows that are too many be deleted', async () => {
      const schema = list({ maxItems: 1, options: { disable_array_delete: true } });
      const person = await open(schema, { wells: [{ code: 'A' }, { code: 'B' }] });
      await person.input(['wells', 1, 'code']);
      await person.click('Delete row 2');
      expect(person.control('Delete row 1')).to.equal(undefined);
      await expectPosts(person, { wells: [{ code: 'A' }] });
    });

    it('draws a hidden field that has an error', async () => {
      const items = object({ code: text('Code'), key: text('Key', { minLength: 2, options: { hidden: true } }) });
      const person = await open(list({ items }), { wells: [{ code: 'A', key: 'x' }] });
      await person.save();
      await until(() => person.focused?.value === 'x');
      await press('End');
      await type('y');
      await expectPosts(person, { wells: [{ code: 'A', key: 'xy' }] });
    });
  });
}

describe('a field whose reference is broken', () => {
  const properties = { site: { title: 'Site', $ref: '#/$defs/Gone' }, name: text('Name') };

  it('says that it is not available, takes no input, and blocks nothing', async () => {
    const person = await open(object(properties));
    expect(person.text).to.contain('This field is not available');
    await person.enter(['site'], 'Logan');
    await person.enter(['name'], 'Run');
    await expectPosts(person, { name: 'Run' });
  });

  it('keeps a stored value, which blocks the submit until it is removed', async () => {
    const person = await open(object(properties), { site: 'Logan', name: 'Run' });
    expect(person.control('Site').value).to.equal('Logan');
    await person.save();
    expect(person.submits).to.equal(0);
    await person.click('Remove Site');
    await expectPosts(person, { name: 'Run' });
  });
});
