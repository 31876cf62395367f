import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { cli, CLI, folderWith } from '../support/cli.js';
import { withFields, withFieldText } from '../support/schemas.js';

const good = withFields({ depth: { type: 'number', title: 'Depth', minimum: 0 } }, { required: ['depth'] });
const untitled = withFieldText('\t"siteName": { "type": "string" }');

describe('schema-form', () => {
  it('has help for each command, and exits with 2 on a usage error or a missing file', (t) => {
    const folder = folderWith(t, { 'good.json': good });
    for (const command of ['lint', 'validate', 'render'])
      assert.match(cli(folder, [command, '--help']).stdout, new RegExp(`Usage: schema-form ${command}[^]*Exit status`));
    for (const [call, cause] of [
      ['', /Name a command/],
      ['lnit', /no command "lnit"/],
      ['lint', /at least one/],
      ['lint good.json --fast', /--fast/],
      ['lint good.json --profile strict', /--profile must be/],
      ['lint good.json --rule titel=off', /no rule "titel"/],
      ['lint good.json gone.json', /gone\.json cannot be read: there is no such file/],
      ['lint .', /folder/],
      ['validate good.json', /--schema/],
    ]) {
      const { status, stderr } = cli(folder, call.split(' ').filter(Boolean));
      assert.equal(status, 2, call);
      assert.match(stderr, cause);
    }
  });
});

describe('schema-form lint', () => {
  it('shows the line with a caret, and exits with 1 for errors and 0 for warnings', (t) => {
    const folder = folderWith(t, { 'a.json': untitled });
    const { status, stdout } = cli(folder, ['lint', 'a.json']);
    assert.equal(status, 1);
    assert.equal(
      stdout,
      'a.json:5:2: error: Field "siteName" has no title. Write "title": "Site Name". [title-required]\n    5 | \t"siteName": { "type": "string" }\n      | \t^\na.json: 1 error, 0 warnings (1 fixable with --fix)\n',
    );
    assert.equal(cli(folder, ['lint', 'a.json', '--rule', 'title-required=warning']).status, 0);
  });

  it('prints JSON, and reads standard input', (t) => {
    const [report] = JSON.parse(cli(folderWith(t), ['lint', '-', '--format', 'json'], untitled).stdout);
    assert.deepEqual(
      [report.file, Object.keys(report.findings[0])],
      ['-', ['rule', 'severity', 'message', 'pointer', 'line', 'column']],
    );
  });

  it('prints valid SARIF 2.1.0', (t) => {
    const sarifSchema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false }));
    const log = JSON.parse(
      cli(folderWith(t, { 'my schema.json': untitled }), ['lint', 'my schema.json', '--format', 'sarif']).stdout,
    );
    assert.ok(ajv.validate(sarifSchema, log), ajv.errorsText());
    const [{ results, tool }] = log.runs;
    assert.deepEqual(
      [tool.driver.rules[results[0].ruleIndex].id, results[0].locations[0].physicalLocation],
      ['title-required', { artifactLocation: { uri: 'my%20schema.json' }, region: { startLine: 5, startColumn: 2 } }],
    );
  });

  it('fixes in place, through a link, and keeps the file’s mode', (t) => {
    const folder = folderWith(t, { 'a.json': untitled });
    chmodSync(join(folder, 'a.json'), 0o640);
    symlinkSync('a.json', join(folder, 'link.json'));
    assert.equal(cli(folder, ['lint', '--fix', 'link.json']).status, 0);
    assert.equal(
      readFileSync(join(folder, 'a.json'), 'utf8'),
      untitled.replace('"string"', '"string", "title": "Site Name"'),
    );
    assert.deepEqual(
      [lstatSync(join(folder, 'link.json')).isSymbolicLink(), statSync(join(folder, 'a.json')).mode & 0o777],
      [true, 0o640],
    );
  });

  it('leaves the file whole when the write fails', (t) => {
    const long = untitled + ' '.repeat(20_000);
    const folder = folderWith(t, { 'a.json': long });
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 1; exec "$0" "$1" lint --fix a.json', process.execPath, CLI],
      { cwd: folder, encoding: 'utf8' },
    );
    assert.deepEqual(
      [status, readdirSync(folder), readFileSync(join(folder, 'a.json'), 'utf8')],
      [2, ['a.json'], long],
    );
    assert.match(stderr, /a\.json cannot be written/);
  });

  it('fixes standard input to standard output', (t) => {
    assert.equal(
      JSON.parse(cli(folderWith(t), ['lint', '--fix', '-'], untitled).stdout).properties.siteName.title,
      'Site Name',
    );
  });

  it('takes a site’s rules from a module, and follows references on the disk', (t) => {
    const config =
      "export default { profile: 'general', customRules: [{ id: 'own', severity: 'warning', summary: '', check: () => [{ path: [], message: 'Own' }] }] };";
    const folder = folderWith(t, {
      'site.mjs': config,
      'a.json': { allOf: [{ $ref: 'b.yaml' }, { $ref: 'gone.json' }] },
      'b.yaml': 'type: object',
    });
    const [{ findings }] = JSON.parse(
      cli(folder, ['lint', 'a.json', '--config', 'site.mjs', '--format', 'json']).stdout,
    );
    assert.deepEqual(
      findings.map(({ rule, pointer }) => [rule, pointer]),
      [
        ['own', ''],
        ['unresolved-ref', '/allOf/1/$ref'],
      ],
    );
  });

  it('prints no control character of a file', (t) => {
    assert.ok(!cli(folderWith(t), ['lint', '-'], withFieldText('"a\x1b[2J": {}')).stdout.includes('\x1b'));
  });
});

