import type { LookupHint } from '../schema/lookup-hint.js';
import { LookupError } from './error.js';
import { ror } from './services/ror.js';
import type { Lookup } from './types.js';

const BUILT_IN = new Map<string, (hint: LookupHint) => Lookup>([['ror', ror]]);

/** Kept for each hint, so that the fields that share a hint share a cache. */
const made = new WeakMap<LookupHint, Lookup>();

function failing(message: string): Lookup {
  return { search: () => Promise.reject(new LookupError('unknownService', message)) };
}

function make(hint: LookupHint): Lookup {
  return BUILT_IN.get(hint.service ?? '')?.(hint) ?? failing(`There is no lookup service "${hint.service}".`);
}

/**
 * The service that a hint names. One of the page's own takes the place of a built-in one of the same name. If there
 * is none, each search fails as `unknownService`.
 */
export function findLookup(hint: LookupHint, pageLookups?: Readonly<Record<string, Lookup>> | null): Lookup {
  const { service = '' } = hint;
  const own = pageLookups && Object.hasOwn(pageLookups, service) ? pageLookups[service] : undefined;
  if (typeof own?.search === 'function') return own;
  if (own) return failing(`lookups.${service} must be an object with a search function.`);
  const lookup = made.get(hint) ?? make(hint);
  made.set(hint, lookup);
  return lookup;
}
