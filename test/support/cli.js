import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../lib/cli.js', import.meta.url));

/** A folder with these files, removed when the test ends. Objects are written as JSON. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'schema-form-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2),
    );
  }
  return folder;
}

export function cli(cwd, parameters, input) {
  return spawnSync(process.execPath, [CLI, ...parameters], { cwd, input, encoding: 'utf8', timeout: 120_000 });
}