describe('schema-form validate', () => {
  it('gives the form’s messages with file, line and column', (t) => {
    const folder = folderWith(t, {
      's.json': good,
      'ok.yaml': 'depth: 1',
      'bad.json': Buffer.from('\ufeff{\r\n  "depth": -1,\r\n  "old": 1\r\n}', 'utf16le'),
    });
    const { status, stdout } = cli(folder, ['validate', '--schema', 's.json', 'ok.yaml', 'bad.json']);
    assert.equal(status, 1);
    assert.deepEqual(
      stdout.split('\n').filter((line) => /^\w/.test(line)),
      [
        'ok.yaml: valid',
        'bad.json:2:12: error: Depth: Enter 0 or more.',
        'bad.json:3:3: error: old: This field is not part of the form. Remove it.',
        'bad.json: 2 errors',
      ],
    );
  });

  it('prints JSON, and names a record that cannot be read', (t) => {
    const folder = folderWith(t, { 's.json': good, 'cut.json': '{"depth": ' });
    const reports = JSON.parse(
      cli(folder, ['validate', '--schema', 's.json', '--format', 'json', '-', 'cut.json'], '{}').stdout,
    );
    assert.deepEqual(
      reports.map(({ errors }) => errors.map(({ type, path, line }) => [type, path, line])),
      [[['validation', ['depth'], 1]], [['error', [], 1]]],
    );
  });

  it('takes a pointer into a file that refers to others, each relative to its own folder', (t) => {
    const files = {
      'api.yaml': 'components:\n  Site:\n    $ref: parts/site.json',
      'parts/site.json': { properties: { n: { $ref: 'n.yaml' } } },
      'parts/n.yaml': 'type: integer',
    };
    assert.match(
      cli(folderWith(t, files), ['validate', '--schema', 'api.yaml#/components/Site', '-'], '{"n": 1.5}').stdout,
      /whole number/,
    );
  });

  it('says so when it has to guess a code page, and when the schema is unusable', (t) => {
    const folder = folderWith(t, {
      's.json': { enum: ['é'] },
      'r.json': Buffer.from('"é"', 'latin1'),
      'broken.json': { $ref: 'https://example.org/s.json' },
    });
    const { status, stderr } = cli(folder, ['validate', '--schema', 's.json', 'r.json']);
    assert.deepEqual([status, /read as Windows-1252/.test(stderr)], [0, true]);
    assert.match(cli(folder, ['validate', '--schema', 'broken.json', 'r.json']).stderr, /example\.org.*not fetched/);
  });
});

