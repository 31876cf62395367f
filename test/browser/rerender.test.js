// A framework sets its properties anew each time that it renders, at times with what it knew a moment ago.
import { expect } from 'chai';
import { JSONEditor } from '../../dist/schema-form.js';
import { click, fixture, object, open, Person, press, sleep, type, until, urlOf } from '../support/harness.js';

const schema = object({ name: { type: 'string' }, n: { type: 'number' }, stamp: { type: 'integer' } });
const atMost = (limit) => (record) => (record.n > limit ? [{ path: '/n', message: `Over ${limit}` }] : []);
const slowly = (check) => (record) => sleep(30).then(() => check(record));

/** Types "hello" before the stored "123". */
async function typeHello(person, pause = 0) {
  await person.input(['name']);
  await press('Home');
  for (const letter of 'hello') {
    await type(letter);
    await sleep(pause);
  }
}

describe('a new onValidate of the same source text', () => {
  it('blocks every way to submit, and lets it pass again', async () => {
    const person = await open(schema, { n: 5 }, { onValidate: atMost(9) });
    const { element, form } = person;
    element.onValidate = atMost(1);
    expect([form.checkValidity(), element.errors.map(({ message }) => message)]).to.deep.equal([false, ['Over 1']]);
    form.requestSubmit();
    await person.save();
    await person.input(['n']);
    await press('Enter');
    expect(person.submits).to.equal(0);
    element.onValidate = atMost(9);
    form.requestSubmit();
    expect(person.submits).to.equal(1);
  });

  it('counts when it is bound, or slow', async () => {
    const person = await open(schema, { n: 5 }, { onValidate: slowly(atMost(9)).bind(null) });
    await person.element.validate();
    person.element.onValidate = slowly(atMost(1)).bind(null);
    person.form.requestSubmit();
    await person.save();
    expect([await person.messages(), person.submits]).to.deep.equal([['Over 1'], 0]);
  });

  for (const [limit, submits] of [
    [9, 1],
    [1, 0],
  ]) {
    it(`that is slow, and set by the click on Save, is waited for: ${submits} submits`, async () => {
      const person = await open(schema, { n: 5 }, { onValidate: slowly(atMost(9)) });
      await person.element.validate();
      person.form.querySelector('button').onclick = () => {
        person.element.onValidate = slowly(atMost(limit));
      };
      await person.save();
      await person.element.validate();
      expect([person.submits, person.invalidInputs.length]).to.deep.equal([submits, 1 - submits]);
    });
  }

  for (const [kind, wrap] of Object.entries({ quick: (check) => check, slow: slowly })) {
    it(`does not loop when a ${kind} one is set in answer to each result`, async () => {
      const person = await open(schema, { n: 5 }, { onValidate: wrap(atMost(9)) });
      await person.element.validate();
      let results = 0;
      person.element.addEventListener('schema-form-validate', () => {
        results++;
        person.element.onValidate = wrap(atMost(1));
      });
      person.element.onValidate = wrap(atMost(1));
      await sleep(200);
      expect([results, await person.messages()]).to.deep.equal([1, ['Over 1']]);
    });
  }

  it('does not loop when each answer is another', async () => {
    const person = await open(schema, { n: 5 }, { onValidate: atMost(9) });
    let results = 0;
    person.element.addEventListener('schema-form-validate', () => {
      results++;
      person.element.onValidate = atMost(-results);
    });
    person.element.onValidate = atMost(0);
    await sleep(1200);
    expect(results).to.equal(21);
  });
});

