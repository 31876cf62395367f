import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkbox, edit, group, number, text } from '../../test/support/editor.js';
import { accept, clearWhole, removeKey, renameKey } from './operations.ts';

const list = (items, more) => ({ type: 'array', items, ...more });
const nullable = (schema) => ({ ...schema, type: [schema.type, 'null'] });

describe('emptying a member of a group', () => {
  for (const [name, schema, isRequired, stored, left] of [
    ['text', text, true, 'x', {}],
    ['nullable text', nullable(text), false, 'x', { a: null }],
    ['required text that opened as ""', nullable(text), true, '', { a: '' }],
    ['an optional list', list(text), false, ['x'], {}],
    ['a required list', list(text), true, ['x'], { a: [] }],
    ['a required group', group({ b: text }), true, { b: 'x' }, { a: {} }],
    ['an absent field that allows null', nullable(text), false, undefined, {}],
  ]) {
    it(`${name} leaves ${JSON.stringify(left)}`, async () => {
      const editor = await edit(
        group({ a: schema }, isRequired ? ['a'] : []),
        stored === undefined ? {} : { a: stored },
      );
      assert.deepEqual(editor.empty('/a').value, left);
    });
  }

  it('leaves the empty list of the branch that was picked', async () => {
    const editor = await edit(group({ a: { oneOf: [number, list(text)] } }, ['a']), {});
    assert.deepEqual(editor.pick('/a', 1).enter('/a/0', 'x').empty('/a').value, { a: [] });
  });
});

describe('emptying a row or the whole record', () => {
  for (const [name, schema, stored, blank] of [
    ['text', text, 'x', ''],
    ['nullable text', nullable(text), 'x', null],
    ['a number', number, 1, null],
    ['a checkbox', checkbox, true, false],
    ['a list', list(text), ['x'], []],
    ['a group', group({ a: text }), { a: 'x' }, {}],
  ]) {
    it(`${name} stays, as ${JSON.stringify(blank)}`, async () => {
      assert.deepEqual((await edit(list(schema), [stored, stored])).empty('/0').value, [blank, stored]);
      assert.deepEqual((await edit(list(schema), [stored, stored])).apply('/1', clearWhole).value, [stored, blank]);
      assert.deepEqual((await edit(schema, stored)).empty('').value, blank);
      assert.deepEqual((await edit(schema, stored)).apply('', clearWhole).value, blank);
    });
  }
});

describe('emptying an item of a tuple', () => {
  for (const [name, items, stored, index, left] of [
    ['keeps the place of one before others', [number, number], [1, 2], 0, [null, 2]],
    ['drops the last', [number, number], [1, 2], 1, [1]],
    ['drops the empty ones before the last too', [number, number, number], [1, null, 3], 2, [1]],
    ['drops a "" that its item rejects', [number, { ...text, minLength: 1 }, number], [1, '', 3], 2, [1]],
    ['keeps an empty one that is valid', [text, number], ['', 2], 1, ['']],
    ['keeps an invalid one that is filled', [number, number], ['x', 2], 1, ['x']],
    ['stores null in a last one that allows it', [number, nullable(number)], [1, 2], 1, [1, null]],
    ['removes an optional tuple with nothing left', [number, number], [null, 2], 1, undefined],
  ]) {
    it(name, async () => {
      const editor = await edit(group({ t: list(items) }), { t: stored });
      assert.deepEqual(editor.empty(`/t/${index}`).value.t, left);
    });
  }

  it('keeps a row past the items of the tuple', async () => {
    const editor = await edit(list([number], { additionalItems: text }), [1, 'x']);
    assert.deepEqual(editor.empty('/1').value, [1, '']);
  });
});

describe('a free key', () => {
  const schema = { type: 'object', additionalProperties: group({ n: { default: 1 }, m: text }, ['n']) };

  it('is renamed in its position, and it alone takes along what was supplied', async () => {
    const editor = (await edit(schema, {})).enter('/a/m', 'x').enter('/b/m', 'y').apply('/a', renameKey('c'));
    assert.equal(editor.store.text, '{"c":{"m":"x","n":1},"b":{"m":"y","n":1}}');
    assert.deepEqual(editor.store.supplied.toSorted(), ['/b/n', '/c/n']);
  });

  it('with no value yet is renamed without creating its group', async () => {
    assert.deepEqual((await edit(group({ g: schema }), {})).apply('/g/a', renameKey('b')).value, {});
  });

  it('is removed with what was supplied to it', async () => {
    const editor = (await edit(schema, {})).enter('/a/m', 'x').enter('/b/m', 'y').apply('/a', removeKey);
    assert.deepEqual([editor.value, editor.store.supplied], [{ b: { m: 'y', n: 1 } }, ['/b/n']]);
  });
});

it('a value that the form offered counts as supplied', async () => {
  const editor = await edit(group({ a: { const: 'x' } }, ['a']), {});
  editor.apply('/a', accept({ value: 'x' }));
  assert.deepEqual([editor.value, editor.store.supplied], [{ a: 'x' }, ['/a']]);
});
