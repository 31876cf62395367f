import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, folderWith } from '../support/cli.js';

test('infer prints a schema that lints clean and takes its sheet, also as a workbook', (t) => {
  const folder = folderWith(t, { 'wells.csv': 'Code,Depth (m),Drilled\n007,1.5,2021-03-04\n012,2,2021-04-05\n' });
  const { status, stdout, stderr } = cli(folder, ['infer', 'wells.csv']);
  assert.deepEqual(
    [status, stderr],
    [0, 'note: Records do not tell which fields are required, or what limits they have.\n'],
  );
  writeFileSync(join(folder, 'well.json'), stdout);
  assert.match(cli(folder, ['lint', 'well.json']).stdout, /no findings/);
  assert.match(cli(folder, ['validate', '--schema', 'well.json', 'wells.csv']).stdout, /valid \(2 records\)/);
  cli(folder, ['convert', '--schema', 'well.json', '--out', 'wells.xlsx', 'wells.csv']);
  assert.equal(cli(folder, ['infer', 'wells.xlsx']).stdout, stdout);
});

test('infer says why a schema cannot pass, and still prints it', (t) => {
  const { status, stdout, stderr } = cli(folderWith(t), ['infer', '-'], 'total_length: 5\n');
  assert.deepEqual([status, Object.keys(JSON.parse(stdout).properties)], [1, ['total_length']]);
  assert.match(stderr, /\[key-name\][^]*--profile general/);
});

test('infer names a file that it cannot read', (t) => {
  const { status, stdout, stderr } = cli(folderWith(t, { 'a.json': '{ "a": }' }), ['infer', 'a.json']);
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /a\.json: Not valid JSON at line 1/);
});
