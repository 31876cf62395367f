import { expect } from 'chai';
import { fixture, frames, nextEvent, object, open, Person, sleep, until, urlOf } from '../support/harness.js';

const schema = object({ a: { type: 'string', title: 'First', default: 'preset' } });
const other = object({ b: { type: 'string', title: 'Second' } });
const [schemaText, recordText] = [JSON.stringify(schema), '{"a":"given"}'];

function mount(inside = '', attributes = '') {
  return new Person(
    fixture(
      `<form><schema-form name="record" ${attributes}>${inside}</schema-form><button>Save</button></form>`,
    ).querySelector('schema-form'),
  );
}

/** Holds back the answer to one URL until it is released. */
function slow(content) {
  const url = urlOf(content);
  const realFetch = window.fetch;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  window.fetch = async (address, init) => {
    if (address !== url) return realFetch(address, init);
    window.fetch = realFetch;
    await released;
    return realFetch(address, init);
  };
  return { url, release };
}

describe('how schema and record arrive', () => {
  for (const [way, inside, attributes] of [
    ['attributes', '', `value='${recordText}' schema='${schemaText}'`],
    ['URLs', '', `src="${urlOf(schemaText)}" value-src="${urlOf(recordText)}"`],
    [
      'child scripts',
      `<script type="application/json">${recordText}</script><script type="application/schema+json">${schemaText}</script>`,
      '',
    ],
  ]) {
    it(`by ${way}`, async () => {
      const person = mount(inside, attributes);
      await nextEvent(person.form, 'schema-form-ready');
      expect([person.control('First').value, person.posted, person.element.schema]).to.deep.equal([
        'given',
        recordText,
        schema,
      ]);
    });
  }

  it('by properties set before the element is defined', async () => {
    const element = document.implementation.createHTMLDocument().createElement('schema-form');
    Object.assign(element, { value: { a: 'early' }, schema });
    fixture('').append(element);
    await element.ready;
    expect(new Person(element).control('First').value).to.equal('early');
  });

  it('the record after the schema, with none of its defaults', async () => {
    const person = await open(schema);
    expect(person.posted).to.equal('{"a":"preset"}');
    person.element.value = {};
    expect([person.posted, person.control('First').value]).to.deep.equal(['{}', '']);
  });

  it('by a child script that comes later', async () => {
    const person = await open(schema);
    person.element.innerHTML = `<script type="application/json">${recordText}</script>`;
    await until(() => person.posted === recordText);
  });

  it('shows that it is loading, and blocks the submit meanwhile', async () => {
    const record = slow(recordText);
    const person = mount('', `schema='${schemaText}' value-src="${record.url}"`);
    await frames();
    person.form.noValidate = true;
    await person.save();
    expect([person.text.trim(), person.submits, person.posted]).to.deep.equal(['Loading the form…', 0, null]);
    record.release();
    await person.element.ready;
    expect(person.posted).to.equal(recordText);
  });

  it('never lets a slow earlier load overwrite a later one', async () => {
    const [record, first] = [slow(recordText), slow(schemaText)];
    const person = mount('', `src="${first.url}"`);
    await frames();
    person.element.setAttribute('value-src', record.url);
    const early = person.element.ready;
    Object.assign(person.element, { schema: other, value: { b: 'later' } });
    await early;
    [first, record].forEach(({ release }) => release());
    await sleep(100);
    expect([person.control('Second').value, person.posted]).to.deep.equal(['later', '{"b":"later"}']);
  });

  it('keeps the record and the focus under another schema, and under none', async () => {
    const person = await open(schema);
    await person.type(['a'], 'typed');
    await person.element.setSchema({ ...other, additionalProperties: false });
    expect([person.posted, person.focused.value, await person.errorPaths()]).to.deep.equal([
      '{"a":"typed"}',
      'typed',
      [['a']],
    ]);
    await person.element.setSchema(null);
    expect([person.posted, await person.errorPaths()]).to.deep.equal(['{"a":"typed"}', []]);
  });
});

