import assert from 'node:assert/strict';
import { it } from 'node:test';
import { exampleOfPattern } from './pattern-example.ts';

for (const [pattern, example] of [
  ['^\\d{4}-[A-Z]{2,3}$', '1234-AB'],
  ['^\\d{11}$', '12345678912'],
  ['^[a-z]+\\.\\w*$', 'abc.ab'],
  ['^.{2}[^,]\\S$', 'abaa'],
  ['^[01]{3}-{2}$', '111--'],
  ['^(cat|dog)s?$', 'cat'],
  ['^(?:ab){2}(c)+(d)*(?<year>\\d)$', 'ababc1'],
  ['\\bx+?\\b|y', 'xxx'],
  ['^\\p{Lu}$', 'A'],
  ['^x{40}$', 'x'.repeat(40)],
]) {
  it(`${pattern} is shown as ${example}`, () => {
    assert.equal(exampleOfPattern(pattern), example);
    assert.match(example, new RegExp(pattern, 'u'));
  });
}

it('gives no example that could be wrong, empty or too long', () => {
  for (const pattern of [
    'a(?=b)',
    '(?<!a)b',
    '(a)\\1',
    '^\\s+$',
    '^$',
    'x{41}',
    '(x{99999}){99999}',
    '[',
    `a${'b?'.repeat(250)}`,
  ]) {
    assert.equal(exampleOfPattern(pattern), undefined, pattern);
  }
});
