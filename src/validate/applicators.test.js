import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOf, failuresOf } from '../../test/support/unit.js';

describe('a broken reference', () => {
  const broken = { $ref: '#/nowhere' };
  const failures = (field, record) => failuresOf({ properties: { a: field } }, record, { lenient: true });

  it('fails a value, with the cause, but not an absent field', async () => {
    const [error] = await errorsOf({ properties: { a: broken } }, { a: 1 }, { lenient: true });
    assert.match(error.message, /cannot be checked/);
    assert.match(error.error.message, /#\/nowhere/);
    assert.deepEqual(await failures(broken, {}), []);
  });

  // The loader drops a `not` or an `if` whose reference is nearer than this.
  const deep = { items: { items: { items: broken } } };
  const record = { a: [[[1]]] };

  it('refuses nothing from deep inside a not, an if or a contains', async () => {
    for (const field of [
      { not: deep },
      { contains: deep.items },
      { not: { not: deep } },
      { if: deep, then: false, else: false },
      { if: { anyOf: [deep, false] }, else: false },
    ]) {
      assert.deepEqual(await failures(field, record), [], JSON.stringify(field));
    }
  });

  it('leaves an if in force that fails for another reason too', async () => {
    assert.deepEqual(await failures({ if: { ...deep, minItems: 2 }, else: { maxItems: 0 } }, record), ['/a maxItems']);
  });
});

describe('a text that a pattern leaves unchecked', () => {
  const pattern = '^(a+)+\\1$';
  const text = `${'a'.repeat(99)}!`;

  for (const [schema, value] of [
    [{ not: { pattern } }, text],
    [{ oneOf: [{ pattern }, { type: 'string' }] }, text],
    [{ if: { pattern }, then: false }, text],
    [{ patternProperties: { [pattern]: false } }, { [text]: 1 }],
    [{ patternProperties: { [pattern]: true }, additionalProperties: false }, { [text]: 1 }],
    [{ items: { not: { items: { pattern } } } }, [[text], [text]]],
  ]) {
    it(`is valid under ${JSON.stringify(schema)}`, async () => assert.deepEqual(await failuresOf(schema, value), []));
  }
});
