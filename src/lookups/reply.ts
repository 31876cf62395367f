/** Reads a stranger's reply, in which any member may be missing, null or of another type. */

import { isContainer, type Json } from '../source/json.js';
import { valueAt, type Step } from '../source/path.js';
import { shortened } from '../source/words.js';
import { LookupError } from './error.js';

const LONGEST_DETAIL = 200;

export type Part = Json | undefined;

/** A text or a number, on one line. Of a list it is the first. */
export function textOf(value: Part): string | undefined {
  const first = Array.isArray(value) ? value[0] : value;
  const isText = typeof first === 'string' || typeof first === 'number';
  if (!isText) return undefined;
  return String(first).replace(/\s+/g, ' ').trim() || undefined;
}

export function textAt(root: Part, ...path: Step[]): string | undefined {
  return textOf(valueAt(root, path));
}

/** A lone value counts as a list of one. */
export function listAt(root: Part, ...path: Step[]): Json[] {
  const value = valueAt(root, path) ?? [];
  return Array.isArray(value) ? value : [value];
}

export function textsAt(root: Part, ...path: Step[]): string[] {
  return distinct(listAt(root, ...path).map(textOf));
}

/** The list of results, which a reply must have. */
export function resultsAt(reply: Json, ...path: Step[]): Json[] {
  const results = valueAt(reply, path);
  if (Array.isArray(results)) return results;
  throw new LookupError('malformed', `The reply has no list at "/${path.join('/')}".`);
}

export function distinct(texts: (string | undefined)[]): string[] {
  return [...new Set(texts)].filter((text) => text !== undefined).filter(Boolean);
}

/** The texts that there are, each once. */
export function joined(texts: (string | undefined)[], separator = ' · '): string | undefined {
  return distinct(texts).join(separator) || undefined;
}

/** Leaves out the members that the service had nothing for, so that they fill no field. */
export function known(members: Record<string, Part>): Record<string, Json> {
  const isKnown = (entry: [string, Part]): entry is [string, Json] => {
    const [, value] = entry;
    return isContainer(value) ? Object.keys(value).length > 0 : value !== undefined;
  };
  return Object.fromEntries(Object.entries(members).filter(isKnown));
}

/** A definition may run to pages, and a hit has a line or two for it. */
export function briefly(text: string | undefined): string | undefined {
  return text && shortened(text, LONGEST_DETAIL);
}
