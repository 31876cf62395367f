import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ORGANIZATIONS } from '../../../test/support/lookup-replies.js';
import { fakeFetch, search } from '../../../test/support/lookups.js';

test('the query is escaped, and only parameters that ROR knows are sent', async (t) => {
  const urls = fakeFetch(t, () => ({ items: [] }));
  await search({ service: 'ror', rows: 5, filter: 'types:funder' }, 'a/b');
  await search({ service: 'ror' }, '<>');
  assert.deepEqual(urls, ['https://api.ror.org/v2/organizations?query=a%5C%2Fb&filter=types%3Afunder']);
});

test('the label is the display name, and namesakes differ by place', async (t) => {
  const closed = structuredClone(ORGANIZATIONS[1]);
  closed.status = 'inactive';
  closed.names.push({ lang: 'de', types: ['label'], value: 'Beispieluniversität' });
  fakeFetch(t, () => ({ items: [ORGANIZATIONS[0], closed] }));
  const hits = await search({ service: 'ror' }, 'a', 'de-AT');
  assert.deepEqual(
    hits.map(({ label, detail }) => `${label}: ${detail}`),
    [
      'Example University: Town A, Country A · EU',
      'Example University: Town B, Country B · EU · Beispieluniversität · inactive',
    ],
  );
});

test('an id in any spelling fetches that organisation', async (t) => {
  const urls = fakeFetch(t, () => ORGANIZATIONS[0]);
  for (const text of ['000000195', 'https://ror.org/000000195', 'ROR: 000000195']) {
    const [{ id, ror }] = await search({ service: 'ror' }, text);
    assert.deepEqual([id, ror], ['https://ror.org/000000195', '000000195']);
    assert.equal(urls.pop(), 'https://api.ror.org/v2/organizations/000000195');
  }
});
