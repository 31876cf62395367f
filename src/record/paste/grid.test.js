import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readGrid } from './grid.ts';

describe('readGrid', () => {
  for (const [text, expected] of [
    ['', []],
    ['a\r\n', [['a']]],
    ['a\t', [['a', '']]],
    ['\n1\r\r2\n\n', [[''], ['1'], [''], ['2'], ['']]],
    ['"a\tb\n""c"""\t6" pipe\t"d"', [['a\tb\n"c"', '6" pipe', '"d"']]],
    ['"open\nb', [['"open'], ['b']]],
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => assert.deepEqual(readGrid(text), expected));
  }
});
