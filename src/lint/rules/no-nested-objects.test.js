import { describeRule, field } from '../../../test/support/lint.js';

describeRule('no-nested-objects', 'hydroshare', [
  ['one level of groups', field(field({ type: 'string' }))],
  ['two levels', field(field({ type: 'object' })), '/properties/a/properties/a'],
  ['a table in a group', field(field({ type: 'array', items: { type: 'object' } }))],
  ['a group in a row', field({ type: 'array', items: field({ type: 'object' }) }), '/properties/a/items/properties/a'],
]);
