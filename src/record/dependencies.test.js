import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, rootOf, rootsOf, text } from '../../test/support/record.js';
import { applies, dependenciesHold, dependenciesOf } from './dependencies.ts';

const dependingOn = (dependencies) => text({ options: { dependencies } });

describe('dependencies', () => {
  it('are read only from an object', () => {
    assert.deepEqual(dependenciesOf({ keywords: dependingOn({ a: 1 }) }), [['a', 1]]);
    assert.deepEqual(dependenciesOf({ keywords: dependingOn(['a']) }), []);
  });

  for (const [wanted, matching, others] of [
    ['x', ['x'], ['y', undefined]],
    [1, [1], ['1', true]],
    [true, [true, 'x', [0]], [false, undefined, '', []]],
    [false, [false, undefined, []], [true, [0]]],
    [
      ['x', { a: 1 }],
      ['x', { a: 1 }],
      ['y', undefined],
    ],
    [{ a: 1, b: [2] }, [{ a: 1, b: [2], c: 3 }], [{ a: 1 }, 'x']],
    [{}, [{ a: 1 }], [undefined, []]],
  ]) {
    it(`match ${JSON.stringify(wanted)}`, async () => {
      const rootWith = await rootsOf(group({ a: {}, b: dependingOn({ a: wanted }) }));
      const holds = (a) => dependenciesHold(rootWith({ a }).child('b'));
      assert.deepEqual([...matching, ...others].filter(holds), matching);
    });
  }

  it('name a sibling, a dotted path or a path from the root, and must all hold', async () => {
    const field = dependingOn({ 'x.y': 1, 'p.q': 2, 'root.top': 3 });
    const rootWith = await rootsOf(group({ inner: group({ 'x.y': {}, field }) }));
    const holds = (sibling, q, top) =>
      dependenciesHold(rootWith({ top, inner: { 'x.y': sibling, p: { q } } }).at(['inner', 'field']));
    assert.deepEqual([holds(1, 2, 3), holds(0, 2, 3), holds(1, 0, 3), holds(1, 2, 0)], [true, false, false, false]);
  });

  it('count in every subschema of a field', async () => {
    const schema = group({ b: { allOf: [dependingOn({ a: 1 })] } }, { allOf: [group({ b: text() })] });
    const rootWith = await rootsOf(schema);
    assert.deepEqual(
      [1, 2].map((a) => dependenciesHold(rootWith({ a }).child('b'))),
      [true, false],
    );
  });

  it('are followed through nine fields and no further', async () => {
    const keys = [...'abcdefghijk'];
    const fields = keys.slice(1).map((key, index) => [key, dependingOn({ [keys[index]]: true })]);
    const value = Object.fromEntries(keys.map((key) => [key, key !== 'a']));
    const root = await rootOf(group(Object.fromEntries(fields)), value);
    assert.deepEqual(
      keys.filter((key) => dependenciesHold(root.child(key))),
      ['a', 'k'],
    );
  });

  it('may form a cycle', async () => {
    const root = await rootOf(group({ a: dependingOn({ b: 'x' }), b: dependingOn({ a: 'x' }) }), { a: 'x', b: 'x' });
    assert.equal(dependenciesHold(root.child('a')), true);
  });
});

describe('applies', () => {
  it('is false where a dependency or a condition hides the field', async () => {
    const condition = { if: { required: ['a'] }, then: group({ c: text() }) };
    const rootWith = await rootsOf(group({ a: text(), b: dependingOn({ a: 'x' }) }, condition));
    const shown = (value) => ['a', 'b', 'c'].filter((key) => applies(rootWith(value).child(key)));
    assert.deepEqual([shown({}), shown({ a: 'y' }), shown({ a: 'x' })], [['a'], ['a', 'c'], ['a', 'b', 'c']]);
    assert.deepEqual([applies(rootWith({})), dependenciesHold(rootWith({}))], [true, true]);
  });
});
