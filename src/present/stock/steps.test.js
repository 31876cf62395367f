import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exactNumber } from '../../source/exact-value.ts';
import { prepareSchema } from '../../validate/prepare.ts';
import { textOf } from '../text.ts';
import { stepped, steppingOf } from './steps.ts';

async function step(schema, from, direction) {
  const { tree } = await prepareSchema({ type: 'number', ...schema });
  const next = stepped(from && exactNumber(from), direction, steppingOf(tree.root.resolve(undefined)));
  return next && textOf(next);
}

const CASES = [
  [{ step: 0.1 }, '0.2', 1, '0.3'],
  [{ step: '0.1' }, '0.1', -1, '0'],
  [{ step: 0.1 }, '0', -1, '-0.1'],
  [{}, '2.5', 1, '3.5'],
  [{}, '9007199254740993', 1, '9007199254740994'],
  [{}, '1e3', -1, '999'],
  [{}, '1e-999', 1, undefined],
  [{}, undefined, 1, '0'],
  [{ step: 0 }, '1', 1, '2'],
  [{ minimum: 5 }, undefined, -1, '5'],
  [{ maximum: -3 }, undefined, 1, '-3'],
  [{ minimum: 1, step: 2 }, '2', 1, '3'],
  [{ minimum: 1, maximum: 6, step: 2 }, '5', 1, undefined],
  [{ maximum: 6 }, '40', -1, '6'],
  [{ maximum: 6 }, '40', 1, undefined],
  [{ exclusiveMinimum: 0, multipleOf: 0.25 }, '0.25', -1, undefined],
  [{ minimum: 0.1, multipleOf: 0.25 }, undefined, 1, '0.25'],
  [{ type: 'integer', step: 0.25 }, '1', 1, '2'],
  [{ type: 'integer' }, '-1.5', 1, '-1'],
];

for (const [schema, from, direction, expected] of CASES) {
  test(`${from} goes ${direction > 0 ? 'up' : 'down'} to ${expected} under ${JSON.stringify(schema)}`, async () => {
    assert.equal(await step(schema, from, direction), expected);
  });
}

test('a step up from a multiple is the next multiple, and a step down returns', () => {
  const hundredths = (count) => ({ value: count / 100 });
  const property = fc.property(fc.integer({ min: 1, max: 999 }), fc.integer({ min: -999, max: 999 }), (size, count) => {
    const stepping = { step: hundredths(size), origin: { value: 0 } };
    const up = stepped(hundredths(size * count), 1, stepping);
    assert.equal(textOf(up), textOf(hundredths(size * (count + 1))));
    assert.equal(textOf(stepped(up, -1, stepping)), textOf(hundredths(size * count)));
  });
  fc.assert(property, { seed: 1 });
});
