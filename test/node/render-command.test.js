import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import ts from 'typescript';
import { PROJECT } from '../../scripts/static-server.mjs';
import { cli, folderWith } from '../support/cli.js';

const RENDER = ['render', '--templates', 't', '--out', 'out'];
const read = (...path) => readFileSync(join(...path), 'utf8');

describe('schema-form render', () => {
  it('renders a folder, copies its assets, and takes globals, helpers and references to other files', (t) => {
    const folder = folderWith(t, {
      't/a.txt.hbs': Buffer.from(
        '\ufeff{{twice site.name}} {{global_parameter "v"}} {{site.x-refName}} {{#each codes}}{{@key}} {{/each}}\n### CONSOLE\nDone\n### /CONSOLE\n',
        'utf16le',
      ),
      't/assets/img/raw.hbs': Buffer.from([0xff, 0, 1]),
      'helpers.cjs': 'module.exports = { twice: (text) => text + text };',
      'data/run.yaml': 'site:\n  $ref: sites/weir.json\ncodes: {404: a, 200: b}',
      'data/sites/weir.json': { name: 'é' },
    });
    const { status, stdout } = cli(folder, [
      ...RENDER,
      '--resolve',
      '--set',
      'v=1=2',
      '--helpers',
      'helpers.cjs',
      'data/run.yaml',
    ]);
    assert.deepEqual(
      [status, stdout, read(folder, 'out/a.txt'), [...readFileSync(join(folder, 'out/assets/img/raw.hbs'))]],
      [0, 'Done\n', 'éé 1=2 weir 404 200 \n', [0xff, 0, 1]],
    );
  });

  it('writes no file if a template fails, or if the record is not valid', (t) => {
    const folder = folderWith(t, {
      't/a.txt.hbs': 'fine',
      't/z.txt.hbs': '\n{{nope 1}}',
      's.json': { required: ['site'] },
    });
    for (const [flags, cause] of [
      [[], /t\/z\.txt\.hbs:2: There is no helper/],
      [['--schema', 's.json'], /-:1:1: error: Site: Fill in/],
    ]) {
      const { status, stderr } = cli(folder, [...RENDER, ...flags, '-'], '{}');
      assert.deepEqual([status, cause.test(stderr), existsSync(join(folder, 'out'))], [1, true, false]);
    }
  });

  it('does not follow a link out of --out', (t) => {
    const folder = folderWith(t, { 't/a.txt.hbs': 'a', 't/sub/b.txt.hbs': 'b', 'elsewhere/kept.txt': '' });
    mkdirSync(join(folder, 'out'));
    symlinkSync('../elsewhere', join(folder, 'out/sub'));
    assert.match(cli(folder, [...RENDER, '-'], '{}').stderr, /leads outside --out/);
    assert.deepEqual(
      [readdirSync(join(folder, 'out')), readdirSync(join(folder, 'elsewhere'))],
      [['sub'], ['kept.txt']],
    );
  });
});

describe('the examples in demo/templates', () => {
  function rendered(t, name, flags, input) {
    const out = folderWith(t, { 'package.json': { type: 'module' } });
    const { status, stderr } = cli(
      PROJECT,
      ['render', '--templates', `demo/templates/${name}`, '--out', out, ...flags],
      input,
    );
    assert.equal(status, 0, stderr);
    return out;
  }

  it('give a README, and RDF that a parser reads back as it was entered', async (t) => {
    const record = {
      ...JSON.parse(read(PROJECT, 'demo/data/watershed.json')),
      runName: 'pH<7 & "falling"',
      summary: 'Two\r\nlines ]]>',
    };
    const out = rendered(t, 'watershed', ['--schema', 'schemas/watershed.json', '-'], JSON.stringify(record));
    const parser = new RdfXmlParser();
    parser.end(read(out, 'metadata.rdf'));
    const statements = [];
    for await (const { predicate, object } of parser)
      statements.push([predicate.value.split(/[#/]/).at(-1), object.value]);
    const valuesOf = (name) => statements.filter(([predicate]) => predicate === name).map(([, value]) => value);
    assert.deepEqual(['title', 'description', 'subject', 'efficiency'].map(valuesOf), [
      [record.runName],
      [record.summary],
      record.keywords,
      ['0.81', '0.64'],
    ]);
    assert.match(read(out, 'README.md'), /^# pH<7 & "falling"\n[^]*\n- Drainage area \(km²\): 554\n/);
  });

  it('give a class that runs', async (t) => {
    const { RainGauge } = await import(
      pathToFileURL(
        join(rendered(t, 'class', ['--schema', 'schemas/class.json', 'demo/data/class.json']), 'rain-gauge.js'),
      )
    );
    assert.equal(new RainGauge().add(1.5, 2).describe(), '3 mm');
  });

  it('give types that compile and refuse a wrong value, and requests', (t) => {
    const out = rendered(t, 'openapi', ['--resolve', '--set', 'host=http://127.0.0.1', 'demo/data/api.yaml']);
    const use = [
      "import type { Site } from './types.js';",
      "export const good: Site = { code: 'a', status: 'active', elevation: null, position: { latitude: 1 }, upstream: [{ code: 'b', status: 'retired' }] };",
      "export const bad: Site = { code: 'a', status: 'lost' };",
    ];
    writeFileSync(join(out, 'use.ts'), use.join('\n'));
    const program = ts.createProgram([join(out, 'use.ts')], {
      strict: true,
      noEmit: true,
      types: [],
      lib: ['lib.es5.d.ts'],
      module: ts.ModuleKind.NodeNext,
    });
    assert.deepEqual(
      ts.getPreEmitDiagnostics(program).map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line),
      [2],
    );
    assert.match(
      read(out, 'requests.rest'),
      /^@host = http:\/\/127\.0\.0\.1\n[^]*GET \{\{host\}\}\/sites\n[^]*POST \{\{host\}\}\/sites\nContent-Type: application\/json\n\n\{\n {2}"code": "G-17"/,
    );
  });
});
