import assert from 'node:assert/strict';
import { it } from 'node:test';
import { unicodePattern } from './pattern.ts';

for (const [source, expected] of [
  [String.raw`^\p{L}{2,}[a\-z]$`, String.raw`^\p{L}{2,}[a\-z]$`],
  [String.raw`\_\d\-[\-\:]`, String.raw`_\d-[\-:]`],
  [String.raw`[\w-.][.-\d][a-z]`, String.raw`[\w\-.][.\-\d][a-z]`],
  [String.raw`\Aa\Z|b\z`, '^a$|b$'],
  ['{a}{2}][{]', String.raw`\{a\}{2}\][{]`],
  ['(?P<year>a)', '(?<year>a)'],
  ['(', undefined],
]) {
  it(`reads ${source} as ${expected}`, () => assert.equal(unicodePattern(source), expected));
}
