import type { Hit, Lookup } from './types.js';

const MAX_SEARCHES = 100;
const MAX_AGE = 10 * 60_000;

/** The latest searches of one service. */
class HitCache {
  readonly #entries = new Map<string, { hits: Hit[]; time: number }>();

  get(key: string): Hit[] | undefined {
    const entry = this.#entries.get(key);
    const isFresh = entry && Date.now() - entry.time < MAX_AGE;
    return isFresh ? entry.hits : undefined;
  }

  set(key: string, hits: Hit[]): void {
    this.#entries.delete(key);
    this.#entries.set(key, { hits, time: Date.now() });
    const [oldest = key] = this.#entries.keys();
    if (this.#entries.size > MAX_SEARCHES) this.#entries.delete(oldest);
  }
}

const caches = new WeakMap<Lookup, HitCache>();

/** All fields that ask the same service share it, as the rows of a list do. */
export function cacheOf(lookup: Lookup): HitCache {
  const cache = caches.get(lookup) ?? new HitCache();
  caches.set(lookup, cache);
  return cache;
}
