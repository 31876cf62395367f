import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Lines } from './lines.ts';
import { readYaml } from './read-yaml.ts';
import { stringify } from './stringify.ts';

const read = (text) => readYaml(text, new Lines(text));

describe('readYaml', () => {
  for (const [what, text, json] of [
    ['digits and the order of keys', 'b: 1.50\n2024: 9007199254740993', '{"b":1.50,"2024":9007199254740993}'],
    ['other scalars', '[0x10, .5, no, true, ~, 2024-01-02]', '[16,0.5,"no",true,null,"2024-01-02"]'],
    ['a merge key', '- &x { a: 1, b: 1 }\n- { b: 2, <<: *x }', '[{"a":1,"b":1},{"b":2,"a":1}]'],
    ['an ordered map', '- !!omap [&p { b: 1.50 }, a: 2]\n- *p', '[[{"b":1.50},{"a":2}],{"b":1.50}]'],
    ['pairs, also in YAML 1.1', '%YAML 1.1\n---\n!!pairs [a: 1, a: 2]', '[{"a":1},{"a":2}]'],
    ['a set', '!!set { a, b }', '{"a":null,"b":null}'],
    ['binary data', '!!binary |\n  R0lG\n  ODlh\n', '"R0lGODlh"'],
    ['other tagged scalars', '[!!timestamp 2001-12-14, !!float 1, !!str 1]', '["2001-12-14",1,"1"]'],
    ['keys that only look like one', '[{ "<<": {} }, { <<: 1 }]', '[{"<<":{}},{"<<":1}]'],
    ['an anchor name that is used again', '[&x 1, &y [*x], &x 2, *y, *x]', '[1,[1],2,[1],2]'],
    ['CR line endings and an empty last document', 'a: 1\rb: 2\r---\r', '{"a":1,"b":2}'],
  ]) {
    it(`reads ${what}`, () => {
      const { exact, parseErrors } = read(text);
      assert.deepEqual([stringify(exact), parseErrors], [json, []]);
    });
  }

  const tripling = Array.from({ length: 30 }, (_, level) => `- &a${level + 1} [*a${level}, *a${level}, *a${level}]`);
  for (const [kind, text] of [
    ['empty', '# note'],
    ['yaml', 'a: [1,\nb: 2'],
    ['yamlDocuments', 'a: 1\n---\nb: 2'],
    ['yamlNumber', 'a: .inf'],
    ['yamlKey', '[a]: 1'],
    ['yamlAlias', 'a: &x [*x]'],
    ['tooDeep', `a: ${'['.repeat(5000)}`],
    ['yamlExpansion', ['- &a0 [x]', ...tripling].join('\n')],
  ]) {
    it(`stops with the error ${kind}`, () => {
      const { exact, parseErrors } = read(text);
      assert.deepEqual([exact, parseErrors.map((error) => error.kind)], [undefined, [kind]]);
    });
  }
});
