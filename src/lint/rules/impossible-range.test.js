import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeRule } from '../../../test/support/lint.js';
import { impossibleRange } from './impossible-range.ts';

describeRule('impossible-range', 'general', [
  ['equal bounds', { minimum: 1, maximum: 1 }],
  ['crossed bounds', { minimum: 2, maximum: 1 }, ['/minimum', /minimum 2 and maximum 1/]],
  ['one bound alone', { minimum: 2 }],
  ['equal bounds, the lower exclusive', { exclusiveMinimum: 1, maximum: 1 }, '/exclusiveMinimum'],
  ['equal bounds, the upper exclusive', { minimum: 1, exclusiveMaximum: 1 }, '/minimum'],
  ['a draft-04 flag that is true', { minimum: 1, exclusiveMinimum: true, maximum: 1 }, '/exclusiveMinimum'],
  ['a draft-04 flag that is false', { minimum: 1, exclusiveMinimum: false, maximum: 1 }],
  ...['Length', 'Items', 'Properties', 'Contains'].flatMap((what) => [
    [`equal min${what} and max${what}`, { [`min${what}`]: 2, [`max${what}`]: 2 }],
    [`min${what} one above max${what}`, { [`min${what}`]: 3, [`max${what}`]: 2 }, `/min${what}`],
  ]),
]);

it('agrees with a search for a value that fits, for all bounds from -2 to 2 in halves', () => {
  const bounds = [-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];
  const quarters = Array.from({ length: 17 }, (_, index) => index / 4 - 2);
  const candidates = { number: quarters, integer: quarters.filter(Number.isInteger) };
  const lowerLimits = bounds.flatMap((bound) => [
    [{ minimum: bound }, (value) => value >= bound],
    [{ exclusiveMinimum: bound }, (value) => value > bound],
  ]);
  const upperLimits = bounds.flatMap((bound) => [
    [{ maximum: bound }, (value) => value <= bound],
    [{ exclusiveMaximum: bound }, (value) => value < bound],
  ]);
  for (const [type, values] of Object.entries(candidates)) {
    for (const [lower, fitsLower] of lowerLimits) {
      for (const [upper, fitsUpper] of upperLimits) {
        const schema = { type, ...lower, ...upper };
        const reports = [...impossibleRange.check({ subschemas: [{ schema, path: [], name: 'It' }] })];
        const someValueFits = values.some((value) => fitsLower(value) && fitsUpper(value));
        assert.equal(reports.length, someValueFits ? 0 : 1, JSON.stringify(schema));
      }
    }
  }
});
