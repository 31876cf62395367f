import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { leafPaths } from '../../test/support/arbitraries.js';
import * as replies from '../../test/support/lookup-replies.js';
import { lookupServer, NOTHING } from '../../test/support/lookup-server.js';
import { fakeFetch, search } from '../../test/support/lookups.js';
import { findLookup, whyNoLookup } from './find-lookup.ts';

test("a page's service comes before a built-in one, and a hint keeps its service", () => {
  const ror = { search: async () => [] };
  const hint = { service: 'ror' };
  assert.equal(findLookup(hint, { ror }), ror);
  assert.notEqual(findLookup(hint, {}), ror);
  assert.equal(findLookup(hint, null), findLookup(hint));
  assert.equal(whyNoLookup(hint), undefined);
});

test('a name that leads to no service says why', async () => {
  assert.match(whyNoLookup({ service: 'orchid' }), /Did you mean "orcid"/);
  assert.match(whyNoLookup({ service: 'site' }, { sites: {} }), /Did you mean "sites"/);
  assert.match(whyNoLookup({ service: 'sites' }, { sites: {} }), /search function/);
  await assert.rejects(search({ service: 'constructor' }, 'a'), { kind: 'unknownService' });
});

for (const service of ['ror', 'orcid', 'doi', 'ols', 'skosmos']) {
  test(`${service} finds hits, finds none, and refuses another shape, at an origin alone`, async (t) => {
    const server = await lookupServer(t);
    const hint = { service, url: server.origin, rows: 1 };
    const hits = await search(hint, 'a');
    assert.deepEqual([hits.length, typeof hits[0].detail], [1, 'string']);
    assert.deepEqual(await search(hint, NOTHING), []);
    server.answerNext({ body: {} });
    await assert.rejects(search(hint, 'b'), { kind: 'malformed' });
  });
}

test('a reply with any part replaced gives hits or is malformed, and throws nothing else', async (t) => {
  let reply;
  fakeFetch(t, () => reply);
  const cases = [
    ['ror', { items: replies.ORGANIZATIONS }],
    ['orcid', { 'expanded-result': replies.PEOPLE }],
    ['doi', { message: replies.CROSSREF_WORK }],
    ['doi', { data: { attributes: replies.DATACITE_WORK } }],
    ['ols', { response: { docs: replies.TERMS } }],
    ['skosmos', { results: replies.CONCEPTS }],
    [undefined, { results: replies.SITES }],
  ];
  const junk = fc.oneof(fc.constantFrom(null, '', 0, [], [null], [[]], {}), fc.jsonValue({ maxDepth: 2 }));
  const check = async ([service, whole], leaf, depth, value) => {
    const paths = leafPaths(whole);
    const path = paths[leaf % paths.length];
    const steps = path.slice(0, 1 + (depth % path.length));
    reply = structuredClone(whole);
    steps.slice(0, -1).reduce((part, step) => part[step], reply)[steps.at(-1)] = value;
    try {
      for (const hit of await search({ service, url: '/s?q={query}' }, 'a')) assert.ok(hit.id && hit.label.trim());
    } catch (error) {
      if (error.kind !== 'malformed') throw error;
    }
  };
  const property = fc.asyncProperty(fc.constantFrom(...cases), fc.nat(), fc.nat(), junk, check);
  await fc.assert(property, { seed: 14, numRuns: 600 });
});
