import { isObject, type Json, type JsonObject } from '../source/json.js';
import type { Path } from '../source/path.js';

/** The set of the words in a text, for writing long lists of keywords. */
export const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Keywords that hold a schema, or a list of them. */
const SCHEMA_HOLDERS = words(`items prefixItems additionalItems unevaluatedItems contains additionalProperties
  unevaluatedProperties propertyNames allOf anyOf oneOf not if then else extends disallow type contentSchema`);

/** Keywords that hold schemas by name. */
const SCHEMA_MAPS = words('properties patternProperties definitions $defs dependencies dependentSchemas');

/** The formats of a web address: `url`, `uri`, `iri` and their references. */
export const ADDRESS_FORMAT = /^(url|[ui]ri)/;

/** The bounds of dates and times, from ajv-formats. */
export const FORMAT_LIMITS = ['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'];

/** Keywords that limit a value by themselves. */
export const ASSERTIONS =
  words(`type enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf divisibleBy
  minLength maxLength pattern format minItems maxItems uniqueItems minContains maxContains minProperties maxProperties
  required dependentRequired nullable ${FORMAT_LIMITS.join(' ')}`);

const ANNOTATIONS =
  words(`$schema $id id $ref $anchor $dynamicRef $dynamicAnchor $recursiveRef $recursiveAnchor $vocabulary
  $comment title description default examples example readOnly writeOnly deprecated contentEncoding contentMediaType
  discriminator`);

/** Keywords of json-editor and of Symfony's Liform. */
const FORM_KEYWORDS =
  words(`options propertyOrder watch vars template headerTemplate enumSource enumValue links media readonly
  defaultProperties errorMessage widget attr enum_titles disabled`);

export const KNOWN_KEYWORDS: ReadonlySet<string> = new Set([
  ...SCHEMA_HOLDERS,
  ...SCHEMA_MAPS,
  ...ASSERTIONS,
  ...ANNOTATIONS,
  ...FORM_KEYWORDS,
]);

/** Calls `visit` with each schema object directly inside a schema, and the steps that lead to it. */
export function eachSubschema(schema: JsonObject, visit: (subschema: JsonObject, steps: Path) => void): void {
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword] as Json;
    if (typeof value !== 'object' || value === null) continue;
    if (SCHEMA_HOLDERS.has(keyword) && Array.isArray(value)) {
      for (const [index, member] of value.entries()) {
        if (isObject(member)) visit(member, [keyword, index]);
      }
    } else if (SCHEMA_HOLDERS.has(keyword) && isObject(value)) {
      visit(value, [keyword]);
    } else if (SCHEMA_MAPS.has(keyword) && isObject(value)) {
      for (const name of Object.keys(value)) {
        const member = value[name];
        if (isObject(member)) visit(member, [keyword, name]);
      }
    }
  }
}
