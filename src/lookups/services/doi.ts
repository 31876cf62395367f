import { readId, type PersistentId } from '../../present/persistent-ids.js';
import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import { isObject, own, type Json } from '../../source/json.js';
import { valueAt } from '../../source/path.js';
import { hasQueryPlaceholder, partsOf } from '../address.js';
import { Endpoint } from '../endpoint.js';
import { isNotFound, LookupError } from '../error.js';
import { usableHits } from '../hits.js';
import { resultsAt } from '../reply.js';
import type { Lookup } from '../types.js';
import { CROSSREF, readCrossrefWork } from './crossref.js';
import { DATACITE, readDataciteWork } from './datacite.js';
import { workHit, type Work } from './work.js';

/** Crossref sends each work whole, with its references. */
const DEFAULT_WORKS = 10;

/** A DOI anywhere in a text, without the punctuation of a sentence after it. */
const DOI = /\b10\.\d{4,9}(?:\.\d+)*\/\S*[^\s.,;]/;

const URL_WITH_QUERY = /^(https?:[^\s?#]*)[?#].*/i;

/** What has been typed of a DOI before its suffix begins. */
const UNFINISHED_DOI = /^(?:doi:\s*|https?:\S*?)?(?:10\.[\d.]*\/?)?$/i;

/** The last step of a URL's path, if it is the endpoint of either agency. */
const AGENCY_STEP = /\/(?:works|dois)\/?(?=$|\?)/;

/** The DOI in a text: alone in any spelling, or inside a citation or a publisher's URL. */
function findDoi(text: string): PersistentId | undefined {
  const withoutQuery = text.replace(URL_WITH_QUERY, '$1');
  return readId('doi', text.replace(/[.,;]$/, '')) ?? readId('doi', DOI.exec(withoutQuery)?.[0] ?? '');
}

/** Once the page gives any address, no public one is asked. */
function addressesOf({ url, crossrefUrl, dataciteUrl }: LookupHint): { crossref?: string; datacite?: string } {
  const isPublic = !url && !crossrefUrl && !dataciteUrl;
  if (isPublic) return { crossref: 'https://api.crossref.org', datacite: 'https://api.datacite.org' };
  const crossref = crossrefUrl ?? url?.replace(AGENCY_STEP, '/works');
  const datacite = dataciteUrl ?? url?.replace(AGENCY_STEP, '/dois');
  const isSameRequest = datacite === crossref && hasQueryPlaceholder(datacite ?? '');
  return { crossref, datacite: isSameRequest ? undefined : datacite };
}

/** A reply is read by its shape, as one address of the page's may stand for both agencies. */
function worksIn(reply: Json): Work[] {
  const attributes = valueAt(reply, ['data', 'attributes']);
  if (isObject(attributes)) return [readDataciteWork({ doi: valueAt(reply, ['data', 'id']) ?? null, ...attributes })];
  const message = own(reply, 'message');
  if (isObject(message) && 'DOI' in message) return [readCrossrefWork(message)];
  return resultsAt(reply, 'message', 'items').map(readCrossrefWork);
}

/** Works: by their DOI from Crossref or else DataCite, and by any other text from Crossref. */
export function doi(hint: LookupHint): Lookup {
  const { mailto, rows = DEFAULT_WORKS } = hint;
  const addresses = addressesOf(hint);
  const crossref = addresses.crossref ? new Endpoint(CROSSREF, addresses.crossref) : undefined;
  const datacite = addresses.datacite ? new Endpoint(DATACITE, addresses.datacite) : undefined;

  async function byDoi({ bare: query, url }: PersistentId, signal: AbortSignal): Promise<Json> {
    // The path of its address is the DOI, encoded so that it cannot lead out of the endpoint's path.
    const steps = [partsOf(url).path.slice(1)];
    try {
      if (crossref) return await crossref.get({ query, steps, parameters: { mailto } }, signal);
    } catch (thrown) {
      if (!isNotFound(thrown)) throw thrown;
    }
    if (!datacite) throw new LookupError('notFound', `Crossref has no ${query}.`);
    // With this parameter, affiliations come with their identifiers.
    return datacite.get({ query, steps, parameters: { affiliation: true } }, signal);
  }

  async function works(query: string, signal: AbortSignal): Promise<Work[]> {
    const found = findDoi(query);
    if (found) return worksIn(await byDoi(found, signal));
    if (!crossref || UNFINISHED_DOI.test(query)) return [];
    return worksIn(await crossref.get({ query, parameters: { query, rows, mailto } }, signal));
  }

  return {
    async search(text, { signal }) {
      const found = await works(text, signal);
      return usableHits(found.map(workHit), rows);
    },
  };
}
