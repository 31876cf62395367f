import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../../test/support/record.js';
import { columnsFor, readSheet, sheetOf } from '../../../test/support/sheet-records.js';
import { stringify } from '../../source/stringify.ts';

const number = { type: 'number' };
const integer = { type: 'integer' };
const date = text({ format: 'date' });
const numberCell = (digits, padded) => ({ kind: 'number', digits, padded });

async function read(field, cells, { options, ...sheet } = {}) {
  const { columns } = await columnsFor(group({ a: field }));
  const result = readSheet(sheetOf([['a'], ...cells.map((cell) => [cell])], sheet), columns, options);
  return { ...result, json: result.records.map(({ exact }) => stringify(exact).slice('{"a":'.length, -1)).join(' ') };
}

describe('cells that fit', () => {
  const CASES = [
    ['text', text(), ['01020003', numberCell('1020003', '01020003'), ' a '], '"01020003" "01020003" " a "'],
    ['digits', number, ['1.50', '12345678901234567890', numberCell('2.5')], '1.50 12345678901234567890 2.5'],
    ['decimal commas', number, ['1,234', '2,5', '1.000'], '1.234 2.5 1000'],
    ['thousands', number, ['1,234', '2.5'], '1234 2.5'],
    ['three decimals', number, ['1.234'], '1.234'],
    ['whole thousands', integer, ['1,234', '1e3'], '1234 1000'],
    ['German thousands', integer, ['12.000'], '12000', { separator: ';' }],
    ['booleans', { type: 'boolean' }, ['TRUE', 'Sí', 'FALSCH', '否', numberCell('0')], 'true true false false false'],
    ['choices', { enum: [1, 2.5], enumNames: ['Dry', 'Wet'] }, ['dry ', '2.5', '2,5'], '1 2.5 2.5'],
    ['text or number', { type: ['string', 'number'] }, ['12', '007', '1,5'], '12 "007" "1,5"'],
    ['null', { type: ['number', 'null'] }, ['NULL', 'json:null'], 'null null'],
    ['lists', list(text()), ['a, b; "c;""d"""\ne', '["x"]'], '["a, b","c;\\"d\\"","e"] ["x"]'],
    ['lists of numbers', list(number), ['1,5; 1,234', '1, 2', numberCell('3')], '[1.5,1.234] [1,2] [3]'],
    ['lists of choices', list({ enum: ['a', 'b'] }), ['A,b'], '["a","b"]'],
    ['day first', date, ['3/4/2021', '13.4.2021'], '"2021-04-03" "2021-04-13"'],
    ['month first', date, ['3/4/21', '4/13/21'], '"2021-03-04" "2021-04-13"'],
    ['either order', date, ['3/3/2021'], '"2021-03-03"'],
    ['a given order', date, ['3/4/2021'], '"2021-03-04"', { options: { dateOrder: 'mdy' } }],
    ['its own order', date, ['3/4/2021', '13/4/2021'], '"2021-04-03" "2021-04-13"', { options: { dateOrder: 'mdy' } }],
    ['the 1904 epoch', date, [numberCell('42797')], '"2021-03-04"', { epoch: 1904 }],
    ['times', text({ format: 'time' }), ['9:30 PM', '12:05:01 am', '0.4375'], '"21:30" "00:05:01" "10:30:00"'],
    [
      'date-times',
      text({ format: 'date-time' }),
      ['13/4/2021 9:30', '44259.5', '2021-03-04T10:30:00+0100', { kind: 'date', text: '2021-03-04' }],
      '"2021-04-13T09:30:00Z" "2021-03-04T12:00:00Z" "2021-03-04T10:30:00+01:00" "2021-03-04T00:00:00Z"',
    ],
  ];
  for (const [name, field, cells, expected, sheet] of CASES) {
    it(name, async () => {
      const { json, misfits, ambiguities } = await read(field, cells, sheet);
      assert.deepEqual([json, misfits, ambiguities], [expected, [], []]);
    });
  }

  it('one day in many spellings', async () => {
    const cells = [
      ...['44259', '2021/3/4', '20210304', '2021年3月4日', '2021-03-04 00:00:00', '4-Mar-21', '4. März 2021'],
      ...['Thursday, March 4th, 2021', '4 de marzo de 2021', 'jeudi 4 mars 2021', '4 de março de 2021'],
      { kind: 'date', text: '2021-03-04' },
    ];
    assert.deepEqual(
      (await read(date, cells)).values,
      cells.map(() => ({ a: '2021-03-04' })),
    );
  });

  it('the branch decides between text and number', async () => {
    const branch = (kind, value) => group({ kind: { const: kind }, value }, { required: ['kind'] });
    const { columns } = await columnsFor({ oneOf: [branch('code', text()), branch('size', number)] });
    const { values } = readSheet(
      sheetOf([
        ['value', 'kind'],
        ['12', 'code'],
        ['12', 'size'],
      ]),
      columns,
    );
    assert.deepEqual(
      values.map(({ value }) => value),
      ['12', 12],
    );
  });

  it("another column shows the file's decimal sign, and no default is supplied", async () => {
    const { columns } = await columnsFor(group({ a: number, b: number, c: text({ default: 'x' }) }));
    assert.deepEqual(
      readSheet(
        sheetOf([
          ['a', 'b', 'c'],
          ['1.234', '2,5', ''],
        ]),
        columns,
      ).values,
      [{ a: 1234, b: 2.5 }],
    );
  });
});

