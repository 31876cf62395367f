import { decode, decodeDeclared } from '../source/decode.js';
import type { ExactValue } from '../source/exact-value.js';
import { InputError } from '../source/input-error.js';
import { MAX_BYTES, MAX_MEGABYTES } from '../source/limits.js';
import { readValue } from '../source/read-value.js';
import type { FileReader } from './references.js';

const YAML_MEDIA_TYPE = /^[^;]*ya?ml/i;
const CHARSET_PARAMETER = /;\s*charset\s*=\s*"?([\w.:-]+)/i;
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
      throw new InputError('tooLarge', { limit: MAX_MEGABYTES }, url);
    }
    chunks.push(chunk);
  }
  return concatenate(chunks, size);
}

export interface FetchedFile {
  bytes: Uint8Array;
  /** The text, if the server declared an encoding that the bytes cannot show. Otherwise the bytes. */
  content: string | Uint8Array;
  /** The URL that answered. */
  url: string;
  /** Whether its name or its media type says so. */
  isYaml: boolean;
}

/**
 * A cached copy is always revalidated. A stale record would overwrite the last save, and a stale schema would accept
 * what the server refuses.
 */
export async function fetchBytes(url: string, init: RequestInit = {}): Promise<FetchedFile> {
  try {
    const response = await fetch(url, { cache: 'no-cache', ...init });
    if (!response.ok) throw new InputError('httpStatus', { status: response.status }, url);
    const bytes = await bodyOf(response, url);
    const mediaType = response.headers.get('content-type') ?? '';
    const finalUrl = response.url || url;
    return {
      bytes,
      content: decodeDeclared(bytes, CHARSET_PARAMETER.exec(mediaType)?.[1]) ?? bytes,
      url: finalUrl,
      isYaml: YAML_MEDIA_TYPE.test(mediaType) || YAML_URL.test(url) || YAML_URL.test(finalUrl),
    };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(init.redirect ? 'redirectRefused' : 'unreachable', {}, url);
  }
}

/**
 * The record at a URL, or nothing for a new one: a 204, or an empty body. It is YAML only if it says so, as a server's
 * "Error: no access" would pass for YAML too.
 */
export async function fetchRecord(url: string): Promise<ExactValue | undefined> {
  const { content, isYaml } = await fetchBytes(url);
  const { text } = decode(content);
  return text.trim() ? readValue(text, { file: url, yaml: isYaml }) : undefined;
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
    async read(url, warn) {
      // A script cannot see where a redirect leads before it is followed. The browser can keep redirects within the
      // page's own origin, but not within any other, so there they are refused.
      const isOwnOrigin = originOf(url) === pageOrigin;
      const init: RequestInit = isOwnOrigin ? { mode: 'same-origin', redirect: 'follow' } : { redirect: 'error' };
      const { content, isYaml, url: finalUrl } = await fetchBytes(url, init);
      const { value } = await readValue(content, { file: url, yaml: isYaml, warn });
      return { value, url: finalUrl };
    },
  };
}
