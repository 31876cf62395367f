import { expect } from 'chai';
import { fixture, frames, object, open, press, type, until } from '../support/harness.js';

const text = { type: 'string' };
const schema = object({
  name: text,
  slug: text,
  count: { type: 'integer' },
  'a.b': text,
  place: object({ country: text, city: text }),
  rows: { type: 'array', items: object({ id: text, note: text }) },
});

/** The `input` and `change` events of an element from now on. */
function editEventsOf(element) {
  const events = [];
  for (const name of ['input', 'change']) element.addEventListener(name, (event) => events.push([name, event.path]));
  return events;
}

describe('The editor property', () => {
  it('is there before a schema, and its callbacks outlast a schema, a record and a mode', async () => {
    const element = fixture('<schema-form></schema-form>').firstChild;
    const { editor } = element;
    const heard = [];
    expect([editor.ready, editor.getValue(), editor.getEditor('root')]).to.eql([false, undefined, undefined]);
    editor.on('ready', () => heard.push('ready')).on('change', () => heard.push('change'));
    editor.watch('root.name', () => heard.push(editor.getEditor('root.name').getValue()));
    editor.setValue({ name: 'a' });
    const settle = async (properties) => {
      Object.assign(element, properties);
      await element.ready;
      await frames(1);
      return heard.splice(0);
    };
    expect(await settle({ schema })).to.eql(['ready', 'change']);
    expect(await settle({ mode: 'view' })).to.eql([]);
    expect(await settle({ value: { name: 'b' } })).to.eql(['b', 'change']);
    expect(await settle({ schema: object({ name: text }) })).to.eql(['ready', 'change']);
    editor.getEditor('root.name').setValue('c');
    editor.getEditor('root.name').setValue('d');
    expect(await settle({})).to.eql(['c', 'd', 'change']);
    expect(element.editor).to.equal(editor);

    editor.off().unwatch('root.name');
    editor.on('ready', () => heard.push('late'));
    expect(await settle({ value: {} })).to.eql(['late']);
  });

  it('finds the fields of the schema and of the record, and no others', async () => {
    const { element } = await open(schema, { rows: [{ id: 'x' }], extra: 1 });
    const { editor } = element;
    const id = editor.getEditor('root.rows.0.id');
    expect([id.path, id.key, id.getValue(), id.schema.type]).to.eql(['root.rows.0.id', 'id', 'x', 'string']);
    expect(id.parent.parent.rows[0].editors.id.value).to.equal('x');
    expect(editor.getEditor('root.place.city').getValue()).to.equal(undefined);
    expect(editor.getEditor('root.extra').getValue()).to.equal(1);
    editor.getEditor('root.a.b').setValue('dotted');
    expect(element.value['a.b']).to.equal('dotted');
    for (const path of ['root.nope', 'root.rows.1', 'root.name.0', 'name', '', 'root.__proto__', undefined]) {
      expect(editor.getEditor(path), path).to.equal(undefined);
    }
    editor.getEditor('root.rows').getValue().pop();
    expect(element.value.rows).to.have.length(1);
  });

  it('reads, sets and watches a row that is not drawn', async () => {
    const rows = Array.from({ length: 2000 }, (_, index) => ({ id: `${index}` }));
    const person = await open(schema, { rows });
    const { editor } = person.element;
    const heard = [];
    for (const path of ['root.rows.1900.id', 'root.rows', 'root.rows.3']) editor.watch(path, () => heard.push(path));
    expect(person.all('[data-schemapath="root.rows.1900.id"]')).to.eql([]);
    editor.getEditor('root.rows.1900.id').setValue('new');
    expect(heard).to.eql(['root.rows.1900.id', 'root.rows']);
    expect(JSON.parse(person.posted).rows[1900]).to.eql({ id: 'new' });
    expect((await person.input('/rows/1900/id')).value).to.equal('new');
  });

  it("makes a field's setValue a step to undo, with no input or change on the element", async () => {
    const person = await open(schema, { name: 'a' });
    const { element } = person;
    const events = editEventsOf(element);
    element.editor.getEditor('root.name').setValue('a');
    expect(element.dirty).to.equal(false);
    element.editor.getEditor('root.count').setValue('5');
    element.editor.getEditor('root.name').setValue('');
    expect([element.value, element.dirty, events]).to.eql([{ count: 5 }, true, []]);
    expect([person.control('name').value, person.control('count').value]).to.eql(['', '5']);
    element.undo();
    expect(element.value).to.eql({ name: 'a', count: 5 });
    expect(() => element.editor.getEditor('root.name').setValue(new Map())).to.throw(/Map/);
    element.editor.setValue({ slug: 's' });
    expect([element.value, element.dirty, element.canUndo]).to.eql([{ slug: 's' }, false, false]);
  });

  it('keeps a record saved that a ready callback fills in', async () => {
    const element = fixture('<form><schema-form name="r"></schema-form></form>').querySelector('schema-form');
    element.editor.on('ready', () => element.editor.getEditor('root.name').setValue('start'));
    element.schema = schema;
    await element.ready;
    expect([element.value, element.dirty, element.canUndo]).to.eql([{ name: 'start' }, false, false]);
    expect(new FormData(element.form).get('r')).to.equal('{"name":"start"}');
  });

  it('calls a watcher when the typing is finished, and joins what it sets to that edit', async () => {
    const person = await open(schema, {});
    const { element } = person;
    const name = element.editor.getEditor('root.name');
    const heard = [];
    element.editor.watch('root.name', () => {
      heard.push(name.getValue());
      name.setValue(name.getValue()?.toUpperCase());
      element.editor.getEditor('root.slug').setValue(`${name.getValue()}-1`);
    });
    await person.type('/name', 'ab');
    expect(heard).to.eql([]);
    await press('Tab');
    expect([heard, element.value]).to.eql([['ab'], { name: 'AB', slug: 'AB-1' }]);
    expect([person.control('name').value, person.focused.value]).to.eql(['AB', 'AB-1']);
    element.undo();
    expect([element.value, element.dirty]).to.eql([{}, false]);
    element.redo();
    expect(element.value).to.eql({ name: 'AB', slug: 'AB-1' });
  });

  it('lets no watcher empty a field of a record that is opened or undone', async () => {
    const person = await open(schema, { place: { country: 'NZ', city: 'Nelson' } });
    const { element } = person;
    element.editor.watch('root.place.country', () => element.editor.getEditor('root.place.city').setValue(''));
    await person.enter('/place/country', 'FR');
    expect(element.value.place).to.eql({ country: 'FR' });
    element.undo();
    expect(element.value.place).to.eql({ country: 'NZ', city: 'Nelson' });
    element.editor.setValue({ place: { country: 'PE', city: 'Lima' } });
    expect(element.value.place).to.eql({ country: 'PE', city: 'Lima' });
  });

  it('ends when a change callback sets a new record each time, and keeps the history', async () => {
    const person = await open(schema, { count: 0 });
    const { element } = person;
    const { editor } = element;
    let mirror;
    editor.on('change', () => (mirror = editor.getValue()));
    editor.on('change', () => editor.setValue({ ...editor.getValue(), count: editor.getValue().count + 1 }));
    await person.enter('/name', 'a');
    expect([element.value, element.dirty, element.canUndo]).to.eql([{ count: 1, name: 'a' }, true, true]);
    expect(mirror).to.eql(element.value);
  });

  it('takes a setValue from each input event without disturbing the typing', async () => {
    const person = await open(schema, {});
    const { element } = person;
    element.addEventListener('input', () => element.editor.getEditor('root.slug').setValue(element.value.name));
    await person.type('/name', 'ac');
    await press('ArrowLeft');
    await type('b');
    expect([element.value, person.control('slug').value]).to.eql([{ name: 'abc', slug: 'abc' }, 'abc']);
    element.undo();
    expect([element.value, element.canUndo]).to.eql([{}, false]);
  });

  it('fires the row events', async () => {
    const person = await open(schema, { rows: [{ id: 'a' }] });
    const { editor } = person.element;
    const heard = [];
    for (const name of ['addRow', 'copyRow', 'moveRow']) editor.on(name, (row) => heard.push([name, row.path]));
    for (const name of ['deleteRow', 'deleteAllRows']) editor.on(name, (value) => heard.push([name, value]));
    editor.on('addRow', (row) => row.editors.id.setValue(`n${row.key}`));
    const act = async (pattern) => {
      const button = person.all('button').find((one) => pattern.test(one.ariaLabel ?? one.textContent));
      button.focus();
      await press('Enter');
      return heard.splice(0);
    };
    expect(await act(/^Add/)).to.eql([['addRow', 'root.rows.1']]);
    expect(person.element.value.rows).to.eql([{ id: 'a' }, { id: 'n1' }]);
    expect(await act(/^Move.* 1 down/)).to.eql([['moveRow', 'root.rows.1']]);
    expect(await act(/^(Copy|Duplicate).* 2/)).to.eql([
      ['addRow', 'root.rows.2'],
      ['copyRow', 'root.rows.2'],
    ]);
    expect(await act(/^Delete.* 2/)).to.eql([['deleteRow', { id: 'a' }]]);
    expect(await act(/^Clear.*rows/i)).to.eql([['deleteAllRows', [{ id: 'n1' }, { id: 'n2' }]]]);
  });

  it('disables a field or the form, and still posts it', async () => {
    const person = await open(schema, { place: { city: 'Lima' } });
    const { editor } = person.element;
    editor.getEditor('root.place').disable();
    expect([person.control('city').readOnly, person.control('name').readOnly]).to.eql([true, false]);
    expect(editor.getEditor('root.place.city').isEnabled()).to.equal(false);
    editor.getEditor('root.place').enable();
    expect(person.control('city').readOnly).to.equal(false);
    editor.disable();
    expect([person.control('name').readOnly, person.posted]).to.eql([true, '{"place":{"city":"Lima"}}']);
  });

  it('keeps the focus on the next field when a watcher enables it', async () => {
    const person = await open(schema, {});
    const { editor } = person.element;
    editor.getEditor('root.slug').disable();
    editor.watch('root.name', () => editor.getEditor('root.slug').enable());
    await person.type('/name', 'a');
    await press('Tab');
    await until(() => person.focused?.readOnly === false);
    await type('b');
    expect(person.element.value).to.eql({ name: 'a', slug: 'b' });
  });

  it('keeps the focus on the next field of a row when a change callback sets the whole record', async () => {
    for (const format of [undefined, 'table']) {
      const rows = { ...schema.properties.rows, format };
      const person = await open(object({ rows, count: {} }), { rows: [{}] });
      const { editor } = person.element;
      await frames(1);
      editor.on('change', () => editor.setValue({ ...editor.getValue(), count: 1 }));
      await person.type('/rows/0/id', 'a');
      await press('Tab');
      await type('b');
      expect(editor.getValue()).to.eql({ rows: [{ id: 'a', note: 'b' }], count: 1 });
    }
  });

  it('shows in the code mode what a script sets', async () => {
    const person = await open(schema, { name: 'a' }, { mode: 'code' });
    person.element.editor.getEditor('root.place.city').setValue('Lima');
    await until(() => person.text.includes('"city": "Lima"'));
    expect(person.posted).to.equal('{"name":"a","place":{"city":"Lima"}}');
  });

  it("validates at once, in json-editor's form", async () => {
    const { element } = await open(schema, { count: 1.5 });
    const brief = (errors) => errors.map(({ path, property }) => [path, property]);
    expect(brief(element.editor.validate())).to.eql([['root.count', 'type']]);
    expect(brief(element.editor.validate({ rows: [{ id: 1 }] }))).to.eql([['root.rows.0.id', 'type']]);
  });
});

describe('input and change', () => {
  it('tell the path', async () => {
    const person = await open(schema, { rows: [{}] });
    const events = editEventsOf(person.element);
    let detail;
    person.element.addEventListener('change', (event) => (detail = event.detail));
    await person.enter('/rows/0/id', 'x');
    person.element.undo();
    const path = ['rows', 0, 'id'];
    expect(events).to.eql(['input', 'change', 'input', 'change'].map((name) => [name, path]));
    expect(detail).to.eql({ path });
  });
});

describe('The modes of other editors', () => {
  it('gives the code mode for text, and the form for tree', async () => {
    const person = await open(schema, { name: 'a' }, { attributes: 'mode="text"' });
    expect([person.element.mode, person.all('[part~="code"]').length]).to.eql(['code', 1]);
    person.element.mode = 'tree';
    await person.element.ready;
    expect([person.element.mode, person.control('name').value]).to.eql(['form', 'a']);
  });
});
