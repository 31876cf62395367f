import { expect } from 'chai';
import { click, frames, object, open, press, type, until } from '../support/harness.js';

const withFormat = (format, value, more) =>
  open(
    { $schema: 'http://json-schema.org/draft-07/schema#', ...object({ v: { type: 'string', format, ...more } }) },
    value === undefined ? {} : { v: value },
  );

/** A picker's segments differ by browser and language, so its value is set the way that its pop-up sets it. */
function setPicker(input, value) {
  input.value = value;
  for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true, composed: true }));
}

describe('formats', () => {
  for (const [format, inputType] of Object.entries({
    email: 'text',
    url: 'text',
    uri: 'text',
    tel: 'tel',
    password: 'password',
    textarea: 'textarea',
    text: 'text',
    number: 'text',
    date: 'date',
    time: 'time',
    'date-time': 'datetime-local',
    'no-such-format': 'text',
    file: 'text',
  })) {
    it(`draws ${format} as an input of type ${inputType}`, async () => {
      expect((await (await withFormat(format)).input(['v'])).type).to.equal(inputType);
    });
  }

  for (const [format, picked] of Object.entries({
    date: '2024-03-05',
    month: '2024-03',
    week: '2024-W10',
    time: '06:07',
    'date-time': '2024-03-05T06:07',
    datetime: '2024-03-05T06:07',
    'datetime-local': '2024-03-05T06:07',
  })) {
    it(`stores a valid ${format} from its picker`, async () => {
      const person = await withFormat(format);
      setPicker(await person.input(['v']), picked);
      expect(person.element.value.v.startsWith(picked)).to.equal(true);
      expect(await person.messages()).to.deep.equal([]);
    });
  }

  for (const [format, stored, picked, expected] of [
    ['date-time', '2024-03-05T06:07:08.250-07:00', '2025-03-05T06:07:08.25', '2025-03-05T06:07:08.250-07:00'],
    ['date-time', '2024-03-05T06:07:00Z', '2024-03-05T09:07', '2024-03-05T09:07:00Z'],
    ['time', '06:07:08+05:30', '07:07:08', '07:07:08+05:30'],
    ['datetime', '2024-03-05 06:07', '2024-03-06T06:07', '2024-03-06 06:07'],
  ]) {
    it(`keeps the zone and precision of ${stored}`, async () => {
      const person = await withFormat(format, stored);
      setPicker(await person.input(['v']), picked);
      expect(person.element.value.v).to.equal(expected);
    });
  }

  it('steps a stored time by the arrow keys, and lets its zone be changed', async () => {
    const person = await withFormat('time', '06:07:08Z');
    await person.input(['v']);
    await press('ArrowUp');
    await click(person.control('Time zone of v'));
    await press('Control+a');
    await type('+02:00');
    expect(person.element.value.v).to.equal('07:07:08+02:00');
  });

  it('shows as text what a picker cannot hold', async () => {
    for (const [format, stored] of [
      ['date', '5 March'],
      ['date', '2023-02-29'],
      ['date-time', '2024-03-05T06:07:08.123456Z'],
    ]) {
      expect((await (await withFormat(format, stored)).input(['v'])).value).to.equal(stored);
    }
  });

  it('does not submit half a date as no date', async () => {
    const person = await withFormat('date');
    await person.input(['v']);
    await type('03');
    await person.save();
    expect([person.submits, await person.messages()]).to.deep.equal([0, ['Finish this date or time, or clear it.']]);
  });

  it('gives a colour its picker and a range its slider, and neither invents a value', async () => {
    const person = await open(
      object({
        c: { type: 'string', format: 'color' },
        r: { type: 'integer', format: 'range', minimum: 2, maximum: 9 },
      }),
      {},
    );
    expect(person.posted).to.equal('{}');
    await person.enter(['c'], '#ff8800');
    person.all('[type="range"]')[0].focus();
    await press('ArrowRight');
    expect([person.all('[type="color"]')[0].value, person.element.value]).to.deep.equal([
      '#ff8800',
      { c: '#ff8800', r: 3 },
    ]);
  });

  it('makes a uuid only on request', async () => {
    const person = await withFormat('uuid');
    expect(person.posted).to.equal('{}');
    await person.click('Generate');
    expect([person.element.value.v.length, await person.messages()]).to.deep.equal([36, []]);
  });

  it('lets an optional radio choice be taken back', async () => {
    const person = await withFormat('radio', 'a', { enum: ['a', 'b'] });
    await person.input(['v']);
    await press('ArrowDown');
    expect(person.element.value).to.deep.equal({ v: 'b' });
    await person.click('None');
    expect(person.element.value).to.deep.equal({});
  });

  for (const [format, source] of Object.entries({
    markdown: '**bold** [x](javascript:alert(1)) ![i](/pixel.png)',
    html: '<b onclick="x()">bold</b><img src=/pixel.png><a href="javascript:x()">x</a>',
    bbcode: '[b]bold[/b] [url=javascript:x()]x[/url] <img src=/pixel.png>',
  })) {
    it(`previews ${format}, sanitised, and stores the source`, async () => {
      const person = await withFormat(format, source);
      const bold = await until(() => person.all('[part="preview"] :is(b, strong)')[0]);
      expect([bold.outerHTML.replace(/strong/g, 'b'), person.all('img, a'), person.element.value.v]).to.deep.equal([
        '<b>bold</b>',
        [],
        source,
      ]);
    });
  }

  it('offers examples as suggestions', async () => {
    const { list } = await (await withFormat('text', undefined, { examples: ['clay', 'loam'] })).input(['v']);
    expect([...list.options].map((option) => option.value)).to.deep.equal(['clay', 'loam']);
  });

  it('fills in a required const, and reports another value', async () => {
    const schema = object({ version: { const: 2 } }, { required: ['version'] });
    expect((await open(schema)).posted).to.equal('{"version":2}');
    expect(await (await open(schema, { version: 1 })).messages()).to.deep.equal(['This must be “2”.']);
  });
});

describe('a long list of choices', () => {
  const codes = Array.from({ length: 10_000 }, (_, index) => index);
  const schema = object({
    v: {
      type: 'integer',
      enum: codes,
      options: { enum_titles: codes.map((code) => (code === 7777 ? 'Débit moyen' : `Term ${code}`)) },
    },
  });

  it('is searched by title, without regard to case or accents, and Enter picks', async () => {
    const person = await open(schema, { v: 5 });
    expect((await person.input(['v'])).value).to.equal('Term 5');
    await person.type(['v'], 'debit');
    await press('ArrowDown', 'Enter');
    expect([person.element.value, person.focused.value, person.submits]).to.deep.equal([{ v: 7777 }, 'Débit moyen', 0]);
  });

  it('takes a click, and keeps and reports text that names no choice', async () => {
    const person = await open(schema, {});
    await person.type(['v'], 'Term 999');
    await click(person.all('[role="option"]')[1]);
    expect(person.element.value).to.deep.equal({ v: 9990 });
    await person.enter(['v'], 'nothing');
    await frames();
    expect([person.element.value, person.errorRows]).to.deep.equal([
      { v: 'nothing' },
      [['V', 'Choose one of the options in the list.']],
    ]);
  });
});
