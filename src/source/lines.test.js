import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Lines } from './lines.ts';

describe('Lines', () => {
  it('counts lines with any ending', () => {
    const lines = new Lines('a\r\nb\r\t c\n');
    const positions = [0, 3, 7, 9].map((offset) => Object.values(lines.positionAt(offset)).join(':'));
    assert.deepEqual(positions, ['1:1', '2:1', '3:3', '4:1']);
    assert.deepEqual([lines.indentAt(3), lines.indentAt(7)], ['', '\t ']);
  });

  it('cuts an excerpt only from a long line', () => {
    const half = 'x'.repeat(60);
    assert.deepEqual(new Lines(`a\n${half}${half}\nb`).excerpt({ line: 2, column: 61 }), [half, half]);
    assert.deepEqual(new Lines(`a${half}${half}b`).excerpt({ line: 1, column: 62 }), [`…${half}`, `${half}…`]);
  });
});
