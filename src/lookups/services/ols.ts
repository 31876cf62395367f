import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import { own, type Json, type JsonObject } from '../../source/json.js';
import { Endpoint, type Api } from '../endpoint.js';
import { DEFAULT_ROWS, usableHits } from '../hits.js';
import { distinct, joined, known, resultsAt, briefly, textAt, textsAt } from '../reply.js';
import type { Lookup } from '../types.js';

const PUBLIC_URL = 'https://www.ebi.ac.uk';

/** It states no limit. */
const OLS: Api = { name: 'ols', path: ['ols4', 'api', 'select'], limit: { interval: 100 } };

function isFromDefiningOntology(term: Json): boolean {
  if (own(term, 'is_defining_ontology') === true) return true;
  const prefix = textAt(term, 'obo_id')?.split(':')[0];
  return prefix !== undefined && prefix.toLowerCase() === textAt(term, 'ontology_name');
}

/** A term comes once for each ontology that imports it. It keeps its first place, and its own ontology's entry. */
function eachOnce(terms: Json[]): Json[] {
  const byIri = new Map<string | undefined, Json>();
  for (const term of terms) {
    const iri = textAt(term, 'iri');
    const earlier = byIri.get(iri);
    const isBetter = earlier === undefined || (isFromDefiningOntology(term) && !isFromDefiningOntology(earlier));
    if (isBetter) byIri.set(iri, term);
  }
  return [...byIri.values()];
}

function toHit(term: Json): JsonObject {
  const iri = textAt(term, 'iri');
  const curie = textAt(term, 'obo_id') ?? textAt(term, 'short_form');
  const definition = textAt(term, 'description');
  const ontology = textAt(term, 'ontology_name');
  return known({
    id: iri,
    label: textAt(term, 'label') ?? curie,
    detail: joined([curie ?? ontology, briefly(definition)]),
    iri,
    curie,
    definition,
    ontology,
    synonyms: distinct([...textsAt(term, 'exact_synonyms'), ...textsAt(term, 'synonym')]),
  });
}

/** Terms of ontologies, from the Ontology Lookup Service. */
export function ols(hint: LookupHint): Lookup {
  const { url = PUBLIC_URL, rows = DEFAULT_ROWS, allChildrenOf, childrenOf, type, language } = hint;
  const endpoint = new Endpoint(OLS, url);
  const ontology = hint.ontology?.toLowerCase();
  // A page that names an ontology also means the terms that it imports.
  const local = hint.local ?? !ontology;
  const settings = { ontology, allChildrenOf, childrenOf, type, rows, local: local || undefined, lang: language };
  return {
    async search(query, { signal }) {
      const reply = await endpoint.get({ query, parameters: { q: query, ...settings } }, signal);
      return usableHits(eachOnce(resultsAt(reply, 'response', 'docs')).map(toHit), rows);
    },
  };
}
