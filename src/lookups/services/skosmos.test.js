import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CONCEPTS } from '../../../test/support/lookup-replies.js';
import { fakeFetch, parametersOf, search } from '../../../test/support/lookups.js';

const QUERY = '?query=riv*&lang=pt&maxhits=20&unique=true';

test('the url may end anywhere before the query', async (t) => {
  const urls = fakeFetch(t, () => ({ results: CONCEPTS }));
  for (const [url, vocabulary, expected] of [
    ['/s', 'water', `/s/rest/v1/water/search${QUERY}`],
    ['/s/rest/v1/', 'water', `/s/rest/v1/water/search${QUERY}`],
    ['/s/rest/v1/water', undefined, `/s/rest/v1/water/search${QUERY}`],
    ['/s/rest/v1/water/search', 'water', `/s/rest/v1/water/search${QUERY}`],
    ['/s/rest/v1/search', 'water', `/s/rest/v1/search${QUERY}&vocab=water`],
    ['/s', undefined, `/s/rest/v1/search${QUERY}`],
    ['/water', 'water', `/water/rest/v1/water/search${QUERY}`],
  ]) {
    await search({ service: 'skosmos', url, vocabulary }, 'riv', 'pt-BR');
    assert.deepEqual(urls.splice(0), [expected]);
  }
});

test("all languages are searched if the reader's has nothing, unless the hint names one", async (t) => {
  const concept = { ...CONCEPTS[0], altLabel: 'streams' };
  const urls = fakeFetch(t, (url) => ({ results: parametersOf(url).lang ? [] : [concept] }));
  const [{ label, detail }] = await search({ service: 'skosmos', url: '/' }, 'str*', 'de');
  assert.deepEqual([label, detail, parametersOf(urls[0]).query], ['rivers', 'streams · water c1', 'str*']);
  assert.deepEqual(await search({ service: 'skosmos', url: '/', language: 'fi' }, 'str'), []);
  assert.deepEqual(
    urls.map((url) => parametersOf(url).lang),
    ['de', undefined, 'fi'],
  );
});
