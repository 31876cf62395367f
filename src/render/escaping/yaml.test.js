import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'yaml';
import { renderOne } from '../../../test/support/render.js';

const SIGNS = [
  ...'ab1 \n\t:#-?,[]{}&*!|>\'"%@`\\~é😀\x00\x85\u2028',
  ': ',
  ' #',
  '---',
  'no',
  'null',
  '1e3',
  '0o7',
  '2024-01-01',
];
const texts = (signs) => fc.array(fc.constantFrom(...signs), { maxLength: 6 }).map((parts) => parts.join(''));
const yamlOf = (template, record, options) => renderOne(template, record, options, 'a.yaml');

describe('any text in YAML is read back as it is', () => {
  for (const [template, expected] of [
    ['a: {{text}}\nb: 1', (text) => ({ a: text, b: 1 })],
    ['a: "<{{text}}>" # it\'s {{text}}\nb: 1', (text) => ({ a: `<${text}>`, b: 1 })],
    ["a: 'it''s {{text}}'\r\nb: {{text}}\r\n", (text) => ({ a: `it's ${text}`, b: text })],
    ['- x {{text}} y\n- - {{text}}', (text) => [`x ${text} y`, [text]]],
    ['a: [{{text}}, {b: {{text}} }]', (text) => ({ a: [text, { b: text }] })],
    ['k{{text}}k: 1', (text) => ({ [`k${text}k`]: 1 })],
  ]) {
    it(`in ${JSON.stringify(template)}`, () => {
      const property = fc.asyncProperty(texts(SIGNS), async (text) =>
        assert.deepEqual(parse(await yamlOf(template, { text })), expected(text)),
      );
      return fc.assert(property, { seed: 6, numRuns: 400 });
    });
  }

  it('in a block', () => {
    const printable = SIGNS.filter((sign) => !'\x00\x85\u2028'.includes(sign));
    const property = fc.asyncProperty(texts(printable), async (text) => {
      const yaml = await yamlOf('- a: |\n    {{text}}.\n  b: {{text}}\n- |-\n  {{text}}.', { text });
      assert.deepEqual(parse(yaml), [{ a: `${text}.\n`, b: text }, `${text}.`]);
    });
    return fc.assert(property, { seed: 7, numRuns: 400 });
  });
});

it('YAML that needs no quotes gets none', async () => {
  const template =
    'a: {{name}}\nb: {{n}}\nc: [{{join list}}]\nd: {{json list}}\ne: |\n{{indent lines 2}}\nf: {{global_parameter "port"}}\ng: {{gone}}\nh: {{day}}';
  const record = { name: "It's a:b, c#", n: 1.5, list: ['x', 'y z'], lines: 'p: 1\nq', day: '2024-01-01' };
  assert.equal(
    await yamlOf(template, record, { globals: { port: '80' } }),
    'a: It\'s a:b, c#\nb: 1.5\nc: [x, y z]\nd: ["x","y z"]\ne: |\n  p: 1\n  q\nf: 80\ng: \nh: 2024-01-01',
  );
});
