import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { edit, when } from '../../../test/support/editor.js';
import { group, list, rootsOf, text } from '../../../test/support/record.js';
import { stringify } from '../../source/stringify.ts';
import { readGrid } from './grid.ts';
import { pasteRows, planPaste } from './rows.ts';
import { stateOf } from '../state.ts';

const SEEDED = { seed: 12, numRuns: 500 };
const number = { type: 'number' };

/** A function that pastes into a record which is one list of this schema. */
async function pasterFor(schema) {
  const rootOf = await rootsOf(schema);
  const columns = Object.keys(schema.items.properties ?? {});
  return (rows, clipboard, { language = 'en', ...target } = {}) => {
    const root = rootOf(rows);
    const plan = planPaste(readGrid(clipboard), root, { columns, row: rows.length, ...target });
    const reader = { language, yes: 'Ja', no: 'Nein', zoneAt: () => '+01:00' };
    const outcome = pasteRows(plan, reader)(root, stateOf({ value: rows }));
    return { ...outcome, rows: outcome.state.exact.value, posted: stringify(outcome.state.exact) };
  };
}

/** A grid as a spreadsheet puts it on the clipboard. */
function copied(grid, lineBreak) {
  const quoted = (cell) => (/["\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return grid.map((cells) => cells.map((cell) => quoted(String(cell ?? ''))).join('\t') + lineBreak).join('');
}

describe('pasting, against a plain grid', () => {
  const lineBreaks = fc.constantFrom('\n', '\r\n');
  const orBlank = (values) => fc.option(values, { nil: undefined, freq: 3 });
  const numbers = fc.integer({ min: -99_999, max: 99_999 }).map((hundredths) => hundredths / 100);
  const texts = fc.constantFrom('x', ' y ', '10', '1,5', 'a\tb', 'two\nlines', '6" pipe', '"q"');

  it('writes a rectangle of cells, and nothing outside it', async () => {
    const keys = ['name', 'depth', 'note', 'flow'];
    const paste = await pasterFor(list(group({ name: text(), depth: number, note: text(), flow: number })));
    // The first column may hold the title of another.
    const lines = fc.tuple(...[fc.oneof(texts, fc.constant('Depth')), numbers, texts, numbers].map(orBlank));
    const asRow = (cells) =>
      Object.fromEntries(keys.map((key, index) => [key, cells[index]]).filter(([, cell]) => cell !== undefined));

    const agrees = (sheet, source, rowSeed, left, widthSeed, lineBreak) => {
      const top = rowSeed % (sheet.length + 1);
      const block = source.map((cells) => cells.slice(left, left + 1 + widthSeed));
      const model = sheet.map((cells) => [...cells]);
      block.forEach((cells, down) => {
        model[top + down] ??= [];
        cells.forEach((cell, across) => (model[top + down][left + across] = cell));
      });
      while (model.length > sheet.length && model.at(-1).every((cell) => cell === undefined)) model.pop();

      const before = sheet.map(asRow);
      const { rows, entered = [] } = paste(before, copied(block, lineBreak), { row: top, cell: keys[left] });
      assert.deepEqual(rows, model.map(asRow));
      assert.deepEqual(before, sheet.map(asRow));
      const expected = rows.flatMap((row, index) =>
        keys.slice(left, left + block[0].length).flatMap((key) => {
          const isPasted = index >= top && index < top + block.length;
          return isPasted && (key in row || key in (before[index] ?? {})) ? [[index, key]] : [];
        }),
      );
      assert.deepEqual(entered, expected);
    };
    const sheets = fc.array(lines, { maxLength: 5 });
    const sources = fc.array(lines, { minLength: 1, maxLength: 5 });
    fc.assert(fc.property(sheets, sources, fc.nat(), fc.nat(3), fc.nat(3), lineBreaks, agrees), SEEDED);
  });

  it('makes a row of each line in a plain list', async () => {
    const paste = await pasterFor(list(number));
    const agrees = (before, middle, last, rowSeed, inserts, lineBreak) => {
      const row = rowSeed % (before.length + 1);
      const cells = [...middle, last];
      const model = before.toSpliced(row, inserts ? 1 : cells.length, ...cells.map((cell) => cell ?? null));
      const column = cells.map((cell) => [cell]);
      const { rows, shift } = paste(before, copied(column, lineBreak), { row, inserts });
      assert.deepEqual(rows, model);
      before.forEach((value, index) => {
        const isKept = index < row || index >= row + (inserts ? 1 : cells.length);
        if (isKept) assert.equal(rows[shift([index])[0]], value);
      });
    };
    const inputs = [fc.array(numbers), fc.array(orBlank(numbers)), numbers, fc.nat(), fc.boolean(), lineBreaks];
    fc.assert(fc.property(...inputs, agrees), SEEDED);
  });
});

describe('a first line', () => {
  const schema = list(
    group({
      what: text(),
      depth: text({ title: 'Depth (m)' }),
      kind: { enum: ['kind', 'other'] },
      low: text({ title: 'Value' }),
      high: text({ title: 'Value' }),
    }),
  );
  for (const [name, cell, clipboard, expected] of [
    ['of titles is a header', 'what', 'depth (m) *\tWhat\n1\tx', [{ depth: '1', what: 'x' }]],
    ['with its own column’s title is a header', 'depth', 'Depth (m)\n1', [{ depth: '1' }]],
    ['with one title is a header at the add button', undefined, 'depth\n1', [{ depth: '1' }]],
    ['with another column’s title is data', 'what', 'depth\n1', [{ what: 'depth' }, { what: '1' }]],
    ['with that title and a blank is data', 'what', 'depth\t\n1\t2', [{ what: 'depth' }, { what: '1', depth: '2' }]],
    ['with one title twice is data', 'what', 'kind\tkind', [{ what: 'kind', depth: 'kind' }]],
    [
      'with too few titles is data',
      'what',
      'what\tdepth\ta\tb\tc',
      [{ what: 'what', depth: 'depth', kind: 'a', low: 'b', high: 'c' }],
    ],
    ['with a choice is data', 'kind', 'kind\nother', [{ kind: 'kind' }, { kind: 'other' }]],
    ['with a shared title goes by position', 'low', 'Value\tValue\n1\t2', [{ low: '1', high: '2' }]],
    ['with a shared title elsewhere is not guessed', 'what', 'what\tValue\n1\t2', [{ what: '1', Value: '2' }]],
  ]) {
    it(name, async () => assert.deepEqual((await pasterFor(schema))([], clipboard, { cell }).rows, expected));
  }
});

describe('a pasted column of numbers', () => {
  for (const [type, language, cells, expected] of [
    ['number', 'en', '1,234 2,5', '[1.234,2.5]'],
    ['number', 'en', '1,234 0,500', '[1.234,0.500]'],
    ['number', 'en', '1.234 1.234.567', '[1234,1234567]'],
    ['number', 'de', '1,234 2.5', '[1234,2.5]'],
    ['number', 'de', '12.000 1.234,5', '[12000,1234.5]'],
    ['number', 'de', '1.234 1,234', '[1234,1.234]'],
    ['number', 'en', '-1,234e5 n/a', '[-1.234e5,"n/a"]'],
    ['number', 'de', '1.200 950', '[1200,950]'],
    ['number', 'de', '1.200 2.345', '[1.200,2.345]'],
    ['number', 'en', '1.200 950', '[1.200,950]'],
    ['number', 'en', '1,234 12 n/a', '[1234,12,"n/a"]'],
    ['number', 'de', '1.234 n/a 5', '[1.234,"n/a",5]'],
    ['integer', 'en', '1.234 1.234.567', '[1234,1234567]'],
    ['integer', 'de', '12.000 1e3', '[12000,1000]'],
  ]) {
    it(`${cells} is read one way, as ${type} in ${language}`, async () => {
      const paste = await pasterFor(list({ type }));
      assert.equal(paste([], cells.replaceAll(' ', '\n'), { language }).posted, expected);
    });
  }

  it('is read apart from the column beside it', async () => {
    const paste = await pasterFor(list(group({ a: number, b: number })));
    assert.equal(paste([], '1,234\t1,234\n0,5\t0.5').posted, '[{"a":1.234,"b":1234},{"a":0.5,"b":0.5}]');
  });
});

describe('a pasted cell', () => {
  const towns = { enum: ['il', 'ma', 'bo'], options: { enum_titles: ['Springfield', 'Springfield', 'Boston'] } };
  for (const [schema, cell, expected] of [
    [towns, ' boston', 'bo'],
    [towns, 'ma', 'ma'],
    [towns, 'Springfield', 'Springfield'],
    [{ enum: ['mW', 'MW'] }, 'MW ', 'MW'],
    [{ enum: ['mW', 'MW'] }, 'mw', 'mw'],
    [{ enum: ['A', 'B'] }, 'A*', 'A*'],
    [{ enum: ['none', 1] }, '1', 1],
    [{ type: 'boolean' }, 'nein', false],
    [text({ format: 'date' }), ' 2024-03-05 ', '2024-03-05'],
    [text({ format: 'date' }), '03/05/2024', '03/05/2024'],
    [text({ format: 'date-time' }), '2024-03-05 9:30', '2024-03-05T09:30:00+01:00'],
    [text({ format: 'date-time' }), '2024-03-05T09:30:00.250Z', '2024-03-05T09:30:00.250Z'],
    [text({ format: 'date-time' }), '2024-03-05', '2024-03-05'],
    [text({ format: 'time' }), '9:30 PM', '9:30 PM'],
  ]) {
    it(`${JSON.stringify(cell)} in ${JSON.stringify(schema)}`, async () => {
      assert.deepEqual((await pasterFor(list(schema)))([], cell).rows, [expected]);
    });
  }

  it('skips a read-only column, and is null where it is blank and null is allowed', async () => {
    const paste = await pasterFor(list(group({ id: text({ readOnly: true }), n: { type: ['number', 'null'] } })));
    assert.deepEqual(paste([{ id: 'a', n: 1 }], 'b\t\n', { row: 0, cell: 'id' }).rows, [{ id: 'a', n: null }]);
  });

  it('past the last column never takes the key of a column', async () => {
    const paste = await pasterFor(list(group({ column3: text(), b: text() })));
    assert.deepEqual(paste([], 'x\ty', { cell: 'b' }).rows, [{ b: 'x', column3_: 'y' }]);
  });

  it('stays under a key that is no column', async () => {
    const paste = await pasterFor(list(group({ a: text() })));
    const { rows } = paste([{ a: 'keep', old: '0' }], 'x\ny', { row: 0, cell: 'old' });
    assert.deepEqual(rows, [{ a: 'keep', old: 'x' }, { old: 'y' }]);
  });
});

describe('pasted rows', () => {
  it('fill the empty rows below before they move the others', async () => {
    const paste = await pasterFor(list(text()));
    assert.deepEqual(paste(['', '', 'z'], 'a\nb\nc', { row: 0, inserts: true }).rows, ['a', 'b', 'c', 'z']);
  });

  it('read each item of a tuple by its own type', async () => {
    const paste = await pasterFor(list([text(), number, text()]));
    assert.deepEqual(paste([], '1\t2', { row: 1 }).rows, ['', 1, '2']);
  });
});

describe('a paste in a plain list', () => {
  const sites = list(text({ title: 'Site' }));

  for (const [name, schema, clipboard, rows] of [
    ['leaves out a heading', sites, ' site* \nA', ['A']],
    ['keeps a title that is all there is', sites, 'Site\n', ['Site']],
    ['keeps a title with a cell beside it', sites, 'Site\tA\nB', ['Site', 'A', 'B']],
    ['keeps a title that is a choice', list({ title: 'Site', enum: ['Site', 'A'] }), 'Site\nA', ['Site', 'A']],
  ]) {
    it(name, async () => assert.deepEqual((await pasterFor(schema))([], clipboard).rows, rows));
  }

  it('adds new rows between the others, with nothing of the row that moves down', async () => {
    const paste = await pasterFor(list(list(number)));
    assert.deepEqual(paste([[0], [8, 9]], '1\n2', { row: 0, inserts: true }).rows, [[1], [2], [8, 9]]);
  });

  it('of lists makes a row of each line, from the item that is pasted into', async () => {
    const paste = await pasterFor(list(list(number)));
    assert.deepEqual(paste([], '1\t2\n3\t4').rows, [
      [1, 2],
      [3, 4],
    ]);
    assert.deepEqual(paste([[1, 2]], '5\t6', { row: 0, cell: 1 }).rows, [[1, 5, 6]]);
  });
});

describe('a pasted boolean, date or choice', () => {
  const titled = {
    oneOf: [
      { const: 1, title: 'mm' },
      { const: 2, title: 'Mm' },
    ],
  };

  for (const [schema, cell, value] of [
    [{ type: 'boolean' }, 'Y', true],
    [{ type: 'boolean' }, 'ja', true],
    [text({ format: 'time' }), '9:30', '09:30'],
    [text({ format: 'time' }), '9:30+02:00', '09:30:00+02:00'],
    [text({ format: 'time', pattern: '^..:..:..$' }), '9:30', '09:30:00'],
    [text({ format: 'time' }), '2024-03-05 9:30', '2024-03-05 9:30'],
    [text({ format: 'date-time' }), '9:30', '9:30'],
    [text({ format: 'date-time' }), '2024-03-05 09:30:15Z', '2024-03-05T09:30:15Z'],
    [text({ format: 'datetime-local' }), '2024-03-05 9:30', '2024-03-05T09:30'],
    [text({ format: 'datetime-local' }), '2024-03-05 9:30:15', '2024-03-05T09:30:15'],
    [text({ format: 'date' }), ' 2024-03-05 ', '2024-03-05'],
    [text(), '2024-03-05 9:30', '2024-03-05 9:30'],
    [titled, ' Mm ', 2],
    [titled, 'MM', 'MM'],
  ]) {
    it(`${JSON.stringify(cell)} in ${JSON.stringify(schema)} is ${JSON.stringify(value)}`, async () => {
      assert.deepEqual((await pasterFor(list(schema)))([], cell).rows, [value]);
    });
  }
});

describe('a paste in the store', () => {
  const port = (preset) => group({ port: { ...number, default: preset } });
  const conditions = { allOf: [when('kind', 'a', port(80)), when('kind', 'b', port(443))] };
  const schema = list(group({ kind: text({ default: 'a' }), name: text() }, conditions));
  const pasteInto = (editor, clipboard, target) => {
    const plan = planPaste(readGrid(clipboard), editor.field(''), { columns: ['kind', 'name'], ...target });
    return editor.apply('', pasteRows(plan, { language: 'en', yes: 'Yes', no: 'No' }));
  };

  it('gives each new row the defaults of its own kind, as supplied values', async () => {
    const editor = pasteInto(await edit(schema, [{ kind: 'b' }]), 'a\tA\nb\tB\nc\tC', { row: 1 });
    assert.deepEqual(editor.value, [
      { kind: 'b' },
      { kind: 'a', name: 'A', port: 80 },
      { kind: 'b', name: 'B', port: 443 },
      { kind: 'c', name: 'C' },
    ]);
    assert.deepEqual(editor.store.supplied.toSorted(), ['/1/port', '/2/port']);
  });

  it('changes a row that it writes over as typing would, and is one step of undo', async () => {
    const rows = [{ kind: 'a', port: 80 }, { kind: 'a', port: 81 }, { kind: 'b' }];
    const editor = pasteInto(await edit(schema, rows), 'b\nb\nb', { row: 0, cell: 'kind' });
    assert.deepEqual(editor.value, [{ kind: 'b', port: 443 }, { kind: 'b', port: 81 }, { kind: 'b' }]);
    editor.store.undo();
    assert.deepEqual([editor.value, editor.store.canUndo], [rows, false]);
  });

  it('of blank lines adds no list', async () => {
    const editor = await edit(group({ rows: schema }, { required: ['rows'] }), {});
    const plan = planPaste(readGrid('\n\n'), editor.field('/rows'), { columns: ['kind'], row: 0 });
    assert.deepEqual(editor.apply('/rows', pasteRows(plan, { language: 'en' })).value, {});
  });
});
