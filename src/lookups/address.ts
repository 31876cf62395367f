/** Addresses are handled as text, so that `fetch` resolves a relative one against the page. */

export type Parameters = Record<string, string | number | boolean | undefined>;

/** `{query}` or `{{query}}`, and the same for `language` and `rows`. `URL` may have encoded the braces. */
const PLACEHOLDER = /(?:\{|%7B){1,2}\s*(query|language|rows)\s*(?:\}|%7D){1,2}/gi;

/** The scheme and host, if any; the path; and the query. */
const URL_PARTS = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]*)?([^?#]*)\??([^#]*)/i;

export function partsOf(url: string): { origin: string; path: string; query: string } {
  const [, origin = '', path = '', query = ''] = URL_PARTS.exec(url) ?? [];
  return { origin, path, query };
}

export function hasQueryPlaceholder(url: string): boolean {
  return [...url.matchAll(PLACEHOLDER)].some(([, name]) => name?.toLowerCase() === 'query');
}

export function fillPlaceholders(url: string, values: Parameters): string {
  return url.replace(PLACEHOLDER, (_, name: string) => encodeURIComponent(values[name.toLowerCase()] ?? ''));
}

/** Adds to the path and the query of a URL. Its own parameters stay, unless one of the same name is given. */
export function extendUrl(url: string, steps: string[], parameters: Parameters = {}): string {
  const { origin, path, query } = partsOf(url);
  const fullPath = steps.length ? [path.replace(/\/$/, ''), ...steps].join('/') : path;
  const search = new URLSearchParams(query);
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined) search.set(name, String(value));
  }
  const fullQuery = search.toString();
  return origin + fullPath + (fullQuery && `?${fullQuery}`);
}

/**
 * What a page's `url` may mean, the likelier first, for a service whose endpoint has these steps after its origin.
 * An origin gets all of them, and a path that ends in one of them gets the rest. Any other path may be a base for all
 * of them or the endpoint itself, unless it ends in a file's name or in `search`.
 */
export function endpointsFor(url: string, steps: string[]): string[] {
  const last = partsOf(url).path.split('/').findLast(Boolean);
  if (last === undefined) return [extendUrl(url, steps)];
  const index = steps.lastIndexOf(last);
  if (index === steps.findLastIndex(Boolean)) return [url];
  if (index >= 0) return [extendUrl(url, steps.slice(index + 1))];
  const isWhole = last === 'search' || /\.[a-z]+$/i.test(last);
  return isWhole ? [url] : [extendUrl(url, steps), url];
}
