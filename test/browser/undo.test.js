import { expect } from 'chai';
import fc from 'fast-check';
import { schemaAndRecord } from '../support/arbitraries.js';
import { object, open, press, until } from '../support/harness.js';

const text = { type: 'string' };

describe('undo and redo', () => {
  const schema = object({ a: text, b: text, rows: { type: 'array', items: text } });

  it('take a run of typing as one step, across fields, rows and modes, by the usual keys', async () => {
    const person = await open(schema, { rows: ['x', 'y'] });
    await person.enter(['a'], 'first');
    await person.click('Delete row 1');
    await person.type(['b'], 'second');
    await press('Control+z');
    expect([person.posted, person.control('b').value]).to.deep.equal(['{"rows":["y"],"a":"first"}', '']);
    await press('Control+z', 'Control+z');
    expect([person.posted, person.focused, person.element.canUndo]).to.deep.equal([
      '{"rows":["x","y"]}',
      person.control('a'),
      false,
    ]);
    person.element.mode = 'code';
    await person.element.ready;
    await press('Control+Shift+Z', 'Control+y');
    expect(person.posted).to.equal('{"rows":["y"],"a":"first"}');
  });

  it('forget what was undone at the next edit, and all at another record', async () => {
    const person = await open(schema, {});
    await person.enter(['a'], 'x');
    person.element.undo();
    await person.enter(['b'], 'y');
    person.element.redo();
    expect(person.posted).to.equal('{"b":"y"}');
    person.element.value = { a: 'given' };
    person.element.undo();
    expect(person.posted).to.equal('{"a":"given"}');
  });

  it('give the starting record after any run of edits, and the last one when all is redone', async () => {
    let steps = 0;
    const action = fc.tuple(fc.nat(), fc.constantFrom('7', 'Backspace', 'ArrowDown'));
    await fc.assert(
      fc.asyncProperty(
        schemaAndRecord,
        fc.array(action, { minLength: 3, maxLength: 8 }),
        async ({ schema: random, record }, actions) => {
          const person = await open(random, record);
          for (const [choice, key] of actions) {
            // A table's Import button opens the system's file dialog, which would keep the focus.
            const controls = person
              .all('[part="form"] :is(input, select, textarea, button):enabled')
              .filter((control) => !control.closest('[part~="table-files"]'));
            const control = controls[choice % controls.length];
            control?.focus();
            if (control)
              await press(
                control.matches('button, [type="checkbox"]') ? 'Space' : control.matches('select') ? 'ArrowDown' : key,
              );
          }
          const edited = person.posted;
          for (; person.element.canUndo; steps++) person.element.undo();
          expect([person.posted, person.element.dirty]).to.deep.equal([JSON.stringify(record), false]);
          while (person.element.canRedo) person.element.redo();
          expect(person.posted).to.equal(edited);
          person.form.remove();
        },
      ),
      { seed: 7, numRuns: 80 },
    );
    expect(steps).to.be.above(100);
  });
});

describe('a new version of the schema', () => {
  const before = object({ name: text, depth: text, rows: { type: 'array', items: object({ old: text }) } });
  const closed = { additionalProperties: false };
  const after = object(
    {
      site: object({ title: { ...text, title: 'Title' } }, { title: 'Site' }),
      depth: { type: 'number' },
      note: text,
      rows: { type: 'array', format: 'table', items: object({ n: { type: 'integer' } }, closed) },
    },
    closed,
  );

  async function move(person, name, target) {
    await person.click(`Move ${name} to another field`);
    await person.pick(await until(() => person.control(`Move ${name} to another field`, 'select')), target);
    await person.click('Move');
  }

  it('loses nothing, and each leftover can be moved to another field', async () => {
    const record = { name: 'Weir', depth: 'about 3', rows: [{ old: '1' }, { old: '2' }] };
    const person = await open(before, record);
    await person.element.setSchema(after);
    expect([person.element.value, person.errorRows.length]).to.deep.equal([record, 4]);
    await move(person, 'name', 'Site › Title');
    expect(person.focused.value).to.equal('Weir');
    await move(person, 'depth', 'Note');
    await move(person, 'old', 'Rows › Row 1 › N');
    expect([person.element.value, await person.errorPaths()]).to.deep.equal([
      { rows: [{ n: 1 }, { n: 2 }], site: { title: 'Weir' }, note: 'about 3' },
      [],
    ]);
    for (let step = 0; step < 3; step++) person.element.undo();
    expect(person.posted).to.equal(JSON.stringify(record));
  });
});
