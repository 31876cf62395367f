import type { ExactValue } from '../source/exact-value.js';
import { InputError } from '../source/input-error.js';
import { MAX_BYTES } from '../source/limits.js';
import { readValue } from '../source/read-value.js';
import type { FileReader } from './references.js';

const YAML_MEDIA_TYPE = /yaml|yml/;
/** A path that ends in `.yaml` or `.yml`, with or without a query. */
const YAML_URL = /\.ya?ml($|\?)/i;

function concatenate(chunks: Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Reads a body in chunks, so that an endless one is given up at the limit. */
async function bodyOf(response: Response, url: string): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value: chunk } = await reader.read();
    if (done) break;
    size += chunk.length;
    if (size > MAX_BYTES) {
      void reader.cancel();
      throw new InputError('tooLarge', { limit: MAX_BYTES / 2 ** 20 }, url);
    }
    chunks.push(chunk);
  }
  return concatenate(chunks, size);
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
      isYaml: YAML_MEDIA_TYPE.test(response.headers.get('content-type') ?? '') || YAML_URL.test(url),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(init.redirect ? 'redirectRefused' : 'unreachable', {}, url);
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
    refusal(url) {
      const origin = originOf(url);
      return allowed.has(origin) ? undefined : new InputError('originRefused', { origin });
    },
    async read(url) {
      // A script cannot see where a redirect leads before it is followed. The browser can keep redirects within the
      // page's own origin, but not within any other, so there they are refused.
      const isOwnOrigin = originOf(url) === pageOrigin;
      const init: RequestInit = isOwnOrigin ? { mode: 'same-origin', redirect: 'follow' } : { redirect: 'error' };
      const { value } = await fetchValue(url, init);
      return value;
    },
  };
}
