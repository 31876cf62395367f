// Ratings, steppers, integer dates and signatures.
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../node_modules/axe-core/axe.min.js';
import { frames, object, open, paste, press, type, until } from '../support/harness.js';

const one = (field, value, properties) => open(object({ a: { title: 'A', ...field } }), value, properties);
const valueOf = (person) => person.element.value.a;

const RATING = { type: 'integer', format: 'rating' };
const STEPPER = { type: 'number', format: 'stepper' };
const DAY = { type: 'integer', format: 'date' };
const SIGNATURE = { type: 'string', format: 'signature' };

describe('a rating', () => {
  it('is absent until a star is picked, and can be cleared and undone', async () => {
    const person = await one(RATING);
    expect(person.posted).to.equal('{}');
    await person.click('3 of 5 stars');
    expect(valueOf(person)).to.equal(3);
    expect(person.all('.star.lit')).to.have.length(3);
    await person.click('Clear A');
    expect(person.posted).to.equal('{}');
    await press('Control+z');
    expect(valueOf(person)).to.equal(3);
  });

  it('works by keyboard', async () => {
    const person = await one(RATING);
    await person.input('/a');
    await press('Space', 'ArrowRight');
    expect(valueOf(person)).to.equal(2);
    await press('Delete');
    expect(person.posted).to.equal('{}');
  });

  it('stores a text, a choice or 0, as the schema asks', async () => {
    const cases = [
      [{ type: 'string' }, '2 of 5 stars', '2'],
      [{ type: 'string', format: 'starrating', enum: ['Low', 'High'] }, 'High', 'High'],
      [{ minimum: 0, exclusiveMaximum: 4 }, '0 of 3 stars', 0],
    ];
    for (const [more, name, expected] of cases) {
      const person = await one({ ...RATING, ...more });
      await person.click(name);
      expect(valueOf(person)).to.equal(expected);
    }
  });

  it("keeps json-editor's 0 for no rating, and calls it no mistake", async () => {
    const person = await one(RATING, { a: 0 });
    expect(person.all('.rating-value')[0].textContent).to.equal('0');
    expect(person.posted).to.equal('{"a":0}');
  });

  it('keeps and shows a value that has no star', async () => {
    const person = await one({ ...RATING, maximum: 5 }, { a: 9 });
    expect(person.text).to.contain('9 (not in the list)');
    expect(await person.errorPaths()).to.eql([['a']]);
    await person.click('5 of 5 stars');
    expect(valueOf(person)).to.equal(5);
  });
});

describe('a stepper', () => {
  it('steps in exact decimals by its buttons and the arrow keys, up to its limit', async () => {
    const person = await one({ ...STEPPER, step: 0.1, maximum: 0.4 }, { a: 0.2 });
    await person.click('Increase A');
    expect(person.posted).to.equal('{"a":0.3}');
    await person.input('/a');
    await press('ArrowUp', 'ArrowUp');
    expect(person.focused.value).to.equal('0.4');
    expect(person.control('Increase A').getAttribute('aria-disabled')).to.equal('true');
    expect(person.submits).to.equal(0);
  });

  it('steps from what was just typed, and leaves a text alone', async () => {
    const person = await one({ type: 'integer', step: 5 });
    await person.type('/a', '10');
    await press('ArrowDown', 'ArrowDown');
    expect(valueOf(person)).to.equal(0);
    await person.type('/a', 'many');
    await press('ArrowUp');
    expect(valueOf(person)).to.equal('many');
    await person.enter('/a', '');
    expect(person.posted).to.equal('{}');
  });

  it('gives its step to a slider', async () => {
    const person = await one({ type: 'number', format: 'range', minimum: 1, maximum: 10, step: 0.25 }, { a: 5.75 });
    person.all('[type="range"]')[0].focus();
    await press('ArrowRight');
    expect(valueOf(person)).to.equal(6);
  });
});

describe('a date in an integer', () => {
  it('shows 0 as a day, and stores seconds', async () => {
    const person = await one(DAY, { a: 0 });
    expect((await person.input('/a')).value).to.equal('1970-01-01');
    await press('ArrowUp');
    expect(valueOf(person) * 1000).to.equal(Date.parse(person.focused.value));
    expect(valueOf(person)).to.be.above(0);
  });

  it('keeps an untouched value', async () => {
    const person = await one(DAY, { a: 1709640007 });
    await person.input('/a');
    await person.leave();
    expect(person.posted).to.equal('{"a":1709640007}');
  });

  it('takes a pasted date and time, and has no input for a zone', async () => {
    const person = await one({ type: 'integer', format: 'date-time' });
    expect(person.all('[part~="form"] input')).to.have.length(1);
    await person.input('/a');
    await paste('2024-03-05T12:00:07Z');
    await until(() => valueOf(person) === 1709640007);
  });

  it('blocks the submit while it is half typed', async () => {
    const person = await one(DAY, { a: 86400 });
    await person.input('/a');
    await press('Backspace');
    await person.save();
    expect(person.submits).to.equal(0);
    await person.click('Undo: 1970-01-02');
    expect(await person.errorPaths()).to.eql([]);
  });

  it('shows milliseconds as a number', async () => {
    const person = await one(DAY, { a: 1709640007000 });
    expect((await person.input('/a')).value).to.equal('1709640007000');
  });
});

