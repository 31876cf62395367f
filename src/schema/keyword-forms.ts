import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { words } from './keywords.js';
import { unicodePattern } from './pattern.js';

type Test = (value: Json) => boolean;

const TYPE_NAMES = words('string number integer boolean object array null any');

const isSchema: Test = (value) => isObject(value) || typeof value === 'boolean';
const isString: Test = (value) => typeof value === 'string';
const isBoolean: Test = (value) => typeof value === 'boolean';
const isNumber: Test = (value) => typeof value === 'number';
const isCount: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isPattern: Test = (value) => typeof value === 'string' && unicodePattern(value) !== undefined;
const either =
  (...tests: Test[]): Test =>
  (value) =>
    tests.some((test) => test(value));
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
// PHP writes an empty map as [].
const mapOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) ? Object.values(value).every(test) : Array.isArray(value) && !value.length;
const isTypeName: Test = (value) => TYPE_NAMES.has(value as string);
const isType = either(isTypeName, listOf(either(isTypeName, isObject)));

const FORMS: [keywords: string, test: Test][] = [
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

const TESTS = new Map(
  FORMS.flatMap(([keywords, test]) => [...words(keywords)].map((keyword) => [keyword, test] as const)),
);

export function isDataReference(value: Json | undefined): value is { $data: string } {
  return typeof own(value, '$data') === 'string';
}

/**
 * The keywords whose values no draft can make sense of. This is looser than a meta-schema on purpose: a form
 * can be drawn with `title: null` or an empty `required`, and the linter is there to be strict.
 */
export function malformedKeywords(schema: JsonObject): string[] {
  return Object.keys(schema).filter((keyword) => TESTS.get(keyword)?.(schema[keyword] as Json) === false);
}
