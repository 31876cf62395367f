import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PEOPLE } from '../../../test/support/lookup-replies.js';
import { fakeFetch, parametersOf, search } from '../../../test/support/lookups.js';

test('a colon is escaped, and JSON is asked for', async (t) => {
  const urls = fakeFetch(t, (_, { headers }) => headers.accept === 'application/json' && { 'num-found': 0 });
  assert.deepEqual(await search({ service: 'orcid' }, 'a:b'), []);
  assert.deepEqual(urls, ['https://pub.orcid.org/v3.0/expanded-search/?q=a%5C%3Ab&start=0&rows=20']);
});

test('a person with one name or none still has a label', async (t) => {
  const people = [
    { ...PEOPLE[0], 'family-names': null },
    { 'orcid-id': '0000-0000-0000-0028', 'institution-name': null },
  ];
  fakeFetch(t, () => ({ 'expanded-result': people }));
  const [first, second] = await search({ service: 'orcid' }, 'a');
  assert.deepEqual([first.label, 'familyName' in first], ['Given1', false]);
  assert.equal(first.detail, 'Example University; Sample Institute · 0000-0000-0000-001X');
  assert.equal(second.label, '0000-0000-0000-0028');
});

test('an iD finds that person alone', async (t) => {
  const urls = fakeFetch(t, () => ({ 'expanded-result': PEOPLE }));
  const hits = await search({ service: 'orcid' }, 'orcid.org/0000-0000-0000-001x');
  assert.deepEqual([hits.length, hits[0].id], [1, 'https://orcid.org/0000-0000-0000-001X']);
  assert.equal(parametersOf(urls[0]).q, 'orcid:0000-0000-0000-001X');
});
