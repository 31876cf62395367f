import { describeRule } from '../../../test/support/lint.js';

describeRule('slow-pattern', 'general', [
  ['a nested repeat', { pattern: '^(a+)+$' }, '/pattern'],
  ['a nested repeat for keys', { patternProperties: { '^a+$': {}, '^(a+)+$': {} } }, '/patternProperties/^(a+)+$'],
  ['a repeat with a separator', { pattern: '^a+(-a+)*$' }],
  ['a pattern that does not compile', { pattern: '(a+)+(' }],
]);
