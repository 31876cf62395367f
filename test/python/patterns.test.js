// Random patterns and texts go to us and to Python's `re`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readAsPython } from '../../src/lint/python/read-pattern.ts';
import { unicodePattern } from '../../src/schema/pattern.ts';
import { askPython, sampling } from './python.js';

const ORDINARY = String.raw`a b ü 1 - . ^ $ | * + ? {2} {1,2} [a-c] [^a] \. \s \S \n \- 😀 , /`.split(' ');
const ODD = String.raw`\w \W \d \D \b \B \A \Z \z \1 \2 \0 \01 \8 \101 \777 \a \e \cA \k<n> \p{L} \u0041 \u{41} \x4 \x41
  \U00000041 \ud83d\ude00 \ü \ {,2} {2,1} {} {,} { } [ ] [^ [] [^] []a] [\w-.] [.-\d] [a-] [z-a] [\b] [\B] [[:alpha:]]
  [a&&b] [\1] ( ) (?i) (?s) (?x) (?a) (?u) (?L) (?-i) (?#c) (?P=n) # *? ++ {99999999999}`.split(/\s+/);
const OPENERS = '( ( (?: (?= (?! (?<= (?<! (?<n> (?P<n> (?> (?i: (?-i: (?x: (?(1)'.split(' ');

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.array(tie('piece'), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 2 },
    { arbitrary: fc.constantFrom(...ORDINARY), weight: 6 },
    { arbitrary: fc.constantFrom(...ODD), weight: 2 },
    {
      arbitrary: fc.tuple(fc.constantFrom(...OPENERS), tie('pattern')).map(([open, body]) => `${open}${body})`),
      weight: 2,
    },
  ),
}));
const text = fc.string({ unit: fc.constantFrom(...'aab1ü٣A -.,{}]😀'), maxLength: 4 });
const cases = fc.sample(
  fc.record({ pattern, texts: fc.array(text, { minLength: 12, maxLength: 12 }) }),
  sampling(20_000),
);
const outcomes = askPython(cases);

test('we call a pattern refused just where Python cannot compile it', (t) => {
  const wrong = cases.flatMap(({ pattern }, index) => {
    const { refusal } = readAsPython(pattern);
    const { crash } = outcomes[index];
    // Python lets a condition name a later group. We refuse that, which is the safe side.
    const isStricter = refusal && pattern.includes('(?(');
    return Boolean(refusal) === Boolean(crash) || isStricter ? [] : [[pattern, refusal, crash]];
  });
  assert.deepEqual(wrong.slice(0, 10), []);
  const refused = outcomes.filter(({ crash }) => crash).length;
  t.diagnostic(`${cases.length} patterns, ${refused} of them refused`);
  assert.ok(refused > cases.length / 10 && refused < cases.length * 0.9);
});

test('a pattern with no finding matches the same texts in both', (t) => {
  let compared = 0;
  for (const [index, { pattern, texts }] of cases.entries()) {
    const source = unicodePattern(pattern);
    if (source === undefined || Object.keys(readAsPython(pattern)).length) continue;
    compared++;
    // V8 also tries an empty match in the middle of a character of two units.
    const isComparable = (sample) => !sample.includes('😀') || !/\(\?<?[!=]/.test(pattern);
    const ours = texts.map((sample) => isComparable(sample) && new RegExp(source, 'u').test(sample));
    const theirs = outcomes[index].passes.map((passes, at) => isComparable(texts[at]) && passes);
    assert.deepEqual(ours, theirs, `${pattern} on ${JSON.stringify(texts)}`);
  }
  t.diagnostic(`${compared} patterns compared`);
  assert.ok(compared > cases.length / 10);
});
