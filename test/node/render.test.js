import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { render, RenderError } from 'schema-form/render';

const filesOf = async (templates, record, options) =>
  Object.fromEntries((await render(templates, record, options)).files.map(({ path, content }) => [path, content]));
const one = async (template, record = {}, options = {}, name = 'out.txt') =>
  (await filesOf({ [`${name}.hbs`]: template }, record, options))[name];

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
    ['{{indent text "$& "}}', '$& one\n\n$& two'],
    ['{{join list}}|{{join list "+"}}|{{join gone}}|{{json rows}}', 'a, b|a+b||[{"id":1},{"id":2}]'],
    ['{{#each list}}{{set "last" this}}{{/each}}{{get "last"}}', 'b'],
    ['{{#foreach rows name}}{{@index}}:{{id}}:{{data}};{{/foreach}}', '0:1:HTTPServer log_v2;1:2:HTTPServer log_v2;'],
    ['{{#foreach list this}}{{this}}{{data.n}}{{/foreach}}{{#foreach empty n}}x{{else}}none{{/foreach}}', 'a2b2none'],
    ['{{global_parameter "who"}}{{global_parameter "constructor"}}{{constructor.name}}{{gone.deep}}', 'me'],
  ]) {
    it(template, async () => assert.equal(await one(template, record, { globals: { who: 'me' } }), expected));
  }

  it('takes the caller’s own, and escapes what they give', async () => {
    const helpers = { shout: (text) => text.toUpperCase(), fixed: () => '<' };
    assert.equal(await one('{{shout "a&b"}}{{fixed}}', {}, { helpers }, 'a.xml'), 'A&amp;B&lt;');
  });

  it('prints a number that JavaScript would round with its own digits', async () => {
    assert.equal(
      await one('{{id}} {{json this}} {{gt id 1}}', { id: 12345678901234567890n }),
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
      await one(
        '{{@schema.title}}: {{#each rows}}{{title_of "rows.u"}} {{label_of "rows.u" u}}{{/each}}',
        { rows: [{ u: 'm' }] },
        { schema },
      ),
      'Run: Unit Metres',
    );
    await assert.rejects(
      one('', { rows: [{ u: 'x' }] }, { schema }),
      ({ message, errors }) => message.includes('rows › Row 1 › Unit') && errors.length === 1,
    );
  });
});

describe('files', () => {
  it('come one from each row, with partials, and text to print', async () => {
    const main =
      'dropped\r\n{{#each rows}}\r\n  ### FILE sites/{{id}}.txt\r\n{{> line}}\r\n### CONSOLE\r\nwrote {{id}}\r\n### /CONSOLE\r\n  ### /FILE\r\n{{/each}}\r\n';
    const templates = { 'main.hbs': main, 'parts/_line.hbs': 'Site {{id}}\n', 'docs/plain.md.hbs': '### FILES\n' };
    assert.deepEqual(await render(templates, { rows: [{ id: 'a' }, { id: 'b' }] }), {
      files: [
        { path: 'sites/a.txt', content: 'Site a\n' },
        { path: 'sites/b.txt', content: 'Site b\n' },
        { path: 'docs/plain.md', content: '### FILES\n' },
      ],
      console: 'wrote a\r\nwrote b\r\n',
    });
    assert.deepEqual(Object.keys(await filesOf(templates, { rows: [] })), ['docs/plain.md']);
  });

  it('are each escaped by their own type, also from one template', async () => {
    const sections = ['a.xml', 'a.html', 'a.json', 'a.csv', 'a.py'].map(
      (name) => `### FILE ${name}\n{{> value}}\n### /FILE\n`,
    );
    const files = await filesOf({ 'all.hbs': sections.join(''), '_value.hbs': '{{text}}' }, { text: '=<a>, "b"\n' });
    assert.deepEqual(Object.values(files), [
      '=&lt;a&gt;, &quot;b&quot;&#10;',
      '=&lt;a&gt;, &quot;b&quot;&#10;',
      '=<a>, \\"b\\"\\n',
      '"\'=<a>, ""b""\n"',
      '=<a>, "b"\n',
    ]);
  });

  for (const [template, record, expected] of [
    ['{{a}},{{b}},{{c}}', { a: -1.5, b: '-2', c: '-2+3' }, "-1.5,-2,'-2+3"],
    ['"{{a}}",{{a}} and {{b}},x', { a: 'p"q', b: 'r,s' }, '"p""q","p""q and r,s",x'],
    ['{{gone}}{{a}};{{b}}', { a: ' @SUM(A1)', b: 'x;y' }, `' @SUM(A1);"x;y"`],
    ['=A1*{{a}}', { a: 2 }, '=A1*2'],
  ]) {
    it(`${template} is whole cells in CSV`, async () =>
      assert.equal(await one(template, record, {}, 'a.csv'), expected));
  }

  it('keep any text as it is, and take no value for a marker', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.constantFrom(
            '\n### /FILE\n',
            '\n### FILE ../x\n',
            '### CONSOLE',
            '{{x}}',
            '"',
            '\\',
            '\ue000',
            '<',
            'é',
            '$&',
            ' ',
          ),
        ),
        async (parts) => {
          const text = parts.join('');
          const template =
            '### FILE a.txt\n{{text}}|{{{text}}}\n### /FILE\n### FILE b.json\n["{{text}}", {{json text}}]\n### /FILE\n';
          const { files, console } = await render({ 't.hbs': template }, { text });
          assert.deepEqual(
            [files.length, console, files[0].content, JSON.parse(files[1].content)],
            [2, '', `${text}|${text}\n`, [text, text]],
          );
        },
      ),
      { seed: 8, numRuns: 200 },
    ));
});

