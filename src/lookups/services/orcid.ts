import { readId } from '../../present/persistent-ids.js';
import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import { own, type Json, type JsonObject } from '../../source/json.js';
import { Endpoint, type Api } from '../endpoint.js';
import { DEFAULT_ROWS, usableHits } from '../hits.js';
import { escapeQuery } from '../lucene.js';
import { joined, known, resultsAt, textAt, textsAt } from '../reply.js';
import type { Lookup } from '../types.js';

const PUBLIC_URL = 'https://pub.orcid.org';

/** Twelve requests a second. */
const ORCID: Api = { name: 'orcid', path: ['v3.0', 'expanded-search', ''], limit: { interval: 100 } };

const INSTITUTIONS_SHOWN = 3;

function toHit(person: Json): JsonObject {
  const orcid = textAt(person, 'orcid-id');
  const givenName = textAt(person, 'given-names');
  const familyName = textAt(person, 'family-names');
  const creditName = textAt(person, 'credit-name');
  const name = [givenName, familyName].filter(Boolean).join(' ') || creditName;
  const institutions = textsAt(person, 'institution-name');
  return known({
    id: orcid && `https://orcid.org/${orcid}`,
    // A person may keep the name private.
    label: name ?? orcid,
    // Many list no institution, and then only the iD tells them apart.
    detail: joined([joined(institutions.slice(0, INSTITUTIONS_SHOWN), '; '), orcid]),
    orcid,
    name,
    givenName,
    familyName,
    creditName,
    institution: institutions[0],
    institutions,
    email: textAt(person, 'email'),
  });
}

function peopleIn(reply: Json): Json[] {
  const people = own(reply, 'expanded-result');
  const isEmpty = people === null || (people === undefined && own(reply, 'num-found') === 0);
  return isEmpty ? [] : resultsAt(reply, 'expanded-result');
}

/** People, from ORCID's public search. */
export function orcid({ url = PUBLIC_URL, rows = DEFAULT_ROWS }: LookupHint): Lookup {
  const endpoint = new Endpoint(ORCID, url);
  return {
    async search(text, { signal }) {
      const id = readId('orcid', text)?.bare;
      const query = id ? `orcid:${id}` : escapeQuery(text);
      if (!query) return [];
      const reply = await endpoint.get({ query, parameters: { q: query, start: 0, rows } }, signal);
      const hits = usableHits(peopleIn(reply).map(toHit));
      return id ? hits.filter((hit) => hit.orcid === id) : hits.slice(0, rows);
    },
  };
}
