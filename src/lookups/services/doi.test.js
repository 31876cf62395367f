import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CROSSREF_WORK, DATACITE_WORK } from '../../../test/support/lookup-replies.js';
import { fakeFetch, notFound, search } from '../../../test/support/lookups.js';

const DOI = { service: 'doi' };

test('a DOI is found in any spelling', async (t) => {
  const urls = fakeFetch(t, () => ({ message: CROSSREF_WORK }));
  for (const [text, path = '10.5555/a'] of [
    ['10.5555/a'],
    ['DOI: 10.5555/a'],
    ['https://dx.doi.org/10.5555%2Fa?from=mail'],
    ['https://example.org/doi/10.5555/a#top'],
    ['A title (2020). https://doi.org/10.5555/a.'],
    ['10.5555/(a)1<2>;3?4#5', '10.5555/(a)1%3C2%3E;3%3F4%235'],
    ['10.5555/../../b', '10.5555%2F..%2F..%2Fb'],
  ]) {
    await search(DOI, text);
    assert.deepEqual(urls.splice(0), [`https://api.crossref.org/works/${path}`], text);
  }
});

test('other text searches Crossref, and the start of a DOI asks nobody', async (t) => {
  const urls = fakeFetch(t, () => ({ message: { items: [] } }));
  for (const text of ['10.55', 'doi:10.5555/', 'https://doi.org/', 'trout']) {
    await search({ ...DOI, mailto: 'a@example.org' }, text);
  }
  assert.deepEqual(urls, ['https://api.crossref.org/works?query=trout&rows=10&mailto=a%40example.org']);
});

test("Crossref's work is plain text, with its authors", async (t) => {
  fakeFetch(t, () => ({ message: CROSSREF_WORK }));
  const [{ authors, ...work }] = await search(DOI, '10.5555/article');
  assert.deepEqual(work, {
    id: 'https://doi.org/10.5555/article',
    label: 'Trout (Salmo trutta) & rivers',
    detail: 'Family1, Family2, Sample Consortium · 2020 · Example Journal · 10.5555/article',
    doi: '10.5555/article',
    title: 'Trout (Salmo trutta) & rivers',
    year: 2020,
    date: '2020-03-01',
    publisher: 'Example Press',
    container: 'Example Journal',
    abstract: 'First part.\n\nSecond part.',
    url: 'https://doi.org/10.5555/article',
    type: 'journal-article',
  });
  assert.deepEqual(authors[0], {
    name: 'Given1 Family1',
    givenName: 'Given1',
    familyName: 'Family1',
    nameType: 'Personal',
    orcid: 'https://orcid.org/0000-0000-0000-001X',
    affiliation: 'Example University',
    affiliations: ['Example University'],
  });
  assert.deepEqual(authors[2], { name: 'Sample Consortium', nameType: 'Organizational' });
});

test('DataCite is asked after a 404, and after no other failure', async (t) => {
  const nameIdentifiers = [
    { nameIdentifierScheme: 'ISNI', nameIdentifier: '0000 0000 0000 0028' },
    { nameIdentifierScheme: 'ORCID', nameIdentifier: '0000-0000-0000-001X' },
  ];
  const affiliation = [{ name: 'Sample Institute', affiliationIdentifier: 'https://ror.org/000000389' }];
  const attributes = {
    ...DATACITE_WORK,
    titles: [{ title: 'Daily', titleType: 'Subtitle' }, ...DATACITE_WORK.titles],
    creators: [{ ...DATACITE_WORK.creators[0], nameIdentifiers, affiliation }, { name: 'Sample, Inc.' }],
    publisher: { name: 'Example Repository' },
    url: 'javascript:void 0',
  };
  let status = 404;
  const urls = fakeFetch(t, (url) => (/crossref/.test(url) ? new Response('', { status }) : { data: { attributes } }));
  const [{ id, url, title, subtitle, publisher, date, authors }] = await search(DOI, '10.5555/dataset');
  assert.equal(urls[1], 'https://api.datacite.org/dois/10.5555/dataset?affiliation=true');
  assert.deepEqual(
    [title, subtitle, publisher, date, url],
    ['River temperatures', 'Daily', 'Example Repository', '2021', id],
  );
  const [{ name, familyName, orcid, affiliationId }, company] = authors;
  assert.deepEqual(
    [name, familyName, orcid, affiliationId],
    ['Given3 Family3', 'Family3', 'https://orcid.org/0000-0000-0000-001X', 'https://ror.org/000000389'],
  );
  assert.deepEqual(company, { name: 'Sample, Inc.' });
  status = 500;
  await assert.rejects(search(DOI, '10.5555/dataset'), { kind: 'server' });
  assert.equal(urls.length, 3);
});

test('once the page gives an address, no public one is asked', async (t) => {
  const urls = fakeFetch(t, notFound);
  for (const [addresses, ...expected] of [
    [{ url: '/' }, '/works/', '/dois/'],
    [{ url: '/p/works/' }, '/p/works/', '/p/dois/'],
    [{ url: '/p/dois' }, '/p/works/', '/p/dois/'],
    [{ url: '/works', dataciteUrl: '/d/dois' }, '/works/', '/d/dois/'],
    [{ crossrefUrl: '/works' }, '/works/'],
    [{ dataciteUrl: '/dois' }, '/dois/'],
    [{ url: '/p?doi={query}' }, '/p?doi='],
  ]) {
    await assert.rejects(search({ ...DOI, ...addresses }, '10.5555/a'), { kind: 'notFound' });
    const asked = urls.splice(0).map((url) => url.split('10.5555')[0]);
    assert.deepEqual(asked, expected);
  }
});
