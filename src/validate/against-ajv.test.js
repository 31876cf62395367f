// Our verdicts must be those of plain Ajv. Where Ajv departs from the standard, this file or random-schemas.js
// steers round it, and says so.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv07 from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2019 from 'ajv/dist/2019.js';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { schemaAndRecord } from '../../test/support/arbitraries.js';
import { nearValues } from '../../test/support/near-values.js';
import { schemasByKeyword } from '../../test/support/random-schemas.js';
import { compileSchema } from './index.ts';

/** Each keyword gets one round of schemas, and more only until it has decided a verdict. */
const SCHEMAS_PER_ROUND = 8;
const MOST_ROUNDS = 10;
const VALUES_PER_SCHEMA = 16;
const SEED = 1;

const AJV_BY_DRAFT = { '03': Ajv04, '04': Ajv04, '06': Ajv07, '07': Ajv07, '2019-09': Ajv2019, '2020-12': Ajv2020 };

/** Keywords of Ajv's that limit no value, that are not in the standard, or that a `$ref` of the table stands for. */
const NOT_COMPARED = `$schema $vocabulary $comment $async $id id $defs definitions
  title description default deprecated readOnly writeOnly examples contentMediaType contentEncoding contentSchema
  formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum`.split(/\s+/);

/** Keywords that Ajv's class for a draft takes, though they belong to other drafts. */
const OF_OTHER_DRAFTS = {
  '04': ['const', 'contains', 'propertyNames', 'if', 'then', 'else'],
  '06': ['if', 'then', 'else'],
  '07': [],
  '2019-09': ['$dynamicAnchor', '$dynamicRef'],
  '2020-12': ['$recursiveAnchor', '$recursiveRef'],
};

function createAjv(Ajv) {
  const options = { strict: false, allErrors: true, ownProperties: true, logger: false };
  return addFormats(new Ajv({ ...options, meta: false, validateSchema: false, code: { optimize: false } }));
}

/** Rewrites the keywords that only draft-03 has, in one schema object. */
function keywordsToDraft04({ type, extends: bases, disallow, divisibleBy, required, ...schema }) {
  const anyOfTypes = (types) => ({
    anyOf: [types].flat().map((entry) => (typeof entry === 'string' ? { type: entry } : entry)),
  });
  const allOf = [bases ?? []].flat();
  if (type && type !== 'any') allOf.push(anyOfTypes(type));
  if (disallow) allOf.push({ not: anyOfTypes(disallow) });
  if (divisibleBy) allOf.push({ multipleOf: divisibleBy });
  for (const [key, property] of Object.entries(schema.properties ?? {})) {
    if (property.isRequired) allOf.push({ required: [key] });
  }
  for (const [key, needed] of Object.entries(schema.dependencies ?? {})) {
    if (typeof needed === 'string') schema.dependencies[key] = [needed];
  }
  return { ...schema, ...(allOf.length && { allOf }), ...(required && { isRequired: true }) };
}

/**
 * Ajv can let an empty list pass `contains` if the list before it did.
 * This adds the `minItems` that `contains` implies anyway.
 */
function withImpliedMinItems(schema) {
  const needsRow = 'contains' in schema && schema.minContains !== 0;
  return needsRow ? { ...schema, minItems: schema.minItems || 1 } : schema;
}

/** Rewrites each object, innermost first. No key of a random schema's `properties` or constants is a keyword. */
function rewrite(schema, change) {
  return JSON.parse(JSON.stringify(schema), (_, value) => (value?.constructor === Object ? change(value) : value));
}

/** A copy of a schema with a keyword taken out wherever it stands. */
function without(name, schema) {
  const [keyword, reference] = name.split(' ');
  const text = JSON.stringify(schema, function (key, value) {
    if (key !== keyword || (reference && value !== reference)) return value;
    // Ajv refuses these without the keyword that they modify.
    const modifier = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum', type: 'nullable' }[key];
    if (typeof this[modifier] === 'boolean') return value;
    // The anchor that a dynamic reference starts from has to stay.
    return key.endsWith('Anchor') && this !== schema ? value : undefined;
  });
  return JSON.parse(text);
}

for (const [draft, Ajv] of Object.entries(AJV_BY_DRAFT)) {
  describe(`draft ${draft} against Ajv`, () => {
    const ajv = createAjv(Ajv);
    const table = schemasByKeyword(draft);

    function verdictsOfAjv(schema, values) {
      ajv.removeSchema();
      // Ajv's tracking of evaluated keys can throw, so it is on only where it is needed.
      ajv.opts.unevaluated = JSON.stringify(schema).includes('"unevaluated');
      const validate = ajv.compile(rewrite(schema, draft === '03' ? keywordsToDraft04 : withImpliedMinItems));
      return values.map((value) => validate(value));
    }

    if (draft !== '03') {
      it('generates every keyword that Ajv knows', () => {
        const generated = table.map(({ name }) => name.split(' ')[0]);
        const accountedFor = [...generated, ...NOT_COMPARED, ...OF_OTHER_DRAFTS[draft]];
        const missing = Object.keys(ajv.RULES.keywords).filter((keyword) => !accountedFor.includes(keyword));
        assert.deepEqual(missing, []);
      });
    }

    for (const [row, { name, schemas }] of table.entries()) {
      it(`agrees on ${name}`, async () => {
        const size = { minLength: VALUES_PER_SCHEMA, maxLength: VALUES_PER_SCHEMA };
        const cases = schemas.chain((schema) => fc.tuple(fc.constant(schema), fc.array(nearValues(schema), size)));
        let hasDecided = false;
        const property = fc.asyncProperty(cases, async ([schema, values]) => {
          const expected = verdictsOfAjv(schema, values);
          const { validate } = await compileSchema(schema);
          for (const [index, value] of values.entries()) {
            const errors = validate(value);
            const crash = errors.find((error) => error.type !== 'validation');
            assert.ifError(crash?.error);
            if ((errors.length === 0) !== expected[index]) {
              assert.fail(`Ajv says ${expected[index]} of ${JSON.stringify(value)} under ${JSON.stringify(schema)}`);
            }
          }
          hasDecided ||= verdictsOfAjv(without(name, schema), values).join() !== expected.join();
        });
        for (let round = 0; round < MOST_ROUNDS && !hasDecided; round++) {
          const seed = SEED + row * MOST_ROUNDS + round;
          await fc.assert(property, { seed, numRuns: SCHEMAS_PER_ROUND, unbiased: true, endOnFailure: true });
        }
        assert.ok(hasDecided, `No verdict depended on ${name}, so these runs prove nothing about it.`);
      });
    }
  });
}

it('agrees with Ajv on schemas like those of real forms, with awkward keys', async () => {
  const ajv = createAjv(Ajv07);
  const property = fc.asyncProperty(schemaAndRecord, async ({ schema, record }) => {
    // Ajv divides in binary, which is inexact at this size.
    fc.pre(!JSON.stringify(record).includes('1e+21'));
    const { validate } = await compileSchema(schema);
    assert.equal(validate(record).length === 0, ajv.validate(schema, record));
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