describe('a schema that is not perfect', () => {
  it('is used with warnings on standard error, while a record’s duplicate key stays an error', (t) => {
    const folder = folderWith(t, {
      's.json':
        '{"properties": {"n": {"maximum": 9, "maximum": "5"}, "p": {"$ref": "part.yaml"}, "g": {"$ref": "gone.json"}}}',
      'part.yaml': 'type: number\ntype: string',
      'good.json': { n: 5, p: 'text' },
      'high.json': { n: 6 },
      'twice.json': '{"n": 1, "n": 2}',
    });
    const validate = (file) => cli(folder, ['validate', '--schema', 's.json', file]);
    const { status, stdout, stderr } = validate('good.json');
    assert.deepEqual([status, stdout], [0, 'good.json: valid\n']);
    assert.match(stderr, /^s\.json: warning: .*"gone\.json".*no such file/);
    assert.match(
      stderr,
      /"maximum" at s\.json#.* duplicate[^]*"type" at .*part\.yaml# .* duplicate[^]*read as a number/,
    );
    assert.deepEqual([validate('high.json').status, validate('twice.json').status], [1, 1]);
    const linted = cli(folder, ['lint', '--profile', 'general', 's.json']);
    assert.match(linted.stdout, /\[duplicate-key\][^]*part\.yaml.*duplicate.*\[unresolved-ref\]/);
  });
});

describe('--ref', () => {
  const url = 'https://example.org/site.json?v=2';
  const flag = ['--ref', `${url}=copies/site.json`];
  const files = {
    's.json': { properties: { site: { $ref: url } } },
    'copies/site.json': { title: 'Site', properties: { depth: { $ref: 'depth.json' } } },
    'copies/depth.json': { minimum: 0 },
    'other.json': { minimum: -9 },
    'record.json': { site: { depth: -1 } },
    'templates/out.txt.hbs': '{{properties.site.title}}',
  };

  it('gives validate a local copy, and the files beside it unless they are named too', (t) => {
    const folder = folderWith(t, files);
    const call = ['validate', '--schema', 's.json', 'record.json', ...flag];
    const { stdout, stderr } = cli(folder, call);
    assert.match(stdout, /Enter 0 or more/);
    assert.equal(stderr, '');
    assert.equal(cli(folder, [...call, '--ref', 'https://example.org/depth.json=other.json']).status, 0);
  });

  it('gives lint and render the same', (t) => {
    const folder = folderWith(t, files);
    const lint = ['lint', '--profile', 'general', 's.json'];
    assert.match(cli(folder, lint).stdout, /unresolved-ref/);
    assert.doesNotMatch(cli(folder, [...lint, ...flag]).stdout, /unresolved-ref/);
    const render = ['render', '--templates', 'templates', '--out', 'out', ...flag];
    assert.match(cli(folder, [...render, '--schema', 's.json', 'record.json']).stderr, /Enter 0 or more/);
    cli(folder, [...render, '--resolve', 's.json']);
    assert.equal(readFileSync(join(folder, 'out/out.txt'), 'utf8'), 'Site');
  });

  it('is a usage error with no file, or a missing one', (t) => {
    const folder = folderWith(t, files);
    for (const [pair, cause] of [
      ['site.json', /URL=FILE/],
      ['site.json=gone.json', /gone\.json cannot be read/],
    ]) {
      const { status, stderr } = cli(folder, ['lint', 's.json', '--ref', pair]);
      assert.equal(status, 2);
      assert.match(stderr, cause);
    }
  });
});
