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

const inBranch = ($ref, more) => ({ definitions: { t: {} }, properties: { a: { allOf: [{ $ref }], ...more } } });
const BRANCH = '/properties/a/allOf/0/$ref';

describeRule('unresolved-ref', 'hydroshare', [
  ['a pointer to nothing', inBranch('#/definitions/gone'), [BRANCH, /leads nowhere/, 'error']],
  ['another file', inBranch('https://example.org/t.json'), [BRANCH, /cannot follow/, 'error']],
  ['a pointer below an id', inBranch('#/definitions/t', { id: 'a' }), [BRANCH, /Remove the "id"/]],
  ['a pointer within the file', inBranch('#/definitions/t')],
  ['what unsupported-keyword reports', { properties: { a: { $ref: '#/gone' } } }],
]);
