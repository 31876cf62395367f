import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { edit, group, number, text, when } from '../../test/support/editor.js';

const well = group({ kind: { const: 'well' }, depth: number }, ['kind']);
const river = group({ kind: { const: 'river' }, width: number }, ['kind']);
const question = { kind: { enum: ['well', 'river'] }, name: text };

describe('a stored value that lacks the answer which its field depends on', () => {
  for (const [name, schema] of [
    ['a union', group(question, [], { oneOf: [well, river] })],
    [
      'conditions',
      group({ ...question, other: text }, [], {
        allOf: [
          { if: { properties: { kind: { const: 'well' } } }, then: group({ depth: number }) },
          when('other', 'x', group({ more: text })),
        ],
      }),
    ],
  ]) {
    it(`under ${name}, stays in its field through other edits`, async () => {
      const editor = (await edit(schema, { depth: 3 })).enter('/name', 'x');
      assert.deepEqual([editor.value, editor.keys().includes('depth')], [{ depth: 3, name: 'x' }, true]);
    });

    it(`under ${name}, leaves if the person takes the answer back, and returns with it`, async () => {
      const editor = await edit(schema, { kind: 'well', depth: 3 });
      assert.deepEqual(editor.empty('/kind').value, {});
      assert.deepEqual(editor.enter('/kind', 'well').value, { kind: 'well', depth: 3 });
    });
  }
});

describe('what is shown while a person edits', () => {
  it('keeps its type when the field is emptied', async () => {
    const editor = await edit(group({ a: { type: ['string', 'number'] } }), { a: 1 });
    assert.equal(editor.empty('/a').field('/a').schema.type, 'number');
  });

  it('keeps its branch when the value comes to fit another', async () => {
    const editor = await edit(
      { anyOf: [group({ name: text }), group({ name: text, id: text })] },
      { name: 'x', id: 'y' },
    );
    assert.deepEqual(editor.empty('/id').pickers(), [1]);
  });
});

describe('going to a field of a branch', () => {
  const source = { oneOf: [well, river] };

  it('shows the branch where the choice is null, or lies in another choice', async () => {
    const orNull = await edit(group({ s: { oneOf: [{ type: 'null' }, well, river] } }), { s: null });
    assert.deepEqual(orNull.enter('/s/width', 3).value.s, { width: 3, kind: 'river' });
    const nested = await edit(group({ s: { anyOf: [group({ name: text }), source] } }), {});
    assert.deepEqual(
      [nested.enter('/s/width', 3).value.s, nested.pickers('/s')],
      [{ width: 3, kind: 'river' }, [1, 1]],
    );
  });

  it('leaves a branch that is stored, or was typed in', async () => {
    const stored = await edit(group({ s: source }), { s: { kind: 'well' } });
    const typed = (await edit(group({ s: source }), {})).enter('/s/depth', 3);
    for (const editor of [stored, typed]) {
      editor.store.showBranchesOf(['s', 'width']);
      assert.deepEqual(editor.pickers('/s'), [0]);
    }
  });

  it('supplies the defaults of the branch at the first entry alone', async () => {
    const deep = group({ ...well.properties, name: text, depth: { default: 10 } }, ['kind']);
    const editor = (await edit({ oneOf: [deep, river] })).enter('/name', 'x').empty('/depth');
    assert.deepEqual(editor.enter('/name', 'y').value, { name: 'y', kind: 'well' });
  });

  it('supplies no optional default from beside the branch', async () => {
    const editor = await edit(group({ s: group({ unit: { default: 'm' } }, [], source) }), {});
    assert.deepEqual(editor.enter('/s/width', 3).value.s, { width: 3, kind: 'river' });
  });
});
