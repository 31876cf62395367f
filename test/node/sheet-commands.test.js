import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { linkSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { strToU8, unzipSync, zipSync, strFromU8 } from 'fflate';
import { cli, CLI, folderWith } from '../support/cli.js';

const well = {
  title: 'Wells',
  type: 'object',
  required: ['id', 'depth'],
  properties: {
    id: { type: 'string', title: 'Well ID' },
    depth: { type: 'number', title: 'Depth', minimum: 0 },
    drilled: { type: 'string', format: 'date', title: 'Drilled' },
    site: { type: 'object', title: 'Site', properties: { lat: { type: 'number', title: 'Latitude', maximum: 90 } } },
    tags: { type: 'array', title: 'Tags', items: { type: 'string' } },
  },
};
const samples = { type: 'array', title: 'Samples', items: { type: 'object', properties: { ph: { type: 'number' } } } };
const withSamples = { ...well, properties: { ...well.properties, samples } };

/** As `convert` writes it. */
const WELLS = `[
  {"id":"01020003","depth":1.50,"drilled":"2021-03-04","site":{"lat":41.5},"tags":["a","b, c"]},
  {"id":"=1+1","depth":12345678901234567890.5},
  {"id":"two\\nlines","depth":1.234}
]
`;

/** A folder with the schema as s.json, and the two commands to run in it. */
function setUp(t, files, schema = well) {
  const folder = folderWith(t, { 's.json': schema, ...files });
  const command = (name) => (call, input) => cli(folder, [name, '--schema', 's.json', ...call.split(' ')], input);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  return { folder, read, validate: command('validate'), convert: command('convert') };
}

describe('schema-form validate, on a sheet', () => {
  it('gives each error its file, row and column, as text and as JSON', (t) => {
    const { validate } = setUp(t, { 'a.csv': 'Wells of 2021\n\ndepth;WELL ID;site.lat\n3;a;1\n\n-1;b;91\n4;;\n' });
    const { status, stdout } = validate('a.csv');
    assert.equal(status, 1);
    const lines = stdout.trimEnd().split('\n');
    assert.match(lines[0], /^a\.csv, row 6, column A "depth": error: .*0.* The cell has "-1"\.$/);
    assert.match(lines[1], /^a\.csv, row 6, column C "site\.lat": error: Site › Latitude: .*90/);
    assert.match(lines[2], /^a\.csv, row 7, column B "WELL ID": error: /);
    assert.deepEqual(lines.slice(3), ['a.csv: 3 errors (3 records)']);

    const [{ file, records, errors }] = JSON.parse(validate('a.csv --format json').stdout);
    const { row, line, column, columnLetter, header, pointer, keyword, cell } = errors[1];
    assert.deepEqual(
      [file, records, row, line, column, columnLetter, header, pointer, keyword, cell],
      ['a.csv', 3, 6, 6, 3, 'C', 'site.lat', '/site/lat', 'maximum', '91'],
    );
  });

  it('says once that a column is missing, also with no rows, and reports an unknown one', (t) => {
    const { validate } = setUp(t, { 'a.csv': 'id,Dept\na,1\nb,2\nc,3\n', 'b.csv': 'id,tags\n' });
    const [a, b] = JSON.parse(validate('a.csv b.csv --format json').stdout);
    for (const { errors } of [a, b]) {
      assert.deepEqual(
        errors.map(({ message }) => message),
        ['The required column "Depth" is missing.'],
      );
    }
    assert.equal(a.warnings[0].columnLetter, 'B');
    assert.match(a.warnings[0].message, /Did you mean "Depth"\? Kept under the key "Dept": 3 cells/);
  });

  it('warns of a last row that looks like a total', (t) => {
    const { validate } = setUp(t, { 'a.csv': 'id,depth\na,1\nTotal,1\n', 'b.csv': 'id,depth\nTotal,1\nSummit,1\n' });
    assert.match(validate('a.csv').stdout, /row 3: warning: This row begins with "Total"/);
    assert.equal(validate('b.csv').stdout, 'b.csv: valid (2 records)\n');
  });

  it('says once that a column is forbidden', (t) => {
    const closed = { ...well, additionalProperties: false };
    const { validate } = setUp(t, { 'a.csv': 'id,depth,owner\na,1,x\nb,2,y\n' }, closed);
    assert.equal(
      validate('a.csv').stdout,
      'a.csv, row 1, column C "owner": error: The schema has no such column.\na.csv: 1 error (2 records)\n',
    );
  });

  it('applies the rules of a list, with the row numbers of the sheet', (t) => {
    const list = { type: 'array', items: well, uniqueItems: true, maxItems: 2 };
    const { validate } = setUp(t, { 'a.tsv': 'id\tdepth\na\t1\n\nb\t-2\na\t1\n' }, list);
    const [{ errors }] = JSON.parse(validate('a.tsv --format json').stdout);
    assert.deepEqual(
      errors.map(({ keyword, row, pointer }) => [keyword, row, pointer]),
      [
        ['maxItems', undefined, ''],
        ['minimum', 4, '/1/depth'],
        ['uniqueItems', 5, ''],
      ],
    );
    assert.match(errors[2].message, /Rows 2 and 5/);
  });

  it('names the sheet, and asks which one where two fit', (t) => {
    const { folder, validate, convert } = setUp(t, { 'a.json': [{ id: 'a', depth: -1 }] });
    convert('a.json --out a.xlsx');
    assert.match(validate('a.xlsx').stdout, /^a\.xlsx, sheet "Wells", row 2, column B "Depth/);

    const parts = unzipSync(readFileSync(join(folder, 'a.xlsx')));
    const edit = (name, pattern, copy) => {
      parts[name] = strToU8(strFromU8(parts[name]).replace(pattern, (found) => found + copy(found)));
    };
    parts['xl/worksheets/copy.xml'] = parts['xl/worksheets/sheet1.xml'];
    edit('xl/workbook.xml', /<sheet [^>]*>/, () => '<sheet name="Copy" sheetId="9" r:id="copy"/>');
    edit('xl/_rels/workbook.xml.rels', /<Relationship [^>]*sheet1\.xml[^>]*>/, (found) =>
      found.replace(/Id="\w+"/, 'Id="copy"').replace('sheet1', 'copy'),
    );
    writeFileSync(join(folder, 'b.xlsx'), zipSync(parts));
    const { status, stderr } = validate('b.xlsx');
    assert.equal(status, 2);
    assert.match(stderr, /"Wells", "Copy".*--sheet/);
    assert.match(validate('b.xlsx --sheet 2').stdout, /sheet "Copy", row 2/);
    assert.match(validate('b.xlsx --sheet Other').stderr, /no sheet "Other"\. It has "Wells", "Copy"/);
  });

  it('reports a file that cannot be read as an error, and goes on to the next', (t) => {
    const files = { 'a.csv': 'id,depth\n"a,1\n', 'b.csv': '', 'c.csv': 'x,y\n1,2\n', 'd.json': { id: 'a', depth: 1 } };
    const { status, stdout } = setUp(t, files).validate('a.csv b.csv c.csv d.json');
    assert.equal(status, 1);
    assert.match(
      stdout,
      /a\.csv, row 2.*quote[^]*b\.csv: error: .*empty[^]*c\.csv: error: No header[^]*d\.json: valid/,
    );
  });

  it('lets no text of a file control the terminal', (t) => {
    const { validate, convert } = setUp(t, { 'a.csv': 'id,depth,\x1b[2J\u009b\na,\x1b]0;x\x07\u202e\u009b,1\n' });
    const outputs = [
      validate('a.csv').stdout,
      validate('a.csv --format json').stdout,
      convert('a.csv --out a.json').stderr,
    ];
    for (const output of outputs) {
      assert.match(output, /\[2J/);
      assert.doesNotMatch(output.replaceAll('\n', ''), /[\p{Cc}\u202e]/u);
    }
  });
});

describe('schema-form convert', () => {
  it('takes records through xlsx, CSV and TSV, and back unchanged', (t) => {
    const { convert, read } = setUp(t, { 'a.json': WELLS });
    for (const call of ['a.json --out b.xlsx', 'b.xlsx --out c.csv', 'c.csv --out d.tsv', 'd.tsv --out e.json']) {
      const { status, stdout, stderr } = convert(call);
      assert.deepEqual([status, stdout, stderr], [0, '', `3 records written to ${call.split(' ')[2]}\n`]);
    }
    assert.equal(read('e.json'), WELLS);
  });

  it('reads YAML and standard input, follows --ref, and writes another separator', (t) => {
    const list = { type: 'array', items: { $ref: 'https://example.org/well.json' } };
    const { convert, read } = setUp(t, { 'well.json': well, 'a.yaml': '- id: a\n  depth: 2.0\n' }, list);
    const flags = '--separator semicolon --ref https://example.org/well.json=well.json';
    assert.equal(convert(`a.yaml --out a.csv ${flags}`).status, 0);
    assert.match(read('a.csv'), /^\ufeffWell ID;Depth;.*\r\na;2\.0;;;\r\n$/);
    assert.equal(convert(`- --out a.json ${flags}`, read('a.csv')).status, 0);
    assert.equal(read('a.json'), '[\n  {"id":"a","depth":2.0}\n]\n');
  });

  it('stops at a column that can be read two ways, and takes the flags', (t) => {
    const text = Buffer.from('id|depth|drilled\n\xa3\xf3d\x9f|1,234|3/4/2021\n', 'latin1');
    const { folder, convert, validate, read } = setUp(t, { 'a.csv': text });
    for (const { status, stderr } of [validate('a.csv'), convert('a.csv --out a.json')]) {
      assert.equal(status, 2);
      assert.match(stderr, /row 2, column B "depth": "1,234".*--decimal/);
      assert.match(stderr, /row 2, column C "drilled": "3\/4\/2021".*--date-order/);
    }
    assert.deepEqual(readdirSync(folder).sort(), ['a.csv', 's.json']);
    const call = 'a.csv --out a.json --date-order dmy --decimal comma';
    assert.match(convert(call).stderr, /warning: .*Windows-1252.*--encoding/);
    assert.equal(convert(`${call} --encoding windows-1250 --separator |`).status, 0);
    assert.deepEqual(JSON.parse(read('a.json')), [{ id: 'Łódź', depth: 1.234, drilled: '2021-04-03' }]);
  });

  it('keeps and reports a cell that does not fit, and an unknown column', (t) => {
    const { convert, read } = setUp(t, { 'a.csv': 'id,depth,owner\na,deep,x\n' });
    const { status, stderr } = convert('a.csv --out a.json');
    assert.equal(status, 1);
    assert.match(stderr, /column C "owner": warning[^]*row 2, column B "depth": error[^]*a\.json, with 1 error\n$/);
    assert.deepEqual(JSON.parse(read('a.json')), [{ id: 'a', depth: 'deep', owner: 'x' }]);
    convert('a.csv --out b.xlsx');
    convert('b.xlsx --out b.json');
    assert.equal(read('b.json'), read('a.json'));
  });

  it('writes an empty workbook that validates, and names the field that it lacks', (t) => {
    const { convert, validate } = setUp(t, {}, withSamples);
    const { status, stderr } = convert('--out a.xlsx');
    assert.equal(status, 0);
    assert.match(stderr, /warning: A sheet cannot hold "Samples"/);
    assert.equal(validate('a.xlsx').stdout, 'a.xlsx: valid (0 records)\n');
  });

  it('refuses by name what a sheet cannot hold, and leaves an existing file as it was', (t) => {
    const files = {
      'nested.json': [{ id: 'a', depth: 1, samples: [{ ph: 7 }] }],
      'long.json': [{ id: 'a'.repeat(40_000), depth: 1 }],
      'clash.json': [{ id: 'a', depth: 1, DRILLED: 'x' }],
      'broken.json': '[{"id": ',
      'one.json': { id: 'a', depth: 1 },
      'out.xlsx': 'old',
    };
    const { folder, convert, read } = setUp(t, files, { ...withSamples, required: ['samples'] });
    for (const [call, cause] of [
      ['nested.json --out out.xlsx', /cannot hold "Samples".* record 1\./],
      ['--out out.xlsx', /cannot hold "Samples".* required/],
      ['long.json --out out.xlsx', /row 2, column A.*"Well ID"/],
      ['clash.json --out out.xlsx', /cannot hold "DRILLED"/],
      ['broken.json --out out.xlsx', /broken\.json:1:/],
      ['one.json --out out.xlsx', /not a list/],
    ]) {
      const { status, stderr } = convert(call);
      assert.equal(status, 1, call);
      assert.match(stderr, cause);
      assert.match(stderr, /nothing was written/i);
    }
    assert.equal(read('out.xlsx'), 'old');
    assert.deepEqual(readdirSync(folder).sort(), [...Object.keys(files), 's.json'].sort());
  });

  it('exits with 2 on a usage error, and overwrites no input under any name', (t) => {
    const { folder, convert, read } = setUp(t, { 'a.json': WELLS, 'folder.csv/x': '' });
    symlinkSync('a.json', join(folder, 'soft.csv'));
    linkSync(join(folder, 'a.json'), join(folder, 'hard.csv'));
    for (const [call, cause] of [
      ...['./a.json', 'soft.csv', 'hard.csv', 's.json'].map((out) => [`a.json --out ${out}`, /files that are read/]),
      ['a.json', /--out/],
      ['a.json --out a.ods', /must end in/],
      ['a.json --out folder.csv', /is a folder/],
      ['a.json --out none/a.csv', /no folder none/],
      ['a.json --out a.csv --decimal comma', /--decimal .* none is read/],
      ['gone.csv --out b.json', /no such file/],
      ['gone.csv --out b.json --date-order us', /--date-order must be/],
      ['--out b.json', /Name a file/],
    ]) {
      const { status, stderr } = convert(call);
      assert.equal(status, 2, call);
      assert.match(stderr, cause);
    }
    assert.equal(read('a.json'), WELLS);
    assert.match(convert('--help').stdout, /Usage: schema-form convert[^]*Exit status/);
  });

  it('writes through a link, and leaves no trace if it is stopped before the file is in place', (t) => {
    // Stands in for a slow disk: the signal comes when the temporary file exists.
    const stopAtRename = `
      const fs = require('node:fs/promises');
      fs.rename = () => new Promise((resolve) => {
        setTimeout(resolve, 60_000);
        process.kill(process.pid, 'SIGINT');
      });
      require('node:module').syncBuiltinESMExports();`;
    const { folder, convert, read } = setUp(t, { 'a.json': WELLS, 'old.csv': 'old', 'stop.cjs': stopAtRename });
    symlinkSync('old.csv', join(folder, 'link.csv'));
    const before = readdirSync(folder);
    const call = ['--require', './stop.cjs', CLI, 'convert', '--schema', 's.json', '--out', 'link.csv', 'a.json'];
    assert.equal(spawnSync(process.execPath, call, { cwd: folder }).signal, 'SIGINT');
    assert.deepEqual([read('old.csv'), readdirSync(folder)], ['old', before]);

    convert('a.json --out link.csv');
    assert.ok(lstatSync(join(folder, 'link.csv')).isSymbolicLink());
    assert.match(read('old.csv'), /01020003/);
  });

  it('shows the progress of long work on a terminal, and none in a pipe', (t) => {
    const slowClock = 'let now = 0; performance.now = () => (now += 1000);';
    const files = { 'a.json': WELLS, 'slow.cjs': slowClock, 'terminal.cjs': 'process.stderr.isTTY = true;' };
    const { folder } = setUp(t, files);
    const stderrWith = (...modules) => {
      const call = [CLI, 'convert', '--schema', 's.json', '--out', 'a.csv', 'a.json'];
      const preloads = modules.map((name) => `--require=./${name}.cjs`);
      const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, TERM: 'xterm' } };
      return spawnSync(process.execPath, [...preloads, ...call], options).stderr;
    };
    assert.equal(stderrWith('slow'), '3 records written to a.csv\n');
    const lines = stderrWith('slow', 'terminal').split('\r\x1b[K');
    assert.ok(lines.includes('Validating... 33%'));
    assert.equal(lines.at(-1), '3 records written to a.csv\n');
  });
});
