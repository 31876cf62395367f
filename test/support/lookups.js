// Shortcuts for the tests of src/lookups/.
import { findLookup } from '../../src/lookups/find-lookup.ts';

export const search = (hint, text, language = 'en') =>
  findLookup(hint).search(text, { signal: new AbortController().signal, language });

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** Each reading of the clock is far from the last in this process, so that no request waits for its turn. */
let clock = 0;

/** Replaces `fetch`, and returns the URLs that it is given. `answer` gives a Response, or a body to send as JSON. */
export function fakeFetch(t, answer) {
  const urls = [];
  t.mock.method(performance, 'now', () => (clock += 10_000));
  t.mock.method(globalThis, 'fetch', async (url, init) => {
    urls.push(url);
    const reply = await answer(url, init);
    return reply instanceof Response ? reply : Response.json(reply);
  });
  return urls;
}

export const notFound = () => new Response('Resource not found.', { status: 404 });
export const parametersOf = (url) => Object.fromEntries(new URL(url, 'http://127.0.0.1').searchParams);
