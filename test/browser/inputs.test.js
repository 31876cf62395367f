import { expect } from 'chai';
import { click, frames, object, open, paste, press, sleep, type, until } from '../support/harness.js';

const text = { type: 'string' };
const number = { type: 'number' };
const manyChoices = Array.from({ length: 60 }, (_, index) => `term ${index}`);

async function set(person, properties) {
  Object.assign(person.element, properties);
  await frames();
  await person.element.ready;
}

describe('choices with one label', () => {
  const values = ['il', 'ma', 1, '1'];
  const labels = ['Springfield (il)', 'Springfield (ma)', '1', '"1"'];
  const choice = (more = []) => ({
    enum: [...values, ...more],
    options: { enum_titles: ['Springfield', 'Springfield'] },
  });

  for (const [index, label] of labels.entries()) {
    it(`stores and shows ${label} in every widget`, async () => {
      const schema = object({
        select: choice(),
        radio: { ...choice(), format: 'radio' },
        set: { type: 'array', uniqueItems: true, items: choice() },
        search: choice(manyChoices),
      });
      const person = await open(schema, {});
      await person.choose(['select'], label);
      await click(person.control(label, '[type="radio"]'));
      await click(person.control(label, '[type="checkbox"]'));
      await click(await person.input(['search']));
      await click(person.all('[role="option"]').find((option) => option.textContent === label));
      const value = values[index];
      expect(person.element.value).to.deep.equal({ select: value, radio: value, set: [value], search: value });

      const again = await open(schema, person.element.value);
      const shown = again.all(':checked').map((chosen) => (chosen.labels?.[0] ?? chosen).textContent);
      expect([...shown, (await again.input(['search'])).value].filter((one) => one === label)).to.have.length(4);
    });
  }

  it('does not guess which is meant by the shared label, and reports half a name', async () => {
    const person = await open(object({ v: choice(manyChoices) }), { v: 'il' });
    await person.type(['v'], 'Springfield');
    expect([person.element.value, await person.errorPaths()]).to.deep.equal([{ v: 'Springfield' }, [['v']]]);
  });

  it('tells a choice called None from choosing nothing', async () => {
    const person = await open(object({ v: { enum: ['None', 'Some'] } }), { v: 'Some' });
    expect(person.all('option').map((option) => option.text)).to.deep.equal(['(Leave empty)', 'None', 'Some']);
  });
});

describe('typed text', () => {
  for (const [format, typed, keyboard] of [
    ['email', ' kim@bücher.example ', 'email'],
    ['uri', ' https://bücher.example/ä ', 'url'],
  ]) {
    it(`is stored as typed in an ${format}, which keeps its keyboard and autofill`, async () => {
      const person = await open(object({ v: { ...text, format } }), {});
      await person.enter(['v'], typed);
      const input = await person.input(['v']);
      expect([person.element.value.v, input.inputMode, input.getAttribute('autocomplete')]).to.deep.equal([
        typed,
        keyboard,
        keyboard,
      ]);
    });
  }

  for (const [schema, filled, stored = filled] of [
    [text, 'Kim'],
    [number, '1.5', 1.5],
    [{ ...text, format: 'date' }, '2024-03-05'],
    [{ ...text, format: 'textarea' }, 'a\nb'],
    [{ enum: manyChoices }, 'term 7'],
  ]) {
    it(`takes ${JSON.stringify(filled)} from a form filler that fires only change`, async () => {
      const person = await open(object({ v: schema }), {});
      const [input] = person.all('input, textarea');
      for (const [value, expected] of [
        [filled, { v: stored }],
        ['', {}],
      ]) {
        input.value = value;
        input.dispatchEvent(new Event('change', { bubbles: true }));
        expect(person.element.value).to.deep.equal(expected);
      }
    });
  }

  it('is masked if it is writeOnly', async () => {
    const schema = object({ v: { ...text, writeOnly: true }, key: { ...text, format: 'markdown', writeOnly: true } });
    const person = await open(schema, { v: 'hunter2', key: 'hunter\n3' });
    expect((await person.input(['v'])).type).to.equal('password');
    expect(getComputedStyle(await person.input(['key'])).webkitTextSecurity).to.equal('disc');
    expect(person.text).not.to.contain('hunter');
    await set(person, { mode: 'view' });
    expect(person.text).to.contain('••••').and.not.contain('hunter');
  });
});

