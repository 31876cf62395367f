import { createReadStream } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { splitFragment } from '../schema/documents.js';
import type { FileReader } from '../schema/references.js';
import { InputError } from '../source/input-error.js';
import { MAX_BYTES } from '../source/limits.js';
import { readValue } from '../source/read-value.js';
import { UsageError } from './command.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

export function fileError(action: string, file: string, error: unknown): UsageError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new UsageError(`${file} cannot be ${action}: ${CAUSES[code] ?? message}.`);
}

/** A file's bytes, or for `-` those of standard input. It stops just past the limit, which the reader then reports. */
export async function readBytes(file: string, limit = MAX_BYTES): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let size = 0;
  try {
    const stream: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
    for await (const piece of stream) {
      pieces.push(piece);
      size += piece.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw fileError('read', file, error);
  }
  return Buffer.concat(pieces);
}

export async function isFile(path: string): Promise<boolean> {
  const entry = await stat(path).catch(() => undefined);
  return entry?.isFile() ?? false;
}

export async function isFolder(path: string): Promise<boolean> {
  const entry = await stat(path).catch(() => undefined);
  return entry?.isDirectory() ?? false;
}

export function urlOf(file: string): string {
  return pathToFileURL(resolve(file)).href;
}

/** Referenced files come from the disk. The command line makes no network request. */
export const diskFiles: FileReader = {
  refusal: (url) => (url.startsWith('file:///') ? undefined : new InputError('notFetched')),
  async read(url, warn) {
    // `fileURLToPath` throws on an encoded slash.
    const isPath = URL.canParse(url) && !/%2f/i.test(url);
    const file = isPath ? fileURLToPath(url) : '';
    // A device or a pipe might never end.
    if (!(await isFile(file))) throw new InputError('noFile', {}, file);
    const { value } = await readValue(await readBytes(file), { file, warn });
    return { value, url };
  },
};

/** A flag's `FILE` or `FILE#/pointer`. */
export function splitPointer(given: string): [file: string, fragment: string] {
  const hash = given.indexOf('#/');
  if (hash < 0) return [given, ''];
  const [, pointer] = splitFragment(given.slice(hash));
  return [given.slice(0, hash), `#${encodeURIComponent(pointer)}`];
}

/** A user's own JavaScript module. */
export async function importFile(file: string): Promise<Record<string, unknown>> {
  await access(file).catch((error: unknown) => {
    throw fileError('read', file, error);
  });
  try {
    return (await import(urlOf(file))) as Record<string, unknown>;
  } catch (error) {
    throw fileError('loaded', file, error);
  }
}