describe('settings that are set anew at each key', () => {
  const templated = object({ ...schema.properties, copy: { type: 'string', template: 'x', watch: { v: 'name' } } });
  const engine = (prefix) => ({
    compile:
      () =>
      ({ v }) =>
        prefix + v,
  });
  const same = {
    options: () => ({ disable_collapse: true, custom_validators: [() => []], own: { list: [1], call: () => 1 } }),
    refs: () => ({ 'other.json': { enum: [1] } }),
    schema: () => structuredClone(templated),
    templateEngine: () => engine('a'),
  };
  for (const [name, make] of Object.entries(same)) {
    it(`redraw nothing for an equal ${name}`, async () => {
      const person = await open(templated, { name: '123' }, { [name]: make() });
      const input = await person.input(['name']);
      person.element.addEventListener('input', () => (person.element[name] = make()));
      await typeHello(person);
      expect([person.element.value.name, person.focused === input]).to.deep.equal(['hello123', true]);
    });
  }

  const other = {
    options: (count) => ({ own: count }),
    refs: (count) => ({ 'other.json': { enum: [count] } }),
    schema: (count) => ({ ...templated, title: `Title ${count}` }),
    templateEngine: engine,
  };
  for (const [name, make] of Object.entries(other)) {
    it(`keep the caret and the typed text for another ${name}`, async () => {
      const attributes = `src="${urlOf(JSON.stringify(templated))}"`;
      const person = await open(undefined, { name: '123' }, { attributes, [name]: make(0) });
      let count = 0;
      person.element.addEventListener('input', () => (person.element[name] = make(++count)));
      await typeHello(person, 20);
      expect(person.element.value.name).to.equal('hello123');
      if (name === 'templateEngine') expect(person.element.value.copy).to.equal('5hello123');
      await person.type(['n'], '-1.05');
      expect(person.element.value.n).to.equal(-1.05);
    });
  }

  it('keep a selection, and the layout and cursor of the code mode', async () => {
    const person = await open(schema, { name: '12345' });
    (await person.input(['name'])).setSelectionRange(1, 3, 'backward');
    person.element.options = { own: 1 };
    await person.element.ready;
    const { selectionStart, selectionEnd, selectionDirection } = person.focused;
    expect([selectionStart, selectionEnd, selectionDirection]).to.deep.equal([1, 3, 'backward']);

    const coder = await open(schema, {}, { attributes: 'mode="code"' });
    await coder.type([], '{"name":"123"}');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    coder.element.addEventListener('input', () => (coder.element.options = { own: Math.random() }));
    await type('abc');
    expect(coder.posted).to.equal('{"name":"12abc3"}');
  });

  it('use the latest custom validators, and give a custom editor the latest closure', async () => {
    let editor;
    JSONEditor.defaults.editors.probe = class extends JSONEditor.AbstractEditor {
      build() {
        editor = this;
      }
    };
    JSONEditor.defaults.resolvers.unshift(({ format }) => format === 'probe' && 'probe');
    const options = (limit) => ({
      limit: () => limit,
      custom_validators: [(_, value, path) => (value > limit ? [{ path, message: 'Too many' }] : [])],
    });
    const person = await open(object({ n: { format: 'probe' } }), { n: 5 }, { options: options(9) });
    person.element.options = options(1);
    expect([person.form.checkValidity(), editor.jsoneditor.options.limit()]).to.deep.equal([false, 1]);
    person.element.options = {};
    await person.element.ready;
    expect(person.form.checkValidity()).to.equal(true);
  });
});

