import type { LookupHint } from '../../schema/hints/lookup-hint.js';
import { isObject, own, type Json, type JsonObject } from '../../source/json.js';
import { fromPointer } from '../../source/path.js';
import { fillPlaceholders, partsOf } from '../address.js';
import { LookupError } from '../error.js';
import { DEFAULT_ROWS, usableHits } from '../hits.js';
import { paceOf } from '../pace.js';
import { briefly, textOf, type Part } from '../reply.js';
import { requestJson } from '../request.js';
import type { Lookup } from '../types.js';

const LIMIT = { interval: 100 };

/** Where each is looked for if the hint does not say, in this order. */
const USUAL = {
  hits: ['hits', 'results', 'items', 'data', 'docs', 'records', 'response', 'message', 'result'],
  id: ['id', 'uri', 'iri', '@id', 'identifier', 'url', 'code', 'key', 'value'],
  label: ['label', 'name', 'title', 'prefLabel', 'display_name', 'displayName', 'text', 'value'],
  detail: ['detail', 'description', 'definition'],
};

const MAX_LIST_DEPTH = 3;

/** `{{path}}`, in a text that is made of several members. */
const MEMBER = /\{\{\s*([^{}]*?)\s*\}\}/g;

/** Follows a JSON Pointer, or a path such as `names[0].value`. A key may itself have dots in it. */
function follow(root: Part, path: string): Part {
  const direct = own(root, path);
  if (direct !== undefined) return direct;
  const steps = path.startsWith('/') ? fromPointer(path) : path.replace(/^\$(?!\w)/, '').split(/[.[\]]/);
  let value = root;
  for (const step of steps.filter(Boolean)) value = own(value, step);
  return value;
}

function usualList(value: Part, depth = 0): Json[] | undefined {
  if (Array.isArray(value)) return value;
  if (!isObject(value) || depth === MAX_LIST_DEPTH) return undefined;
  const usual = USUAL.hits.map((name) => usualList(own(value, name), depth + 1)).find(Boolean);
  // A list of errors is no list of hits.
  const lists = Object.entries(value).filter(([name, member]) => Array.isArray(member) && !/error/i.test(name));
  return usual ?? (lists.length === 1 ? (lists[0]?.[1] as Json[]) : undefined);
}

function listIn(reply: Json, path: string | undefined): Json[] {
  const found = path === undefined ? usualList(reply) : follow(reply, path);
  if (Array.isArray(found)) return found;
  if (found === null && reply !== null) return [];
  if (isObject(found)) return [found];
  throw new LookupError('malformed', `The reply has no list of hits${path ? ` at "${path}"` : ''}.`);
}

function memberOf(item: Json, name: 'id' | 'label' | 'detail', hint: LookupHint): string | undefined {
  const path = hint[name];
  if (path === undefined) return USUAL[name].map((usual) => textOf(own(item, usual))).find(Boolean);
  if (!path.includes('{{')) return textOf(follow(item, path));
  return textOf(path.replace(MEMBER, (_, inner: string) => textOf(follow(item, inner)) ?? ''));
}

function toHit(item: Json, hint: LookupHint): JsonObject {
  const label = memberOf(item, 'label', hint) ?? textOf(item) ?? null;
  // A list of plain names has no ids. An id that the hint names has to be there.
  const fallbackId = hint.id === undefined ? label : null;
  const id = memberOf(item, 'id', hint) ?? fallbackId;
  const detail = briefly(memberOf(item, 'detail', hint)) ?? null;
  return { ...(isObject(item) ? item : {}), id, label, detail };
}

/** Any service that answers a GET request with JSON, as a hint describes it. A hit keeps the reply's other members. */
export function described(hint: LookupHint): Lookup {
  const { url = '', rows } = hint;
  const pace = paceOf(`described ${partsOf(url).origin}`, LIMIT);
  return {
    async search(query, { signal, language }) {
      const values = { query, language: hint.language ?? language, rows: rows ?? DEFAULT_ROWS };
      const reply = await requestJson(fillPlaceholders(url, values), pace, signal);
      const hits = listIn(reply, hint.hits).map((item) => toHit(item, hint));
      return usableHits(hits, rows);
    },
  };
}
