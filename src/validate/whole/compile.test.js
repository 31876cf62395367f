import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { rows } from '../../../bench/workloads.js';
import { nearValues } from '../../../test/support/near-values.js';
import { SCHEMA_URIS, schemasByKeyword } from '../../../test/support/random-schemas.js';
import { validatorFor } from '../../../test/support/unit.js';
import { copyJson } from '../../source/copy.ts';
import { parseStrict } from '../../source/strict.ts';
import { speedUpWithAjv } from './load.ts';

async function fastValidatorFor(schema) {
  const validator = await validatorFor(schema, { lenient: true });
  await speedUpWithAjv(validator.schema.evaluator);
  return validator;
}

const errorsUnder = (validator, value) => validator.validate(validator.rootOf(copyJson(value)));

describe('Ajv passes nothing in which the walk finds an error', () => {
  for (const draft of Object.keys(SCHEMA_URIS)) {
    it(`in draft ${draft}`, async () => {
      const cases = fc
        .oneof(...schemasByKeyword(draft).map(({ schemas }) => schemas))
        .chain((schema) => fc.tuple(fc.constant(schema), fc.array(nearValues(schema), { minLength: 10 })));
      let passed = 0;
      const property = fc.asyncProperty(cases, async ([schema, values]) => {
        const fast = await fastValidatorFor(schema);
        const walk = await validatorFor(schema, { lenient: true });
        for (const value of values.filter((one) => fast.passesWhole(one))) {
          passed++;
          assert.deepEqual(errorsUnder(walk, value), []);
        }
      });
      await fc.assert(property, { seed: 3, numRuns: 100 });
      assert.ok(passed > 100, `Ajv passed only ${passed} values.`);
    });
  }
});

describe('what is left to the walk', () => {
  const list = { type: 'array', items: { type: 'object', properties: { a: { type: 'number', maximum: 1 } } } };
  const cyclic = [];
  cyclic.push({ b: cyclic });
  for (const [name, value] of [
    ['a number that is not finite', [{ a: -Infinity }]],
    ['an object of a class', [{ b: new Date(0) }]],
    ['a value that contains itself', cyclic],
    ['a number with more digits than JavaScript keeps', parseStrict('[{"a":1.00000000000000000001}]').value],
  ]) {
    it(name, async () => {
      const validator = await fastValidatorFor(list);
      assert.deepEqual([validator.passesWhole([{ a: 1 }]), validator.passesWhole(value)], [true, false]);
    });
  }

  it('a key that every object inherits', async () => {
    assert.equal((await fastValidatorFor({ required: ['constructor'] })).passesWhole({}), false);
  });
});

it('finds the invalid rows among those that Ajv passes', async () => {
  const { schema, value } = rows(3000);
  value.rows[5].field1 = -1;
  value.rows[2900].field2 = 'Higher';
  const paths = errorsUnder(await fastValidatorFor(schema), value).map(({ path }) => path.join('.'));
  assert.deepEqual(paths, ['rows.5.field1', 'rows.2900.field2']);
});
