import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import type { Json, JsonObject } from '../../source/json.js';
import { extendUrl, partsOf } from '../address.js';
import { Endpoint } from '../endpoint.js';
import { DEFAULT_ROWS, usableHits } from '../hits.js';
import { joined, known, resultsAt, textAt } from '../reply.js';
import type { Hit, Lookup } from '../types.js';

/** Each host has its own, and most are small. */
const LIMIT = { interval: 200 };

/** A path that ends in a vocabulary's id, with or without `/search`. */
const VOCABULARY_PATH = /\/rest\/v1\/(?!search\/?$)[^/]+(\/search)?\/?$/;

function toHit(concept: Json): JsonObject {
  const uri = textAt(concept, 'uri');
  const altLabel = textAt(concept, 'altLabel');
  const notation = textAt(concept, 'notation');
  const vocabulary = textAt(concept, 'vocab');
  const localName = uri?.split(/[/#]/).findLast(Boolean);
  const code = joined([vocabulary, notation ?? localName], ' ');
  return known({
    id: uri,
    label: textAt(concept, 'prefLabel') ?? altLabel,
    detail: joined([altLabel, textAt(concept, 'matchedPrefLabel'), code]),
    uri,
    altLabel,
    notation,
    vocabulary,
    language: textAt(concept, 'lang'),
  });
}

/** The endpoint, and the vocabulary if it has to go in a parameter as the path has no place for it. */
function addressOf(url: string, vocabulary: string | undefined): { endpoint: Endpoint; vocab?: string } {
  const { path } = partsOf(url);
  const steps = vocabulary ? ['rest', 'v1', encodeURIComponent(vocabulary), 'search'] : ['rest', 'v1', 'search'];
  const at = (address: string): Endpoint => new Endpoint({ name: 'skosmos', path: steps, limit: LIMIT }, address);
  const isWhole = /\/search\/?$/.test(path);
  if (VOCABULARY_PATH.test(path)) return { endpoint: at(isWhole ? url : extendUrl(url, ['search'])) };
  if (isWhole) return { endpoint: at(url), vocab: vocabulary };
  // A server's base path may be named after its vocabulary.
  const isBase = vocabulary && path.split('/').findLast(Boolean) === vocabulary;
  return { endpoint: at(isBase ? extendUrl(url, steps) : url) };
}

/** Concepts of a SKOS vocabulary, from any Skosmos server. There is no public one, so the hint has a `url`. */
export function skosmos(hint: LookupHint): Lookup {
  const { url = '', rows = DEFAULT_ROWS, type, parent, group } = hint;
  const { endpoint, vocab } = addressOf(url, hint.vocabulary);

  async function concepts(query: string, lang: string | undefined, signal: AbortSignal): Promise<Hit[]> {
    const parameters = { query, lang, maxhits: rows, unique: true, vocab, type, parent, group };
    const reply = await endpoint.get({ query, parameters }, signal);
    return usableHits(resultsAt(reply, 'results').map(toHit), rows);
  }

  return {
    async search(text, { signal, language }) {
      // Without the star, only whole labels match.
      const query = text.endsWith('*') ? text : `${text}*`;
      if (hint.language) return concepts(query, hint.language, signal);
      const hits = await concepts(query, language.split('-')[0], signal);
      // The vocabulary may not have the reader's language.
      return hits.length ? hits : concepts(query, undefined, signal);
    },
  };
}
