import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edit, group, number, text, when } from '../../test/support/editor.js';
import { exactOf, list } from '../../test/support/record.js';
import { addRowsUpTo, copyRow, moveRow, spliceRows } from './row-operations.ts';

const port = (preset) => group({ port: { ...number, default: preset } });

describe('deleting rows', () => {
  it('removes an optional list with its last row, and keeps any other', async () => {
    const schema = group({ may: list(text), must: list(text), long: list(text) }, ['must']);
    const editor = await edit(schema, { may: ['x'], must: ['x'], long: ['x', 'y'], unknown: ['x'] });
    for (const pointer of ['/may', '/must', '/long', '/unknown']) editor.apply(pointer, spliceRows(0, 1, []));
    assert.deepEqual(editor.value, { must: [], long: ['y'], unknown: [] });
  });

  it('keeps the digits of the others', async () => {
    const editor = await edit(list(number));
    editor.store.open(exactOf('[1.0,2.0,3.0,4.0,5.0]'));
    assert.equal(editor.apply('', spliceRows(1, 2, [])).store.text, '[1.0,4.0,5.0]');
  });
});

describe('what was supplied to a row', () => {
  const schema = list(group({ a: { default: 1 }, b: { default: 2 }, c: { default: 3 } }));
  const twoRows = async () =>
    (await edit(schema, [])).apply('', addRowsUpTo(1)).enter('/0/a', 1).enter('/0/b', 5).enter('/1/c', 5);

  it('is supplied in its copy too, and nothing else is', async () => {
    const { store } = (await twoRows()).apply('', copyRow(0));
    assert.deepEqual(store.supplied.toSorted(), ['/0/c', '/1/c', '/2/a', '/2/b']);
  });

  it('moves with it, either way', async () => {
    for (const move of [moveRow(0, 1), moveRow(1, 0)]) {
      assert.deepEqual((await twoRows()).apply('', move).store.supplied.toSorted(), ['/0/a', '/0/b', '/1/c']);
    }
  });

  it('is forgotten with it', async () => {
    assert.deepEqual((await twoRows()).apply('', spliceRows(0, 1, [])).store.supplied.toSorted(), ['/0/a', '/0/b']);
  });
});

describe('stored rows of different kinds', () => {
  const schema = list(
    group({ kind: text }, [], { allOf: [when('kind', 'a', port(80)), when('kind', 'b', port(443))] }),
  );
  const rows = [{ kind: 'a' }, { kind: 'b' }, { kind: 'c', port: 1 }];

  it('take no defaults and lose no values when they change places', async () => {
    assert.deepEqual((await edit(schema, rows)).apply('', moveRow(2, 0)).value, [rows[2], rows[0], rows[1]]);
    assert.deepEqual((await edit(schema, rows)).apply('', spliceRows(0, 1, [])).value, rows.slice(1));
    assert.deepEqual((await edit(schema, rows)).apply('', copyRow(0)).value, [rows[0], ...rows]);
  });

  it('keep a value whose field does not apply through an edit elsewhere', async () => {
    assert.deepEqual((await edit(schema, rows)).enter('/0/port', 2).value[2], rows[2]);
  });
});

describe('a uuid in a copied row', () => {
  const ID = '00000000-0000-4000-8000-000000000000';
  const uuid = { ...text, format: 'uuid' };
  const copyOfRow = async (items, row) => (await edit(list(items), [row])).apply('', copyRow(0)).value[1];

  it('is new in a list inside the row, and where it is the row', async () => {
    assert.match((await copyOfRow(group({ ids: list(uuid) }), { ids: [ID] })).ids[0], /^(?!0{8})[\da-f-]{36}$/);
    assert.match(await copyOfRow(uuid, ID), /^(?!0{8})[\da-f-]{36}$/);
  });

  it('is copied if it is one of a choice, or empty', async () => {
    assert.equal(await copyOfRow({ ...uuid, enum: [ID, 'other'] }, ID), ID);
    assert.equal(await copyOfRow({ ...uuid, enumSource: [[ID]] }, ID), ID);
    assert.equal(await copyOfRow(uuid, ''), '');
  });
});
