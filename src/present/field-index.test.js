import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { english } from '../locales/translate.ts';
import { indexFields, searchFields } from './field-index.ts';

async function searcher(schema) {
  const index = indexFields(await rootOf(schema, {}), english);
  return (query) => searchFields(index, query).map(({ path }) => path.join('/'));
}

describe('searchFields', () => {
  const schema = group({
    note: text({ title: 'Note', description: 'On the température of the air.' }),
    air_temp: text({ title: 'Air temperature' }),
    t: text({ title: 'Temperature' }),
    people: list(group({ mail: text({ title: 'E-mail' }) }), { title: 'People' }),
    site: group({ mail: text({ title: 'E-mail' }) }, { title: 'Site' }),
    secret: text({ title: 'Temperature offset', options: { hidden: true } }),
  });

  it('puts names before descriptions, and ignores case, accents and hidden fields', async () => {
    assert.deepEqual((await searcher(schema))('TEMPÉRATURE'), ['t', 'air_temp', 'note']);
  });

  it('finds a key, words in any order, and a nested field with or without its group', async () => {
    const search = await searcher(schema);
    assert.deepEqual(search('air_temp'), ['air_temp', 'note']);
    assert.deepEqual(search('mail'), ['people/0/mail', 'site/mail']);
    assert.deepEqual(search('mail site'), ['site/mail']);
    assert.deepEqual([search('site'), search(' - '), search('rain')], [['site'], [], []]);
  });

  it('ends in a schema that recurses or multiplies', async () => {
    const search = await searcher(group({ name: text(), next: { $ref: '#' }, parts: list({ $ref: '#' }) }));
    assert.deepEqual(search('name'), ['name']);
    const level = (next) => group(Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`k${index}`, next])));
    const $defs = { a: level({ $ref: '#/$defs/b' }), b: level(text()) };
    const root = await rootOf({ ...level({ $ref: '#/$defs/a' }), $defs }, {});
    assert.equal(indexFields(root, english).length, 5025);
  });
});
