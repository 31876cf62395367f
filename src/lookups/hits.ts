import { isObject, type Json } from '../source/json.js';
import { LookupError } from './error.js';
import type { Hit } from './types.js';

/** More would not be read, and would slow the list. */
export const MAX_HITS = 100;

/** How many hits a service is asked for, unless the hint says. */
export const DEFAULT_ROWS = 20;

function asText(value: Json | undefined): string | undefined {
  if (typeof value === 'number' && Number.isFinite(value)) return String(value);
  return typeof value === 'string' && value.trim() ? value : undefined;
}

function asHit(candidate: unknown): Hit | undefined {
  if (!isObject(candidate)) return undefined;
  const { id: givenId, label: givenLabel, detail: givenDetail, ...members } = candidate;
  const id = asText(givenId);
  const label = asText(givenLabel);
  const detail = asText(givenDetail);
  if (id === undefined || label === undefined) return undefined;
  return detail === undefined ? { id, label, ...members } : { id, label, detail, ...members };
}

/** The candidates that have an id and a label, each once. If there are some and none has, the reply is malformed. */
export function usableHits(candidates: unknown, limit = MAX_HITS): Hit[] {
  if (!Array.isArray(candidates)) throw new LookupError('malformed', 'The service gave no list of hits.');
  const hits = new Map<string, Hit>();
  for (const candidate of candidates) {
    if (hits.size >= limit) break;
    const hit = asHit(candidate);
    if (!hit) continue;
    const key = JSON.stringify([hit.id, hit.label, hit.detail]);
    if (!hits.has(key)) hits.set(key, hit);
  }
  if (candidates.length && !hits.size) throw new LookupError('malformed', 'No hit has both an id and a label.');
  return [...hits.values()];
}
