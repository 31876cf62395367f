/** The kinds of field that a curator picks from, and the keywords that each stands for. */
import { groupKeywords } from '../infer/frame.js';
import type { Profile } from '../lint/options.js';
import { words } from '../schema/keywords.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { withMembers } from './values.js';

const KEYWORDS_BY_KIND = {
  text: { type: 'string' },
  longText: { type: 'string', format: 'textarea' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  boolean: { type: 'boolean', format: 'checkbox' },
  choice: { type: 'string' },
  date: { type: 'string', format: 'date' },
  url: { type: 'string', format: 'uri' },
  table: { type: 'array', format: 'table' },
  group: { type: 'object' },
} satisfies Record<string, { type: string; format?: string }>;

/** `other` is all that only the JSON text can change. */
export type Kind = keyof typeof KEYWORDS_BY_KIND | 'other';

export const KINDS = Object.keys(KEYWORDS_BY_KIND) as Kind[];

const KIND_BY_FORMAT = new Map<Json | undefined, Kind>([
  ['textarea', 'longText'],
  ['date', 'date'],
  ['uri', 'url'],
  ['url', 'url'],
]);

const OF_TEXT = 'minLength maxLength pattern template watch';
const OF_NUMBERS = 'minimum maximum exclusiveMinimum exclusiveMaximum multipleOf';
const OF_GROUPS = 'properties required additionalProperties minProperties maxProperties';
const OF_TABLES = 'items minItems maxItems uniqueItems';
const OF_ANY_KIND = words(`${OF_TEXT} ${OF_NUMBERS} ${OF_GROUPS} ${OF_TABLES} enum enum_titles enumNames`);
const KEPT_BY_KIND: Partial<Record<Kind, string>> = {
  text: OF_TEXT,
  longText: OF_TEXT,
  url: OF_TEXT,
  number: OF_NUMBERS,
  integer: OF_NUMBERS,
};

/** The type, where `null` is at most a second one. */
export function typeOfField(schema: Json | undefined): Json | undefined {
  const types = [own(schema, 'type') ?? []].flat().filter((type) => type !== 'null');
  return types.length === 1 ? types[0] : undefined;
}

function isGroupSchema(schema: Json | undefined): boolean {
  return typeOfField(schema) === 'object' || (own(schema, 'type') === undefined && isObject(own(schema, 'properties')));
}

export function kindOfField(schema: Json): Kind {
  const choices = own(schema, 'enum');
  const type = typeOfField(schema);
  if (!isObject(schema) || (schema.$ref ?? schema.enumSource ?? schema.const) !== undefined) return 'other';
  if (Array.isArray(choices))
    return choices.every((choice) => choice === null || ['string', 'number'].includes(typeof choice))
      ? 'choice'
      : 'other';
  if (isGroupSchema(schema)) return 'group';
  if (type === 'array') return isGroupSchema(schema.items) ? 'table' : 'other';
  if (type === 'string') return KIND_BY_FORMAT.get(schema.format) ?? 'text';
  return type === 'number' || type === 'integer' || type === 'boolean' ? type : 'other';
}

/** The fields of a group or a table, with what goes with them. */
function membersOf(schema: JsonObject, profile: Profile): JsonObject {
  const { properties, required, additionalProperties } = isObject(schema.items) ? schema.items : schema;
  const kept = Object.entries({ properties, required, additionalProperties }).filter(
    ([, value]) => value !== undefined,
  );
  return { ...groupKeywords([], profile), ...(Object.fromEntries(kept) as JsonObject) };
}

/** The keywords of the old kind go, and all others stay. A group and a table keep each other's fields. */
export function withKind(schema: JsonObject, kind: Exclude<Kind, 'other'>, profile: Profile): JsonObject {
  const { type, format }: { type: string; format?: string } = KEYWORDS_BY_KIND[kind];
  const kept = words(KEPT_BY_KIND[kind] ?? '');
  // In draft-03, `required` is the field's own.
  const isDropped = (keyword: string): boolean =>
    OF_ANY_KIND.has(keyword) && !kept.has(keyword) && !(keyword === 'required' && schema.required === true);
  const dropped = Object.keys(schema)
    .filter(isDropped)
    .map((keyword) => [keyword, undefined]);
  const isNullable = Array.isArray(schema.type) && schema.type.includes('null');
  const typed = withMembers(schema, {
    ...Object.fromEntries(dropped),
    type: isNullable ? [type, 'null'] : type,
    format,
    default: undefined,
  });
  if (kind === 'table') return withMembers(typed, { items: { type: 'object', ...membersOf(schema, profile) } });
  return kind === 'group' ? withMembers(typed, membersOf(schema, profile)) : typed;
}
