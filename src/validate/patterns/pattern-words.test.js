import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { characterRuleOf, exampleOfMask, prefixOf } from './pattern-words.ts';

it('spells out fixed text and digits', () => {
  assert.equal(exampleOfMask('^HUC\\-\\d{4}$'), 'HUC-1234');
  assert.equal(exampleOfMask('^PMC[0-9]{7}\\.\\d$'), 'PMC1234567.1');
});

it('makes up no letters, and no text for an open pattern', () => {
  for (const pattern of ['^[A-Z]{2}$', '^(.+)/(.+)$', '^\\d+$', 'a\\d', '^$', '^\\d{41}$', '^a.b$', '[']) {
    assert.equal(exampleOfMask(pattern), undefined, pattern);
  }
});

it('finds the text that every match begins with', () => {
  assert.equal(prefixOf('^(nmdc):sty-([0-9][a-z]{0,6})$'), 'nmdc:sty-');
  assert.equal(prefixOf('^https?://'), 'http');
  assert.equal(prefixOf('^gold\\.(a|b)'), 'gold.');
  for (const pattern of ['^abc|def', 'abc', '^(abc)?d', '^(ab|cd)', '^\\d\\d']) {
    assert.equal(prefixOf(pattern), undefined, pattern);
  }
});

it('never names a prefix that a match lacks', () => {
  const piece = fc.constantFrom('a', 'b', 'a?', 'b*', 'a+', 'b{0,2}', '(ab)', '(ab)?', '(a|b)', '|', '[ab]', '\\.');
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '.'), maxLength: 6 });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), fc.array(text, { minLength: 30 }), (pieces, texts) => {
      const pattern = `^${pieces.join('')}`;
      const matching = texts.filter((candidate) => new RegExp(pattern, 'u').test(candidate));
      return matching.every((match) => match.startsWith(prefixOf(pattern) ?? ''));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('lists the characters of a pattern that is one class', () => {
  assert.deepEqual(characterRuleOf('^[\\w\\-\\.]+$', '_ !'), { characters: 'A-Z a-z 0-9 _ - .', kind: 'only' });
  assert.deepEqual(characterRuleOf('^([-a-z.])+$', '_ !'), { characters: '- a-z .', kind: 'only' });
  assert.deepEqual(characterRuleOf('^[^_\\s]*$', '_ !'), { characters: '_ ␣', kind: 'without' });
  for (const pattern of ['^[a-z]{2}$', '[a-z]+', '^[\\p{L}]+$', '^[\\S]+$']) {
    assert.equal(characterRuleOf(pattern, '_ !'), undefined, pattern);
  }
});
