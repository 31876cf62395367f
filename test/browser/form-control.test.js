import { expect } from 'chai';
import { click, fixture, frames, object, open, Person, press, type } from '../support/harness.js';

const schema = object(
  {
    site: { type: 'string', title: 'Site' },
    depth: { type: 'number', title: 'Depth', minimum: 0 },
    note: { type: 'string', format: 'textarea' },
    on: { type: 'boolean', format: 'checkbox' },
  },
  { required: ['site'] },
);

describe('as a form control', () => {
  it('posts one entry, current to the last keystroke', async () => {
    const person = await open(schema);
    const seen = [];
    person.form.addEventListener('input', () => seen.push(person.posted));
    await person.type(['site'], 'ab');
    expect(seen).to.deep.equal(['{"site":"a"}', '{"site":"ab"}']);
    expect([...new FormData(person.form).keys()]).to.deep.equal(['record']);
  });

  it('fires input for each edit and change for each finished one, and neither for the page’s own', async () => {
    const person = await open(schema);
    const events = [];
    for (const name of ['input', 'change'])
      person.form.addEventListener(name, (event) => events.push(`${event.type} ${event.composedPath()[0].localName}`));
    person.element.value = { site: 'given' };
    await person.enter(['depth'], '12');
    await person.toggle(['on']);
    person.form.reset();
    expect(events).to.deep.equal(['input', 'input', 'change', 'input', 'change'].map((name) => `${name} schema-form`));
  });

  for (const [how, submit] of Object.entries({
    'a click': (person) => person.save(),
    requestSubmit: (person) => person.form.requestSubmit(),
    reportValidity: (person) => person.element.reportValidity(),
  })) {
    it(`blocks ${how}, shows all errors and focuses the first`, async () => {
      const person = await open(
        object(
          {
            g: object({ a: { type: 'string' } }, { required: ['a'], options: { collapsed: true } }),
            ...schema.properties,
          },
          { required: ['g', 'site'] },
        ),
      );
      await submit(person);
      await frames();
      expect(person.submits).to.equal(0);
      expect(person.errorRows.map(([field]) => field)).to.deep.equal(['G › A', 'Site']);
      expect(person.focused).to.equal(person.control('a'));
    });
  }

  it('shows all errors when a submit is blocked while the first has the focus', async () => {
    const person = await open({ ...schema, required: ['site', 'depth'] });
    const input = await person.input(['site']);
    person.form.requestSubmit();
    await frames();
    expect(person.errorRows).to.have.length(2);
    expect(person.focused).to.equal(input);
  });

  it('shows nothing and moves nothing for checkValidity', async () => {
    const person = await open(schema);
    const input = await person.input(['depth']);
    expect([
      person.form.checkValidity(),
      person.element.checkValidity(),
      person.element.validity.valueMissing,
    ]).to.deep.equal([false, false, true]);
    await frames();
    expect(person.focused).to.equal(input);
    expect(person.errorRows).to.deep.equal([]);
  });

  it('submits on Enter straight after a keystroke, but not an invalid record and not from a textarea', async () => {
    const person = await open(schema, { site: 'a' }, { attributes: 'debounce="5000"' });
    await person.type(['depth'], '-1');
    await press('Enter');
    await person.type(['note'], 'x');
    await press('Enter');
    expect(person.submits).to.equal(0);
    await person.type(['depth'], '1');
    await press('Enter');
    expect(person.submits).to.equal(1);
  });

  it('does not submit on Enter if the page cancels the key or disables its button', async () => {
    const person = await open(schema, { site: 'a' });
    person.form.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    await person.input(['site']);
    await press('Enter');
    person.form.querySelector('button').disabled = true;
    await press('Enter');
    expect(person.submits).to.equal(0);
  });

  it('does not lose a click on Save to the error that appears as a field is left', async () => {
    const person = await open(schema);
    let clicks = 0;
    person.form.querySelector('button').addEventListener('click', () => clicks++);
    await person.input(['site']);
    await person.save();
    expect(clicks).to.equal(1);
  });

  it('returns to the starting record on reset, and to the defaults of a new one', async () => {
    const given = await open(schema, undefined, { attributes: `value='{"site":"start"}'` });
    given.element.value = { site: 'set' };
    await given.enter(['depth'], 'x');
    given.form.reset();
    await frames();
    expect([given.posted, given.control('Depth').value, given.errorRows]).to.deep.equal(['{"site":"start"}', '', []]);

    const fresh = await open(object({ n: { type: 'number', default: 1 } }));
    await fresh.enter(['n'], '2');
    fresh.form.reset();
    expect(fresh.posted).to.equal('{"n":1}');
  });

  it('is neither posted nor editable in a disabled fieldset', async () => {
    const holder = fixture('<form><fieldset disabled><schema-form name="record"></schema-form></fieldset></form>');
    const person = new Person(holder.querySelector('schema-form'));
    await person.element.setSchema(schema);
    expect([person.posted, person.form.checkValidity(), person.all(':is(input, textarea):enabled')]).to.deep.equal([
      null,
      true,
      [],
    ]);
    holder.querySelector('fieldset').disabled = false;
    await person.enter(['site'], 'a');
    expect(person.posted).to.equal('{"site":"a"}');
  });

  it('is posted but not editable while readonly', async () => {
    const person = await open(object({ ...schema.properties, rows: { type: 'array' } }), { site: 'a', rows: ['x'] });
    person.element.readOnly = true;
    await person.type(['site'], 'b');
    await person.toggle(['on']);
    expect([person.posted, person.all('button')]).to.deep.equal(['{"site":"a","rows":["x"]}', []]);
    person.element.readOnly = false;
    await person.enter(['site'], 'b');
    expect(person.element.value.site).to.equal('b');
  });

  it('takes the focus from its label', async () => {
    const holder = fixture('<label for="run">Run</label><schema-form id="run"></schema-form>');
    const person = new Person(holder.querySelector('schema-form'));
    await person.element.setSchema(schema);
    await click(holder.querySelector('label'));
    await type('a');
    expect(person.element.value).to.deep.equal({ site: 'a' });
  });
});
