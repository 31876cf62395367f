import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { english } from '../locales/translate.ts';
import { compileBuiltIn } from '../record/template.ts';
import { foldSummary } from './fold-summary.ts';

const summaryOf = async (schema, value) =>
  foldSummary(await rootOf(schema, value), { translate: english, compile: compileBuiltIn });

describe('foldSummary', () => {
  it('gives texts as they are, and numbers and ticks with their names', async () => {
    const schema = group({
      name: text(),
      depth: { type: 'number', title: 'Depth' },
      wet: { type: 'boolean', format: 'checkbox', title: 'Wet' },
    });
    assert.equal(await summaryOf(schema, { name: 'Logan', depth: 3, wet: true }), 'Logan · Depth: 3 · Wet');
    assert.equal(await summaryOf(schema, { name: '', wet: false }), '');
  });

  it('leaves out passwords, and hidden and fixed values', async () => {
    const hidden = group({ x: text() }, { options: { hidden: true } });
    const schema = group({ a: text({ format: 'password' }), b: hidden, c: { const: 'fixed' }, d: text() });
    assert.equal(await summaryOf(schema, { a: 'secret', b: { x: 'hidden' }, c: 'fixed', d: 'shown' }), 'shown');
  });

  it('counts the rows of a list, and names only the first', async () => {
    assert.equal(await summaryOf(list(text()), [...'abcdefgh']), '8 rows · a · b · c · d · e');
  });
});
