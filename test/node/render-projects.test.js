import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { cli, folderWith } from '../support/cli.js';

function filesIn(...steps) {
  const folder = join(...steps);
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

function renderFolders(t, files, flags = ['--templates', 't']) {
  const folder = folderWith(t, { 'r.json': { name: 'weir' }, ...files });
  const { status, stderr } = cli(folder, ['render', ...flags, '--out', 'out', 'r.json']);
  return { status, stderr, files: status === 0 ? filesIn(folder, 'out') : undefined };
}

describe('template folders', () => {
  it('are merged, and a later one’s file counts', (t) => {
    const given = {
      'a/x.hbs': '{{> p}}',
      'a/y.hbs': 'old',
      'a/assets/1': '1',
      'b/_p.hbs': 'p',
      'b/y.hbs': 'new',
      'b/z.mustache': '{{name}}',
    };
    const { files } = renderFolders(t, given, ['--templates', 'a', '--templates', 'b']);
    assert.deepEqual(files, { 'assets/1': '1', x: 'p', y: 'new', z: 'weir' });
  });

  it('may be laid out as byoskill’s', (t) => {
    const { files, stderr } = renderFolders(t, {
      'package.json': { type: 'module' },
      't/templates/src/a.js.handlebars': '{{> field}}',
      't/partials/field.handlebars': '{{shout name}} {{literal name}}',
      't/helpers/shout.js': 'exports.shout = (text) => text.toUpperCase();',
      't/assets/lib/b.js': 'b',
      't/generation.js': '',
    });
    assert.deepEqual(files, { 'lib/b.js': 'b', 'src/a.js': 'WEIR "weir"' });
    assert.match(stderr, /generation.js: warning: This script is not run/);
  });

  it('are plain if only their subfolders’ names are like byoskill’s', (t) => {
    const { files } = renderFolders(t, { 't/templates/a.hbs': '{{> p}}', 't/partials/_p.hbs': 'p', 't/assets/b': 'b' });
    assert.deepEqual(files, { 'assets/b': 'b', 'templates/a': 'p' });
  });

  it('name a partial’s own file in an error', (t) => {
    const { stderr } = renderFolders(t, { 't/templates/a.hbs': '{{> p}}', 't/partials/p.hbs': '\n{{gone 1}}' });
    assert.match(stderr, /t\/partials\/p.hbs:2: There is no helper "gone"/);
  });

  it('that give nothing say why', (t) => {
    const { stderr } = renderFolders(t, { 't/a.hbs': '{{#operations}}\n### FILE a\n### /FILE\n{{/operations}}' });
    assert.match(stderr, /t\/a.hbs:1: warning: \{\{#operations\}\} is neither[^]*No ### FILE of a.hbs was reached/);
    assert.match(renderFolders(t, { 't/a.hbs': '{{gone}}' }).stderr, /Every file is empty/);
  });
});

describe('a folder of helpers', () => {
  const flags = ['--templates', 't', '--helpers', 'h'];

  it('may have modules of each kind', (t) => {
    const given = {
      't/a.hbs': '{{one 0}}{{two name}}{{three 0}}{{four 0}}{{five 0}}',
      'h/a.mjs': 'export const one = () => 1;',
      'h/two.js': 'module.exports = (text) => text.slice(0, 2);',
      'h/deep/b.cjs': 'module.exports = (handlebars) => handlebars.registerHelper("three", () => 3);',
      'h/four.js': 'exports.__esModule = true; exports.default = () => 4;',
      'h/five.cjs': 'exports.other = () => require("./data.json").five;',
      'h/data.json': { five: 5 },
    };
    assert.deepEqual(renderFolders(t, given, flags).files, { a: '1we345' });
  });

  it('may not have Rhai', (t) => {
    const { status, stderr } = renderFolders(t, { 't/a.hbs': '', 'h/dart_type.rhai': '' }, flags);
    assert.equal(status, 2);
    assert.match(stderr, /h\/dart_type.rhai is written in Rhai/);
  });
});

describe('a project', () => {
  const FILES = {
    'p/api.yaml': 'site: {$ref: "#/a"}\na: {name: weir}',
    'p/types.graphql': 'type Query { sites: Int }',
    'p/t/a.hbs': '{{twice site.name}} {{global_parameter "n"}}',
    'p/u/b.hbs': '{{#each operations}}{{operation}} {{name}}{{/each}}',
    'p/h/twice.cjs': 'module.exports = (text) => text + text;',
  };
  const api = {
    source: 'api.yaml',
    templates: ['t'],
    output: 'out',
    custom_helpers: ['h'],
    intermediate: 'model',
    global_parameters: { n: 1 },
  };
  const graph = { source: 'types.graphql', templates: 'u', output: 'out/graph' };
  const TOML = `[api]\nsource = "./api.yaml"\ntemplates = ["t"]\noutput = "out"\ncustom_helpers = ["h"]\nintermediate = "model"
global_parameters = { n = 1 }\n[graph]\nsource = "types.graphql"\ntemplates = ["u"]\noutput = "out/graph"`;

  for (const [name, project] of [
    ['p/codegenr.toml', TOML],
    ['p/project.json', { api, graph }],
    ['p/project.yaml', `api: ${JSON.stringify(api)}\ngraph: ${JSON.stringify(graph)}`],
  ]) {
    it(`in ${name} runs each section, from its own folder`, (t) => {
      const folder = folderWith(t, { ...FILES, [name]: project });
      assert.equal(cli(folder, ['render', name]).status, 0);
      assert.deepEqual(filesIn(folder, 'p/out'), { a: 'weirweir 1', 'graph/b': 'query sites' });
      assert.equal(JSON.parse(filesIn(folder, 'p/model')['resolved.json']).site['x-refName'], 'a');
    });
  }

  it('runs only the named sections, and takes --set', (t) => {
    const folder = folderWith(t, { ...FILES, 'p/p.json': { api, graph } });
    cli(folder, ['render', 'p/p.json', 'api', '--set', 'n=2']);
    assert.deepEqual(filesIn(folder, 'p/out'), { a: 'weirweir 2' });
  });

  for (const [project, message, sections = []] of [
    [{ api }, /no section "other". It has api/, ['other']],
    [{ api, graph: { ...graph, output: undefined } }, /section "graph", output is missing/],
    [{ api, graph: { ...graph, source: 'https://example.org/a' } }, /nothing is fetched/],
    [{ api, graph: { ...graph, templates: 't' } }, /no helper "twice"/],
    [{ api, again: api }, /Two sections write/],
    [{ name: 'a record' }, /is not a project file/],
  ]) {
    it(`writes nothing after ${message}`, (t) => {
      const folder = folderWith(t, { ...FILES, 'p/p.json': project });
      const { status, stderr } = cli(folder, ['render', 'p/p.json', ...sections]);
      assert.match(stderr, message);
      assert.deepEqual([status > 0, existsSync(join(folder, 'p/out'))], [true, false]);
    });
  }
});
