// Random schemas and records go to us and to python3-jsonschema as HydroShare uses it. Nothing that we pass may fail there.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { lintSchema } from '../../src/lint/index.ts';
import { parseStrict } from '../../src/source/strict.ts';
import { createValidator } from '../../src/validate/validator.ts';
import { askPython, sampling } from './python.js';

/** Stands for a number with these digits, until the value is written as text. */
const digits = (text) => `#number ${text}`;
const asText = (value) => JSON.stringify(value).replace(/"#number ([^"]*)"/g, '$1');

const NUMBERS = [0, 1, 2, 3, -1, 0.3, 0.5, 1.5, ...['3.0', '1.0', '1e2', '0.30', '9007199254740993'].map(digits)];
const scalar = fc.constantFrom(...NUMBERS, '', 'a', 'ab', 'Zürich', '😀', '12', '2024-03-05', true, false, null);
const value = fc.oneof(scalar, scalar, scalar, fc.array(scalar, { maxLength: 3 }), fc.record({ b: scalar }));
const count = fc.nat(2);
const REFERENCES = ['#/definitions/t', '#/definitions/gone', '#', '#/definitions', '#/title', 'other.json', '#t', ''];

const { part } = fc.letrec((tie) => {
  const parts = fc.array(tie('part'), { minLength: 1, maxLength: 2 });
  const keywords = {
    type: fc.constantFrom('string', 'number', 'integer', 'boolean', ['integer', 'null'], ['string', 'array']),
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }),
    minimum: fc.constantFrom(...NUMBERS),
    maximum: fc.constantFrom(...NUMBERS),
    exclusiveMinimum: fc.boolean(),
    multipleOf: fc.constantFrom(1, 2, 0.5, 0.1, 0.25),
    minLength: count,
    maxLength: count,
    minItems: count,
    uniqueItems: fc.boolean(),
    pattern: fc.constantFrom('^a', '^[A-Z]', '^\\W', '\\p{L}', '(?i)A', '^.$', '[\\w-.]', '^[0-9]+$'),
    format: fc.constantFrom('date', 'email', 'textarea'),
    const: scalar,
    nullable: fc.constant(true),
    id: fc.constantFrom('site', 'https://example.org/site'),
    $ref: fc.constantFrom(...REFERENCES),
    description: fc.constantFrom('a', 'a\u0000', '\ud800'),
  };
  const logic = { allOf: parts, anyOf: parts, oneOf: parts, not: tie('part'), items: tie('part'), if: tie('part') };
  const oneOf = (table) => fc.oneof(...Object.entries(table).map(([key, values]) => values.map((one) => [key, one])));
  const entry = fc.oneof(
    { maxDepth: 2 },
    { arbitrary: oneOf(keywords), weight: 3 },
    { arbitrary: oneOf(logic), weight: 1 },
  );
  return { part: fc.array(entry, { maxLength: 2 }).map(Object.fromEntries) };
});

const schema = fc
  .tuple(
    fc.constantFrom('string', 'number', 'integer', ['number', 'boolean', 'string']),
    part,
    part,
    fc.option(part, { freq: 2 }),
  )
  .map(([type, field, definition, ofRoot]) => ({
    $schema: 'http://json-schema.org/draft-04/schema#',
    title: 'Run',
    additionalProperties: false,
    properties: { a: { title: 'A', type, ...field } },
    definitions: { t: definition },
    ...(ofRoot && { allOf: [{ properties: { a: ofRoot } }] }),
  }));
const records = fc.array(fc.record({ a: value }).map(asText), { minLength: 12, maxLength: 12 });

/** These say nothing about a verdict. */
const ABOUT_LOOKS = ['boolean-checkbox', 'hydroshare-view', 'ignored-format', 'impossible-range', 'unfillable-field'];

test('nothing that we pass fails in Python', async (t) => {
  const cases = fc.sample(fc.record({ schema: schema.map(asText), records }), sampling(3000));
  const outcomes = askPython(cases);
  const counts = { schemas: 0, records: 0, crashes: outcomes.filter(({ crash }) => crash).length };
  const failures = [];
  for (const [index, { schema, records }] of cases.entries()) {
    const findings = (await lintSchema(schema)).filter(({ rule }) => !ABOUT_LOOKS.includes(rule));
    if (findings.some(({ severity }) => severity === 'error')) continue;
    counts.schemas++;
    const { crash, passes } = outcomes[index];
    if (crash) failures.push([schema, crash]);
    if (crash || findings.length) continue;
    const validator = await createValidator(parseStrict(schema).value);
    for (const [position, record] of records.entries()) {
      if (validator.validate(validator.rootOf(parseStrict(record))).length) continue;
      counts.records++;
      if (!passes[position]) failures.push([schema, record]);
    }
  }
  t.diagnostic(`Of ${cases.length} schemas, ${JSON.stringify(counts)}`);
  assert.deepEqual(failures.slice(0, 8), []);
  assert.ok(
    counts.schemas > cases.length / 5 && counts.records > cases.length / 2 && counts.crashes > cases.length / 20,
  );
});
