import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { eachToken } from './json-tokens.ts';
import { parseStrict } from './strict.ts';

function tokensOf(text) {
  const tokens = [];
  eachToken(text, (token) => tokens.push(token));
  return tokens;
}

test('tokens keep their spelling, and brackets and escaped quotes stay inside their string', () => {
  const text = String.raw`{"a\\": [-1.50E+3,null], "\"]": ""}`;
  const expected = ['{', String.raw`"a\\"`, '[', '-1.50E+3', 'null', ']', String.raw`"\"]"`, '""', '}'];
  assert.deepEqual(tokensOf(text), expected);
});

test('a string of millions of escapes is one token', () => {
  assert.equal(tokensOf(JSON.stringify('"\\'.repeat(2_000_000))).length, 1);
});

test('the value that is built from the tokens is that of JSON.parse', () => {
  const stringUnit = fc.constantFrom(...'"\\{}[],: \na1é');
  const matchesPlatform = (value, indent) => {
    const text = JSON.stringify(value, null, indent);
    assert.deepEqual(parseStrict(text).value, JSON.parse(text));
  };
  fc.assert(fc.property(fc.jsonValue({ stringUnit }), fc.nat(2), matchesPlatform), { seed: 1, numRuns: 500 });
});
