import { expect } from 'chai';
import { JSONEditor } from '../../dist/schema-form.js';
import { frames, object, open, press, until } from '../support/harness.js';

const { editors, resolvers } = JSONEditor.defaults;
resolvers.unshift(({ format }) => format?.startsWith('own-') && format);

editors['own-pair'] = class extends JSONEditor.AbstractEditor {
  build() {
    this.sum = document.createElement('output');
  }

  setValue(value) {
    this.value = value;
    this.sum.textContent = `Sum ${(value.low ?? 0) + (value.high ?? 0)}`;
    this.container.replaceChildren(this.drawChild('low'), this.drawChild('high'), this.sum);
  }
};

/** Written as for stock json-editor: it makes its children, and gathers their values. */
class Gathering extends JSONEditor.AbstractEditor {
  editors = {};

  addChild(key, schema) {
    const { jsoneditor } = this;
    const Class = jsoneditor.getEditorClass(jsoneditor.expandRefs(schema));
    const editor = jsoneditor.createEditor(Class, { jsoneditor, schema, path: `${this.path}.${key}`, parent: this });
    editor.preBuild();
    editor.setContainer(this.container.appendChild(document.createElement('div')));
    editor.build();
    editor.postBuild();
    this.editors[key] = editor;
    return editor;
  }

  addButton(textContent, onclick) {
    this.container.append(Object.assign(document.createElement('button'), { type: 'button', textContent, onclick }));
  }
}

editors['own-group'] = class extends Gathering {
  build() {
    for (const [key, schema] of Object.entries(this.schema.properties)) this.addChild(key, schema);
    this.addButton('Preset', () => this.setValue({ low: 1, high: 9 }));
  }

  getValue() {
    return Object.fromEntries(Object.entries(this.editors).map(([key, editor]) => [key, editor.getValue()]));
  }

  setValue(value, initial) {
    for (const [key, editor] of Object.entries(this.editors)) editor.setValue(value[key], initial);
  }
};

editors['own-list'] = class extends Gathering {
  build() {
    this.addButton('More', () => {
      this.setValue([...this.getValue(), 'new']);
      this.onChange(true);
    });
  }

  getValue() {
    return Object.values(this.editors).map((editor) => editor.getValue());
  }

  setValue(rows) {
    for (const editor of Object.values(this.editors)) editor.destroy();
    this.editors = {};
    rows.forEach((row, index) => this.addChild(index, this.schema.items).setValue(row));
  }
};

editors['own-parts'] = class extends Gathering {
  build() {
    this.addChild('left', { type: 'string', title: 'Left', options: { inputAttributes: { onclick: 'run()' } } });
    this.addChild('right', { type: 'string', title: 'Right' });
  }

  getValue() {
    return `${this.editors.left.getValue() ?? ''}/${this.editors.right.getValue() ?? ''}`;
  }

  setValue(text) {
    text.split('/').forEach((part, index) => Object.values(this.editors)[index].setValue(part));
  }
};

const range = (format) => ({
  ...object({ range: object({ low: { $ref: '#/$defs/level' }, high: { type: 'number' } }, { format }) }),
  $defs: { level: { type: 'number', minimum: 0 } },
});

describe('A custom editor with child fields', () => {
  for (const format of ['own-pair', 'own-group']) {
    it(`edits, validates and undoes its children as any field (${format})`, async () => {
      const person = await open(range(format), { range: { high: 5, other: true } });
      const { element } = person;
      expect([element.value, element.dirty]).to.eql([{ range: { high: 5, other: true } }, false]);
      await person.enter('/range/low', '-12');
      expect(element.value).to.eql({ range: { high: 5, other: true, low: -12 } });
      const [message] = await person.messages();
      expect(person.invalidInputs).to.eql([person.control('low')]);
      expect(person.all('[part~="error"]').map((error) => error.textContent)).to.eql([message]);
      element.undo();
      expect([person.control('low').value, element.canUndo]).to.eql(['', false]);
      element.editor.getEditor('root.range.high').setValue(7);
      expect(person.control('high').value).to.equal('7');
      element.readOnly = true;
      expect(person.control('high').readOnly).to.equal(true);
    });
  }

  it('is told of a finished edit of a child', async () => {
    const person = await open(range('own-pair'), { range: { high: 5 } });
    await person.type('/range/low', '12');
    await press('Tab');
    await until(() => person.text.includes('Sum 17'));
    expect(person.focused).to.equal(person.control('high'));
  });

  it('sets several children as one edit', async () => {
    const person = await open(range('own-group'));
    await person.click('Preset');
    await frames(1);
    expect([person.element.value, person.control('high').value]).to.eql([{ range: { low: 1, high: 9 } }, '9']);
    person.element.undo();
    expect([person.element.value, person.control('high').value]).to.eql([{}, '']);
  });

  it('may build its rows anew for each value', async () => {
    const list = { type: 'array', format: 'own-list', items: { type: 'string' } };
    const person = await open(object({ list }), { list: ['a'] });
    const shown = () => person.all('input').map((input) => input.value);
    await person.click('More');
    expect(shown()).to.eql(['a', 'new']);
    await person.enter('/list/1', 'typed');
    expect(person.element.value).to.eql({ list: ['a', 'typed'] });
    person.element.value = { list: ['z'] };
    expect(shown()).to.eql(['z']);
  });

  it('gets stock editors for the parts of a text, with no attributes from their schemas', async () => {
    const person = await open(object({ code: { type: 'string', format: 'own-parts' } }), { code: 'a/b' });
    expect(person.all('input').map((input) => input.value)).to.eql(['a', 'b']);
    expect(person.all('[onclick]')).to.eql([]);
    await person.enter('/code', 'x');
    expect(person.element.value).to.eql({ code: 'x/b' });
  });
});
