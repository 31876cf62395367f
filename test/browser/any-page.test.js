import { expect } from 'chai';
import { SchemaForm } from '../../dist/schema-form.js';
import { fixture, frames, object, open, Person, until } from '../support/harness.js';

const schema = object({
  depth: { type: 'number', title: 'Depth', minimum: 0 },
  rows: { type: 'array', items: { type: 'string' } },
});
const longRecord = { rows: Array.from({ length: 2000 }, (_, index) => `row ${index}`) };

describe('in any page', () => {
  it('several forms keep to themselves', async () => {
    const [first, second] = [await open(schema, {}), await open(schema, {})];
    await first.enter(['depth'], '-1');
    expect([second.posted, second.errorRows, first.errorRows.length]).to.deep.equal(['{}', [], 1]);
  });

  for (const mode of ['form', 'code']) {
    it(`survives being moved, with its edits and its history, in the ${mode} mode`, async () => {
      const person = await open(schema, {});
      await person.enter(['depth'], '1');
      person.element.mode = mode;
      await person.element.ready;
      const other = fixture('<form></form>').firstChild;
      other.append(person.element);
      expect(new FormData(other).get('record')).to.equal('{"depth":1}');
      person.element.undo();
      expect([new FormData(other).get('record'), person.all('input:not(.next *), .cm-content').length]).to.deep.equal([
        '{}',
        1,
      ]);
    });
  }

  it('starts in a closed dialog, and fills the screen once it opens', async () => {
    const dialog = fixture('<dialog><schema-form></schema-form></dialog>').firstChild;
    const person = new Person(Object.assign(dialog.firstChild, { schema, value: longRecord }));
    await person.element.ready;
    dialog.showModal();
    await frames(3);
    dialog.scrollTop = dialog.scrollHeight / 2;
    const { left, top, width, height } = dialog.getBoundingClientRect();
    await until(() =>
      person.element.shadowRoot.elementFromPoint(left + width / 3, top + height / 2)?.closest('[part="row"]'),
    );
    expect(width).to.be.above(200);
  });

  it('leaves no listener behind', async () => {
    const live = new Set();
    const { addEventListener, removeEventListener } = EventTarget.prototype;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      if (this === window || this === document || this === undefined)
        live.add({ type, listener, signal: options?.signal });
      return addEventListener.call(this ?? window, type, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      for (const entry of live) if (entry.type === type && entry.listener === listener) live.delete(entry);
      return removeEventListener.call(this ?? window, type, listener, options);
    };
    try {
      const people = [
        await open(schema, longRecord, { attributes: 'toolbar autosave="listeners"' }),
        await open(schema, {}, { attributes: 'mode="code"' }),
      ];
      await people[0].enter(['depth'], '1');
      expect(live.size).to.be.above(0);
      for (const { form } of people) form.remove();
      expect([...live].filter(({ signal }) => !signal?.aborted).map(({ type }) => type)).to.deep.equal([]);
    } finally {
      Object.assign(EventTarget.prototype, { addEventListener, removeEventListener });
      localStorage.clear();
    }
  });

  it('is dark where the page is, and follows a change', async () => {
    const person = await open(schema, {});
    const ground = () => getComputedStyle(person.control('Depth')).backgroundColor;
    expect(ground()).to.equal('rgb(255, 255, 255)');
    person.form.style.cssText = 'color: #eee; background: #111';
    await until(() => ground() === 'rgb(21, 25, 30)');
  });

  it('takes its look from custom properties and parts, and its font from the page', async () => {
    const person = await open(schema, {});
    fixture(
      '<style>schema-form { --schema-form-radius: 11px; font-family: monospace } schema-form::part(label) { color: rgb(1, 2, 3) }</style>',
    );
    const [input, label] = [person.control('Depth'), person.all('label')[0]].map((element) =>
      getComputedStyle(element),
    );
    expect([input.borderTopLeftRadius, input.fontFamily, label.color]).to.deep.equal([
      '11px',
      'monospace',
      'rgb(1, 2, 3)',
    ]);
  });
});

describe('languages', () => {
  for (const [lang, message, button] of [
    ['es', 'Escriba 0 o más.', 'Añadir fila'],
    ['fr-CA', 'Saisissez 0 ou plus.', 'Ajouter une ligne'],
    ['de', 'Geben Sie 0 oder mehr ein.', 'Zeile hinzufügen'],
    ['pt-BR', 'Digite 0 ou mais.', 'Adicionar linha'],
    ['zh-Hans', '请输入不小于 0 的数。', '添加行'],
    ['not a tag', 'Enter 0 or more.', 'Add row'],
  ]) {
    it(`speaks ${lang}`, async () => {
      const person = await open(schema, { depth: -1 }, { attributes: `lang="${lang}"` });
      expect([person.errorRows, Boolean(person.control(button))]).to.deep.equal([[['Depth', message]], true]);
    });
  }

  it('follows a change of the page’s language, and keeps the edits', async () => {
    const person = await open(schema, {});
    await person.enter(['depth'], '-1');
    person.form.lang = 'de';
    await until(() => person.text.includes('1 Punkt zu korrigieren'));
    expect([person.posted, person.element.canUndo]).to.deep.equal(['{"depth":-1}', true]);
  });

  it('lets a page add a language, and reword a message', async () => {
    SchemaForm.addMessages('nl', { minimum: 'Vul {limit} of meer in.' });
    const [dutch, english] = [
      await open(schema, { depth: -1 }, { attributes: 'lang="nl"' }),
      await open(schema, { depth: -1 }),
    ];
    SchemaForm.addMessages('en', { minimum: 'Too small: {limit} is the least.' });
    expect([await dutch.messages(), await english.messages()]).to.deep.equal([
      ['Vul 0 of meer in.'],
      ['Too small: 0 is the least.'],
    ]);
  });
});
