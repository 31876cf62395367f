import { randomUUID } from 'node:crypto';
import { constants, rmSync } from 'node:fs';
import { access, chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UsageError } from './command.js';
import { fileError } from './files.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A link is written through, and stays a link. */
async function targetOf(file: string): Promise<string> {
  return realpath(file).catch(() => file);
}

/** Throws before any long work if a file cannot be written, or is one of the inputs under any name. */
export async function checkOutput(file: string, inputs: readonly string[]): Promise<void> {
  const refuse = (cause: string): never => {
    throw new UsageError(`${file} cannot be written: ${cause}.`);
  };
  const folder = await stat(dirname(file)).catch(() => undefined);
  if (!folder?.isDirectory()) refuse(`there is no folder ${dirname(file)}`);
  const existing = await stat(file, { bigint: true }).catch(() => undefined);
  if (!existing) return;
  if (!existing.isFile()) refuse(existing.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  for (const input of inputs) {
    const other = await stat(input, { bigint: true }).catch(() => undefined);
    const isSameFile = other?.dev === existing.dev && other.ino === existing.ino;
    if (isSameFile) refuse('it is one of the files that are read');
  }
}

/** Removes a file if the process is stopped. It gives the function that ends the watch. */
function removeOnStop(file: string): () => void {
  const unwatch = (): void => {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    rmSync(file, { force: true });
    unwatch();
    // With no listener left, the signal ends the process, and the shell sees why.
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return unwatch;
}

/** Writes a temporary file and renames it, so that a failed or interrupted write leaves what was there intact. */
export async function replaceFile(file: string, content: string | Uint8Array): Promise<void> {
  const target = await targetOf(file);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomUUID()}`);
  const unwatch = removeOnStop(temporary);
  try {
    const existing = await stat(target).catch(() => undefined);
    if (existing) await access(target, constants.W_OK);
    await writeFile(temporary, content, { flag: 'wx', flush: true });
    if (existing) await chmod(temporary, existing.mode);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw fileError('written', file, error);
  } finally {
    unwatch();
  }
}
