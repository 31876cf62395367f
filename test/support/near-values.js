// Values for the schemas of random-schemas.js: mostly of the shape that a schema asks for, on both sides of its limits.
import fc from 'fast-check';
import { FORMAT_SAMPLES, KEYS } from './random-schemas.js';

const NUMBERS = [-1, 0, 1, 1.25, 1.5, 2, 3, 4];
const TEXTS = ['', 'a', 'b', '1', 'ab', '😀😀', 'abc', 'cc b'];
const anything = fc.constantFrom(0, 1, 1.5, 2, '', 'a', 'ab', true, false, null, [], [1], {}, { a: 1 });

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'extends', 'disallow', 'type'];
const OF_ROWS = ['items', 'prefixItems', 'additionalItems', 'contains', 'unevaluatedItems'];

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const valuesOf = (...maps) => maps.flatMap((map) => Object.values(map ?? {}));

/** The schemas, and all that may apply to the same value. */
function partsOf(schemas, root) {
  const definitions = Object.entries(root.$defs ?? root.definitions);
  const parts = new Set(schemas.flat().filter(isObject));
  for (const part of parts) {
    const next = [
      ...IN_PLACE.flatMap((keyword) => part[keyword]),
      ...valuesOf(part.dependencies, part.dependentSchemas),
    ];
    const reference = part.$ref ?? part.$dynamicRef ?? part.$recursiveRef;
    if (reference) next.push(definitions.find(([name]) => reference.includes(name))?.[1] ?? root);
    for (const inner of next.filter(isObject)) parts.add(inner);
  }
  return [...parts];
}

function objectsFor(parts, root, depth) {
  const schemasAt = (key) =>
    parts.flatMap((part) => [
      part.properties?.[key] ?? part.additionalProperties ?? part.unevaluatedProperties,
      ...valuesOf(part.patternProperties),
    ]);
  const members = KEYS.map((key) => [key, valuesFor(schemasAt(key), root, depth - 1)]);
  const full = fc.record(Object.fromEntries(members), { noNullPrototype: true });
  return fc
    .tuple(full, fc.shuffledSubarray(KEYS))
    .map(([object, keys]) => Object.fromEntries(keys.map((key) => [key, object[key]])));
}

function listsFor(parts, root, depth) {
  const schemas = parts.flatMap((part) => OF_ROWS.map((keyword) => part[keyword]));
  const lists = fc.array(valuesFor(schemas, root, depth - 1), { maxLength: 4 });
  const withRepeat = lists.map((list) => [...list, ...structuredClone(list.slice(0, 1))]);
  return fc.oneof({ weight: 4, arbitrary: lists }, withRepeat);
}

function valuesFor(schemas, root, depth) {
  const parts = partsOf(schemas, root);
  const uses = (keywordPattern) => parts.some((part) => Object.keys(part).some((name) => keywordPattern.test(name)));
  const constants = parts.flatMap((part) => ('const' in part ? [part.const] : (part.enum ?? [])));
  const bounds = parts.flatMap((part) => BOUNDS.map((keyword) => part[keyword])).filter(Number.isFinite);
  const samples = parts.flatMap((part) => FORMAT_SAMPLES[part.format] ?? []);

  const likely = [];
  if (constants.length) likely.push(fc.constantFrom(...structuredClone(constants)));
  if (bounds.length) likely.push(fc.constantFrom(...bounds));
  if (samples.length) likely.push(fc.constantFrom(...samples, ...samples.map((sample) => `(\\ {${sample}`)));
  if (uses(/imum$|^multipleOf|^divisibleBy/)) likely.push(fc.constantFrom(...NUMBERS));
  if (uses(/Length$|^pattern$/)) likely.push(fc.constantFrom(...TEXTS));
  if (uses(/^nullable/)) likely.push(fc.constant(null));
  if (depth && uses(/propert|required|^dependen/i)) likely.push(objectsFor(parts, root, depth));
  if (depth && uses(/items$|contains$/i)) likely.push(listsFor(parts, root, depth));
  return fc.oneof(anything, ...likely.map((arbitrary) => ({ weight: 3, arbitrary })));
}

export const nearValues = (schema) => valuesFor([schema], schema, 3);
