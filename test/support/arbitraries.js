// Random schemas, each with records that mostly fit it and sometimes do not.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'c', 'a.b', 'm/s', '', '7', 'débit', 'constructor', 'type'];
const TEXTS = ['', 'x', ' padded ', 'a<b>&amp;', 'one\r\ntwo', '12', '$&', '2024-03-05', '😀'];

const text = fc.constantFrom(...TEXTS);
const number = fc.constantFrom(0, 1, -3, 2.5, 1e21);
const key = fc.constantFrom(...KEYS);
const mapOf = (values) => fc.uniqueArray(fc.tuple(key, values), { maxLength: 4, selector: ([name]) => name });

const { anyValue } = fc.letrec((tie) => ({
  anyValue: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(text, number, fc.boolean(), fc.constant(null)),
    fc.array(tie('anyValue'), { maxLength: 2 }),
    mapOf(tie('anyValue')).map(Object.fromEntries),
  ),
}));

/** A field is a schema, with the values that are meant for it. */
const field = (schema, fitting) => ({ schema, values: fc.oneof({ weight: 5, arbitrary: fitting }, anyValue) });

const LEAVES = [
  field({ type: 'string' }, text),
  field({ type: 'string', default: 'preset', maxLength: 6 }, text),
  field({ type: ['string', 'null'], format: 'textarea' }, text),
  field({ type: 'string', format: 'date' }, text),
  field({ type: 'string', format: 'email' }, text),
  field({ type: 'string', enum: ['x', '12'] }, text),
  field({ type: 'number', minimum: 0, default: 1 }, number),
  field({ type: 'integer', multipleOf: 2 }, number),
  field({ type: 'boolean' }, fc.boolean()),
  field({ type: 'boolean', format: 'checkbox', default: true }, fc.boolean()),
  field({}, anyValue),
];

function group(entries, isClosed, requiredCount) {
  const required = entries.slice(0, requiredCount).map(([name]) => name);
  const schema = {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, member]) => [name, member.schema])),
    ...(isClosed && { additionalProperties: false }),
    ...(required.length && { required }),
  };
  const members = fc.tuple(
    ...entries.map(([name, member]) =>
      fc.option(
        member.values.map((value) => [name, value]),
        { freq: 4 },
      ),
    ),
  );
  const strays = fc.oneof({ weight: 4, arbitrary: fc.constant([]) }, mapOf(anyValue));
  return field(
    schema,
    fc.tuple(strays, members).map((lists) => Object.fromEntries(lists.flat().filter(Boolean))),
  );
}

const { groupField } = fc.letrec((tie) => ({
  anyField: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...LEAVES) },
    tie('groupField'),
    tie('listField'),
    tie('unionField'),
  ),
  groupField: fc.tuple(mapOf(tie('anyField')), fc.boolean(), fc.nat(2)).map((parts) => group(...parts)),
  listField: fc
    .tuple(tie('anyField'), fc.constantFrom('table', 'tabs', 'cards'))
    .map(([item, format]) =>
      field(
        { type: 'array', format, items: item.schema, minItems: 1, maxItems: 2 },
        fc.array(item.values, { maxLength: 3 }),
      ),
    ),
  unionField: fc
    .tuple(fc.constantFrom('oneOf', 'anyOf'), tie('anyField'), tie('anyField'))
    .map(([keyword, a, b]) => field({ [keyword]: [a.schema, b.schema] }, fc.oneof(a.values, b.values))),
}));

export const schemaAndRecord = groupField.chain(({ schema, values }) => values.map((record) => ({ schema, record })));

/** The paths of a value's texts, numbers, booleans and nulls. */
export function leafPaths(value, path = []) {
  if (typeof value !== 'object' || value === null) return [path];
  return (Array.isArray(value) ? [...value.keys()] : Object.keys(value)).flatMap((step) =>
    leafPaths(value[step], [...path, step]),
  );
}

export const valueAt = (value, path) => path.reduce((container, step) => container[step], value);

/** A copy with one path set. */
export function withValueAt(value, path, member) {
  const holder = [structuredClone(value)];
  const steps = [0, ...path];
  valueAt(holder, steps.slice(0, -1))[steps.at(-1)] = member;
  return holder[0];
}
