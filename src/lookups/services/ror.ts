import { readId } from '../../present/persistent-ids.js';
import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import type { Json, JsonObject } from '../../source/json.js';
import { Endpoint, type Api } from '../endpoint.js';
import { usableHits } from '../hits.js';
import { escapeQuery } from '../lucene.js';
import { joined, known, listAt, resultsAt, textAt, textsAt } from '../reply.js';
import type { Lookup } from '../types.js';

const PUBLIC_URL = 'https://api.ror.org';

/** 2,000 requests in five minutes. */
const ROR: Api = { name: 'ror', path: ['v2', 'organizations'], limit: { interval: 160 } };

function nameOf(organization: Json, type: string, language?: string): string | undefined {
  const fits = (name: Json): boolean =>
    textsAt(name, 'types').includes(type) && (!language || textAt(name, 'lang') === language);
  return textAt(listAt(organization, 'names').find(fits), 'value');
}

function ofType(organization: Json, list: string, type: string): Json | undefined {
  return listAt(organization, list).find((entry) => textAt(entry, 'type') === type);
}

function externalId(organization: Json, type: string): string | undefined {
  const entry = ofType(organization, 'external_ids', type);
  return textAt(entry, 'preferred') ?? textAt(entry, 'all');
}

function toHit(organization: Json, language: string): JsonObject {
  const id = textAt(organization, 'id');
  const name = nameOf(organization, 'ror_display') ?? textAt(organization, 'names', 0, 'value');
  const localName = nameOf(organization, 'label', language.split('-')[0]);
  const acronym = nameOf(organization, 'acronym');
  const place = (member: string): string | undefined =>
    textAt(organization, 'locations', 0, 'geonames_details', member);
  const city = place('name');
  const country = place('country_name');
  const status = textAt(organization, 'status');
  const otherName = localName === name ? undefined : localName;
  const unusualStatus = status === 'active' ? undefined : status;
  return known({
    id,
    label: name,
    detail: joined([joined([city, country], ', '), acronym, otherName, unusualStatus]),
    ror: readId('ror', id ?? '')?.bare,
    name,
    acronym,
    city,
    region: place('country_subdivision_name'),
    country,
    countryCode: place('country_code'),
    website: textAt(ofType(organization, 'links', 'website'), 'value'),
    types: textsAt(organization, 'types'),
    status,
    funderId: externalId(organization, 'fundref'),
    isni: externalId(organization, 'isni'),
    wikidata: externalId(organization, 'wikidata'),
  });
}

/** Organisations, from the Research Organization Registry. It refuses unknown parameters, so `rows` is not sent. */
export function ror({ url = PUBLIC_URL, filter, rows }: LookupHint): Lookup {
  const endpoint = new Endpoint(ROR, url);

  async function organizations(text: string, signal: AbortSignal): Promise<Json[]> {
    const id = readId('ror', text)?.bare;
    if (id) return [await endpoint.get({ query: id, steps: [id] }, signal)];
    const query = escapeQuery(text);
    if (!query) return [];
    return resultsAt(await endpoint.get({ query, parameters: { query, filter } }, signal), 'items');
  }

  return {
    async search(text, { signal, language }) {
      const found = await organizations(text, signal);
      const hits = found.map((organization) => toHit(organization, language));
      return usableHits(hits, rows);
    },
  };
}
