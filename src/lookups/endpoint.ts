import type { Json } from '../source/json.js';
import { endpointsFor, extendUrl, fillPlaceholders, hasQueryPlaceholder, partsOf, type Parameters } from './address.js';
import { isNotFound, LookupError } from './error.js';
import { paceOf, type Pace, type RateLimit } from './pace.js';
import { requestJson } from './request.js';

/** Where a built-in service answers, and how often it may be asked. */
export interface Api {
  name: string;
  /** The steps of the endpoint's path. An empty last one is a trailing slash. */
  path: string[];
  limit: RateLimit;
}

export interface ApiRequest {
  /** What stands for `{query}`, if the page's `url` has it. */
  query: string;
  /** What follows the endpoint's path, already encoded. */
  steps?: string[];
  parameters?: Parameters;
}

/** A built-in service at its public address, or at the one that the page gives. */
export class Endpoint {
  readonly #pace: Pace;
  #candidates: string[];

  constructor(
    api: Api,
    private readonly url: string,
  ) {
    this.#pace = paceOf(`${api.name} ${partsOf(url).origin}`, api.limit);
    this.#candidates = endpointsFor(url, api.path);
  }

  /** Where the `url` can be read two ways, a 404 leads to the second. The one that answers is kept. */
  async get({ query, steps = [], parameters }: ApiRequest, signal: AbortSignal): Promise<Json> {
    if (hasQueryPlaceholder(this.url)) {
      const url = fillPlaceholders(this.url, { query });
      return requestJson(extendUrl(url, [], parameters), this.#pace, signal);
    }
    const ask = async (address: string): Promise<Json> => {
      const reply = await requestJson(extendUrl(address, steps, parameters), this.#pace, signal);
      this.#candidates = [address];
      return reply;
    };
    const [likely = this.url, other] = this.#candidates;
    try {
      return await ask(likely);
    } catch (thrown) {
      if (!other || !isNotFound(thrown)) throw thrown;
      return ask(other).catch((second: unknown) => {
        // A base path may answer with a web page or a refusal, and then the 404 was the service's answer.
        throw isNoEndpoint(second) ? thrown : second;
      });
    }
  }
}

function isNoEndpoint(thrown: unknown): boolean {
  if (!(thrown instanceof LookupError)) return false;
  const isRefusal = thrown.kind === 'server' && (thrown.status ?? 500) < 500;
  return isRefusal || thrown.kind === 'malformed' || thrown.kind === 'offline';
}
