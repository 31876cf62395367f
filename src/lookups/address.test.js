import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fakeFetch, notFound, search } from '../../test/support/lookups.js';
import { endpointsFor, extendUrl, fillPlaceholders } from './address.ts';

test('a url may be an origin, a base or the endpoint', () => {
  for (const [url, ...expected] of [
    ['http://a.test', 'http://a.test/v2/organizations'],
    ['//a.test/', '//a.test/v2/organizations'],
    ['/', '/v2/organizations'],
    ['/ror/v2/', '/ror/v2/organizations'],
    ['ror/organizations', 'ror/organizations'],
    ['../ror.php?key=1', '../ror.php?key=1'],
    ['/ror?key=1', '/ror/v2/organizations?key=1', '/ror?key=1'],
  ]) {
    assert.deepEqual(endpointsFor(url, ['v2', 'organizations']), expected);
  }
  const orcid = ['v3.0', 'expanded-search', ''];
  assert.deepEqual(endpointsFor('/v3.0', orcid), ['/v3.0/expanded-search/']);
  assert.deepEqual(endpointsFor('/v3.0/expanded-search', orcid), ['/v3.0/expanded-search']);
});

test('the reading of a url that answers is kept', async (t) => {
  const urls = fakeFetch(t, (url) => (url.startsWith('/ror?') ? { items: [] } : notFound()));
  const hint = { service: 'ror', url: '/ror' };
  await search(hint, 'a');
  await search(hint, 'b');
  assert.deepEqual(urls, ['/ror/v2/organizations?query=a', '/ror?query=a', '/ror?query=b']);
});

test('a web page at a base path does not hide the 404 of its endpoint', async (t) => {
  fakeFetch(t, (url) => (url.includes('/v2/') ? notFound() : new Response('<html>')));
  await assert.rejects(search({ service: 'ror', url: '/ror' }, 'a'), { kind: 'notFound' });
});

test('any text arrives as typed, and changes nothing else in the URL', () => {
  const property = fc.property(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('', '&k=2#', '{rows}', '$&'),
    (a, b) => {
      const query = a + b;
      const filled = ['{query}', '{{ query }}', '%7Bquery%7D'].map((mark) =>
        fillPlaceholders(`http://a.test/s?k=1&q=${mark}`, { query }),
      );
      for (const url of [...filled, extendUrl('http://a.test/s?k=1&q=old#top', [], { q: query, none: undefined })]) {
        const { pathname, searchParams, hash } = new URL(url);
        assert.deepEqual([pathname, [...searchParams].flat(), hash], ['/s', ['k', '1', 'q', query], '']);
      }
    },
  );
  fc.assert(property, { seed: 14 });
});
