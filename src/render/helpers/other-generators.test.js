import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { renderOne } from '../../../test/support/render.js';

function itGives(record, cases) {
  for (const [template, expected, file] of cases) {
    it(JSON.stringify(template), async () => assert.equal(await renderOne(template, record, {}, file), expected));
  }
}

describe('codegenr’s helpers', () => {
  itGives({ properties: { a: 1, b: 2 }, required: ['b'], lines: 'x\n\ny' }, [
    [
      '{{set "v" 1}}{{#with_set "v" 2}}{{get "v"}}{{#with_set "v" 3}}{{get "v"}}{{/with_set}}{{get "v"}}{{/with_set}}{{get "v"}}',
      '2321',
    ],
    ['{{#no_empty_lines}}\na\n  \r\n{{gone}}\nb\n{{/no_empty_lines}}\nc', 'a\nb\nc'],
    ['{{#no_empty_lines}}\n{{gone}}\n{{lines}},1\n{{/no_empty_lines}}', '"x\n\ny",1\n', 'a.csv'],
    [
      '{{to_snake_case "MyApi"}} {{to_kebab_case "MyApi"}} {{to_camel_case "my api"}} {{to_pascal_case "my_api"}}',
      'my_api my-api myApi MyApi',
    ],
    ['{{json_to_str required}} {{json_to_str required format="json_pretty"}}', '["b"] [\n  "b"\n]'],
    [
      '{{#each properties}}{{is_oapi3_property_required @key ../required}} {{is_oapi3_property_required @key gone}} {{/each}}',
      'false false true false ',
    ],
  ]);

  it('refuse a format that there is not', () =>
    assert.rejects(renderOne('{{json_to_str this format="xml"}}'), /json_pretty, not "xml"/));
});

describe('Handlebars4Code’s helpers', () => {
  const parameter = [
    { name: 'a<', class: 'Hash', comment: 'one\ntwo' },
    { name: 'b', class: 'String', comment: '' },
  ];
  const data = {
    superclassname: 'Base',
    attributes: [{ class: 'Base' }, { class: 'String' }, { class: 'RainGauge' }, { class: '' }],
    methods: [{ return: 'Chart' }, { return: 'RainGauge' }, {}],
    reposinfo: { require_path: './own/', requirelist: [{ module: 'jquery', variable: '$' }, 'node/file-saver'] },
  };
  const settings = { baseclasslist: ['String'], localclasslist: ['RainGauge'] };
  itGives({ parameter, data, settings, text: 'a\r\n\r\nb\n' }, [
    ['f({{#paramcall parameter}}{{/paramcall}}) g({{paramcall gone}})', 'f(a<,b) g()'],
    ['{{#paramcall parameter}}{{/paramcall}}', 'a&lt;,b', 'a.xml'],
    ['// {{parameterlist parameter "// "}}', '// a<:Hash\n//   one\n//   two\n// b:String'],
    [
      '{{#requirelibs data.reposinfo.requirelist}}{{variable}}={{module}};{{/requirelibs}}',
      '$=jquery;File_saver=node/file-saver;',
    ],
    [
      '{{{require_class_list data settings}}}',
      "const RainGauge = require('./own/raingauge');\nconst Chart = require('chart');",
    ],
    ['{{#requireclass data settings}}{{module}} {{/requireclass}}', './own/raingauge chart '],
    ['{{indent text "// "}}|{{indent text "// " empty=true}}', '// a\r\n\r\n// b\n|// a\r\n//\r\n// b\n'],
    ['{{#indent text indent="# " text=text}}{{/indent}}', '# a\r\n#\r\n# b\n'],
  ]);
});

describe('literal', () => {
  it('is read back by JavaScript as the same value', () => {
    const awkward = fc.constant(JSON.parse('{"__proto__":{"a":"</script>\\u2028"},"b":",\\"__proto__\\":"}'));
    const property = fc.asyncProperty(fc.oneof(fc.jsonValue(), awkward), async (value) => {
      const code = await renderOne('{{literal value}}', { value });
      assert.equal(JSON.stringify(new Function(`return ${code}`)()), JSON.stringify(value));
      assert.doesNotMatch(code, /<\/script/);
    });
    return fc.assert(property, { seed: 4, numRuns: 200 });
  });

  itGives({ literal: 'own', children: [1, 2] }, [
    ['{{literal}} {{#literal}}yes{{/literal}} {{#children}}{{.}}{{/children}}', 'own yes 12'],
  ]);
});
