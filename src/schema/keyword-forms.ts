import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { words } from './keywords.js';
import { unicodePattern } from './pattern.js';

type Predicate = (value: Json) => boolean;

const TYPE_NAMES = words('string number integer boolean object array null any');

const isSchema: Predicate = (value) => isObject(value) || typeof value === 'boolean';
const isString: Predicate = (value) => typeof value === 'string';
const isBoolean: Predicate = (value) => typeof value === 'boolean';
const isNumber: Predicate = (value) => typeof value === 'number';
const isCount: Predicate = (value) => Number.isInteger(value) && (value as number) >= 0;
const isPattern: Predicate = (value) => typeof value === 'string' && unicodePattern(value) !== undefined;

function either(...predicates: Predicate[]): Predicate {
  return (value) => predicates.some((predicate) => predicate(value));
}

function listOf(isItem: Predicate): Predicate {
  return (value) => Array.isArray(value) && value.every(isItem);
}

function mapOf(isMember: Predicate): Predicate {
  return (value) => {
    if (isObject(value)) return Object.values(value).every(isMember);
    // PHP writes an empty map as [].
    return Array.isArray(value) && !value.length;
  };
}

const isTypeName: Predicate = (value) => TYPE_NAMES.has(value as string);
const isType = either(isTypeName, listOf(either(isTypeName, isObject)));

/** What the value of each keyword must look like. */
const FORMS: [keywords: string, isWellFormed: Predicate][] = [
  ['type', (value) => isType(value) && (value as Json[]).length > 0],
  ['disallow', isType],
  ['enum', Array.isArray],
  ['minimum maximum', isNumber],
  ['exclusiveMinimum exclusiveMaximum', either(isNumber, isBoolean)],
  ['multipleOf divisibleBy', (value) => isNumber(value) && (value as number) > 0],
  ['minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains', isCount],
  ['pattern', isPattern],
  ['$ref $dynamicRef $recursiveRef', isString],
  ['uniqueItems', isBoolean],
  ['required', either(isBoolean, listOf(isString))],
  ['properties dependentSchemas', mapOf(isSchema)],
  ['patternProperties', (value) => mapOf(isSchema)(value) && Object.keys(value as JsonObject).every(isPattern)],
  ['dependencies', mapOf(either(isSchema, isString, listOf(isString)))],
  ['dependentRequired', mapOf(listOf(isString))],
  ['items extends', either(isSchema, listOf(isSchema))],
  ['prefixItems allOf', listOf(isSchema)],
  ['anyOf oneOf', (value) => listOf(isSchema)(value) && (value as Json[]).length > 0],
  [
    'additionalProperties additionalItems unevaluatedProperties unevaluatedItems propertyNames contains not if then else',
    isSchema,
  ],
];

const FORM_BY_KEYWORD = new Map(
  FORMS.flatMap(([keywords, isWellFormed]) => [...words(keywords)].map((keyword) => [keyword, isWellFormed] as const)),
);

export function isDataReference(value: Json | undefined): value is { $data: string } {
  return typeof own(value, '$data') === 'string';
}

/**
 * The keywords whose values no draft can make sense of. This is looser than a meta-schema on purpose: a form
 * can be drawn with `title: null` or an empty `required`, and the linter is there to be strict.
 */
export function malformedKeywords(schema: JsonObject): string[] {
  return Object.keys(schema).filter((keyword) => FORM_BY_KEYWORD.get(keyword)?.(schema[keyword] as Json) === false);
}
