import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MAX_BYTES } from './limits.ts';
import { readValue } from './read-value.ts';

describe('readValue', () => {
  for (const text of ['{"p": {"a": 1,\n"a": 2}}', 'p: { a: 1,\n  a: 2 }']) {
    it(`takes the last duplicate key only if it can warn of it, in ${JSON.stringify(text)}`, async () => {
      const warnings = [];
      const { value } = await readValue(text, { file: 's', warn: (message) => warnings.push(message) });
      assert.deepEqual(value, { p: { a: 2 } });
      assert.deepEqual(warnings, ['The key "a" at s#/p is a duplicate, on line 2. The last one is used.']);
      await assert.rejects(readValue(text), /duplicate/);
    });
  }

  it('reads JSON and YAML', async () => {
    assert.deepEqual(await readValue(Buffer.from('\ufeff1.0')), { value: 1, digits: '1.0' });
    assert.deepEqual(await readValue('a: 1'), { value: { a: 1 } });
  });

  for (const [what, input, expected] of [
    ['a trailing comma', '[\n1,]', { key: 'syntax', line: 2, column: 2, message: /^data: .*trailing comma/ }],
    ['a comment', '1 // note', { key: 'syntax' }],
    ['a duplicate key', '{"a":1,"a":2}', { key: 'syntax', column: 8 }],
    ['deep nesting', '['.repeat(201) + ']'.repeat(201), { key: 'syntax', column: 201 }],
    ['invalid YAML', 'a: .nan', { key: 'yamlSyntax', column: 4 }],
    ['an empty file', '', { key: 'empty' }],
    ['a web page', '<html>', { key: 'webPage' }],
    ['a large file', new Uint8Array(MAX_BYTES + 1), { key: 'tooLarge', values: { limit: 20 } }],
  ]) {
    it(`rejects ${what}`, () =>
      assert.rejects(readValue(input, { file: 'data' }), { name: 'InputError', ...expected }));
  }
});