describe('a template that fails', () => {
  for (const [what, templates, place, cause] of [
    ['a tag that cannot be read', { 'a.hbs': 'x\n{{a b=}}' }, 'a.hbs:2', /cannot be read/],
    ['a block that is not closed', { 'a.hbs': '{{#if a}}\nx\n{{/each}}' }, 'a.hbs:1', /doesn't match/],
    [
      'an unknown helper in a partial',
      { 'a.hbs': '{{> p}}', '_p.hbs': '\n\n{{nope 1}}' },
      '_p.hbs:3',
      /no helper "nope"/,
    ],
    ['a missing partial', { 'a.hbs': '\n{{> gone}}' }, 'a.hbs:2', /partial gone/],
    ['a partial in a circle', { 'a.hbs': '{{> p}}', '_p.hbs': '{{> p}}' }, '_p.hbs:1', /without end/],
    ['a wrong operator', { 'a.hbs': '{{#ifcond 1 "=" 1}}{{/ifcond}}' }, 'a.hbs:1', /not an operator/],
    ['an open marker', { 'a.hbs': '\n### FILE x\n' }, 'a.hbs:2', /no ### \/FILE/],
    ['a stray marker', { 'a.hbs': '\n\n### /FILE\n' }, 'a.hbs:3', /closes nothing/],
    ['a path that leaves the folder', { 'a.hbs': '\n### FILE out/{{up}}/x\n### /FILE' }, 'a.hbs:2', /outside/],
    ['an absolute path', { 'a.hbs': '### FILE /x\n### /FILE' }, 'a.hbs:1', /outside/],
    ['an empty path', { 'a.hbs': '### FILE {{gone}}\n### /FILE' }, 'a.hbs:1', /no name/],
    ['two files at one path', { 'x.hbs': '', 'y.hbs': '### FILE X\n### /FILE' }, 'y.hbs:1', /clashes/],
  ]) {
    it(`names the file and the line of ${what}`, () =>
      assert.rejects(render(templates, { up: '../..' }), (error) => {
        assert.ok(error instanceof RenderError);
        assert.equal(`${error.file}:${error.line}`, place);
        return cause.test(error.message);
      }));
  }
});

describe('resolve', () => {
  const options = { resolve: true, refs: { 'units.json': { symbol: 'm', base: { $ref: '#' } } } };

  it('marks each resolved object, and cuts a circle', async () => {
    const record = {
      a: { $ref: '#/defs/Node', note: 'own' },
      unit: { $ref: 'units.json' },
      defs: { Node: { type: 'node', next: { $ref: '#/defs/Node' } } },
    };
    const marks = { 'x-fromRef': '#/defs/Node', 'x-refName': 'Node' };
    assert.deepEqual(JSON.parse(await one('{{json a}}', record, options)), {
      type: 'node',
      next: { type: 'node', ...marks, $ref: '#/defs/Node' },
      note: 'own',
      ...marks,
    });
    assert.equal(await one('{{unit.x-refName}} {{unit.base.symbol}}', record, options), 'units m');
  });

  it('is not hung by references that only lead to each other, or that multiply', async () => {
    assert.equal(await one('{{a.x-refName}}', { a: { $ref: '#/b' }, b: { $ref: '#/a' } }, options), 'b');
    const levels = Object.fromEntries(
      Array.from({ length: 50 }, (_, level) => [
        `d${level}`,
        { l: { $ref: `#/d${(level + 1) % 50}` }, r: { $ref: `#/d${(level + 1) % 50}` } },
      ]),
    );
    assert.equal(await one('{{d0.l.r.x-refName}}', levels, options), 'd2');
    await assert.rejects(one('{{json d0}}', levels, options), /expand to more than/);
  });

  it('names a broken reference', () =>
    assert.rejects(one('', { a: [{ $ref: '#/gone' }] }, options), /"#\/gone" at #\/a\/0/));
});
