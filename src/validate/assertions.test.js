import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { prepare } from '../../test/support/unit.js';
import { Assertions } from './assertions.ts';
import { boundOf } from './bounds.ts';

const nodeOf = async (schema, draft) => (await prepare(schema, { draft })).tree.root.nodes[0];
const longEnum = Array.from({ length: 31 }, (_, index) => index);

describe('the keywords that a value fails', () => {
  for (const [schema, valid, invalid, failed, draft] of [
    [{ type: 'integer' }, 1, 1.5, ['type']],
    [{ type: 'string', nullable: true }, null, 1, ['type']],
    [{ minimum: 1, maximum: 1 }, 1, 0, ['minimum']],
    [{ minimum: 1, exclusiveMinimum: true }, 2, 1, ['exclusiveMinimum']],
    [{ maximum: 1, exclusiveMaximum: false }, 1, 2, ['maximum']],
    [{ minimum: 2, exclusiveMinimum: 1, exclusiveMaximum: 3 }, 2, 1, ['minimum', 'exclusiveMinimum']],
    [{ exclusiveMaximum: 3 }, 'x', 3, ['exclusiveMaximum']],
    [{ minLength: 2, pattern: '^a' }, 'ab', '😀', ['minLength', 'pattern']],
    [{ format: 'date' }, 1, 'x', ['format']],
    [{ format: 'no-such-format', maxLength: 1 }, 'x', 'xx', ['maxLength']],
    [{ const: null }, null, 0, ['const']],
    [{ const: { a: [1], b: 2 } }, { b: 2, a: [1] }, { a: [1] }, ['const']],
    [{ type: 'string', enum: ['a', 'b'] }, 'a', 'c', ['enum']],
    [{ type: 'number', enum: ['a', 1] }, 1, 'a', ['type']],
    [{ enum: ['a', 'bb'], maxLength: 1 }, 'a', 'bb', ['maxLength']],
    [{ enum: ['a', 'b'] }, 'b', 'c', ['enum']],
    [{ enum: longEnum }, 30, '30', ['enum']],
    [{ multipleOf: 0.01, maximum: 2 }, 1.15, 2.001, ['maximum', 'multipleOf']],
    [{ multipleOf: 2 }, '3', 3, ['multipleOf']],
    [{ divisibleBy: 2 }, 4, 3, ['multipleOf'], '03'],
    [{ divisibleBy: 2, minimum: 0 }, 3, -1, ['minimum'], '04'],
    [{ uniqueItems: true }, 'aa', [[1], [1]], ['uniqueItems']],
    [{ uniqueItems: false, maxItems: 2 }, [1, 1], [1, 1, 1], ['maxItems']],
  ]) {
    it(JSON.stringify(schema), async () => {
      const node = await nodeOf(schema, draft);
      const check = new Assertions(() => true).checkOf(node);
      assert.equal(check(valid), undefined);
      assert.deepEqual(check(invalid), failed);
    });
  }
});

it('leaves a format that it is told not to check', async () => {
  const assertions = new Assertions((format) => format !== 'email');
  assert.equal(assertions.checkOf(await nodeOf({ format: 'email' }))('x'), undefined);
});

it('reads a bound in either draft’s spelling', () => {
  const bounds = (rules) => [boundOf(rules, 'maximum'), boundOf(rules, 'exclusiveMaximum')];
  assert.deepEqual(bounds({ maximum: 1, exclusiveMaximum: true }), [undefined, 1]);
  assert.deepEqual(bounds({ maximum: 1, exclusiveMaximum: 2 }), [1, 2]);
  assert.deepEqual(bounds({ maximum: 1, exclusiveMinimum: true }), [1, undefined]);
});
