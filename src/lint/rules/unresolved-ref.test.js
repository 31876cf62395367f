import { describeRule, field } from '../../../test/support/lint.js';

describeRule('unresolved-ref', 'general', [
  ['a recursive field', field({ $ref: '#' })],
  [
    'each broken pointer',
    { anyOf: [{ $ref: '#/x' }, { $ref: '#/y' }] },
    ['/anyOf/0/$ref', /"#\/x" leads nowhere/, 'error'],
    '/anyOf/1/$ref',
  ],
  ['another file', field({ $ref: 'units.json' }), ['/properties/a/$ref', /does not fetch/, 'warning']],
  ['a $ref inside a value', { default: { $ref: '#/x' } }],
]);
