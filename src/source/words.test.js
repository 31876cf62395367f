import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { capitalized, wordsOf } from './words.ts';

describe('words', () => {
  it('are found in a name of any style', () => {
    const names = ['totalLength', 'total_length', 'band2Name', 'HTMLPage', 'URLs', 'de\u0301bit-max', '--'];
    const expected = ['total Length', 'total length', 'band2 Name', 'HTML Page', 'URLs', 'débit max', ''];
    assert.deepEqual(
      names.map((name) => wordsOf(name).join(' ')),
      expected,
    );
  });

  it('can be capitalized', () => assert.deepEqual(['état', 'pH', ''].map(capitalized), ['État', 'PH', '']));
});
