import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileBuiltIn, printed, remembering, variablesIn } from './template.ts';

describe('templates', () => {
  it('lists the variables as steps', () => {
    assert.deepEqual(variablesIn('{{ site.name }}-{{id}} {x} {{}}'), [['site', 'name'], ['id']]);
  });

  it('prints scalars and lists, and nothing for the rest', () => {
    const values = ['a', 0, false, [1, ['b', 2]], undefined, null, { a: 1 }];
    assert.deepEqual(values.map(printed), ['a', '0', 'false', '1, b, 2', '', '', '']);
  });

  for (const [template, expected] of [
    ['{{ site.name }}/{{site.name}}', '$& Creek/$& Creek'],
    ['{{rows.length}} {{rows.1}}', '2 b'],
    ['{{site.length}}', '40'],
    ['[{{absent.name}}{{constructor}}{{site.name.length}}]', '[]'],
  ]) {
    it(`fills in ${template}`, () => {
      assert.equal(compileBuiltIn(template)({ site: { name: '$& Creek', length: 40 }, rows: ['a', 'b'] }), expected);
    });
  }

  it('compiles each text once', (t) => {
    const spy = t.mock.fn(compileBuiltIn);
    const compile = remembering(spy);
    const results = ['{{a}}', '{{a}}!', '{{a}}'].map((template, a) => compile(template)({ a }));
    assert.deepEqual(results, ['0', '1!', '2']);
    assert.equal(spy.mock.callCount(), 2);
  });
});
