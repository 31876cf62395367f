import { asError } from '../source/as-error.js';
import { cacheOf } from './cache.js';
import { LookupError } from './error.js';
import { usableHits } from './hits.js';
import type { Hit, Lookup } from './types.js';

/** In milliseconds. */
export const DEBOUNCE = 250;
export const TIMEOUT = 10_000;

/** A longer text is cut, as servers refuse very long URLs. */
const MAX_QUERY_LENGTH = 300;

/** `text` is what was searched for, without the spaces around it. */
export type SearchState =
  | { status: 'idle' }
  | { status: 'searching'; text: string }
  | { status: 'done'; text: string; hits: Hit[] }
  | { status: 'failed'; text: string; error: LookupError };

export interface SearchOptions {
  /** Both are asked at each search, as the page may change its `lookups` or its language. */
  lookup(): Lookup;
  language(): string;
  /** `after` returns a function that cancels the work. */
  timers: { after(milliseconds: number, work: () => void): () => void };
  onChange(state: SearchState): void;
}

const IDLE: SearchState = { status: 'idle' };

function asLookupError(thrown: unknown): LookupError {
  if (thrown instanceof LookupError) return thrown;
  const { name, message } = asError(thrown);
  // A page's own service passes on what `fetch` and `response.json()` throw. Each browser has its words for the first.
  const isOffline = name === 'TypeError' && /fetch|network|load failed/i.test(message);
  if (isOffline) return new LookupError('offline', message, { cause: thrown });
  if (name === 'TimeoutError') return new LookupError('timeout', message, { cause: thrown });
  return new LookupError(name === 'SyntaxError' ? 'malformed' : 'server', message, { cause: thrown });
}

function queryOf(typed: string): string {
  // Half a surrogate pair cannot be put in a URL.
  return typed
    .trim()
    .slice(0, MAX_QUERY_LENGTH)
    .replace(/\p{Surrogate}/gu, '');
}

/** The searches of one field. Only the latest one is ever reported, whatever the service does. */
export class LookupSearch {
  #state = IDLE;
  #controller: AbortController | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(private readonly options: SearchOptions) {}

  get state(): SearchState {
    return this.#state;
  }

  /** Searches once the person pauses. An empty text ends the search. */
  type(typed: string): void {
    const text = queryOf(typed);
    if (!this.#begin(text)) return;
    this.#cancelTimer = this.options.timers.after(DEBOUNCE, () => void this.#ask(text));
    this.#report({ status: 'searching', text });
  }

  /** Searches at once, as for a button or a retry. */
  now(typed: string): void {
    const text = queryOf(typed);
    if (!this.#begin(text)) return;
    this.#report({ status: 'searching', text });
    if (this.#isSearchingFor(text)) void this.#ask(text);
  }

  /** Drops the search that waits or runs, and the last result. */
  cancel(): void {
    this.#stop();
    if (this.#state !== IDLE) this.#report(IDLE);
  }

  /** Ends the search before, and says whether the service has to be asked. */
  #begin(text: string): boolean {
    const isAskedAlready = this.#controller && this.#isSearchingFor(text);
    if (isAskedAlready) return false;
    if (!text) {
      this.cancel();
      return false;
    }
    this.#stop();
    const hits = cacheOf(this.options.lookup()).get(`${this.options.language()} ${text}`);
    if (hits) this.#report({ status: 'done', text, hits });
    return !hits;
  }

  #isSearchingFor(text: string): boolean {
    return this.#state.status === 'searching' && this.#state.text === text;
  }

  async #ask(text: string): Promise<void> {
    const controller = new AbortController();
    this.#controller = controller;
    this.#cancelTimer = this.options.timers.after(TIMEOUT, () => {
      this.#stop();
      this.#report({
        status: 'failed',
        text,
        error: new LookupError('timeout', 'The service did not answer in time.'),
      });
    });
    const outcome = await this.#outcomeOf(text, controller.signal);
    if (controller.signal.aborted) return;
    this.#controller = undefined;
    this.#stop();
    this.#report(outcome);
  }

  async #outcomeOf(text: string, signal: AbortSignal): Promise<SearchState> {
    try {
      const lookup = this.options.lookup();
      const language = this.options.language();
      const hits = usableHits(await lookup.search(text, { signal, language }));
      // A service may answer an aborted search with an empty list.
      if (!signal.aborted) cacheOf(lookup).set(`${language} ${text}`, hits);
      return { status: 'done', text, hits };
    } catch (thrown) {
      return { status: 'failed', text, error: asLookupError(thrown) };
    }
  }

  #stop(): void {
    this.#cancelTimer?.();
    this.#controller?.abort();
    this.#cancelTimer = undefined;
    this.#controller = undefined;
  }

  #report(state: SearchState): void {
    this.#state = state;
    this.options.onChange(state);
  }
}
