import { copyFile, lstat, mkdir, mkdtemp, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { UsageError } from './command.js';
import { fileError } from './files.js';

/** A file to write, with its text or with the file to copy. */
export type Entry = { path: string } & ({ content: string } | { from: string });

/** A link in the folder may lead out of it, and a file may stand where a folder is needed. */
async function checkWay(out: string, path: string): Promise<void> {
  const parts = path.split('/');
  for (let depth = 1; depth <= parts.length; depth++) {
    const field = join(out, ...parts.slice(0, depth));
    const entry = await lstat(field).catch(() => undefined);
    if (!entry) return;
    const real = entry.isSymbolicLink() ? await realpath(field).catch(() => '') : field;
    if (!real.startsWith(out + sep))
      throw new UsageError(
        `${path} is not written, and nor is any other file: ${field} is a link that leads outside --out.`,
      );
    if ((await lstat(real)).isDirectory() === (depth === parts.length))
      throw new UsageError(`${path} is not written, and nor is any other file: ${field} is in its way.`);
  }
}

/** Writes all the files aside first, so that a full disk leaves the folder as it was. */
export async function writeAll(folder: string, entries: Entry[]): Promise<void> {
  let staging: string | undefined;
  try {
    await mkdir(folder, { recursive: true });
    const out = await realpath(folder);
    for (const { path } of entries) await checkWay(out, path);
    const aside = (staging = await mkdtemp(join(out, '.schema-form-')));
    for (const [index, entry] of entries.entries())
      await ('from' in entry
        ? copyFile(entry.from, join(aside, `${index}`))
        : writeFile(join(aside, `${index}`), entry.content));
    for (const [index, { path }] of entries.entries()) {
      await mkdir(dirname(join(out, path)), { recursive: true });
      await rename(join(aside, `${index}`), join(out, path));
    }
  } catch (error) {
    throw error instanceof UsageError ? error : fileError('written', folder, error);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
