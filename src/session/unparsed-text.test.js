import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { UnparsedText } from './unparsed-text.ts';

const TEXT = { text: '{', message: 'Not JSON' };

describe('text that does not parse', () => {
  it('is one step to undo and redo', () => {
    const text = new UnparsedText();
    assert.deepEqual([text.undo(), text.redo(), text.canRedo], [false, false, false]);
    text.set(TEXT);
    assert.deepEqual([text.undo(), text.current, text.canRedo], [true, undefined, true]);
    assert.deepEqual([text.redo(), text.current, text.canRedo], [true, TEXT, false]);
  });

  it('is redone only after the steps that were undone since, and not after an edit', () => {
    const text = new UnparsedText();
    text.countUndone(1);
    text.set(TEXT);
    text.undo();
    text.countUndone(1);
    assert.equal(text.redo(), false);
    text.countUndone(-1);
    assert.equal(text.redo(), true);
    text.undo();
    text.set(undefined);
    assert.equal(text.redo(), false);
  });
});
