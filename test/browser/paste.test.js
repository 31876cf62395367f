import { expect } from 'chai';
import { object, open, paste, press, until } from '../support/harness.js';

const text = { type: 'string' };
const number = { type: 'number' };
const listOf = (items, more) => ({ type: 'array', items, ...more });
const tableOf = (items, more) => listOf(items, { format: 'table', ...more });

describe('rows pasted from a spreadsheet', () => {
  const row = object(
    {
      id: { ...text, title: 'Well id' },
      depth: { type: 'number', title: 'Depth (m)' },
      unit: { enum: ['m', 'ft'], options: { enum_titles: ['Metres', 'Feet'] }, default: 'm' },
      dry: { type: 'boolean', format: 'checkbox' },
    },
    { additionalProperties: false },
  );
  const schema = object({
    wells: { type: 'array', format: 'table', items: row },
    tags: { type: 'array', format: 'table', items: { type: 'integer' } },
  });

  async function pasted(value, path, clipboard) {
    const person = await open(schema, value);
    const before = person.posted;
    await person.input(path);
    await paste(clipboard);
    await until(() => person.posted !== before);
    return person;
  }

  it('fill the table from the cell with the focus, as one step', async () => {
    const person = await pasted(
      { wells: [{ id: 'a' }, { id: 'b', depth: 9 }] },
      ['wells', 1, 'depth'],
      '1,5\tfeet\tTRUE\r\n1e3\t\tno\r\n',
    );
    expect(person.element.value.wells).to.deep.equal([
      { id: 'a' },
      { id: 'b', depth: 1.5, unit: 'ft', dry: true },
      { depth: 1000, dry: false },
    ]);
    await press('Control+z');
    expect(person.element.value.wells).to.deep.equal([{ id: 'a' }, { id: 'b', depth: 9 }]);
  });

  it('follow a header of titles or keys, into an empty table', async () => {
    const person = await pasted({}, ['wells'], 'depth (m)\tid\n2\t"two\nlines ""q"""\n3\t6" pipe\n');
    expect(person.element.value.wells).to.deep.equal([
      { unit: 'm', depth: 2, id: 'two\nlines "q"' },
      { unit: 'm', depth: 3, id: '6" pipe' },
    ]);
  });

  it('keep and report each cell that does not fit', async () => {
    const person = await pasted({}, ['wells'], 'a\tdeep\tyards\tperhaps\tone more');
    expect(person.element.value.wells).to.deep.equal([
      { unit: 'yards', id: 'a', depth: 'deep', dry: 'perhaps', column5: 'one more' },
    ]);
    expect(person.errorRows).to.have.length(4);
  });

  it('fill a table of plain values, and leave a single cell to its input', async () => {
    const person = await pasted({ tags: [1] }, ['tags', 0], '5\n6\n');
    await person.input(['tags', 1]);
    await press('End');
    await paste('7');
    expect(person.element.value.tags).to.deep.equal([5, 67]);
  });
});

/** Pastes into a record with the one field `l`, and waits for the record to change. */
async function pastedInto(list, rows, steps, clipboard, settings) {
  const person = await open(object({ l: list }), rows ? { l: rows } : {}, settings);
  const before = person.posted;
  await person.input(['l', ...steps]);
  await paste(clipboard);
  await until(() => person.posted !== before);
  return person;
}

