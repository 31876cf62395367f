import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkbox, edit, group, text } from '../../test/support/editor.js';
import { errorsOf } from '../../test/support/unit.js';
import { isRejectedEmptyText, offeredFixed, offeredStart, pathToCorrect } from './corrections.ts';

const locked = { ...text, readOnly: true };

describe('a required read-only field that is absent', () => {
  const inner = group({ name: text }, ['name'], { readOnly: true });
  const schema = group({ id: locked, inner, kind: { ...locked, const: 'x' }, name: text }, ['id', 'kind', 'name']);

  it('does not block the form, also inside a read-only group, unless its value is fixed', async () => {
    assert.deepEqual((await edit(schema, { inner: {} })).errorPointers, ['/kind', '/name']);
  });

  it('is still an error by the standard', async () => {
    assert.equal((await errorsOf(schema, { inner: {} })).length, 4);
  });
});

describe('what is offered with one click', () => {
  for (const [name, schema, offer] of [
    ['a fixed value', { const: 'x' }, 'x'],
    ['a default', { ...text, default: 'x' }, 'x'],
    ['null', { type: ['string', 'null'] }, null],
    ['an empty list', { type: 'array' }, []],
    ['a group of fixed values', group({ b: { enum: [1] } }, ['b']), { b: 1 }],
    ['no list that needs rows', { type: 'array', minItems: 1 }, undefined],
    ['no checkbox', checkbox, undefined],
    ['no text', text, undefined],
  ]) {
    it(`is ${name}`, async () => {
      assert.deepEqual(offeredStart((await edit(group({ a: schema }, ['a']), {})).field('/a'))?.value, offer);
    });
  }

  it('is nothing for an optional field, or in a group that is absent', async () => {
    const editor = await edit(group({ a: { const: 1 }, g: group({ b: { const: 1 } }, ['b']) }), {});
    assert.deepEqual([offeredStart(editor.field('/a')), offeredStart(editor.field('/g/b'))], [undefined, undefined]);
  });

  it('is the fixed value in place of a wrong one', async () => {
    const editor = await edit(group({ wrong: { const: 1 }, right: { const: 1 }, absent: { const: 1 } }), {
      wrong: 2,
      right: 1,
    });
    assert.deepEqual(
      editor.keys().map((key) => offeredFixed(editor.field(`/${key}`))?.value),
      [1, undefined, undefined],
    );
  });
});

it('a stored "" can be removed where its field rejects it', async () => {
  const date = { ...text, format: 'date' };
  const editor = await edit(group({ a: date, b: text, l: { items: date } }), { a: '', b: '', l: [''] });
  assert.deepEqual(
    ['/a', '/b', '/l/0'].map((pointer) => isRejectedEmptyText(editor.field(pointer))),
    [true, false, false],
  );
  assert.equal(editor.errors[0].message, 'This is stored as an empty text. Fill it in, or remove it.');
});

it('an error of a computed field is corrected in the first empty field that it is made from', async () => {
  const from = (...keys) => ({ ...text, template: 'x', watch: Object.fromEntries(keys.map((key) => [key, key])) });
  const schema = group({ a: text, b: text, both: from('a', 'b'), outer: from('both'), cycle: from('cycle') });
  const { root } = (await edit(schema, { a: 'x' })).store;
  assert.deepEqual(
    ['outer', 'a', 'cycle'].map((key) => pathToCorrect(root, [key])),
    [['b'], ['a'], ['cycle']],
  );
});
