import { describeRule, field } from '../../../test/support/lint.js';

describeRule('inexact-multiple', 'hydroshare', [
  ['a tenth', field({ multipleOf: 0.1 }), ['/properties/a/multipleOf', /refuses 0\.3\./]],
  ['a hundredth', field({ multipleOf: 0.01 }), ['/properties/a/multipleOf', /refuses 0\.07\./]],
  ['a quarter', field({ multipleOf: 0.25 })],
  ['a whole number', field({ multipleOf: 5 })],
]);
