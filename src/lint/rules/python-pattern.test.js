import { describeRule, field } from '../../../test/support/lint.js';

const at = '/properties/a/pattern';
const refused = (pattern, advice) => [pattern, field({ pattern }), [at, advice, 'error']];

describeRule('python-pattern', 'hydroshare', [
  refused('[\\w-.]', /Put the - last/),
  refused('\\p{L}', /List the characters/),
  refused('(?<y>a)', /plain group/),
  refused('[^]', /\[\\s\\S\]/),
  refused('\\u{41}', /no braces/),
  refused('(?<=a|bc)d', /one fixed length/),
  refused('\\1(a)', /has not ended/),
  refused('a\\z', /Write \$/),
  ['a pattern for keys', { patternProperties: { '\\p{L}': {} } }, '/patternProperties/\\p{L}'],
  [
    'flags that joining puts in the middle',
    { additionalProperties: false, patternProperties: { a: {}, '(?i)b': {} } },
    '/patternProperties',
  ],
  ['what both take', field({ pattern: '^(?<=ab|cd)[\\w.-]+(?:x{2,3})?$' })],
  ['what meta-schema reports', field({ pattern: '(' })],
]);
