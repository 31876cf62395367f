import { expect } from 'chai';
import { click, frames, object, open, paste, press, type, until } from '../support/harness.js';

const date = { type: 'string', format: 'date' };
const listOf = (format, item = date) => object({ t: { type: 'array', format, items: object({ d: item }) } });
const rows = (...values) => ({ t: values.map((d) => (d ? { d } : {})) });
const FIRST = ['t', 0, 'd'];

async function halfEdit(person, path) {
  await person.input(path);
  await press('Backspace');
}

async function clickNamed(person, pattern, index = 0) {
  const nameOf = (button) => button.getAttribute('aria-label') ?? button.textContent;
  const named = () => person.all('button').filter((button) => pattern.test(nameOf(button)));
  await click(await until(() => named()[index], `a button named ${pattern}`));
}

async function set(person, properties) {
  Object.assign(person.element, properties);
  await frames();
  await person.element.ready;
}

async function visitMode(person, mode) {
  await set(person, { mode });
  await set(person, { mode: 'form' });
}

const REDRAWS = {
  'the view mode': (person) => visitMode(person, 'view'),
  'the code mode': (person) => visitMode(person, 'code'),
  'another language': async (person) => {
    await set(person, { lang: 'de' });
    await set(person, { lang: 'en' });
  },
  'other options': (person) => set(person, { options: { disable_collapse: true } }),
  readonly: async (person) => {
    await set(person, { readOnly: true });
    await set(person, { readOnly: false });
  },
};

describe('a half-edited date', () => {
  for (const [name, redraw] of Object.entries({ ...REDRAWS, 'a new row': (person) => clickNamed(person, /^Add/) })) {
    it(`blocks the submit after ${name}, and the stored date can be had back`, async () => {
      const person = await open(listOf('table'), rows('2021-03-04'));
      await halfEdit(person, FIRST);
      await redraw(person);
      expect(await person.errorPaths()).to.deep.equal([FIRST]);
      await person.save();
      expect([person.submits, person.focused.type, person.focused.value]).to.deep.equal([0, 'date', '']);
      await clickNamed(person, /^Undo: 2021-03-04/);
      expect(person.focused.value).to.equal('2021-03-04');
      await person.save();
      expect([person.submits, person.element.value.t[0]]).to.deep.equal([1, { d: '2021-03-04' }]);
    });
  }

  for (const format of ['date', 'time', 'date-time', 'month', 'week']) {
    it(`blocks as a new ${format} too, until its button clears it`, async function () {
      const person = await open(object({ d: { type: 'string', format } }), {});
      // Firefox has no picker for months and weeks.
      if ((await person.input(['d'])).type === 'text') this.skip();
      await press('ArrowUp');
      await visitMode(person, 'view');
      expect(await person.errorPaths()).to.deep.equal([['d']]);
      await clickNamed(person, /^Clear D/);
      expect([await person.errorPaths(), person.posted]).to.deep.equal([[], '{}']);
    });
  }

  it('is finished by typing, and cleared by its button or by deleting every part', async () => {
    const person = await open(listOf('table'), rows('2021-03-04', '2021-03-05', '2021-03-06'));
    await halfEdit(person, FIRST);
    await type('07');
    await halfEdit(person, ['t', 1, 'd']);
    await person.leave();
    await clickNamed(person, /^Clear D/);
    await halfEdit(person, ['t', 2, 'd']);
    await press('Tab', 'Backspace', 'Tab', 'Backspace');
    expect([await person.errorPaths(), person.element.value]).to.deep.equal([[], rows('2021-07-04', '', '')]);
  });

  it('follows its row, and goes with it', async () => {
    const person = await open(listOf('table'), rows('2021-01-01', '2022-02-02', '2023-03-03'));
    const shown = () => person.all('[type="date"]').map((input) => [input.value, input.validity.badInput]);
    await halfEdit(person, ['t', 1, 'd']);
    await clickNamed(person, /^Delete/);
    expect(await person.errorPaths()).to.deep.equal([FIRST]);
    expect(shown()).to.deep.equal([
      ['', false],
      ['2023-03-03', false],
    ]);
    await clickNamed(person, /^Move.* down/);
    expect(await person.errorPaths()).to.deep.equal([['t', 1, 'd']]);
    await clickNamed(person, /^Delete/, 1);
    expect([await person.errorPaths(), shown()]).to.deep.equal([[], [['2023-03-03', false]]]);
  });

  it('is found again behind another tab, and far up a long list', async () => {
    for (const [format, count] of [
      ['tabs', 2],
      ['table', 2000],
    ]) {
      const person = await open(listOf(format), rows(...Array(count).fill('2021-03-04')));
      await halfEdit(person, FIRST);
      await person.input(['t', count - 1, 'd']);
      await frames(5);
      expect(person.element.reportValidity()).to.equal(false);
      expect([person.focused.value, await person.errorPaths()]).to.deep.equal(['', [FIRST]]);
      person.form.remove();
    }
  });

  it('blocks a form with novalidate, unless it is read-only and so shows the stored date', async () => {
    const person = await open(object({ d: date }), { d: '2021-03-04' });
    person.form.noValidate = true;
    await halfEdit(person, ['d']);
    await person.save();
    expect(person.submits).to.equal(0);
    await set(person, { readOnly: true });
    await person.save();
    expect([person.submits, person.all('input')[0].value]).to.deep.equal([1, '2021-03-04']);
  });

  for (const [name, end] of Object.entries({
    undo: () => press('Control+z'),
    reset: (person) => person.form.reset(),
    'a new record': (person) => set(person, { value: { d: '2021-03-04', n: 'other' } }),
  })) {
    it(`ends on ${name}`, async () => {
      const person = await open(object({ n: { type: 'string' }, d: date }), { d: '2021-03-04' });
      await halfEdit(person, ['d']);
      await end(person);
      expect([await person.errorPaths(), person.all('[type="date"]')[0].value]).to.deep.equal([[], '2021-03-04']);
    });
  }

  it('ends when its field is hidden', async () => {
    const on = { type: 'boolean', format: 'checkbox' };
    const person = await open(object({ on, d: { ...date, options: { dependencies: { on: true } } } }), { on: true });
    await person.input(['d']);
    await type('03');
    await person.toggle(['on']);
    expect(await person.errorPaths()).to.deep.equal([]);
  });
});

