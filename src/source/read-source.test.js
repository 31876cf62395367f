import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MAX_BYTES, MAX_DEPTH } from './limits.ts';
import { readSource } from './read-source.ts';
import { rangeOf } from './source.ts';
import { stringify } from './stringify.ts';

const kindsOf = async (input, options) => (await readSource(input, options)).parseErrors.map(({ kind }) => kind);

describe('readSource', () => {
  it('names a file that is not JSON or YAML at all', async () => {
    assert.deepEqual(await kindsOf('<!doctype html><html>'), ['webPage']);
    assert.deepEqual(await kindsOf(Buffer.from('PK\x03\x04\x14\x00\xff', 'latin1')), ['binary']);
    assert.match((await readSource(new Uint8Array(MAX_BYTES + 1))).parseErrors[0].message, /20 MB/);
  });

  it('reads up to the depth limit', async () => {
    const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
    assert.deepEqual(await kindsOf(nested(MAX_DEPTH)), []);
    assert.deepEqual(await kindsOf(nested(MAX_DEPTH + 1)), ['tooDeep']);
  });

  it('gives positions in the file, not in the repaired text', async () => {
    const text = `{ /* note */ a: ['x', 1.50], "b": {} }`;
    const source = await readSource(text);
    const marked = (path, at) => {
      const { start, end } = rangeOf(source, path, at);
      return text.slice(start, end);
    };
    assert.equal(stringify(source.exact), '{"a":["x",1.50],"b":{}}');
    assert.deepEqual(
      [marked(['a', 1]), marked(['a'], 'key'), marked(['b', 'absent']), marked([])],
      ['1.50', 'a', '"b"', '{'],
    );
  });

  for (const [syntax, text, offset] of [
    ['json', '[{"a": 1,\n"\\u0061": 2}]', 10],
    ['yaml', '- a: 1\n  a: 2', 9],
  ]) {
    it(`points at the second of two equal keys in ${syntax}`, async () => {
      const { parseErrors, exact } = await readSource(text);
      assert.deepEqual(
        parseErrors.map((error) => [error.kind, error.offset, error.path]),
        [['duplicateKey', offset, [0, 'a']]],
      );
      assert.match(parseErrors[0].message, /line 1/);
      assert.deepEqual(exact.value, [{ a: 2 }]);
    });
  }

  for (const [text, options, syntax] of [
    ['# note\na: 1', {}, 'yaml'],
    ['a: 1', { yaml: false }, 'json'],
    ['{a: 1}', {}, 'json'],
    ['{a: 1}', { file: 'x.yml?v=1' }, 'yaml'],
    ['{"a": 1}', { yaml: true }, 'json'],
  ]) {
    it(`takes ${JSON.stringify([text, options])} for ${syntax}`, async () => {
      assert.equal((await readSource(text, options)).syntax, syntax);
    });
  }
});
