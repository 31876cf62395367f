import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compileLinear } from './linear.ts';

const ATOMS =
  String.raw`a b A é 😀 - . \. \s \S \w \W \d \D \n \r \v \0 \cJ \x41 \u00a0 \u{1F600} \uD83D\uDE00 \uD83D \uDE00
  \p{L} \P{Lu} \p{Script=Greek} [ab] [^a] [] [^] [\s\d] [^\S\n] [\b] [a-z\-] [😀-😎] [^\p{L}1] [\uD800-\uDFFF]`.split(
    /\s+/,
  );
const CHARACTERS = [...'aabbA1_-. é😀😎αſK\n\r\v\b\0\u00a0\u2028\ufeff\u0085٣', '\ud83d', '\ude00'];

const quantifier = fc.constantFrom('', '', '', '*', '+', '?', '*?', '{2}', '{0}', '{0,2}', '{2,}', '{1,3}?');
const { choice } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.constantFrom(...ATOMS) },
    {
      weight: 1,
      arbitrary: fc.tuple(fc.constantFrom('(', '(?:'), tie('choice')).map(([open, inner]) => `${open}${inner})`),
    },
  ),
  term: fc.oneof(
    { weight: 5, arbitrary: fc.tuple(tie('atom'), quantifier).map((parts) => parts.join('')) },
    { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '\\B') },
  ),
  sequence: fc.array(tie('term'), { maxLength: 3 }).map((terms) => terms.join('')),
  choice: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((options) => options.join('|')),
}));
const pattern = fc.oneof(
  choice,
  choice.map((inner) => `^(?:${inner})$`),
  fc.tuple(fc.constantFrom('=', '!'), choice, choice).map(([kind, ahead, rest]) => `^(?${kind}${ahead})${rest}`),
);
const text = fc.array(fc.constantFrom(...CHARACTERS), { maxLength: 5 }).map((characters) => characters.join(''));

describe('patterns on RE2', () => {
  it('match what the built-in engine matches', () => {
    const agrees = fc.property(pattern, fc.array(text, { minLength: 20, maxLength: 20 }), (source, texts) => {
      // The prefix keeps V8 from trying \B between the halves of a surrogate pair, which the standard does not.
      const native = new RegExp(`^[^]*?(?:${source})`, 'u');
      const linear = compileLinear(source);
      for (const sample of texts) assert.equal(linear.test(sample), native.test(sample), JSON.stringify(sample));
    });
    fc.assert(agrees, { seed: 12, numRuns: 600 });
  });

  it('count past RE2’s limit of 1,000', () => {
    for (const source of ['^a{1500,2500}$', '^a{2001,}$', '^.{0,2048}$', '^(a{50}){30,50}$', '^((a{2}){20}){40,70}$']) {
      const linear = compileLinear(source);
      for (const length of [0, 1499, 1500, 1600, 2000, 2001, 2048, 2049, 2500, 2501, 3201]) {
        const sample = 'a'.repeat(length);
        const expected = new RegExp(source, 'u').test(sample);
        assert.equal(linear.test(sample), expected, `${source} on ${length}`);
      }
    }
  });

  it('are refused where RE2 would give them another meaning', () => {
    for (const source of ['(a)\\1', 'a(?=b)', '(?=b)a', '(?<!a)b', '(?i:a)', '(a{1000}){1000}']) {
      assert.equal(compileLinear(source), undefined, source);
    }
  });
});
