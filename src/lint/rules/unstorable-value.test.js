import { describeRule, field } from '../../../test/support/lint.js';

describeRule('unstorable-value', 'hydroshare', [
  ['a null character', field({ enum: ['a', 'b\u0000'] }), ['/properties/a/enum/1', /\\u0000/]],
  ['half of a character, in a key', { 'a\ud83d': 1 }, ['/a\ud83d', /key has \\ud83d/]],
  ['a number that Python reads as infinity', '{ "maximum": 1e999 }', '/maximum'],
  ['a whole character, and a backslash before u0000', field({ title: '😀 \\u0000' })],
]);
