import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readSource } from './read-source.ts';

const FENCE = '```';

for (const [what, text, value, ...kinds] of [
  ['a fence', `${FENCE}yaml\na:\n  b: 1\n${FENCE}\n`, { a: { b: 1 } }, 'codeFence', 'codeFence'],
  ['a fence with no name, and CRLF', `\r\n${FENCE}\r\na: 1\r\n${FENCE}`, { a: 1 }, 'codeFence', 'codeFence'],
  ['a fence inside a text', `a: |\n  ${FENCE}\n  x\n  ${FENCE}\n`, { a: `${FENCE}\nx\n${FENCE}\n` }],
  ['an indent', 'a:\n\u00a0\u00a0b: 1\n', { a: { b: 1 } }, 'noBreakSpace'],
  ['a space after a colon', 'a:\u00a01\nb: 2\n', { a: 1, b: 2 }, 'noBreakSpace'],
  ['a space after a dash', 'a:\n  -\u00a0x\n', { a: ['x'] }, 'noBreakSpace'],
  ['a space after a number', 'a: 5\u00a0\n', { a: 5 }, 'noBreakSpace'],
  ['spaces inside texts', 'a: 5\u00a0km\nb: Note\u00a0:\u00a0x\n', { a: '5\u00a0km', b: 'Note\u00a0:\u00a0x' }],
  ['spaces inside a block', 'a: |\n  x\n  y:\u00a0z\n', { a: 'x\ny:\u00a0z\n' }],
  ['a space inside quotes', 'a:\n  - "b:\u00a0c"\n', { a: ['b:\u00a0c'] }],
]) {
  it(`${kinds.length ? 'names' : 'keeps'} ${what}`, async () => {
    const { exact, parseErrors, syntax } = await readSource(text);
    assert.deepEqual([syntax, exact.value, parseErrors.map(({ kind }) => kind)], ['yaml', value, kinds]);
  });
}