describe('cells that do not fit are kept and counted', () => {
  const CASES = [
    [number, ['n/a', '5 m', { kind: 'error', text: '#DIV/0!' }, { kind: 'date', text: '2021-03-04' }]],
    [integer, ['1.5']],
    [{ type: 'boolean' }, ['maybe']],
    [{ enum: ['a', 'b'], enumNames: ['Same', 'Same'] }, ['c', 'Same']],
    [date, ['2021', '2021-02-30', '31/31/2021', '2021-03-04 10:30', 'March 2021', 'before 4 March 2021']],
  ];
  for (const [field, cells] of CASES) {
    it(JSON.stringify(field), async () => {
      const { values, misfits } = await read(field, cells);
      const texts = cells.map((cell) => cell.text ?? cell);
      assert.deepEqual(
        values,
        texts.map((a) => ({ a })),
      );
      assert.deepEqual(
        misfits,
        texts.map((cell, row) => ({ row: row + 2, index: 0, text: cell })),
      );
    });
  }
});

describe('a column that can be read two ways', () => {
  const CASES = [
    [date, ['3/3/2021', '3/4/2021'], '"2021-03-03" "3/4/2021"', ['dateOrder', 3, undefined]],
    [date, ['21-03-04'], '"21-03-04"', ['dateOrder', 2, undefined]],
    [date, ['13/4/2021', '4/13/2021'], '"13/4/2021" "4/13/2021"', ['dateOrder', 2, 3]],
    [number, ['5', '1,234'], '5 "1,234"', ['decimalSign', 3, undefined]],
    [number, ['1.234'], '"1.234"', ['decimalSign', 2, undefined], { separator: ';' }],
    [number, ['1,5', '2.5'], '"1,5" "2.5"', ['decimalSign', 2, 3]],
  ];
  for (const [field, cells, expected, doubt, sheet] of CASES) {
    it(`is reported: ${cells.join(' and ')}`, async () => {
      const { json, ambiguities } = await read(field, cells, sheet);
      assert.equal(json, expected);
      assert.deepEqual(
        ambiguities.map(({ needs, row, contradictedBy }) => [needs, row, contradictedBy?.row]),
        [doubt],
      );
    });
  }

  it('is read only the way that is given', async () => {
    const { json, misfits, ambiguities } = await read(number, ['1,5', '2.5', '1,234'], {
      options: { decimalSign: ',' },
    });
    assert.deepEqual([json, misfits.length, ambiguities], ['1.5 "2.5" 1.234', 1, []]);
  });
});
