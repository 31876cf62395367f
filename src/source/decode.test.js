import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decode } from './decode.ts';

describe('decode', () => {
  const text = '{"débit €": 1}';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const utf32 = Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer);

  for (const [name, input, encoding, hasByteOrderMark] of [
    ['a string with a mark', `\ufeff${text}`, 'UTF-8', true],
    ['UTF-8', Buffer.from(text), 'UTF-8', false],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`), 'UTF-8', true],
    ['UTF-16', utf16, 'UTF-16', true],
    ['UTF-16 with no mark', utf16.subarray(2), 'UTF-16', false],
    ['big-endian UTF-16', Buffer.from(utf16).swap16(), 'UTF-16', true],
    ['big-endian UTF-16 with no mark', Buffer.from(utf16).swap16().subarray(2), 'UTF-16', false],
    ['UTF-32', utf32, 'UTF-32', true],
    ['big-endian UTF-32 with no mark', Buffer.from(utf32).swap32().subarray(4), 'UTF-32', false],
    ['Windows-1252', Buffer.from(text.replace('€', '\x80'), 'latin1'), 'Windows-1252', false],
  ]) {
    it(`reads ${name}`, () => assert.deepEqual(decode(input), { text, encoding, hasByteOrderMark }));
  }

  it('keeps the UTF-8 of a file that has one other byte', () => {
    assert.equal(decode(Buffer.concat([Buffer.from('été '), Buffer.of(0xe9)])).text, 'été é');
  });
});
