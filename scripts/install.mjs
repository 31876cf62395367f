// Installs the dependencies when they are absent or older than the lock file, so that a fresh clone needs one command.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json') - 5000) {
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm ci --ignore-scripts --no-audit --no-fund', { stdio: 'inherit', shell: true });
  process.exit(status ?? 1);
}
