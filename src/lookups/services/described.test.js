import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SITES } from '../../../test/support/lookup-replies.js';
import { fakeFetch, search } from '../../../test/support/lookups.js';

async function hitsOf(t, reply, settings) {
  t.mock.restoreAll();
  fakeFetch(t, () => reply);
  return search({ url: '/s?q={query}', ...settings }, 'a');
}

test('the url takes the query, the language and the number of rows', async (t) => {
  const urls = fakeFetch(t, () => []);
  await search({ url: '/{language}/s/{{query}}?n={rows}' }, 'a/b &c', 'de');
  assert.deepEqual(urls, ['/de/s/a%2Fb%20%26c?n=20']);
});

test('usual replies need no settings', async (t) => {
  for (const reply of [SITES, { results: SITES, facets: [] }, { response: { docs: SITES } }, { sites: SITES, n: 2 }]) {
    const [hit] = await hitsOf(t, reply);
    assert.deepEqual(hit, { id: 'S1', label: 'Upper weir', ...SITES[0] });
  }
  assert.deepEqual(await hitsOf(t, ['a']), [{ id: 'a', label: 'a' }]);
});

test('a path is a pointer, is dotted, or is a template', async (t) => {
  const reply = { a: [{ 'b/c': [{ n: 0, 'dc.title': ['T'], river: { name: 'R' } }] }] };
  for (const hits of ['/a/0/b~1c', 'a.0.b/c', '$.a[0].b/c', '/a/0/b~1c/0']) {
    const [{ id, label, detail }] = await hitsOf(t, reply, {
      hits,
      id: '/n',
      label: 'dc.title',
      detail: 'On {{river.name}}',
    });
    assert.deepEqual([id, label, detail], ['0', 'T', 'On R']);
  }
});

test('a null list is empty, and what the hint does not lead to is malformed', async (t) => {
  assert.deepEqual(await hitsOf(t, { found: null }, { hits: 'found' }), []);
  for (const [reply, settings] of [[{}], [null], [{ errors: ['No'] }], [SITES, { hits: 'a' }], [SITES, { id: 'a' }]]) {
    await assert.rejects(hitsOf(t, reply, settings), { kind: 'malformed' });
  }
});
