import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { filesOf, renderOne } from '../../test/support/render.js';
import { render } from './index.ts';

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

  it('are not made by a template that only prints', async () => {
    const printing = '### CONSOLE\nhi\n### /CONSOLE\n';
    assert.deepEqual(await render({ 'a.hbs': `${printing}\n` }, {}), { files: [], console: 'hi\n' });
    assert.deepEqual(await filesOf({ 'a.hbs': `${printing}text`, 'empty.hbs': '' }, {}), { a: 'text', empty: '' });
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
    ['a\tb\n{{a}}\t{{b}}', { a: '1e-3', b: '＝1' }, "a\tb\n1e-3\t'＝1"],
    ['"say ""{{a}}"", twice",{{b}}', { a: 'hi', b: '+.5' }, '"say ""hi"", twice",+.5'],
    ['{{a}}=1', { a: '=' }, "'==1"],
    ['=A1*{{a}}', { a: 2 }, '=A1*2'],
  ]) {
    it(`${JSON.stringify(template)} is whole cells in CSV`, async () =>
      assert.equal(await renderOne(template, record, {}, 'a.csv'), expected));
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
