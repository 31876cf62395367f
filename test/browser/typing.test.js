import { expect } from 'chai';
import { click, fixture, frames, object, open, paste, Person, press, type } from '../support/harness.js';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const text = (more) => ({ type: 'string', ...more });
const SENTENCES = 'Snow depth was measured by hand each week. '.repeat(4);
const widthOf = (element) => element.getBoundingClientRect().width;

describe('long text', () => {
  for (const [key, schema, value, kind] of [
    ['abstract', text(), undefined, 'textarea'],
    ['siteDescription', text(), undefined, 'textarea'],
    ['a', text({ maxLength: 10_000 }), undefined, 'textarea'],
    ['a', text(), SENTENCES, 'textarea'],
    ['a', text({ maxLength: 255 }), undefined, 'input'],
    ['descriptionType', text(), undefined, 'input'],
    ['description', text({ maxLength: 40 }), undefined, 'input'],
    ['description', text({ format: 'text' }), SENTENCES, 'input'],
    ['url', text({ maxLength: 2083 }), `https://example.org/${'a'.repeat(200)}`, 'input'],
    ['a', text({ maxLength: 10_000, writeOnly: true }), undefined, 'input'],
  ]) {
    it(`${key}, ${JSON.stringify(schema)}, ${value?.length ?? 0} characters: ${kind}`, async () => {
      const person = await open(object({ [key]: schema }), value ? { [key]: value } : {});
      expect((await person.input([key])).localName).to.equal(kind);
    });
  }

  it('stays on one line in a table', async () => {
    const rows = { type: 'array', format: 'table', items: object({ description: text() }) };
    const person = await open(object({ rows }), { rows: [{ description: SENTENCES }] });
    expect((await person.input(['rows', 0, 'description'])).localName).to.equal('input');
  });

  it('keeps the input that it is typed in', async () => {
    const person = await open(object({ a: text(), b: text() }), {});
    const input = await person.input(['a']);
    await paste(SENTENCES);
    await press('Enter');
    await person.enter(['b'], 'x');
    expect([input.isConnected, person.element.value]).to.deep.equal([true, { a: SENTENCES, b: 'x' }]);
  });

  it('grows with its lines', async () => {
    const person = await open(object({ abstract: text() }), {});
    const before = (await person.input(['abstract'])).offsetHeight;
    await type('a\n'.repeat(8));
    expect(person.focused.offsetHeight).to.be.above(before * 1.5);
  });
});

it('makes an input about as wide as what it holds', async () => {
  const person = await open(object({ year: { type: 'integer' }, city: text(), title: text() }), {});
  person.element.style.width = '760px';
  const [year, city, title] = person.all('[part~="input"]').map(widthOf);
  expect(year).to.be.below(city * 0.6);
  expect(title).to.be.above(city * 1.5);
});

describe('a searchable list', () => {
  const licences = [
    'CC-BY-4.0',
    'CC-BY-NC-4.0',
    'MIT',
    'MIT-0',
    ...Array.from({ length: 60 }, (_, index) => `t${index}`),
  ];
  const schema = object({ v: { enum: licences }, next: text() });

  for (const [typed, keys, stored] of [
    ['cc by nc', ['Tab'], 'CC-BY-NC-4.0'],
    ['mit', ['Tab'], 'MIT'],
    ['cc', ['ArrowDown', 'ArrowDown', 'Tab'], 'CC-BY-NC-4.0'],
    ['cc', ['Tab'], 'cc'],
    ['cc by nc', ['Escape', 'Tab'], 'cc by nc'],
  ]) {
    it(`"${typed}" and ${keys} stores ${stored}`, async () => {
      const person = await open(schema, {});
      await person.type(['v'], typed);
      await press(...keys);
      expect(person.element.value).to.deep.equal({ v: stored });
      expect(person.focused.closest('[data-schemapath]').dataset.schemapath).to.equal('root.next');
    });
  }

  it('takes the only match when it is left, as one change', async () => {
    const person = await open(schema, {});
    const changes = [];
    person.element.addEventListener('change', () => changes.push(person.element.value));
    await person.enter(['v'], 'cc by 4.0');
    expect(changes).to.deep.equal([{ v: 'CC-BY-4.0' }]);
  });

  it('can be emptied, and is not changed by passing through', async () => {
    const person = await open(schema, { v: 'MIT' });
    await click(await person.input(['v']));
    await press('Tab');
    expect(person.element.value).to.deep.equal({ v: 'MIT' });
    await person.enter(['v'], '');
    expect(person.element.value).to.deep.equal({});
  });

  it('shows a choice’s description, and that it is deprecated', async () => {
    const oneOf = licences.map((value) => ({ const: value, description: 'Open', deprecated: value === 'MIT-0' }));
    const person = await open(object({ v: { oneOf } }), {});
    await person.type(['v'], 'mit');
    expect(person.all('[role="option"] .detail').map((detail) => detail.textContent)).to.deep.equal([
      'Open',
      'No longer recommended · Open',
    ]);
  });

  it('picks nothing with the Enter that ends a composition', async () => {
    const person = await open(schema, {});
    await person.type(['v'], 'by nc');
    for (const more of [{ isComposing: true }, { keyCode: 229 }]) {
      person.focused.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...more }));
    }
    expect(person.element.value).to.deep.equal({ v: 'by nc' });
  });

  it('floats over the edge of a dialog, moves nothing, and closes alone', async () => {
    const dialog = fixture('<dialog><form><schema-form name="r"></schema-form></form></dialog>').firstChild;
    const element = dialog.querySelector('schema-form');
    element.schema = object({ rows: { type: 'array', format: 'table', items: schema } });
    element.value = { rows: [{}] };
    dialog.showModal();
    await element.ready;
    const person = new Person(element);
    const input = await person.input(['rows', 0, 'v']);
    const height = element.offsetHeight;
    await press('ArrowDown');
    await frames();
    const [list] = person.all('[part~="matches"]');
    const { left, top, bottom } = list.getBoundingClientRect();
    for (const y of [top + 8, bottom - 8]) {
      expect(list.contains(element.shadowRoot.elementFromPoint(left + 20, y))).to.equal(true);
    }
    expect(element.offsetHeight).to.equal(height);
    await press('Escape');
    expect([input.ariaExpanded, dialog.open]).to.deep.equal(['false', true]);
  });
});

