import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../../test/support/record.js';
import { columnsFor } from '../../../test/support/sheet-records.js';

const summary = ({ columns }) => columns.map(({ header, key, type, isRequired }) => [header, key, type, isRequired]);
const refusals = ({ unheld }) => unheld.map(({ key, reason }) => [key, reason]);

describe('columnsOf', () => {
  it('flattens groups through references and allOf', async () => {
    const site = group({ name: text(), depth: { type: 'number' } }, { required: ['name'] });
    const found = await columnsFor({
      $defs: { site },
      allOf: [group({ id: text({ title: 'Gauge' }), site: { $ref: '#/$defs/site' } }, { required: ['id', 'site'] })],
      properties: { day: text({ format: 'date' }), tags: list(text()), spare: { $ref: '#/$defs/site' }, no: false },
    });
    assert.deepEqual(summary(found), [
      ['Day', 'day', 'date', false],
      ['Tags', 'tags', 'text', false],
      ['Spare › Name', 'spare.name', 'text', false],
      ['Spare › Depth', 'spare.depth', 'number', false],
      ['Gauge', 'id', 'text', true],
      ['Site › Name', 'site.name', 'text', true],
      ['Site › Depth', 'site.depth', 'number', false],
    ]);
    assert.deepEqual(found.unheld, []);
  });

  it('has the fields and choices of every branch and condition', async () => {
    const branch = (kind, fields) => group({ kind: { const: kind }, ...fields }, { required: Object.keys(fields) });
    const { columns } = await columnsFor({
      oneOf: [branch('well', { depth: { type: 'integer' } }), branch('gauge', { river: text() })],
      if: { required: ['river'] },
      then: group({ isTidal: { type: 'boolean' } }),
    });
    const byKey = Object.fromEntries(columns.map((column) => [column.key, column]));
    assert.deepEqual(Object.keys(byKey).sort(), ['depth', 'isTidal', 'kind', 'river']);
    assert.deepEqual(byKey.kind.choices, ['well', 'gauge']);
    assert.equal(byKey.depth.type, 'integer');
    assert.equal(byKey.depth.isRequired, false);
  });

  it('gives notes, and dropdowns with labels', async () => {
    const state = {
      description: 'At the visit.',
      oneOf: [
        { const: 1, title: 'Dry' },
        { const: 2, title: 'Wet' },
      ],
    };
    const { columns } = await columnsFor(group({ state, open: { anyOf: [{ enum: ['a', 'b'] }, text()] } }));
    assert.deepEqual([columns[0].note, columns[0].choices], ['At the visit.', ['Dry', 'Wet']]);
    assert.equal(columns[1].choices, undefined);
  });

  it('tells apart a title that is the key of another column', async () => {
    const { columns } = await columnsFor(group({ id: text({ title: 'Name' }), name: text({ title: 'Label' }) }));
    assert.deepEqual(
      columns.map(({ header }) => header),
      ['Name (id)', 'Label'],
    );
  });

  it('makes one column of a plain row', async () => {
    assert.deepEqual(summary(await columnsFor(text({ title: 'Keyword' }))), [['Keyword', '', 'text', true]]);
  });

  it('names what a sheet cannot hold', async () => {
    const fields = { id: text(), wells: list(group({ id: text() })), extra: { type: 'object' }, parent: { $ref: '#' } };
    assert.deepEqual(refusals(await columnsFor(group(fields))), [
      ['wells', 'nestedList'],
      ['extra', 'freeKeys'],
      ['parent', 'recursion'],
    ]);
  });

  it('stops where shared definitions multiply', async () => {
    const level = (n) => group({ a: { $ref: `#/$defs/${n + 1}` }, b: { $ref: `#/$defs/${n + 1}` } });
    const $defs = { ...Array.from({ length: 30 }, (_, n) => level(n)), 30: text() };
    const { columns, unheld } = await columnsFor({ $defs, $ref: '#/$defs/0' });
    assert.equal(columns.length, 2000);
    assert.deepEqual(
      unheld.map(({ reason }) => reason),
      ['tooManyColumns'],
    );
  });
});