describe('a page that sets the record during typing', () => {
  const stored = { name: '123' };
  const pages = {
    'hands it back late': (element) => {
      const { value } = element;
      setTimeout(() => (element.value = value), 60);
    },
    'hands its text back late': (element) => {
      const text = element.toText();
      setTimeout(() => (element.value = text), 60);
    },
    'hands back the first record a promise later': (element) => queueMicrotask(() => (element.value = { ...stored })),
  };
  for (const [name, onInput] of Object.entries(pages)) {
    it(`loses nothing if it ${name}`, async () => {
      const person = await open(schema, stored);
      const listener = () => onInput(person.element);
      person.element.addEventListener('input', listener);
      await typeHello(person, 15);
      await person.leave();
      await sleep(100);
      person.element.removeEventListener('input', listener);
      expect([person.posted, person.element.dirty]).to.deep.equal(['{"name":"hello123"}', true]);
      person.element.undo();
      expect(person.element.value).to.deep.equal(stored);
    });
  }

  for (const [when, later] of Object.entries({ 'at once': (work) => work(), late: (work) => setTimeout(work, 50) })) {
    it(`gets its own key in, ${when}`, async () => {
      const person = await open(schema, stored);
      let stamp = 0;
      const listener = () => {
        const record = { ...person.element.value, stamp: ++stamp };
        later(() => (person.element.value = record));
      };
      person.element.addEventListener('input', listener);
      await typeHello(person, 15);
      await until(() => person.element.value.stamp === 5);
      expect([person.posted, person.focused.selectionStart]).to.deep.equal(['{"name":"hello123","stamp":5}', 5]);
      expect(person.all('input').map(({ value }) => value)).to.deep.equal(['hello123', '', '5']);
      person.element.removeEventListener('input', listener);
      person.element.undo();
      expect(person.element.value).to.deep.equal(stored);
    });
  }

  it('gets its own key into the code mode', async () => {
    const person = await open(schema, {}, { attributes: 'mode="code"' });
    await person.type([], '{"name":"123"}');
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    let stamp = 0;
    person.element.addEventListener(
      'input',
      () => (person.element.value = { ...person.element.value, stamp: ++stamp }),
    );
    await type('a b');
    expect(person.posted).to.equal('{"name":"12a b3","stamp":3}');
  });

  const occasions = { 'after the field is left': (person) => person.leave(), 'after a pause': () => sleep(1100) };
  for (const [when, wait] of Object.entries(occasions)) {
    it(`can set it back ${when}`, async () => {
      const person = await open(schema, stored);
      await typeHello(person);
      await wait(person);
      person.element.value = stored;
      expect([person.element.value, person.element.dirty]).to.deep.equal([stored, false]);
    });
  }

  it('can refuse a key at once, or open another record', async () => {
    const person = await open(schema, { name: '123', n: 1, stamp: 1 });
    await typeHello(person);
    person.element.value = { name: '123', n: 2, stamp: 2 };
    expect(person.posted).to.equal('{"name":"123","n":2,"stamp":2}');
    const { value } = person.element;
    person.element.addEventListener('input', () => (person.element.value = value));
    await type('x');
    expect([person.element.value, person.focused.value]).to.deep.equal([value, '123']);
  });
});

describe('in a dialog', () => {
  const states = {
    invalid: async ({ element }) => {
      element.value = { n: 'x' };
      await element.ready;
    },
    loading: ({ element }) => (element.schema = undefined),
    unreadable: async ({ element }) => {
      element.value = '{"n":';
      await element.ready.catch(() => undefined);
    },
    unparsed: async (person) => {
      person.element.mode = 'code';
      await person.type([], '{"n":');
    },
  };
  const forms = [
    ['method="dialog"', 'formnovalidate'],
    ['method="dialog"', 'value="cancel"'],
    ['method="post"', 'formmethod="dialog" formnovalidate'],
    ['method="post"', 'formmethod="dialog"'],
  ];
  for (const [state, bringAbout] of Object.entries(states)) {
    for (const [ofForm, ofCancel] of forms) {
      it(`<form ${ofForm}> whose record is ${state} blocks OK, and not <button ${ofCancel}>`, async () => {
        const dialog = fixture(
          `<dialog><form ${ofForm}><schema-form name="r"></schema-form><button>OK</button><button ${ofCancel}>Cancel</button></form></dialog>`,
        ).firstChild;
        const element = Object.assign(dialog.querySelector('schema-form'), { schema });
        dialog.showModal();
        await element.ready;
        await bringAbout(Object.assign(Object.create(Person.prototype), { element }));
        const [ok, cancel] = dialog.querySelectorAll('button');
        await click(ok);
        expect(dialog.open).to.equal(true);
        await click(cancel);
        expect(dialog.open).to.equal(false);
      });
    }
  }
});
