import { describeRule } from '../../../test/support/lint.js';

describeRule('root-properties', 'hydroshare', [
  ['empty properties', { properties: {} }],
  ['no properties', { type: 'object' }, ''],
  ['a list, which meta-schema reports', '[]'],
]);
