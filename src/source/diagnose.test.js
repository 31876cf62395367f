import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { diagnose } from './diagnose.ts';
import { Lines } from './lines.ts';
import { applyEdits } from './source.ts';

function check(text) {
  const lines = new Lines(text);
  const { parseErrors, repairs } = diagnose(text, lines);
  const errors = parseErrors.map(({ kind, offset }) => {
    const { line, column } = lines.positionAt(offset);
    return `${kind} ${line}:${column}`;
  });
  return { errors, repaired: repairs && applyEdits(text, repairs), parseErrors };
}

describe('errors whose meaning is clear', () => {
  for (const [text, error, message, repaired, hasFix = true] of [
    ['[1] // note', 'comment 1:5', /comments/, '[1]'],
    ['[1 /* a "note" */]', 'comment 1:4', /comments/, '[1]'],
    ['[\n  # note\n  1]', 'comment 2:3', /comments/, '[\n  1]'],
    ['[\n  /* note */ 1]', 'comment 2:3', /comments/, '[\n  1]'],
    ['```json\n[1]', 'codeFence 1:1', /code fence/, '[1]'],
    ['{"a": 1,}', 'trailingComma 1:8', /trailing comma/, '{"a": 1}'],
    ['[“T’s”]', 'curlyQuotes 1:2', /curly quotes/, '["T’s"]'],
    ['["T”]', 'curlyQuotes 1:4', /curly quotes/, '["T"]'],
    [`['T "q"']`, 'singleQuotes 1:2', /single quotes/, '["T \\"q\\""]'],
    ['[\u00a01]', 'noBreakSpace 1:2', /no-break space \(U\+00A0\)/, '[ 1]'],
    ['[\u200b1]', 'invisible 1:2', /invisible/, '[1]'],
    ['[True]', 'pythonWord 1:2', /True is Python/, '[true]'],
    ['[None]', 'pythonWord 1:2', /None is Python/, '[null]'],
    ['[NULL]', 'wrongCase 1:2', /null, not NULL/, '[null]'],
    ['{type: 1}', 'bareKey 1:2', /needs double quotes/, '{"type": 1}'],
    ['{"a": 1 "b": 2}', 'missingComma 1:9', /comma is missing/, '{"a": 1, "b": 2}'],
    ['[1\n2]', 'missingComma 2:1', /comma is missing/, '[1,\n2]'],
    ['["T\tU"]', 'controlInText 1:4', /tab/, '["T\\tU"]'],
    ['["\\d"]', 'badEscape 1:3', /backslash/, '["\\\\d"]', false],
    ['{"a": 1', 'missingCloser 1:8', /brace is missing/, '{"a": 1}', false],
  ]) {
    it(`${JSON.stringify(text)} is reported and repaired`, () => {
      const result = check(text);
      assert.deepEqual([result.errors, result.repaired], [[error], repaired]);
      assert.match(result.parseErrors[0].message, message);
      assert.equal(Boolean(result.parseErrors[0].fix), hasFix);
    });
  }

  it('are not looked for inside a string', () => {
    assert.deepEqual(check('["“a”, // b /* c */ True\u00a0\'d\',}"]').errors, []);
  });
});

describe('errors that end the reading', () => {
  for (const [text, error, message] of [
    [' \n', 'empty 1:1', /empty/],
    ['{\n  "a": {\n    "b": 1\n  ,\n  "c": 2\n}', 'missingCloser 4:3', /brace is missing.*line 2/],
    ['{\n  "a": { "b": 1,\n  "c": 2\n}', 'missingCloser 2:16', /brace is missing.*line 2/],
    ['[{"a": 1, {"a": 2}]', 'missingCloser 1:9', /brace is missing/],
    ['{"a": ["x", "y" }', 'missingCloser 1:16', /bracket is missing/],
    ['{"a": [1, "b": 2}', 'missingCloser 1:14', /bracket is missing/],
    ['{}\n}', 'extraCloser 2:1', /closes nothing/],
    ['{} 1', 'afterEnd 1:4', /has ended/],
    ['{"title": "Run\n}', 'openText 1:11', /no closing quote/],
    ['[1 /* note', 'openComment 1:4', /never closed/],
    ['{"title": "a 6" pipe"}', 'commaExpected 1:17', /\\"/],
    ['{"a" 1}', 'colonExpected 1:6', /colon/],
    ['{"a": }', 'valueExpected 1:7', /a value/],
    ['{1}', 'keyExpected 1:2', /a key/],
    ['[NaN]', 'badNumber 1:2', /not a JSON number/],
    [`[${'x'.repeat(41)}]`, 'bareWord 1:2', /^x{40}… is not/],
    ['['.repeat(1e6), 'tooDeep 1:201', /200 levels/],
  ]) {
    it(`${JSON.stringify(text.slice(0, 40))} gives one error that names the cause`, () => {
      const result = check(text);
      assert.deepEqual([result.errors, result.repaired], [[error], undefined]);
      assert.match(result.parseErrors[0].message, message);
    });
  }

  it('take away the fixes of earlier errors', () => {
    const { errors, parseErrors } = check('[True, NaN]');
    assert.deepEqual(errors, ['pythonWord 1:2', 'badNumber 1:8']);
    assert.equal(parseErrors[0].fix, undefined);
  });
});

it('finds an error exactly where JSON.parse does, and repairs only into JSON', () => {
  const tokens = fc.constantFrom('{', '}', '[', ']', ',', ':', '"a"', "'b'", '1', 'True', ' ', '\n', '/**/');
  const isJson = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  const edited = fc
    .tuple(fc.json({ maxDepth: 2 }), fc.nat(12), tokens)
    .map(([json, at, token]) => json.slice(0, at) + token + json.slice(at));
  const property = fc.property(edited, (text) => {
    const { errors, repaired } = check(text);
    assert.equal(errors.length === 0, isJson(text));
    if (repaired !== undefined) assert.ok(isJson(repaired));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
