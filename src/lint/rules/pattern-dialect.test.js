import { describeRule, field } from '../../../test/support/lint.js';

const warned = (pattern, advice) => [pattern, field({ pattern }), ['/properties/a/pattern', advice, 'warning']];

describeRule('pattern-dialect', 'hydroshare', [
  warned('^\\w+$', /Zürich/),
  warned('^\\d+$', /\[0-9\]/),
  warned('a{,3}', /\{0,3\}/),
  warned('(?i)abc', /only Python takes.*cannot check/),
  warned('a++', /only Python takes/),
  warned('\\Aa\\Z', /Python’s own syntax/),
  warned('(?P<n>a)', /Python’s own syntax/),
  ['what both read alike', field({ pattern: '^[A-Z]{2}-[0-9]+\\s.*$' })],
  ['what Python refuses', field({ pattern: '\\p{L}\\w' })],
]);

describeRule('meta-schema', 'hydroshare', [['a pattern that only Python takes', field({ pattern: '(?i)abc' })]]);
describeRule('meta-schema', 'general', [['the same', field({ pattern: '(?i)abc' }), '/properties/a/pattern']]);
