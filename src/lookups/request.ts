import type { Json } from '../source/json.js';
import { LookupError, type LookupErrorKind } from './error.js';
import type { Pace } from './pace.js';

/** A work with thousands of authors takes a few megabytes. */
export const MAX_REPLY_BYTES = 8 * 2 ** 20;

/** After a 429 that names no time. Another origin's Retry-After is hidden unless it exposes the header. */
const DEFAULT_PAUSE = 1000;
const MAX_PAUSE = 60 * 60_000;

/** Retry-After is a number of seconds, or a date. */
function askedPause({ status, headers }: Response): number {
  const header = headers.get('retry-after')?.trim() ?? '';
  const pause = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  if (Number.isNaN(pause)) return status === 429 ? DEFAULT_PAUSE : 0;
  return Math.min(pause, MAX_PAUSE);
}

function kindOfStatus(status: number): LookupErrorKind {
  if (status === 404 || status === 410) return 'notFound';
  if (status === 408 || status === 504) return 'timeout';
  return status === 429 ? 'tooMany' : 'server';
}

/** Reads in chunks, so that an endless body is given up at the limit. */
async function textOfBody(response: Response, url: string): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  while (reader) {
    const { done, value: chunk } = await reader.read();
    if (done) break;
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) {
      await reader.cancel();
      throw new LookupError('malformed', `The reply of ${url} is larger than ${MAX_REPLY_BYTES / 2 ** 20} MB.`);
    }
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

async function fetchText(url: string, pace: Pace, signal: AbortSignal): Promise<string> {
  try {
    const response = await fetch(url, {
      signal,
      // Any header that is not on the CORS safelist would cost a preflight request.
      headers: { accept: 'application/json' },
      credentials: 'same-origin',
      referrerPolicy: 'same-origin',
    });
    if (response.ok) return await textOfBody(response, url);
    pace.pause(askedPause(response));
    // The body of a failure is not shown, so an error in dropping it is of no interest.
    response.body?.cancel().catch(() => undefined);
    const { status } = response;
    throw new LookupError(kindOfStatus(status), `${url} answered with status ${status}.`, { status });
  } catch (thrown) {
    if (thrown instanceof LookupError) throw thrown;
    throw new LookupError('offline', `${url} could not be reached.`, { cause: thrown });
  }
}

/** Waits for its turn, and sends a GET request. Cookies and the page's address go only to the page's own origin. */
export async function requestJson(url: string, pace: Pace, signal: AbortSignal): Promise<Json> {
  const text = await pace.run(() => fetchText(url, pace, signal), signal);
  try {
    return JSON.parse(text) as Json;
  } catch (thrown) {
    throw new LookupError('malformed', `The reply of ${url} is not JSON.`, { cause: thrown });
  }
}
