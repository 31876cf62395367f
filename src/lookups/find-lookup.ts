import type { LookupHint } from '../schema/hints/lookup-hint.js';
import { likelySpelling } from '../source/spelling.js';
import { hasQueryPlaceholder } from './address.js';
import { LookupError } from './error.js';
import { described } from './services/described.js';
import { doi } from './services/doi.js';
import { ols } from './services/ols.js';
import { orcid } from './services/orcid.js';
import { ror } from './services/ror.js';
import { skosmos } from './services/skosmos.js';
import type { Lookup } from './types.js';

type PageLookups = Readonly<Record<string, Lookup>> | null | undefined;
type MakeLookup = (hint: LookupHint) => Lookup;

const BUILT_IN = new Map<string, MakeLookup>(Object.entries({ ror, orcid, doi, ols, skosmos }));

/** Kept for each hint, so that the fields that share a hint share a cache. */
const made = new WeakMap<LookupHint, Lookup>();

function pageLookup({ service = '' }: LookupHint, pageLookups: PageLookups): Lookup | undefined {
  return pageLookups && Object.hasOwn(pageLookups, service) ? pageLookups[service] : undefined;
}

function makerOf({ service = '', url = '' }: LookupHint): MakeLookup | undefined {
  return BUILT_IN.get(service) ?? (hasQueryPlaceholder(url) ? described : undefined);
}

/** Why a hint leads to no service, in English, for the page's author. Nothing if it leads to one. */
export function whyNoLookup(hint: LookupHint, pageLookups?: PageLookups): string | undefined {
  const { service = '' } = hint;
  const own = pageLookup(hint, pageLookups);
  const isUsable = own ? typeof own.search === 'function' : makerOf(hint);
  if (isUsable) return undefined;
  if (own) return `The lookup service "${service}" must be an object with a search function.`;
  const likely = likelySpelling(service, [...Object.keys(pageLookups ?? {}), ...BUILT_IN.keys()]);
  const suggestion = likely ? ` Did you mean "${likely}"?` : '';
  return `The lookup service "${service}" is neither built in nor among the page's lookups.${suggestion}`;
}

/**
 * The service that a hint names. One of the page's own takes the place of a built-in one of the same name. If there
 * is none, each search fails as `unknownService`.
 */
export function findLookup(hint: LookupHint, pageLookups?: PageLookups): Lookup {
  const problem = whyNoLookup(hint, pageLookups);
  if (problem) return { search: () => Promise.reject(new LookupError('unknownService', problem)) };
  const own = pageLookup(hint, pageLookups);
  if (own) return own;
  const make = makerOf(hint) ?? described;
  const lookup = made.get(hint) ?? make(hint);
  made.set(hint, lookup);
  return lookup;
}