describe('a number', () => {
  it('reads from left to right on a right-to-left page', async () => {
    const person = await open(object({ v: number }), { v: -5 }, { attributes: 'dir="rtl"' });
    const { direction, textAlign } = getComputedStyle(await person.input(['v']));
    expect([direction, textAlign]).to.deep.equal(['ltr', 'right']);
    await set(person, { mode: 'view' });
    const digits = document.createTreeWalker(person.all('dd')[0], NodeFilter.SHOW_TEXT).nextNode();
    const [sign, five] = [0, 1].map((offset) => {
      const range = new Range();
      range.setStart(digits, offset);
      range.setEnd(digits, offset + 1);
      return range.getBoundingClientRect().left;
    });
    expect(sign).to.be.below(five);
  });

  it('is stored in plain digits in a whole-number field', async () => {
    const person = await open(object({ a: { type: 'integer' }, b: number }), {});
    await person.enter(['a'], '1e3');
    await person.enter(['b'], '1.50');
    expect(person.posted).to.equal('{"a":1000,"b":1.50}');
  });

  for (const cells of ['10\n200', '10\t200']) {
    it(`is not made of ${JSON.stringify(cells)}`, async () => {
      const person = await open(object({ v: number }), {});
      await person.input(['v']);
      await paste(cells);
      expect([person.element.value.v, await person.errorPaths()]).to.deep.equal([cells, [['v']]]);
      await person.enter(['v'], '10');
      expect(person.element.value.v).to.equal(10);
    });
  }

  it('is not made of dropped lines', async () => {
    const person = await open(object({ v: number }), {});
    const dataTransfer = new DataTransfer();
    dataTransfer.setData('text/plain', '10\n200');
    const drop = new DragEvent('drop', { dataTransfer, cancelable: true, bubbles: true });
    (await person.input(['v'])).dispatchEvent(drop);
    expect([person.element.value.v, drop.defaultPrevented]).to.deep.equal(['10\n200', true]);
  });
});

describe('a note', () => {
  const notes = (person) => person.all('[part~="note"]');

  it('comes when the field is left, describes the input, blocks nothing, and goes with its cause', async () => {
    const person = await open(object({ doi: text }), {});
    await person.type(['doi'], '10.1/x ');
    await sleep(250);
    expect(notes(person)).to.deep.equal([]);
    await person.save();
    const note = await until(() => notes(person)[0]);
    const input = await person.input(['doi']);
    expect([note.textContent, input.getAttribute('aria-describedby')]).to.deep.equal([
      'This begins or ends with a space.',
      note.id,
    ]);
    expect([person.submits, person.element.errors, person.invalidInputs]).to.deep.equal([1, [], []]);
    await press('End', 'Backspace');
    await until(() => !notes(person).length && !input.hasAttribute('aria-describedby'));
  });

  it('doubts a short year, but not while it is typed', async () => {
    const person = await open(object({ d: { ...text, format: 'date' } }), {});
    await person.input(['d']);
    await type('030524');
    await sleep(250);
    expect(notes(person)).to.deep.equal([]);
    await person.leave();
    expect(notes(person)[0].textContent).to.contain('The year is 24.');
  });

  it('says how a number was read', async () => {
    const person = await open(object({ v: number }), {});
    await person.enter(['v'], '1,234');
    expect(notes(person)[0].textContent).to.equal('Read as 1234. If you meant 1.234, type it that way.');
    await person.enter(['v'], '1234');
    expect(notes(person)).to.deep.equal([]);
  });

  it('is shown for a given record', async () => {
    const person = await open(object({ v: text }, { required: ['v'] }), { v: '  ' });
    expect(notes(person)[0].textContent).to.equal('This has only spaces.');
  });
});

describe('typing', () => {
  for (const [name, redraw] of Object.entries({
    'the page sets another key': (person) => set(person, { value: { ...person.element.value, other: 'x' } }),
    'the language changes': (person) => set(person, { lang: 'fr' }),
    'the options change': (person) => set(person, { options: { disable_collapse: true } }),
  })) {
    for (const [schema, typed] of [
      [number, '12.'],
      [number, '1,5'],
      [number, '-.e'],
      [text, 'ab '],
    ]) {
      it(`keeps "${typed}" and its selection when ${name}`, async () => {
        const person = await open(object({ v: schema, other: text }), {});
        await person.type(['v'], typed);
        await press('ArrowLeft', 'Shift+ArrowLeft');
        await redraw(person);
        const { value, selectionStart, selectionEnd, selectionDirection } = person.focused;
        expect([value, selectionStart, selectionEnd, selectionDirection]).to.deep.equal([typed, 1, 2, 'backward']);
      });
    }
  }

  it('gives way to another value', async () => {
    const person = await open(object({ v: number }), {});
    await person.type(['v'], '12.');
    await set(person, { value: { v: 7 } });
    expect(person.focused.value).to.equal('7');
  });
});
