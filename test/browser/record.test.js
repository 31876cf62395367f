import { expect } from 'chai';
import { object, open, paste, press, type } from '../support/harness.js';

const text = { type: 'string' };
const number = { type: 'number' };

function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

describe('what happens to a record', () => {
  it('keeps digits and key order that JavaScript would lose', async () => {
    const stored =
      '{"b":1.50,"2024":{"10":1,"9":2},"id":12345678901234567890,"list":[1e400,0.1000000000000000000001],"x":"a"}';
    const person = await open(
      object({ x: text, id: { type: 'integer' }, list: { type: 'array', items: number } }),
      undefined,
      { attributes: `value='${stored}'` },
    );
    expect(person.posted).to.equal(stored);
    expect((await person.input(['id'])).value).to.equal('12345678901234567890');
    await person.enter(['x'], 'b');
    await person.click('Move row 1 down');
    expect(person.posted).to.equal(
      stored.replace('"a"', '"b"').replace('1e400,0.1000000000000000000001', '0.1000000000000000000001,1e400'),
    );
  });

  it('keeps those digits when the page changes another key of the value', async () => {
    const stored = '{"id":12345678901234567890,"list":[1.50],"n":2.0,"x":"a"}';
    const person = await open(object({ x: text }), undefined, { attributes: `value='${stored}'` });
    person.element.value = { ...structuredClone(person.element.value), n: 3, x: 'b' };
    await person.element.ready;
    expect(person.posted).to.equal(stored.replace('"a"', '"b"').replace('2.0', '3'));
  });

  it('keeps an untouched new record under a new schema, unless the value is cleared too', async () => {
    const { element } = await open(object({ a: { ...text, default: 'old' } }));
    await element.setSchema(object({ b: { ...text, default: 'new' } }));
    expect(element.value).to.deep.equal({ a: 'old' });
    element.schema = object({ c: { ...text, default: 'newer' } });
    element.value = undefined;
    await element.ready;
    expect(element.value).to.deep.equal({ c: 'newer' });
  });

  it('posts a typed number with its own digits if it cannot be held exactly', async () => {
    const person = await open(object({ n: number }), {});
    await person.enter(['n'], '9007199254740993');
    expect(person.posted).to.equal('{"n":9007199254740993}');
    await person.enter(['n'], '9007199254740992');
    expect(person.posted).to.equal('{"n":9007199254740992}');
  });

  for (const [language, typed, value, shown] of [
    ['en', '1,234', 1234, '1234'],
    ['de', '1,234', 1.234, '1.234'],
    ['en', '0,125', 0.125, '0.125'],
    ['en', '1,234.5', 1234.5, '1234.5'],
    ['de', '1.234,5', 1234.5, '1234.5'],
    ['fr', '1 234 567', 1234567, '1234567'],
    ['en', '+2.', 2, '2'],
    ['en', '-1,5e-3', -0.0015, '-1.5e-3'],
    ['en', '0x10', '0x10', '0x10'],
    ['en', '1,2,3', '1,2,3', '1,2,3'],
    ['en', 'Infinity', 'Infinity', 'Infinity'],
  ]) {
    it(`reads ${typed} on a page in ${language}`, async () => {
      const person = await open(object({ n: number }), {}, { attributes: `lang="${language}"` });
      await person.enter(['n'], typed);
      expect(person.element.value).to.deep.equal({ n: value });
      expect((await person.input(['n'])).value).to.equal(shown);
    });
  }

  it('keeps the line breaks that a person did not touch', async () => {
    const person = await open(object({ a: text }), { a: 'one\r\ntwo\nthree\r\n' });
    await person.input(['a']);
    await press('Control+Home', 'End');
    await type('!');
    expect(person.element.value.a).to.equal('one!\r\ntwo\nthree\r\n');
  });

  it('keeps the lines of a paste into a one-line field', async () => {
    const person = await open(object({ a: text }), {});
    await person.input(['a']);
    await paste('one\ntwo');
    expect(person.element.value).to.deep.equal({ a: 'one\ntwo' });
    expect(person.focused.localName).to.equal('textarea');
  });

  it('does not cut text at maxLength', async () => {
    const person = await open(object({ a: { type: 'string', maxLength: 2 } }), {});
    await person.enter(['a'], 'abc');
    expect(person.element.value).to.deep.equal({ a: 'abc' });
    expect(await person.messages()).to.deep.equal(['Use at most 2 characters. You have 3.']);
  });

  it('never changes the caller’s objects, and is not changed through them', async () => {
    const schema = frozen(
      object({ g: object({ a: text }), rows: { type: 'array', items: { type: 'object', default: { k: 1 } } } }),
    );
    const value = { g: { a: 'x' } };
    const person = await open(schema, value);
    await person.enter(['g', 'a'], 'y');
    await person.click('Add row');
    expect(value).to.deep.equal({ g: { a: 'x' } });
    value.g.a = 'changed';
    person.element.value.g.a = 'changed';
    expect(person.element.value).to.deep.equal({ g: { a: 'y' }, rows: [{ k: 1 }] });
  });

  it('starts required groups, lists and checkboxes, and skips defaults that leave an optional group invalid', async () => {
    const schema = object(
      {
        group: object({ deep: object({ n: { type: 'number', default: 1 } }) }),
        list: { type: 'array', minItems: 2 },
        on: { type: 'boolean', format: 'checkbox' },
        half: object({ unit: { default: 'm' }, size: number }, { required: ['size'] }),
        bare: object({ on: { type: 'boolean', format: 'checkbox' } }, { required: ['on'] }),
      },
      { required: ['group', 'list', 'on'] },
    );
    expect((await open(schema)).element.value).to.deep.equal({ group: { deep: { n: 1 } }, list: [], on: false });
  });

  it('shows the defaults of a given record as placeholders', async () => {
    const person = await open(object({ n: { type: 'number', default: 5 }, e: { enum: ['a', 'b'], default: 'b' } }), {});
    expect((await person.input(['n'])).placeholder).to.equal('5');
    expect((await person.input(['e'])).selectedOptions[0].textContent).to.equal('Default: b');
    expect(person.posted).to.equal('{}');
  });

  it('keeps a required group when it is emptied', async () => {
    const person = await open(object({ g: object({ a: text }) }, { required: ['g'] }), { g: { a: 'x' } });
    await person.enter(['g', 'a'], '');
    expect(person.element.value).to.deep.equal({ g: {} });
  });

  it('offers yes, no and unset for a boolean', async () => {
    const person = await open(object({ b: { type: 'boolean' } }), {});
    await person.choose(['b'], 'No');
    expect(person.element.value).to.deep.equal({ b: false });
    await person.choose(['b'], 'None');
    expect(person.element.value).to.deep.equal({});
  });

  it('keeps an input under the cursor when it is emptied', async () => {
    const schema = object(
      { g: object({ a: text }), rows: { type: 'array', items: text } },
      { additionalProperties: false },
    );
    const person = await open(schema, { g: 'misfit', rows: ['a'], old: 'x' });
    for (const path of [['g'], ['rows', 0], ['old']]) {
      const input = await person.input(path);
      await person.type(path, '');
      expect(person.focused).to.equal(input);
    }
    expect(person.element.value).to.deep.equal({ rows: [''] });
    await type('y');
    expect(person.element.value).to.deep.equal({ rows: [''], old: 'y' });
  });

  it('lets a person remove each kind of value that does not fit', async () => {
    const schema = object(
      { s: text, g: object({ a: text }), l: { type: 'array' }, n: number },
      { additionalProperties: false },
    );
    const person = await open(schema, { s: { x: 'deep' }, g: [1], l: 'text', n: null, old: { y: 1 } });
    expect((await person.input(['s', 'x'])).value).to.equal('deep');
    for (const key of ['s', 'g', 'l', 'n', 'old']) await person.click(`Remove ${key}`);
    expect(person.element.value).to.deep.equal({});
    await person.enter(['g', 'a'], 'fits');
    expect(await person.errorPaths()).to.deep.equal([]);
  });

  it('treats __proto__ and constructor as keys like any other', async () => {
    const schema = JSON.parse(
      '{"properties":{"__proto__":{"properties":{"a":{"type":"integer"}}},"constructor":{"type":"string"}},"required":["constructor","toString"]}',
    );
    const person = await open(schema, {});
    expect(await person.errorPaths()).to.deep.equal([['constructor'], ['toString']]);
    await person.enter(['__proto__', 'a'], 'x');
    await person.enter(['constructor'], 'c');
    expect(person.posted).to.equal('{"__proto__":{"a":"x"},"constructor":"c"}');
    expect(await person.errorPaths()).to.deep.equal([['__proto__', 'a'], ['toString']]);
    expect({}.a).to.equal(undefined);
  });

  it('draws fields by propertyOrder, with the description below the input', async () => {
    const person = await open(
      object({ c: text, b: { ...text, propertyOrder: 2, description: 'About b' }, a: { ...text, propertyOrder: 1 } }),
      {},
    );
    expect(person.all('label').map((label) => label.textContent)).to.deep.equal(['A', 'B', 'C']);
    const [description] = person.all('[part="description"]');
    expect(description.getBoundingClientRect().top).to.be.at.least(person.control('b').getBoundingClientRect().bottom);
  });
});