describe('bad input', () => {
  async function expectFailure(person, cause) {
    const { error } = await nextEvent(person.form, 'schema-form-error');
    expect(await person.element.ready.catch((reason) => reason)).to.equal(error);
    expect(error.message).to.match(cause);
    expect(person.text).to.match(cause);
    await person.save();
    expect(person.submits).to.equal(0);
  }

  const revoked = urlOf('{}');
  URL.revokeObjectURL(revoked);
  const BAD_FILES = [
    ['is not found', '/no-such-file.json', /status 404/],
    ['cannot be reached', revoked, /could not be reached/],
    ['is a login page', urlOf('<!DOCTYPE html><title>Log in</title>', 'text/html'), /web page \(HTML\)/],
    ['is not JSON', urlOf('{\n  "a": 1\n  "b": 2\n}'), /line 3, column 3/],
    ['is empty', urlOf(''), /empty/],
  ];

  for (const [what, url, cause] of [
    ...BAD_FILES,
    ['is a list', urlOf('[1]'), /not a JSON Schema/],
    ['is a record', urlOf('{"site":"Weir"}'), /not a JSON Schema/],
    ['is only a broken reference', urlOf('{"$ref":"#/definitions/gone"}'), /#\/definitions\/gone/],
    ['is missing', '', /No schema was given/],
  ]) {
    it(`names a schema that ${what}, and keeps the record`, async () => {
      const person = mount('', `src="${url}" value='${recordText}'`);
      await expectFailure(person, cause);
      expect(person.posted).to.equal(recordText);
      await person.element.setSchema(schema);
      expect(person.control('First').value).to.equal('given');
    });
  }

  // An empty body is a new record.
  for (const [what, url, cause] of BAD_FILES.filter(([what]) => what !== 'is empty')) {
    it(`names a record that ${what}, and posts nothing over it`, async () => {
      const person = mount('', `schema='${schemaText}' value-src="${url}"`);
      person.form.noValidate = true;
      await expectFailure(person, cause);
      expect(person.posted).to.equal(null);
      person.element.value = { a: 'mended' };
      await person.element.ready;
      expect(person.posted).to.equal('{"a":"mended"}');
    });
  }

  it('refuses a value that JSON cannot hold, and keeps the record', async () => {
    const person = await open(schema, { a: 'kept' });
    person.element.value = { a: Number.NaN };
    await expectFailure(person, /\/a is NaN/);
    expect(person.element.value).to.deep.equal({ a: 'kept' });
  });
});

describe('a schema that is not perfect', () => {
  async function openWithWarnings(text, record = '{}') {
    const person = mount('', `src="${urlOf(text)}" value='${record}'`);
    const warnings = [];
    person.form.addEventListener('schema-form-warning', ({ message }) => warnings.push(message));
    await nextEvent(person.form, 'schema-form-ready');
    await frames();
    return { person, warnings };
  }

  for (const [what, field, warning] of [
    ['a misspelt type', '{"type":"strng"}', /"type" at #\/properties\/b cannot be "strng"/],
    ['a broken pattern', '{"pattern":"("}', /"pattern" at #\/properties\/b/],
    ['a duplicate key', '{"title":"x","title":"y"}', /"title" at .*#\/properties\/b is a duplicate/],
    ['a broken reference', '{"$ref":"#/definitions/gone"}', /"#\/definitions\/gone" at #\/properties\/b/],
    ['an endless reference', '{"$ref":"#/properties/b"}', /#\/properties\/b refers to itself/],
  ]) {
    it(`warns of ${what}, and can be filled in and saved`, async () => {
      const { person, warnings } = await openWithWarnings(`{"properties":{"a":{"type":"string"},"b":${field}}}`);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(warning);
      await person.type(['a'], 'typed');
      await person.save();
      expect([person.submits, person.posted]).to.deep.equal([1, '{"a":"typed"}']);
    });
  }

  it('opens the child that a discriminator names, where the children extend their parent', async () => {
    const ref = (name) => ({ $ref: `#/$defs/${name}` });
    const child = (key) => ({ allOf: [ref('Site'), object({ [key]: { type: 'number' } })] });
    const Site = {
      ...object({ kind: { type: 'string' } }),
      oneOf: [ref('Well'), ref('Weir')],
      discriminator: { propertyName: 'kind' },
    };
    const text = JSON.stringify({ ...ref('Site'), $defs: { Site, Well: child('depth'), Weir: child('width') } });
    const { person, warnings } = await openWithWarnings(text, '{"kind":"Weir"}');
    await person.type(['width'], '2');
    expect([person.posted, await person.errorPaths(), warnings]).to.deep.equal(['{"kind":"Weir","width":2}', [], []]);
  });
});
