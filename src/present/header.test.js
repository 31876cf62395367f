import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { english } from '../locales/translate.ts';
import { compileBuiltIn } from '../record/template.ts';
import { headerOf } from './header.ts';

async function headingOf(row, properties = {}, keywords = {}) {
  const root = await rootOf(list(group(properties, { title: 'Creator', ...keywords })), [row]);
  return headerOf(root.child(0), { translate: english, compile: compileBuiltIn });
}

describe('the heading of a row', () => {
  for (const [row, heading] of [
    [{ city: 'Bern', name: 'Weir Trust' }, 'Weir Trust'],
    [{ lang: 'en', 'dct:title': 'Snow depth' }, 'Snow depth'],
    [{ 'family-names': 'Berg', 'name-particle': 'van den', 'given-names': 'A.' }, 'A. van den Berg'],
    [{ last_name: 'Berg', first_name: 'A.' }, 'A. Berg'],
    [{ nameType: 'Personal', familyName: 'Berg' }, 'Berg'],
    [{ awardNumber: '12', funderName: 'River Board' }, 'River Board'],
    [{ role: 'editor', person: { email: 'a@example.org', name: 'A. Berg' } }, 'A. Berg'],
    [{ creatorName: { '@value': 'A. Berg' } }, 'A. Berg'],
    [{ titles: [{ title: 'Snow depth' }] }, 'Snow depth'],
    [{ dateType: 'Issued', date: '2024-03-05' }, '2024-03-05'],
    [{ name: ' ', note: 'two\n lines' }, 'two lines'],
    [{ name: 'x'.repeat(5000) }, `${'x'.repeat(100)}…`],
    [{ depth: 3, isDry: true }, 'Creator 1'],
    [{}, 'Creator 1'],
  ]) {
    it(`is "${heading.slice(0, 30)}" for the keys ${Object.keys(row)}`, async () => {
      assert.equal(await headingOf(row), heading);
    });
  }

  it('is never a secret, a hidden value or a fixed one', async () => {
    const properties = {
      name: text({ format: 'password' }),
      title: text({ options: { hidden: true } }),
      label: { const: 'Person' },
      owner: group({ name: text() }, { writeOnly: true }),
    };
    const row = { name: 'a', title: 'b', label: 'Person', owner: { name: 'c' } };
    assert.equal(await headingOf(row, properties), 'Creator 1');
  });

  it('follows a headerTemplate before any name', async () => {
    assert.equal(await headingOf({ name: 'a', id: 'b' }, {}, { headerTemplate: '{{i1}}: {{self.id}}' }), '1: b');
  });
});