describe('a pasted column', () => {
  const table = tableOf(object({ what: text, depth: number }));
  const rows = [1, 2, 3].map((depth) => ({ what: `w${depth}`, depth }));

  for (const [clipboard, depths] of [
    ['10\r\n\r\n30\r\n', [10, undefined, 30]],
    ['\r\n20\r\n', [undefined, 20, 3]],
    ['10\r\n\r\n', [10, undefined, 3]],
    ['Depth\n1,234\n2,5\n', [1.234, 2.5, 3]],
  ]) {
    it(`${JSON.stringify(clipboard)} lands row by row`, async () => {
      const person = await pastedInto(table, rows, [0, 'depth'], clipboard);
      expect(person.element.value.l.map(({ depth }) => depth)).to.deep.equal(depths);
    });
  }

  it('stays in its column when it begins with the title of another', async () => {
    const person = await pastedInto(table, rows.slice(0, 1), [0, 'what'], 'Depth\r\nFlow\r\n');
    expect(person.element.value.l).to.deep.equal([{ what: 'Depth', depth: 1 }, { what: 'Flow' }]);
  });

  for (const [kind, schema, clipboard, values] of [
    ['select', { enum: ['a', 'b'] }, 'b\na\n', ['b', 'a']],
    ['checkbox', { type: 'boolean', format: 'checkbox' }, 'yes\nno\n', [true, false]],
    ['date', { ...text, format: 'date' }, '2024-03-05\n3/6/2024\n', ['2024-03-05', '3/6/2024']],
  ]) {
    it(`is taken at a ${kind}`, async () => {
      const person = await pastedInto(tableOf(object({ a: text, b: schema })), [{}], [0, 'b'], clipboard);
      expect(person.element.value.l).to.deep.equal(values.map((b) => ({ b })));
    });
  }

  it('goes to the list inside a cell, and not to the table', async () => {
    const nested = tableOf(object({ a: text, b: listOf(number) }));
    const atRow = await pastedInto(nested, [{ b: [1] }], [0, 'b', 0], '10\n200\n');
    const atButton = await pastedInto(nested, [{}], [0, 'b'], '10\n200\n');
    for (const person of [atRow, atButton]) expect(person.element.value.l).to.deep.equal([{ b: [10, 200] }]);
  });

  it('is not made of the blank lines after a paragraph of a web page', async () => {
    const person = await open(object({ l: table }), { l: rows });
    await person.input(['l', 0, 'what']);
    document.addEventListener('copy', ({ clipboardData }) => clipboardData.setData('text/html', '<p>x</p>'), {
      once: true,
    });
    await paste('x\n\n');
    await until(() => person.element.value.l[0].what.includes('x'));
    expect(person.element.value.l.slice(1)).to.deep.equal(rows.slice(1));
  });
});

describe('lines pasted into a plain list', () => {
  it('become rows, and move the rows below down, as one step', async () => {
    const person = await pastedInto(listOf(number), [1, 2], [0], '10\r\n200\r\n3.50\r\n');
    expect(person.posted).to.equal('{"l":[10,200,3.50,2]}');
    expect(person.focused.value).to.equal('10');
    await press('Control+z');
    expect(person.posted).to.equal('{"l":[1,2]}');
  });

  it('fill an empty list from its add button', async () => {
    const person = await pastedInto(listOf(text), undefined, [], 'rain\nsnow');
    expect(person.element.value.l).to.deep.equal(['rain', 'snow']);
  });

  it('keep a blank line as a row, which is reported', async () => {
    const person = await pastedInto(listOf(number), [1], [0], '10\n\n30\n');
    expect(person.element.value.l).to.deep.equal([10, null, 30]);
    expect(await person.errorPaths()).to.deep.equal([['l', 1]]);
  });

  it('stay together in a textarea', async () => {
    const person = await pastedInto(listOf({ ...text, format: 'textarea' }), [''], [0], 'one\ntwo');
    expect(person.element.value.l).to.deep.equal(['one\ntwo']);
  });

  it('fill a list of pairs line by line', async () => {
    const person = await pastedInto(listOf(listOf([number, number])), [[0, 0]], [0, 0], '1\t200\n3\t400\n');
    expect(person.posted).to.equal('{"l":[[1,200],[3,400]]}');
  });

  it('are refused whole, with the reason, if they need rows that may not be added', async () => {
    const fixed = listOf(number, { options: { disable_array_add: true } });
    const person = await pastedInto(fixed, [1, 2], [0], '10\n200\n');
    await paste('7\n8\n9\n');
    await until(() => person.text.includes('at most 2 rows'));
    expect(person.element.value.l).to.deep.equal([10, 200]);
  });

  it('change nothing in a read-only list', async () => {
    const person = await open(object({ l: listOf(number, { readOnly: true }) }), { l: [1] });
    await person.input(['l', 0]);
    await paste('10\n200\n');
    expect(person.element.value.l).to.deep.equal([1]);
  });
});
