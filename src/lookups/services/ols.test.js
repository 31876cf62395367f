import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TERMS } from '../../../test/support/lookup-replies.js';
import { fakeFetch, parametersOf, search } from '../../../test/support/lookups.js';

test('only defining ontologies are searched, unless the hint names one', async (t) => {
  const urls = fakeFetch(t, () => ({ response: { docs: [] } }));
  await search({ service: 'ols' }, 'a');
  await search({ service: 'ols', ontology: 'ENVO,po', allChildrenOf: 'http://example.org/a#b', rows: 5 }, 'a');
  assert.equal(urls[0], 'https://www.ebi.ac.uk/ols4/api/select?q=a&rows=20&local=true');
  assert.deepEqual(parametersOf(urls[1]), {
    q: 'a',
    ontology: 'envo,po',
    allChildrenOf: 'http://example.org/a#b',
    rows: '5',
  });
});

test('a term from several ontologies comes once, from its own', async (t) => {
  const imported = { ...TERMS[0], ontology_name: 'other', description: [] };
  fakeFetch(t, () => ({ response: { docs: [imported, TERMS[1], TERMS[0], imported] } }));
  const hits = await search({ service: 'ols' }, 'a');
  assert.deepEqual(
    hits.map(({ detail }) => detail),
    ['EX:1 · A stream of water.', 'EX:2 · The land beside a river.'],
  );
});