describe('a signature', () => {
  const canvasOf = (person) => person.all('[part~="signature"] canvas')[0];
  const hasInk = (canvas) => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);

  async function draw(person) {
    canvasOf(person).scrollIntoView({ block: 'center' });
    await frames();
    const { left, top } = canvasOf(person).getBoundingClientRect();
    const moveTo = (x, y) => sendMouse({ type: 'move', position: [Math.round(left + x), Math.round(top + y)] });
    await moveTo(20, 20);
    await sendMouse({ type: 'down' });
    await moveTo(80, 50);
    await sendMouse({ type: 'up' });
  }

  it('is drawn, cleared and brought back by undo', async () => {
    const person = await one(SIGNATURE);
    expect(person.posted).to.equal('{}');
    await draw(person);
    const drawn = valueOf(person);
    expect(drawn).to.match(/^data:image\/png;base64,/);
    await person.click('Clear A');
    expect(person.posted).to.equal('{}');
    expect(hasInk(canvasOf(person))).to.equal(false);
    await press('Control+z');
    expect(valueOf(person)).to.equal(drawn);
    await until(() => hasInk(canvasOf(person)));
  });

  it('is typed as a name, which the view shows as an image', async () => {
    const person = await one({ type: 'signature' });
    await person.input('/a');
    await type('Name');
    expect(person.focused.value).to.equal('Name');
    expect(valueOf(person)).to.match(/^data:image\/png;base64,/);
    person.element.mode = 'view';
    const image = await until(() => person.all('canvas[aria-label="Signed"]')[0]);
    expect(hasInk(image)).to.equal(true);
  });

  it('cannot be drawn on while it is read-only or disabled', async () => {
    for (const attributes of ['readonly', 'disabled']) {
      const person = await one(SIGNATURE, undefined, { attributes });
      await draw(person);
      expect(person.element.value).to.eql({});
      expect(hasInk(canvasOf(person))).to.equal(false);
    }
  });

  it('keeps what is no image', async () => {
    const broken = await one(SIGNATURE, { a: 'data:image/png;base64,AAAA' });
    await until(() => broken.text.includes('cannot be shown'));
    expect(valueOf(broken)).to.equal('data:image/png;base64,AAAA');
    const text = await one(SIGNATURE, { a: 'on paper' });
    expect((await text.input('/a')).value).to.equal('on paper');
  });
});

describe('all of them', () => {
  const FIELDS = {
    r: RATING,
    s: STEPPER,
    d: DAY,
    g: SIGNATURE,
    n: { type: 'info', title: 'N' },
    b: { type: 'button' },
  };

  it('are widgets for hints', async () => {
    const schema = object({
      r: { type: 'integer' },
      s: { type: 'number' },
      d: { type: 'integer' },
      g: { type: 'string' },
    });
    const widgets = { '/r': 'rating', '/s': 'stepper', '/d': 'date', '/g': 'signature' };
    const fields = Object.fromEntries(Object.entries(widgets).map(([path, widget]) => [path, { widget }]));
    const person = await open(schema, undefined, { ui: { fields } });
    for (const selector of ['[part~="rating"]', '[role="spinbutton"]', '[type="date"]', '[part~="signature"]']) {
      expect(person.all(selector), selector).to.have.length(1);
    }
  });

  it('pass the checks of axe, also in a table', async () => {
    const schema = object({ ...FIELDS, rows: { type: 'array', format: 'table', items: object(FIELDS) } });
    const person = await open(schema, { r: 9, rows: [{ r: 2, s: 1, d: 0 }] });
    const { violations } = await window.axe.run(person.element);
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).to.eql([]);
  });

  it('keep a note above its fields in a long form', async () => {
    const texts = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`t${index}`, { type: 'string' }]));
    const person = await open(object({ n: FIELDS.n, ...texts }, { required: ['t0'] }));
    expect(person.all('[role="note"], [part~="form"] input')[0].role).to.equal('note');
  });

  it('read well in the view', async () => {
    const person = await open(object(FIELDS), { r: 4, d: 0 }, { attributes: 'mode="view"' });
    await until(() => person.all('[aria-label="4 of 5 stars"]').length && person.text.includes('1970-01-01'));
    expect(person.all('dt')).to.have.length(2);
  });
});
