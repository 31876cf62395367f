import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkbox, edit, group, number, text } from '../../test/support/editor.js';

const branch = (kind, properties, required = []) =>
  group({ kind: { const: kind }, ...properties }, ['kind', ...required]);
const shapes = [branch('point', { at: number }, ['at']), branch('line', { to: number })];

describe('the branch that opens', () => {
  for (const [name, branches, value, index] of [
    ['is none for an empty group', shapes, {}, -1],
    ['is the one that the discriminator names', shapes, { kind: 'line', at: 1 }, 1],
    ['is the one that names the keys', shapes, { to: 'x' }, 1],
    ['is the only one of the value’s type', [text, group({ a: text })], {}, 1],
    ['is the one whose default is stored', [group({ a: { default: 1 } }), group({ a: { default: 2 } })], { a: 2 }, 1],
    [
      'is not one whose read-only default differs',
      [group({ a: { default: 1, readOnly: true } }), group({ a: {} })],
      { a: 2 },
      1,
    ],
    [
      'is the one with more of the keys, of two valid ones',
      [group({ a: text }), group({ a: text, b: text })],
      { a: 'x', b: 'y' },
      1,
    ],
    [
      'is the one that names a key with a wrong value',
      [group({ n: number }, ['n']), group({ c: { enum: ['red'] } })],
      { c: 'pink' },
      1,
    ],
  ]) {
    it(name, async () => assert.deepEqual((await edit({ anyOf: branches }, value)).pickers(), [index]));
  }

  it('is asked for with one error while there is none', async () => {
    const { errors } = await edit(group({ s: { oneOf: shapes } }), { s: {} });
    assert.deepEqual(
      errors.map(({ path, message }) => [path, message]),
      [[['s'], 'Choose an option.']],
    );
  });
});

describe('a field that decides the branch', () => {
  const kind = { enum: ['point', 'line', 'other'] };
  for (const [name, schema] of [
    ['oneOf', group({ kind }, ['kind'], { oneOf: shapes })],
    ['dependencies', group({ kind }, ['kind'], { dependencies: { kind: { oneOf: shapes } } })],
  ]) {
    it(`is the only question, under ${name}`, async () => {
      const editor = await edit(schema);
      assert.deepEqual(
        [editor.value, editor.keys(), editor.pickers(), editor.errorPointers],
        [{}, ['kind'], [], ['/kind']],
      );
      editor.enter('/kind', 'point');
      assert.deepEqual([editor.keys(), editor.pickers(), editor.errorPointers], [['kind', 'at'], [], ['/at']]);
      assert.equal(editor.field('/kind').schema.choices.length, 3);
      assert.deepEqual([editor.enter('/at', 1).empty('/kind').value, editor.keys()], [{}, ['kind']]);
      assert.deepEqual(editor.enter('/kind', 'other').errorPointers, ['/kind']);
      assert.deepEqual(editor.enter('/kind', 'point').value, { kind: 'point', at: 1 });
    });
  }

  it('may be a checkbox', async () => {
    const oneOf = [true, false].map((value) => group({ on: { const: value }, [`if${value}`]: text }));
    const editor = await edit(group({ on: checkbox }, ['on'], { oneOf }));
    assert.deepEqual(
      [editor.keys(), editor.enter('/on', true).keys()],
      [
        ['on', 'iffalse'],
        ['on', 'iftrue'],
      ],
    );
  });

  it('may decide by its type, and a choice that is stated twice is one picker', async () => {
    const geometry = { oneOf: [{ type: 'null' }, ...shapes] };
    const oneOf = [
      group({ geometry: { oneOf: structuredClone(shapes) }, box: { type: 'array' } }, ['box']),
      group({ geometry: { type: 'null' }, box: { not: {} } }),
    ];
    const editor = await edit(group({ geometry, box: { type: 'array' } }, ['geometry'], { oneOf }));
    assert.deepEqual([editor.value, editor.keys(), editor.errorPointers], [{ geometry: null }, ['geometry'], []]);
    editor.pick('/geometry', 2);
    assert.deepEqual(
      [editor.value, editor.pickers(), editor.pickers('/geometry')],
      [{ geometry: { kind: 'line' }, box: [] }, [], [2]],
    );
  });

  it('is missing from a stored record, whose branch is still shown', async () => {
    const editor = await edit(group({ kind }, [], { oneOf: shapes }), { to: 1 });
    assert.deepEqual([editor.keys(), editor.errorPointers], [['kind', 'to'], ['/kind']]);
  });
});

describe('a union with no picker', () => {
  it('repeats an earlier one, in any order', async () => {
    const editor = await edit(
      group({ s: { allOf: [{ oneOf: shapes }, { oneOf: structuredClone(shapes).reverse() }] } }),
      {},
    );
    assert.deepEqual(editor.pickers('/s'), [-1]);
    assert.deepEqual(
      [editor.pick('/s', 1).value.s, editor.keys('/s'), editor.errorPointers],
      [{ kind: 'line' }, ['kind', 'to'], []],
    );
  });

  it('only limits fields that are there anyway', async () => {
    const anyOf = [{ properties: { a: { minLength: 2 } }, required: ['a'] }, { required: ['a', 'b'] }];
    const editor = await edit(group({ a: text, b: text }, [], { anyOf }));
    assert.deepEqual([editor.pickers(), editor.errorPointers], [[], ['/a']]);
  });

  it('shows the keys that it alone asks for', async () => {
    assert.deepEqual(
      (await edit(group({ a: text }, [], { anyOf: [{ required: ['a'] }, { required: ['b'] }] }))).keys(),
      ['a', 'b'],
    );
  });
});

describe('an if that does not require the field that it tests', () => {
  const loosely = (value, key) => ({
    if: { properties: { kind: { const: value } } },
    then: group({ [key]: { default: 1 }, [`${key}2`]: text }, [`${key}2`]),
  });
  const schema = group({ kind: { enum: ['a', 'b'] } }, [], { allOf: [loosely('a', 'x'), loosely('b', 'y')] });

  it('opens no then until that is answered, and its errors lead there', async () => {
    const editor = await edit(schema);
    assert.deepEqual([editor.value, editor.keys(), editor.errorPointers], [{}, ['kind'], ['/kind']]);
    assert.deepEqual([editor.enter('/kind', 'b').value, editor.errorPointers], [{ kind: 'b', y: 1 }, ['/y2']]);
    assert.deepEqual([editor.enter('/y2', 'z').empty('/kind').value, editor.keys()], [{}, ['kind']]);
  });

  it('shows a then whose fields are stored', async () => {
    assert.deepEqual((await edit(schema, { y: 5 })).keys(), ['kind', 'y', 'y2']);
  });

  it('is read as the standard reads it where nobody can answer', async () => {
    const editor = await edit(group({ kind: { ...text, readOnly: true } }, [], loosely('a', 'x')));
    assert.deepEqual([editor.value, editor.errorPointers], [{ x: 1 }, ['/x2']]);
  });
});
