import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, rootOf, rootsOf, text } from '../../test/support/record.js';
import { choiceKey } from '../schema/choices.ts';
import { sourcedChoices } from './enum-source.ts';
import { compileBuiltIn } from './template.ts';

const schemaWith = (keywords) => group({ pick: text({ watch: { all: 'items', unit: 'unit' }, ...keywords }) });

async function choicesOf(keywords, items) {
  const root = await rootOf(schemaWith(keywords), { items, unit: 'm' });
  return sourcedChoices(root.child('pick'), compileBuiltIn);
}

const from = (settings) => ({ enumSource: [{ source: 'all', ...settings }] });

describe('sourcedChoices', () => {
  it('gives nothing without an enumSource', async () => assert.equal(await choicesOf({}, ['a']), undefined));

  for (const [what, keywords, items, expected] of [
    [
      'a watched list, without repeats or empty items',
      { enumSource: 'all' },
      ['b', '', 'a', 'b', ['c'], null],
      ['b', 'a'],
    ],
    ['an absent list', { enumSource: 'all' }, undefined, []],
    ['a value that is not a list', { enumSource: 'all' }, 'abc', []],
    ['enumValue', { enumSource: 'all', enumValue: '{{item.id}}' }, [{ id: 'a' }, {}], ['a']],
    ['several sources', { enumSource: [['none'], 'all', { source: ['other'] }] }, ['a'], ['none', 'a', 'other']],
    ['one source outside a list', { enumSource: { source: 'all' } }, ['a'], ['a']],
    ['a slice', from({ slice: [1, 3] }), ['a', 'b', 'c', 'd'], ['b', 'c']],
    ['a filter', from({ filter: ' {{item}} ' }), [true, false, 0, 10, null], ['true', '10']],
    ['a value template', from({ value: '{{i}}:{{item}}{{watched.unit}}' }), [5, 6], ['0:5m', '1:6m']],
    ['an ascending sort', from({ sort: 'asc' }), ['w10', 'w2', 'w3'], ['w2', 'w3', 'w10']],
    ['a descending sort', from({ sort: 'desc' }), ['w2', 'w10', 'w3'], ['w10', 'w3', 'w2']],
    ['numbers for a number field', { type: 'number', enumSource: 'all' }, ['1', 2], [1, 2]],
  ]) {
    it(`reads ${what}`, async () => {
      const { choices, keys } = await choicesOf(keywords, items);
      assert.deepEqual(
        choices.map(({ value }) => value),
        expected,
      );
      assert.deepEqual([...keys], expected.map(choiceKey));
    });
  }

  it('takes the title of the first item with a value', async () => {
    const items = [{ id: 'a', name: 'First' }, { id: 'a', name: 'Second' }, { id: 'b' }];
    const { choices } = await choicesOf(from({ value: '{{item.id}}', title: '{{item.name}}' }), items);
    assert.deepEqual(choices, [
      { value: 'a', title: 'First' },
      { value: 'b', title: undefined },
    ]);
  });

  it('gives the same object until a watched value or the template engine changes', async () => {
    const rootWith = await rootsOf(schemaWith({ enumSource: 'all' }));
    const read = (value, compile = compileBuiltIn) => sourcedChoices(rootWith(value).child('pick'), compile);
    const items = ['a'];
    assert.equal(read({ items }), read({ items, other: 1 }));
    assert.notEqual(read({ items }), read({ items, unit: 'm' }));
    assert.notEqual(read({ items, unit: 'm' }), read({ items }));
    assert.notEqual(
      read({ items }),
      read({ items }, (template) => compileBuiltIn(template)),
    );
  });
});
