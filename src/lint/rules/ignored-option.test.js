import { describeRule, field } from '../../../test/support/lint.js';

describeRule('ignored-option', 'general', [
  ['a slip', field({ options: { colapsed: true } }), ['/properties/a/options/colapsed', /"collapsed"/]],
  ['an input mask', field({ options: { imask: {} } }), '/properties/a/options/imask'],
  [
    'the opposite of what the form does',
    field({ options: { expand_height: false } }),
    '/properties/a/options/expand_height',
  ],
  ['what the form does anyway', field({ options: { expand_height: true, hidden: true } })],
]);

describeRule('ignored-option', 'hydroshare', [['options that are refused', field({ options: { imask: {} } })]]);
