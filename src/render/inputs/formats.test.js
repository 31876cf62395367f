import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderOne } from '../../../test/support/render.js';
import { stringify } from '../../source/stringify.ts';
import { readOtherFormat } from './formats.ts';

const read = (text, file) => readOtherFormat(typeof text === 'string' ? Buffer.from(text) : text, file);
const valueOf = async (text, file) => (await read(text, file)).exact.value;

it('TOML keeps the digits of a large number, and a date as it is written', async () => {
  const { exact } = await read('id = 9007199254740993\nat = [1979-05-27, 1979-05-27T07:32:00, 07:32:00.250]', 'a.toml');
  assert.equal(stringify(exact), '{"id":9007199254740993,"at":["1979-05-27","1979-05-27T07:32:00","07:32:00.250"]}');
});

describe('XML', () => {
  it('keeps attributes, text and repeated elements', async () => {
    const xml =
      '<!DOCTYPE a [<!ENTITY e "x">]><a id="007">\n<b>&e;&lt;<![CDATA[<i>]]></b><b k="1"> t</b><!-- c --><p:c/></a>';
    assert.deepEqual(await valueOf(xml, '-'), {
      a: { '@id': '007', b: ['x<<i>', { '@k': '1', '#text': ' t' }], 'p:c': '' },
    });
  });

  for (const [xml, expected] of [
    ['<a><b>1</b><c>2</c><b>3</b></a>', 'b=1 c=2 b=3 |2'],
    ['<a>x<b>1</b>y</a>', '#text=x b=1 #text=y |1'],
    ['<a k="v"><c>2</c></a>', 'c=2 |0'],
  ]) {
    it(`gives the children of ${xml} in order`, async () => {
      const template = '{{#each (children a)}}{{name}}={{value}} {{/each}}|{{lookup (children a "b") "length"}}';
      assert.equal(await renderOne(template, await valueOf(xml, 'a.xml')), expected);
    });
  }

  it('is read in its declared encoding', async () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?><a>\xb3</a>', 'latin1');
    assert.deepEqual(await valueOf(bytes, 'a.xml'), { a: 'ł' });
    const undeclared = Buffer.from('<a>\xb3</a>', 'latin1');
    const readings = await Promise.all([bytes, undeclared].map((one) => read(one, 'a.xml')));
    assert.deepEqual(
      readings.map(({ isEncodingGuessed }) => isEncodingGuessed),
      [false, true],
    );
  });
});

it('GraphQL gives its types, with their extensions, and its operations', async () => {
  const sdl = `"A place" type Site implements Node { tags: [String!] } extend type Site { code: ID! }
    enum State { ON OFF @deprecated(reason: "x") } input Filter { limit: Int = 5 } union Any = Site
    type Query { sites(filter: Filter): [Site]! }`;
  const { schema, definitions, operations } = await valueOf(sdl, 'a.graphql');
  const [site, state, filter, any] = definitions;
  assert.deepEqual([schema.query, schema.mutation], ['Query', null]);
  assert.deepEqual([site.type, site.description, site.implementsInterfaces], ['Object', 'A place', ['Node']]);
  assert.deepEqual(
    site.fields.map(({ fieldType }) => fieldType),
    [
      { name: null, required: false, listOf: { name: 'String', required: true, listOf: null } },
      { name: 'ID', required: true, listOf: null },
    ],
  );
  assert.deepEqual(state.values[1].directives, [{ name: 'deprecated', arguments: [['reason', 'x']] }]);
  assert.deepEqual([filter.inputs[0].defaultValue, any.unionOf], [5, ['Site']]);
  assert.deepEqual(
    operations.map((one) => [one.operation, one.name, one.arguments[0].name, one.typeText]),
    [['query', 'sites', 'filter', '[Site]!']],
  );
});

it('YAML is not taken for another format', async () => {
  for (const yaml of ['type: object', 'type of site: {a: 1}', 'input a\n  b: 1'])
    assert.equal(await read(yaml, '-'), undefined);
});

describe('a file that cannot be used', () => {
  for (const [file, text, message, line] of [
    ['a.xml', '<a>\n<b></a>', /end tag/, 2],
    ['a.xml', '<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>', /&e; is from outside/],
    ['a.xml', '<!DOCTYPE a [<!ENTITY e "x"><!ENTITY f "&e;&e;">]><a>&f;</a>', /&f; holds markup or other entities/],
    [
      'a.xml',
      `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(100_000)}">]><a>${'&e;'.repeat(300)}</a>`,
      /expand to more than 20 MB/,
    ],
    ['a.xml', '<a>'.repeat(300) + '</a>'.repeat(300), /limit of 200 levels/],
    ['a.xml', '<a>'.repeat(50_000), /limit of 200 levels/],
    ['a.xml', ' '.repeat(21 * 2 ** 20), /limit of 20 MB/],
    ['a.graphql', 'type A {\n b }', /Expected ":"/, 2],
    ['a.graphql', '{ sites }', /not a query/],
    ['a.graphql', `type A { b: ${'['.repeat(300)}A${']'.repeat(300)} }`, /limit of 200 levels/],
    ['a.toml', 'a = 1\nb = ', /Invalid TOML/, 2],
    ['a.toml', 'a = 1\nb =\u00a02', /no-break space/, 2],
    ['a.graphql', 'type\u00a0A { b: Int }', /no-break space/, 1],
    ['a.toml', '```toml\na = 1\n```', /Markdown code fence/, 1],
    ['a.graphql', '```graphql\ntype A { b: Int }\n```', /Markdown code fence/, 1],
    ['a.xml', '```xml\n<a/>\n```', /Markdown code fence/, 1],
    ['a.xml', '', /file is empty/],
    ['a.graphql', '\n', /file is empty/],
    ['a.toml', '[a]\nb = [inf]', /a\.b\.0 is inf or nan/],
    ['a.graphql', 'type A { b(c: Float = 1e999): Int }', /Infinity/],
  ]) {
    it(`${file} gives ${message}`, async () => {
      const { error } = await read(text, file);
      assert.match(error.message, message);
      assert.equal(error.position?.line, line);
    });
  }
});
