import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { exactNumber } from '../source/exact-value.ts';
import { readValue } from '../source/read-value.ts';
import { canonicalNumber, compareNumbers, isMultiple, isWhole } from './decimal.ts';
import { createValidator } from './validator.ts';

it('arithmetic on digits agrees with BigInt', () => {
  const SCALE = 420;
  const number = fc
    .tuple(
      fc.constantFrom(0n, 2n ** 53n, -(10n ** 22n)),
      fc.bigInt(-4n, 4n),
      fc.constantFrom(-400, -22, -1, 0, 1, 400),
      fc.nat(2),
    )
    .map(([base, offset, exponent, zeros]) => ({
      exact: exactNumber(`${base + offset}${zeros ? '.' : ''}${'0'.repeat(zeros)}${exponent ? `e${exponent}` : ''}`),
      scaled: (base + offset) * 10n ** BigInt(SCALE + exponent),
    }));
  const property = fc.property(number, number, (a, b) => {
    const order = compareNumbers(a.exact, b.exact);
    assert.deepEqual([order < 0, order > 0], [a.scaled < b.scaled, a.scaled > b.scaled]);
    assert.equal(canonicalNumber(a.exact) === canonicalNumber(b.exact), a.scaled === b.scaled);
    assert.equal(isWhole(a.exact), a.scaled % 10n ** BigInt(SCALE) === 0n);
    assert.equal(isMultiple(a.exact, b.exact), b.scaled !== 0n && a.scaled % b.scaled === 0n);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe('numbers are compared by their digits', () => {
  async function errorsOf(schemaText, recordText) {
    const validator = await createValidator((await readValue(schemaText)).value);
    return validator.validate(validator.rootOf(await readValue(recordText)));
  }

  for (const [schema, valid, invalid] of [
    ['{"uniqueItems": true}', '[9007199254740992, 9007199254740993]', '[1, 1.0]'],
    ['{"uniqueItems": true}', '[{"a": 1e400}, {"a": 2e400}]', '[{"a": 1e400}, {"a": 10e399}]'],
    ['{"const": 9007199254740993}', '9007199254740993.0', '9007199254740992'],
    ['{"const": 9007199254740992}', '9007199254740992', '9007199254740993'],
    ['{"const": [0.1]}', '[0.10]', '[0.1000000000000000000001]'],
    ['{"enum": ["a", 1.0, 9007199254740993]}', '1', '9007199254740992'],
    ['{"maximum": 0.1}', '0.100', '0.1000000000000000000001'],
    ['{"maximum": 9223372036854775807}', '9223372036854775807', '9223372036854775808'],
    ['{"minimum": 2e400}', '3e400', '1e400'],
    ['{"exclusiveMinimum": 0}', '1e-400', '-0'],
    ['{"maximum": 1, "exclusiveMaximum": true}', '0.99999999999999999999', '1.0'],
    ['{"multipleOf": 2}', '1e999999999999', '9007199254740993'],
    ['{"multipleOf": 1}', '2.0', '2.0000000000000000000001'],
    ['{"enum": [9007199254740993]}', '9007199254740993', '9007199254740992'],
    ['{"const": -9007199254740993}', '-9007199254740993', '9007199254740993'],
    ['{"multipleOf": 0.01}', '1.15', '1.1500000000000000000001'],
    ['{"multipleOf": 3}', '3e21', '1e21'],
    ['{"type": "integer"}', '1.0', '1.0000000000000000000001'],
    ['{"not": {"anyOf": [{"const": 9007199254740992}]}}', '9007199254740993', '9007199254740992'],
    ['{"contains": {"minimum": 9007199254740993}}', '[9007199254740993]', '[9007199254740992]'],
    ['{"items": {"maximum": {"$data": "1/0"}}}', '[9007199254740993, 1]', '[9007199254740992, 9007199254740993]'],
  ]) {
    it(`${schema} takes ${valid}, but not ${invalid}`, async () => {
      assert.deepEqual(await errorsOf(schema, valid), []);
      assert.equal((await errorsOf(schema, invalid)).length, 1);
      const inRows = await errorsOf(`{"items": ${schema}}`, `[${valid}, ${invalid}, ${valid}]`);
      assert.deepEqual(
        inRows.map(({ path }) => path[0]),
        [1],
      );
    });
  }

  it('and a message has the limit’s digits', async () => {
    const [{ message }] = await errorsOf('{"minimum": 9007199254740993}', '1');
    assert.equal(message, 'Enter 9007199254740993 or more.');
  });

  it('but a bare number, whose digits are unknown, fits a constant that rounds to it', async () => {
    const { schema } = await createValidator((await readValue('{"const": 9007199254740993}')).value);
    assert.equal(schema.tree.root.fits(2 ** 53), true);
  });
});