describe('dates', () => {
  const withDate = (v, value = {}, more = {}) => open({ $schema: DRAFT_07, ...object({ v }, more) }, value);

  for (const [pattern, pasted, stored] of [
    ['Z$', '2024-03-05T14:30:00+02:00', '2024-03-05T12:30:00Z'],
    ['\\.\\d{3}Z$', '2024-03-05 14:30', '2024-03-05T14:30:00.000Z'],
    ['\\+00:00$', '2024-03-05T00:30:00+01', '2024-03-04T23:30:00+00:00'],
  ]) {
    it(`stores UTC for the pattern ${pattern}`, async () => {
      const person = await withDate(text({ format: 'date-time', pattern }));
      await person.input(['v']);
      await paste(pasted);
      expect([person.element.value, await person.messages()]).to.deep.equal([{ v: stored }, []]);
    });
  }

  it('writes a picked time as the pattern demands', async () => {
    const person = await withDate(text({ format: 'date-time', pattern: '\\+00:00$' }));
    const input = await person.input(['v']);
    input.value = '2024-03-05T14:30';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect(person.element.value).to.deep.equal({ v: '2024-03-05T14:30:00+00:00' });
  });

  it('limits the calendar, and still takes and reports a date outside it', async () => {
    const person = await withDate(text({ format: 'date', formatMinimum: '2020-01-01', formatMaximum: '2030-12-31' }));
    const input = await person.input(['v']);
    await type('01012019');
    expect([input.min, input.max]).to.deep.equal(['2020-01-01', '2030-12-31']);
    expect([person.element.value, await person.messages()]).to.deep.equal([
      { v: '2019-01-01' },
      ['Enter 2020-01-01 or later.'],
    ]);
  });

  it('says that the server fills in a read-only one', async () => {
    const person = await withDate(text({ format: 'date', readOnly: true }), {}, { required: ['v'] });
    expect((await person.input(['v'])).placeholder).to.equal('Filled in when the record is saved');
  });
});

it('shows a long number in a message with its own digits', async () => {
  const schema = '{"properties":{"a":{"const":12345678901234567891},"b":{"enum":[2,12345678901234567891]}}}';
  const person = await open(undefined, { a: 1, b: 1 }, { attributes: `schema='${schema}'` });
  expect(await person.messages()).to.deep.equal([
    'This must be “12345678901234567891”.',
    'Choose “2” or “12345678901234567891”.',
  ]);
});

it('follows the hints for an input', async () => {
  const fields = {
    '/area': { unit: 'km²', placeholder: '12.5' },
    '/abstract': { widget: 'text', autocomplete: 'organization' },
  };
  const area = { type: 'number', options: { inputAttributes: { placeholder: 'Area' } } };
  const person = await open(object({ area, abstract: text() }), {}, { ui: { fields } });
  const input = await person.input(['area']);
  const [unit] = person.all('[part~="unit"]');
  expect([unit.textContent, input.getAttribute('aria-describedby'), input.placeholder]).to.deep.equal([
    'km²',
    unit.id,
    '12.5',
  ]);
  const abstract = await person.input(['abstract']);
  expect([abstract.localName, abstract.autocomplete]).to.deep.equal(['input', 'organization']);
});
