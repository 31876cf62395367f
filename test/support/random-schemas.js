// Random schemas that use every keyword of a draft. They draw on few keys and small numbers, so that keywords interact.
import fc from 'fast-check';

export const SCHEMA_URIS = {
  '03': 'http://json-schema.org/draft-03/schema#',
  '04': 'http://json-schema.org/draft-04/schema#',
  '06': 'http://json-schema.org/draft-06/schema#',
  '07': 'http://json-schema.org/draft-07/schema#',
  '2019-09': 'https://json-schema.org/draft/2019-09/schema',
  '2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export const KEYS = ['a', 'b', 'cc'];

/** A valid text for each format that ajv-formats checks and that the standard names. */
export const FORMAT_SAMPLES = {
  date: '2024-02-29',
  time: '14:30:00Z',
  'date-time': '2024-03-05T14:30:00Z',
  duration: 'P3DT12H',
  uri: 'https://example.org/a',
  'uri-reference': '../a',
  'uri-template': '/sites/{id}',
  email: 'name@example.org',
  hostname: 'example.org',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  regex: '^a+',
  uuid: '3f2b8c1e-5d47-4a9b-b6e0-7c1d2e3f4a5b',
  'json-pointer': '/a/0',
  'relative-json-pointer': '1/a',
};

const { constant, constantFrom, oneof, record } = fc;
const listOf = (items, minLength = 1) => fc.array(items, { minLength, maxLength: 3 });
const mapOf = (keys, values) => fc.dictionary(keys, values, { minKeys: 1, maxKeys: 2, noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));

const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const CONSTANTS = [0, 1, 1.5, '', 'a', '1', true, false, null, [], [1], {}, { a: 1, b: 'a' }];

const key = constantFrom(...KEYS);
const keys = fc.subarray(KEYS, { minLength: 1, maxLength: 2 });
const typeName = constantFrom(...TYPES);
const count = constantFrom(0, 1, 2, 3);
const bound = constantFrom(0, 1, 1.5, 2);
// Ajv divides in binary, which is exact only for divisors like these.
const divisor = constantFrom(2, 3, 0.5);
const pattern = constantFrom('^a', 'b$', '^.$', 'c', '^\\p{L}+$');

/**
 * Each row has a keyword, the first and last draft that have it, and the schemas that use it.
 * `sub` gives the subschemas.
 */
function keywordTable(draft, sub) {
  const definitions = draft >= '2019-09' ? '$defs' : 'definitions';
  // Before draft-07 a time needs no zone, and Ajv always asks for one.
  const formats = Object.keys(FORMAT_SAMPLES).filter((format) => format !== 'time' || draft >= '07');
  const subOrFalse = oneof(sub, constant(false));
  const subs = listOf(sub);
  const typesAndSchemas = listOf(oneof(typeName, sub));
  const keyword = (name, from, to, value, companions = {}) => [
    name,
    from,
    to,
    record({ [name]: value, ...companions }),
  ];
  const LAST = '2020-12';
  // Ajv applies the keywords beside a `$ref` in every draft, and the standard only from 2019-09 on.
  const reference = ($ref) => {
    if (draft >= '2019-09') return { $ref };
    return draft === '03' ? { extends: [{ $ref }] } : { allOf: [{ $ref }] };
  };
  const rows = [
    keyword('type', '03', LAST, oneof(typeName, fc.subarray(TYPES, { minLength: 1 }))),
    keyword('nullable', '04', LAST, constant(true), { type: typeName }),
    keyword('enum', '03', LAST, fc.subarray(CONSTANTS, { minLength: 1, maxLength: 4 })),
    keyword('const', '06', LAST, constantFrom(...CONSTANTS)),
    keyword('minimum', '03', LAST, bound),
    keyword('maximum', '03', LAST, bound),
    keyword('exclusiveMinimum', '03', '04', fc.boolean(), { minimum: bound }),
    keyword('exclusiveMaximum', '03', '04', fc.boolean(), { maximum: bound }),
    keyword('exclusiveMinimum', '06', LAST, bound),
    keyword('exclusiveMaximum', '06', LAST, bound),
    keyword('divisibleBy', '03', '03', divisor),
    keyword('multipleOf', '04', LAST, divisor),
    keyword('minLength', '03', LAST, count),
    keyword('maxLength', '03', LAST, count),
    keyword('pattern', '03', LAST, pattern),
    keyword('format', '03', LAST, constantFrom(...formats)),

    keyword('minItems', '03', LAST, count),
    keyword('maxItems', '03', LAST, count),
    keyword('uniqueItems', '03', LAST, fc.boolean()),
    keyword('items', '03', '2019-09', oneof(sub, subs)),
    keyword('additionalItems', '03', '2019-09', subOrFalse, { items: subs }),
    keyword('prefixItems', LAST, LAST, subs),
    ['items', LAST, LAST, record({ items: subOrFalse, prefixItems: subs }, { requiredKeys: ['items'] })],
    keyword('contains', '06', LAST, sub),
    keyword('minContains', '2019-09', LAST, count, { contains: sub }),
    keyword('maxContains', '2019-09', LAST, count, { contains: sub }),
    keyword('unevaluatedItems', '2019-09', LAST, subOrFalse),

    keyword('minProperties', '04', LAST, count),
    keyword('maxProperties', '04', LAST, count),
    ['required', '03', '03', record({ properties: mapOf(key, merged(sub, record({ required: fc.boolean() }))) })],
    keyword('required', '04', LAST, keys),
    keyword('properties', '03', LAST, mapOf(key, sub)),
    keyword('patternProperties', '03', LAST, mapOf(pattern, sub)),
    keyword('additionalProperties', '03', LAST, subOrFalse),
    keyword('propertyNames', '06', LAST, oneof(sub, record({ pattern }), record({ maxLength: count }))),
    keyword('dependencies', '03', '03', mapOf(key, oneof(key, keys, sub))),
    keyword('dependencies', '04', LAST, mapOf(key, oneof(keys, sub))),
    keyword('dependentRequired', '2019-09', LAST, mapOf(key, keys)),
    keyword('dependentSchemas', '2019-09', LAST, mapOf(key, sub)),
    keyword('unevaluatedProperties', '2019-09', LAST, subOrFalse),

    ['type', '03', '03', record({ type: oneof(constant('any'), typesAndSchemas) })],
    keyword('extends', '03', '03', oneof(sub, subs)),
    keyword('disallow', '03', '03', oneof(typeName, typesAndSchemas)),
    keyword('allOf', '04', LAST, subs),
    keyword('anyOf', '04', LAST, subs),
    keyword('oneOf', '04', LAST, subs),
    keyword('not', '04', LAST, sub),
    keyword('if', '07', LAST, sub, { then: sub, else: sub }),
    keyword('then', '07', LAST, sub, { if: sub }),
    keyword('else', '07', LAST, sub, { if: sub }),

    // A name with a space stands for a `$ref` with that value.
    [`$ref #/${definitions}/shared`, '03', LAST, constant(reference(`#/${definitions}/shared`))],
    ['$ref #anchored', '04', LAST, constant(reference('#anchored'))],
    ['$ref identified.json', '04', LAST, constant(reference('identified.json'))],
    ['$ref #', '03', LAST, constantFrom({ properties: { a: { $ref: '#' } } }, { items: { $ref: '#' } })],
  ];
  return rows.filter(([, from, to]) => from <= draft && draft <= to).map(([name, , , schemas]) => ({ name, schemas }));
}

/** Schemas of one or two of the rows that `isWanted` lets through, nested up to `depth` levels. */
function subschemas(draft, depth, isWanted) {
  const simple = oneof(record({ type: typeName }), record({ minimum: bound }), record({ maxLength: count }));
  const leaf = draft >= '06' ? oneof({ weight: 6, arbitrary: simple }, fc.boolean()) : simple;
  if (!depth) return leaf;
  const rows = keywordTable(draft, subschemas(draft, depth - 1, isWanted)).filter(({ name }) => isWanted(name));
  const one = oneof(...rows.map(({ schemas }) => schemas));
  return oneof(leaf, one, merged(one, one));
}

/** The targets of the table's references. They have no references of their own, which could form a cycle. */
function definitionsFor(draft, isWanted) {
  const target = merged(subschemas(draft, 1, (name) => isWanted(name) && !name.startsWith('$ref')));
  const id = draft >= '06' ? '$id' : 'id';
  const anchor = draft >= '2019-09' ? { $anchor: 'anchored' } : { [id]: '#anchored' };
  const targets = record({
    shared: target,
    anchored: merged(target, constant(anchor)),
    identified: merged(target, constant({ [id]: 'identified.json' })),
  });
  const head = { $schema: SCHEMA_URIS[draft], [id]: 'https://example.org/root.json' };
  return targets.map((all) => ({ ...head, [draft >= '2019-09' ? '$defs' : 'definitions']: all }));
}

/** A schema that extends a recursive one, which is the use of dynamic references that Ajv supports. */
function extendedTrees(draft, sub) {
  const isDynamic = draft === '2020-12';
  const anchor = isDynamic ? { $dynamicAnchor: 'node' } : { $recursiveAnchor: true };
  const reference = isDynamic ? { $dynamicRef: '#node' } : { $recursiveRef: '#' };
  const schemas = fc.tuple(sub, sub).map(([ofTree, ofExtension]) => ({
    $schema: SCHEMA_URIS[draft],
    $id: 'https://example.org/root.json',
    ...anchor,
    allOf: [{ $ref: 'tree.json' }, ofExtension],
    $defs: { tree: { $id: 'tree.json', ...anchor, properties: { a: reference }, allOf: [ofTree] } },
  }));
  return [...Object.keys(anchor), ...Object.keys(reference)].map((name) => ({ name, schemas }));
}

/** Ajv gets these combinations wrong. src/validate/evaluator.test.js covers them by hand. */
const NOT_WITH_UNEVALUATED = {
  // Ajv takes every row as evaluated by `contains`, and miscounts the rows of a subschema that may not apply.
  unevaluatedItems: [
    'contains',
    'minContains',
    'maxContains',
    'anyOf',
    'oneOf',
    'if',
    'then',
    'else',
    'dependencies',
    'dependentSchemas',
  ],
  // Ajv counts the keys of an `if` that fails, and those that match `patternProperties` in a branch that fails.
  unevaluatedProperties: ['if', 'then', 'else', 'patternProperties'],
};

/** The keywords that evaluate keys or rows, and so matter most beside `unevaluated…`. */
const EVALUATING = /roperties$|tems$|Of$|^dependen|^\$ref/;

/** For each keyword of a draft, whole schemas that have it, at the top or further in, among other keywords. */
export function schemasByKeyword(draft) {
  const isOrdinary = (name) => !(name in NOT_WITH_UNEVALUATED);
  const schemasWith = (isWanted, isFocus) => {
    const sub = subschemas(draft, 1, isWanted);
    const rows = keywordTable(draft, sub);
    const other = oneof(...rows.filter(({ name }) => isWanted(name)).map(({ schemas }) => schemas));
    const definitions = definitionsFor(draft, isWanted);
    return rows
      .filter(({ name }) => isFocus(name))
      .map(({ name, schemas }) => {
        const focus = oneof(schemas, merged(other, schemas), merged(other, other, schemas));
        const inGroup = record({ properties: record({ b: focus }) });
        // Ajv carries what it has evaluated from one row over to the next.
        const nested = isOrdinary(name) ? oneof(inGroup, record({ items: focus })) : inGroup;
        return { name, schemas: merged(definitions, oneof({ weight: 3, arbitrary: focus }, nested)) };
      });
  };
  const all = schemasWith(isOrdinary, isOrdinary);
  if (draft < '2019-09') return all;
  for (const [keyword, excluded] of Object.entries(NOT_WITH_UNEVALUATED)) {
    const isWanted = (name) =>
      EVALUATING.test(name) && !excluded.includes(name) && (isOrdinary(name) || name === keyword);
    all.push(...schemasWith(isWanted, (name) => name === keyword));
  }
  const withoutReferences = subschemas(draft, 1, (name) => isOrdinary(name) && !name.startsWith('$ref'));
  return [...all, ...extendedTrees(draft, withoutReferences)];
}
