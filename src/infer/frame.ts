/** What a profile asks of each group, list and checkbox. The builder writes the same. */
import type { Profile } from '../lint/options.js';
import { objectFrom } from '../source/exact-value.js';
import type { JsonObject } from '../source/json.js';

export const DRAFT_URLS: Record<Profile, string> = {
  hydroshare: 'http://json-schema.org/draft-04/schema#',
  general: 'http://json-schema.org/draft-07/schema#',
};

/** The keywords of a group with these fields, each of which gets its position. */
export function groupKeywords(fields: Iterable<[string, JsonObject]>, profile: Profile): JsonObject {
  const ordered = [...fields].map(
    ([key, field], index) => [key, { value: { ...field, propertyOrder: index + 1 } }] as const,
  );
  return { ...(profile === 'hydroshare' && { additionalProperties: false }), properties: objectFrom(ordered) };
}

export function rootSchema(title: string, keywords: JsonObject, profile: Profile): JsonObject {
  return { $schema: DRAFT_URLS[profile], ...(title && { title }), type: 'object', ...keywords };
}
