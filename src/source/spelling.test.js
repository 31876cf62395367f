import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { likelySpelling } from './spelling.ts';

describe('likelySpelling', () => {
  for (const [what, word, candidates, expected] of [
    ['counts a swap as one typo', 'bac', ['abc'], 'abc'],
    ['ignores case', 'TITLE', ['title'], 'title'],
    ['allows one typo in three letters', 'abc', ['axx', 'abcde'], undefined],
    ['allows two in four', 'abcd', ['axxx', 'abcdef'], 'abcdef'],
    ['allows three in eight', 'abcdefgh', ['abcdexxx'], 'abcdexxx'],
    ['never allows four', 'abcdefghijklmnop', ['abcdefghijklxxxx'], undefined],
    ['does not replace the whole word', 'a', ['b'], undefined],
    ['prefers the nearest, and then the first', 'abcd', ['abxx', 'abcx', 'abcy'], 'abcx'],
  ]) {
    it(what, () => assert.equal(likelySpelling(word, candidates), expected));
  }
});
