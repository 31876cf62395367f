import { copyFile, lstat, mkdir, mkdtemp, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { UsageError } from '../command.js';
import { fileError } from '../files.js';

/** A file to write, with its text or with the file to copy. */
export type OutputEntry = { path: string } & ({ content: string } | { from: string });

/** Throws if a link would lead a file out of the folder, or a file is where a folder is needed, or the reverse. */
async function checkDestination(out: string, path: string): Promise<void> {
  const refuse = (cause: string): never => {
    throw new UsageError(`${path} cannot be written, so no file was: ${cause}.`);
  };
  const parts = path.split('/');
  for (let depth = 1; depth <= parts.length; depth++) {
    const current = join(out, ...parts.slice(0, depth));
    const entry = await lstat(current).catch(() => undefined);
    if (!entry) return;
    const real = entry.isSymbolicLink() ? await realpath(current).catch(() => '') : current;
    if (!real.startsWith(out + sep)) refuse(`${current} is a link that leads outside --out`);
    const isFolder = (await lstat(real)).isDirectory();
    const needsFolder = depth < parts.length;
    if (isFolder !== needsFolder) refuse(`${current} is in its way`);
  }
}

export async function checkDestinations(folder: string, entries: OutputEntry[]): Promise<void> {
  // Nothing is in the way in a folder that is yet to be made.
  const out = await realpath(folder).catch(() => undefined);
  if (!out) return;
  for (const { path } of entries) await checkDestination(out, path);
}

/** Writes all the files to a staging folder first, so that a full disk leaves the folder as it was. */
export async function writeFiles(folder: string, entries: OutputEntry[]): Promise<void> {
  let staging: string | undefined;
  try {
    await mkdir(folder, { recursive: true });
    const out = await realpath(folder);
    await checkDestinations(out, entries);
    staging = await mkdtemp(join(out, '.schema-form-'));
    for (const [index, entry] of entries.entries()) {
      const staged = join(staging, `${index}`);
      if ('from' in entry) await copyFile(entry.from, staged);
      else await writeFile(staged, entry.content);
    }
    for (const [index, { path }] of entries.entries()) {
      await mkdir(dirname(join(out, path)), { recursive: true });
      await rename(join(staging, `${index}`), join(out, path));
    }
  } catch (error) {
    throw error instanceof UsageError ? error : fileError('written', folder, error);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
