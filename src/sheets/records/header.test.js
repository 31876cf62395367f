import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../../test/support/record.js';
import { columnsFor, readSheet, sheetOf } from '../../../test/support/sheet-records.js';
import { chooseSheet, columnAt, matchHeader } from './header.ts';
import { readRecords } from './read-records.ts';

const { columns } = await columnsFor(
  group({
    gaugeId: text({ title: 'Número de estación' }),
    depth: { type: 'number', title: 'Depth (m)' },
    site: group({ name: text(), county: text() }),
    owner: group({ name: text() }),
    tags: list(text()),
  }),
);
const matchOf = (heading) => {
  const [{ column, problem }] = matchHeader(sheetOf([[heading]]), columns).columns;
  return column?.key ?? problem;
};

describe('matchHeader', () => {
  for (const [heading, expected] of Object.entries({
    ' NUMERO DE  ESTACION *': 'gaugeId',
    gauge_id: 'gaugeId',
    'depth [m]': 'depth',
    Depth: 'depth',
    'Depth (ft)': 'unknown',
    'site.name': 'site.name',
    'Owner > name': 'owner.name',
    'County (required)': 'site.county',
    'Tags (any)': 'tags',
    Name: 'shared',
  })) {
    it(`reads "${heading}" as ${expected}`, () => assert.equal(matchOf(heading), expected));
  }

  it('finds the header below a title, and skips empty rows and columns', () => {
    const rows = [['Depth'], [], ['', 'Depth', '', 'gaugeId'], ['', '1', '', 'a'], ['', ' '], ['', '2']];
    const { records, matching } = readSheet(sheetOf(rows), columns);
    assert.deepEqual(
      records.map(({ row, exact }) => [row, exact.value]),
      [
        [4, { depth: 1, gaugeId: 'a' }],
        [6, { depth: 2 }],
      ],
    );
    assert.deepEqual(
      matching.missing.map(({ key }) => key),
      ['site.name', 'site.county', 'owner.name', 'tags'],
    );
  });

  it('does not take a value for the header', () => {
    assert.equal(
      matchHeader(
        sheetOf([
          ['a', 'b'],
          ['1', '2'],
          ['Depth', '3'],
        ]),
        columns,
      ).headerRow,
      0,
    );
  });

  it('reports and keeps duplicate, unknown and unheaded columns', () => {
    const { values, matching } = readSheet(
      sheetOf([
        ['depth', 'Depth (m)', '__proto__'],
        ['1', '2', '3', '4'],
      ]),
      columns,
    );
    assert.deepEqual(
      matching.columns.map(({ problem }) => problem),
      ['duplicate', undefined, 'unknown', 'noHeader'],
    );
    assert.equal(JSON.stringify(values), '[{"column1":"1","depth":2,"__proto__":"3","column4":"4"}]');
  });

  it('can be corrected, and keeps both cells of one field', () => {
    const sheet = sheetOf([
      ['Tiefe', 'Junk', 'Again'],
      ['1,5', 'x', '2'],
    ]);
    const matching = matchHeader(sheet, columns);
    matching.columns[0].column = columns[1];
    matching.columns[1].extraKey = undefined;
    matching.columns[2].column = columns[1];
    const { records, misfits } = readRecords(sheet, matching);
    assert.deepEqual(records[0].exact.value, { depth: 1.5, column3: '2' });
    assert.deepEqual(misfits, [{ row: 2, index: 2, text: '2' }]);
  });

  it('reads plain rows with or without a header', async () => {
    const plain = await columnsFor(text({ title: 'Keyword' }));
    assert.deepEqual(readSheet(sheetOf([['keyword'], ['a']]), plain.columns).values, ['a']);
    assert.deepEqual(readSheet(sheetOf([['a'], ['b']]), plain.columns).values, ['a', 'b']);
  });
});

it('columnAt traces a path to its column', () => {
  const matching = matchHeader(sheetOf([['Tags', 'County', 'Other']]), columns);
  const paths = [['tags', 2], ['site'], ['Other'], ['site', 'name'], []];
  assert.deepEqual(
    paths.map((path) => columnAt(matching, path)?.index),
    [0, 1, 2, undefined, undefined],
  );
});

it('chooseSheet prefers a visible, filled sheet that names the most columns', () => {
  const rows = [
    ['Depth', 'Tags'],
    ['1', 'a'],
  ];
  const sheets = [
    sheetOf([['Read me'], ['Depth']], { name: 'notes' }),
    sheetOf(rows, { name: 'hidden', isHidden: true }),
    sheetOf([['Depth', 'Tags', 'County']], { name: 'template' }),
    sheetOf(rows, { name: '2021' }),
    sheetOf(rows, { name: '2022' }),
  ];
  const { sheet, rivals } = chooseSheet(sheets, columns);
  assert.deepEqual(
    [sheet, ...rivals].map(({ name }) => name),
    ['2021', '2022'],
  );
});
