// Runs `node --test` on files and folders: node scripts/node-tests.mjs [--node-flag=value...] PATH...
// It lists the files itself, because Node 20 takes folders but no globs, and later versions take globs but no folders.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function testFilesAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) fail(`${path} does not exist.`);
  if (stats.isFile()) return [path];

  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith('.test.js'));
  if (!names.length) fail(`${path} has no *.test.js files.`);
  return names.sort().map((name) => join(path, name));
}

const isFlag = (argument) => argument.startsWith('-');
const flags = process.argv.slice(2).filter(isFlag);
const paths = process.argv.slice(2).filter((argument) => !isFlag(argument));
if (!paths.length) fail('Name a test file, or a folder of them.');

const { status } = spawnSync(process.execPath, ['--test', ...flags, ...paths.flatMap(testFilesAt)], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
