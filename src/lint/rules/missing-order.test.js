import { describeRule, field } from '../../../test/support/lint.js';

describeRule('missing-order', 'hydroshare', [
  ['a longer key first', { properties: { depth: {}, id: {} } }, ['/properties', /"id" will come before "depth"/]],
  ['by bytes, in a group', field({ properties: { é: {}, ab: {} } }), '/properties/a/properties'],
  ['keys that are in the stored order', { properties: { id: {}, area: {}, name: {} } }],
  ['one field with no position', { properties: { depth: { propertyOrder: 1 }, id: {} } }],
]);
