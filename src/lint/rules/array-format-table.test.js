import { describeRule, field } from '../../../test/support/lint.js';

describeRule('array-format-table', 'hydroshare', [
  ['a table', field({ type: 'array', format: 'table' })],
  ['no format', field({ type: ['array', 'null'] }), ['/properties/a', /no format/]],
  ['another format', field({ type: 'array', format: 'tabs' }), ['/properties/a/format', /"tabs"/]],
  [
    'a list in a list',
    field({ type: 'array', format: 'table', items: { type: 'array' } }),
    ['/properties/a/items', /^A row of field "a"/],
  ],
  ['a format that meta-schema reports', field({ type: 'array', format: 1 })],
  ['a list at the root', { type: 'array' }],
  ['a field named items', { properties: { items: { type: 'array' } } }],
]);
