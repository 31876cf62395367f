import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { encodeFile, readStoredFile } from './stored-file.ts';

const ENCODINGS = ['named-data-url', 'data-url', 'base64'];

it('reads back any file that it has encoded', async () => {
  const files = [fc.uint8Array({ maxLength: 200 }), fc.string({ unit: 'grapheme' }), fc.constantFrom(...ENCODINGS)];
  const roundTrip = fc.asyncProperty(...files, async (bytes, name, encoding) => {
    const stored = readStoredFile(await encodeFile(new File([bytes], name), encoding), encoding);
    assert.deepEqual([stored.bytes(), stored.size], [bytes, bytes.length]);
    assert.equal(stored.name, encoding === 'named-data-url' ? name : '');
  });
  await fc.assert(roundTrip, { seed: 1 });
});

it('encodes a file of many pieces as one text', async () => {
  const bytes = Uint8Array.from({ length: 100_001 }, (_, index) => index * 7);
  assert.equal(await encodeFile(new File([bytes], 'a'), 'base64'), Buffer.from(bytes).toString('base64'));
});

for (const [text, encoding, expected] of [
  ['data:Text/Plain;charset=utf-8;name=a%20b.txt;base64,YQ==', 'data-url', ['a b.txt', 'text/plain', 'a']],
  ['data:text/plain;name=100%.txt;base64,YQ', 'data-url', ['100%.txt', 'text/plain', 'a']],
  ['data:,%C3%A9 é', 'data-url', ['', '', 'é é']],
  ['data:text/plain;base64,YQ==', 'base64', ['', 'text/plain', 'a']],
  ['YWJj\r\nZA==\n', 'base64', ['', '', 'abcd']],
  ['Pz8_', 'base64', ['', '', '???']],
  ['JVBERi0x', 'base64', ['', 'application/pdf', '%PDF-1']],
  ['YQ==', 'data-url', undefined],
  ['two words', 'base64', undefined],
  ['YQ==YQ==', 'base64', undefined],
  ['abcde', 'base64', undefined],
  ['data:text/plain;base64,!', 'data-url', undefined],
]) {
  it(`reads ${JSON.stringify(text)} in a field of ${encoding}`, () => {
    const file = readStoredFile(text, encoding);
    assert.deepEqual(file && [file.name, file.type, new TextDecoder().decode(file.bytes())], expected);
  });
}
