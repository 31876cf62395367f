import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { withStoredLineBreaks } from './line-breaks.ts';

const asShown = (stored) => stored.replace(/\r\n?/g, '\n');

describe('withStoredLineBreaks', () => {
  for (const [edit, stored, typed, expected] of [
    ['a text with no CR', 'a\nb', 'a\n\nb', 'a\n\nb'],
    ['a text with no line break', 'a', 'a\nb', 'a\nb'],
    ['typing at the start', 'a\r\nb\nc\rd', 'xa\nb\nc\nd', 'xa\r\nb\nc\rd'],
    ['typing in the middle', 'a\r\nb\nc\rd', 'a\nbx\nc\nd', 'a\r\nbx\nc\rd'],
    ['typing at the end', 'a\r\nb\nc\rd', 'a\nb\nc\ndx', 'a\r\nb\nc\rdx'],
    ['a new line in the middle', 'a\r\nbc\nd\re', 'a\nb\nc\nd\ne', 'a\r\nb\r\nc\nd\re'],
    ['a new line at the end', 'a\r\nb\n', 'a\nb\n\n', 'a\r\nb\n\r\n'],
    ['a deleted line', 'a\r\nb\nc\rd', 'a\nc\nd', 'a\r\nc\rd'],
    ['a replaced text', 'a\rb\r\nc', 'x\ny\nz', 'x\ry\rz'],
    ['an emptied text', 'a\r\nb', '', ''],
  ]) {
    it(`handles ${edit}`, () => assert.equal(withStoredLineBreaks(stored, typed), expected));
  }

  it('changes nothing but the letter that is typed', () => {
    const texts = fc.array(fc.constantFrom('a', 'b\r', 'c\n', 'd\r\n')).map((parts) => parts.join(''));
    const property = fc.property(texts, texts, fc.constantFrom('', 'x'), (before, after, letter) => {
      assert.equal(withStoredLineBreaks(before + after, asShown(before + letter + after)), before + letter + after);
    });
    fc.assert(property, { seed: 1 });
  });
});
