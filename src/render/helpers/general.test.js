import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderOne } from '../../../test/support/render.js';

describe('helpers', () => {
  const record = {
    n: 2,
    name: 'HTTPServer log_v2',
    list: ['a', 'b'],
    empty: [],
    text: 'one\n\ntwo',
    filename: 'own field',
    rows: [{ id: 1 }, { id: 2 }],
  };

  for (const [template, expected] of [
    [
      '{{eq n 2}} {{eq n "2"}} {{ne n 3}} {{gt n 2}} {{gte n 2}} {{lt n 3}} {{lte n 1}}',
      'true false true false true true false',
    ],
    ['{{and n list}} {{and n empty}} {{or gone empty n}} {{not gone}}', 'true false true true'],
    ['{{#ifcond n "!=" "2"}}a{{else}}b{{/ifcond}}{{#ifcond n ">=" 2}}c{{/ifcond}}{{#eq n 2}}d{{/eq}}', 'bcd'],
    [
      '{{snake_case name}} {{kebab_case name}} {{camel_case name}} {{pascal_case name}} {{capitalize "éa b"}}',
      'http_server_log_v2 http-server-log-v2 httpServerLogV2 HttpServerLogV2 Éa b',
    ],
    ['{{filename " ../Débit  Run #2: 流量 "}} {{filename}}', 'debit_run_2_流量 own field'],
    ['{{lt n 2}} {{lte n 2}} {{gte n 3}} {{eq list list}} {{not empty}}', 'false true false true true'],
    [
      '{{ifcond gone "==" null}} {{ifcond gone "===" null}} {{ifcond n "&&" empty}} {{ifcond n "||" empty}}',
      'true false false true',
    ],
    ['{{indent text 2}}', '  one\n\n  two'],
    ['{{json list 1}}', '[\n "a",\n "b"\n]'],
    ['{{indent text "$& "}}', '$& one\n\n$& two'],
    ['{{join list}}|{{join list "+"}}|{{join gone}}|{{json rows}}', 'a, b|a+b||[{"id":1},{"id":2}]'],
    ['{{#each list}}{{set "last" this}}{{/each}}{{get "last"}}', 'b'],
    ['{{#foreach rows name}}{{@index}}:{{id}}:{{data}};{{/foreach}}', '0:1:HTTPServer log_v2;1:2:HTTPServer log_v2;'],
    ['{{#foreach list this}}{{this}}{{data.n}}{{/foreach}}{{#foreach empty n}}x{{else}}none{{/foreach}}', 'a2b2none'],
    ['{{global_parameter "who"}}{{global_parameter "constructor"}}{{constructor.name}}{{gone.deep}}', 'me'],
  ]) {
    it(template, async () => assert.equal(await renderOne(template, record, { globals: { who: 'me' } }), expected));
  }

  it('takes the caller’s own, and escapes what they give', async () => {
    const helpers = { shout: (text) => text.toUpperCase(), fixed: () => '<' };
    assert.equal(await renderOne('{{shout "a&b"}}{{fixed}}', {}, { helpers }, 'a.xml'), 'A&amp;B&lt;');
  });

  it('prints a number that JavaScript would round with its own digits', async () => {
    assert.equal(
      await renderOne('{{id}} {{json this}} {{gt id 1}}', { id: 12345678901234567890n }),
      '12345678901234567890 {"id":12345678901234567890} true',
    );
  });

  it('reach a schema’s titles, after the record has passed it', async () => {
    const schema = {
      title: 'Run',
      properties: {
        rows: { items: { properties: { u: { title: 'Unit', oneOf: [{ const: 'm', title: 'Metres' }] } } } },
      },
    };
    assert.equal(
      await renderOne(
        '{{@schema.title}}: {{#each rows}}{{title_of "rows.u"}} {{label_of "rows.u" u}}{{/each}}',
        { rows: [{ u: 'm' }] },
        { schema },
      ),
      'Run: Unit Metres',
    );
    await assert.rejects(
      renderOne('', { rows: [{ u: 'x' }] }, { schema }),
      ({ message, errors }) => message.includes('Rows › Row 1 › Unit') && errors.length === 1,
    );
  });
});