describe('a zone and a precision', () => {
  it('do not pass from a deleted row to the next', async () => {
    const schema = listOf('table', { type: 'string', format: 'date-time' });
    const person = await open(schema, rows('2021-03-04T05:06:07.250+05:45', ''));
    await clickNamed(person, /^Delete/);
    const input = await person.input(FIRST);
    expect(person.all('.zone')[0].value).to.equal('');
    input.value = '2024-01-02T03:04';
    input.dispatchEvent(new Event('input'));
    const stored = person.element.value.t[0].d;
    expect(stored).to.match(/^2024-01-02T03:04:00[Z+-]/);
    expect(new Date(stored)).to.deep.equal(new Date('2024-01-02T03:04'));
  });
});

describe('a pasted date', () => {
  for (const [format, text, stored, isValid = true] of [
    ['date', ' 2024-03-05\n', '2024-03-05'],
    ['time', '06:07+05:30', '06:07:00+05:30'],
    ['date-time', '2024-03-05 06:07:08.25-07:00', '2024-03-05T06:07:08.25-07:00'],
    ['date-time', '2024-03-05T06:07:08.123456Z', '2024-03-05T06:07:08.123456Z'],
    ['date', '03/05/2024', '03/05/2024', false],
    ['date', '2023-02-29', '2023-02-29', false],
    ['date-time', '2024-03-05', '2024-03-05', false],
  ]) {
    it(`stores ${JSON.stringify(text)} in a ${format} as ${stored}`, async () => {
      const person = await open(object({ d: { type: 'string', format } }), {});
      await person.input(['d']);
      await press('ArrowUp');
      await paste(text);
      expect([person.element.value, await person.errorPaths()]).to.deep.equal([{ d: stored }, isValid ? [] : [['d']]]);
      expect(person.focused.value).not.to.equal('');
    });
  }
});

describe('the name of a key', () => {
  const map = { type: 'object', additionalProperties: { type: 'string' } };

  for (const [name, redraw] of Object.entries(REDRAWS)) {
    it(`blocks until it is confirmed, also after ${name}`, async () => {
      const person = await open(object({ m: map }), { m: { a: 'x' } });
      await clickNamed(person, /^Rename/);
      await type('b');
      await click(person.all('.newKey input')[0]);
      await type('c');
      await redraw(person);
      for (const text of ['b', 'c']) {
        await person.save();
        expect([person.submits, person.focused.value]).to.deep.equal([0, text]);
        await press('Enter');
      }
      await type('y');
      await person.save();
      expect([person.submits, person.element.value]).to.deep.equal([1, { m: { b: 'x', c: 'y' } }]);
    });
  }

  it('follows its row, and can be cancelled', async () => {
    const person = await open(object({ t: { type: 'array', items: map } }), { t: [{}, { a: 'x' }] });
    await click(person.all('.newKey input')[1]);
    await type('c');
    await clickNamed(person, /^Delete/);
    expect([await person.errorPaths(), person.all('.newKey input')[0].value]).to.deep.equal([[['t', 0]], 'c']);
    await clickNamed(person, /^Cancel/);
    expect([await person.errorPaths(), person.focused.value]).to.deep.equal([[], '']);
  });
});
