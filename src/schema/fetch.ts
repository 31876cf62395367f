import type { ExactValue } from '../source/exact-value.js';
import { InputError } from '../source/input-error.js';
import { MAX_BYTES } from '../source/limits.js';
import { readValue } from '../source/read-value.js';
import type { FileReader } from './references.js';

/** Reads a body in pieces, so that an endless one is given up at the limit. */
async function bodyOf(response: Response, url: string): Promise<Uint8Array> {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body?.getReader();
  let size = 0;
  for (let piece = await reader?.read(); piece && !piece.done; piece = await reader?.read()) {
    size += piece.value.length;
    if (size > MAX_BYTES) {
      void reader?.cancel();
      throw new InputError('tooLarge', { limit: MAX_BYTES / 2 ** 20 }, url);
    }
    pieces.push(piece.value);
  }
  const bytes = new Uint8Array(size);
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}

export interface FetchedFile {
  bytes: Uint8Array;
  /** The URL that answered. */
  url: string;
  /** Whether its name or its media type says so. */
  isYaml: boolean;
}

export async function fetchBytes(url: string, init: RequestInit = {}): Promise<FetchedFile> {
  try {
    const response = await fetch(url, init);
    if (!response.ok) throw new InputError('httpStatus', { status: response.status }, url);
    return {
      bytes: await bodyOf(response, url),
      url: response.url || url,
      isYaml: /yaml|yml/.test(response.headers.get('content-type') ?? '') || /\.ya?ml($|\?)/i.test(url),
    };
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(init.redirect ? 'redirectRefused' : 'unreachable', {}, url);
  }
}

/** The document at a URL. It is YAML only if it says so: a server's "Error: no access" would pass for YAML too. */
export async function fetchValue(url: string, init?: RequestInit): Promise<ExactValue> {
  const { bytes, isYaml } = await fetchBytes(url, init);
  return readValue(bytes, { file: url, yaml: isYaml });
}

export function originOf(url: string): string {
  try {
    const { origin, protocol } = new URL(url);
    return /^https?:$/.test(protocol) ? origin : protocol;
  } catch {
    return url;
  }
}

/** Reads referenced files from the page's origin and the others named. */
export function networkFiles(pageOrigin: string, otherOrigins: string[]): FileReader {
  const allowed = new Set([pageOrigin, ...otherOrigins].map(originOf).filter((origin) => /^https?:\/\//.test(origin)));
  return {
    refusal: (url) =>
      allowed.has(originOf(url)) ? undefined : new InputError('originRefused', { origin: originOf(url) }),
    // A script cannot see where a redirect leads before it is followed. The browser can keep one within the page's origin, and no other.
    read: async (url) =>
      (
        await fetchValue(
          url,
          originOf(url) === pageOrigin ? { mode: 'same-origin', redirect: 'follow' } : { redirect: 'error' },
        )
      ).value,
  };
}
