// Every recorded reply of the lookup services, played on loopback to the code that reads it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { tsImport } from 'tsx/esm/api';
import { lookupServer } from '../support/lookup-server.js';
import { dataFiles, dataText } from '../support/shared-data.js';

// The services are no exports of the package, so this takes them from the source.
const { search } = await tsImport('../support/lookups.js', import.meta.url);

const recorded = (file) => ({ status: Number(/-(404|500)\./.exec(file)?.[1] ?? 200), body: dataText('lookups', file) });
const NO_DOI = 'crossref-404.txt';

/** The replies in turn, the hint, the typed text, and the number of hits and members of the first, or the failure. */
const CASES = [
  [
    ['ror-search.json'],
    { service: 'ror' },
    'münster',
    13,
    { id: 'https://ror.org/00pv45a02', label: 'FH Münster', country: 'Germany' },
  ],
  [['ror-search-empty.json'], { service: 'ror' }, 'xxx', 0],
  [
    ['ror-one.json'],
    { service: 'ror' },
    'https://ror.org/03vek6s52',
    1,
    {
      label: 'Harvard University',
      detail: 'Cambridge, United States',
      ror: '03vek6s52',
      funderId: '100007229',
      isni: '0000 0004 1936 754X',
    },
  ],
  [['ror-404.json'], { service: 'ror' }, '000000195', 'notFound'],
  [
    ['orcid-expanded-search.json'],
    { service: 'orcid' },
    'datacite',
    5,
    { id: 'https://orcid.org/0000-0000-0000-001X', label: 'Given0 Family0', institution: 'Institution0' },
  ],
  [['orcid-500.json'], { service: 'orcid' }, 'container.identifier:2658-719X', 'server'],
  [
    ['crossref-work.json'],
    { service: 'doi' },
    'doi:10.1371/journal.pone.0033693',
    1,
    {
      date: '2012-03-21',
      publisher: 'Public Library of Science (PLoS)',
      detail: 'Sadasivan, Pond, Pani, … · 2012 · PLoS ONE · 10.1371/journal.pone.0033693',
    },
  ],
  [
    ['crossref-works-query.json'],
    { service: 'doi' },
    'ecology',
    2,
    { label: 'Communicating Ecology', authors: undefined, year: 2022 },
  ],
  [
    [NO_DOI, 'datacite-doi.json'],
    { service: 'doi' },
    '10.5061/dryad.8515',
    1,
    {
      title: 'Data from: A new malaria agent in African hominids.',
      date: '2011-02-01',
      type: 'Dataset',
      detail: 'Ollomo, Durand, Prugnolle, … · 2011 · Dryad · 10.5061/dryad.8515',
    },
  ],
  [[NO_DOI, NO_DOI], { service: 'doi' }, '10.1371/notarealdoi', 'notFound'],
  [
    ['ols4-search.json'],
    { service: 'ols' },
    'type 2 diabetes mellitus',
    10,
    { label: 'Type II diabetes mellitus', curie: 'HP:0005978', ontology: 'hp' },
  ],
  [
    ['skosmos-search.json'],
    { service: 'skosmos', vocabulary: 'test' },
    '*bass',
    3,
    { id: 'http://www.skosmos.skos/test/ta117', label: '3D Bass' },
  ],
  [
    ['crossref-funders.json'],
    { id: 'uri', detail: 'location' },
    'dfg',
    3,
    {
      id: 'http://dx.doi.org/10.13039/100004875',
      label: 'Massachusetts Department of Fish and Game',
      detail: 'United States',
    },
  ],
  [['doi-ra.json'], { id: 'DOI', label: 'RA' }, '10.5061', 1, { id: '10.5061', label: 'DataCite' }],
];

async function play(t, files, hint, text) {
  const server = await lookupServer(t);
  server.answerNext(...files.map(recorded));
  const url = hint.service ? server.origin : `${server.origin}/sites?q={query}`;
  return search({ ...hint, url }, text);
}

for (const [files, hint, text, outcome, members = {}] of CASES) {
  test(files.join(', then '), async (t) => {
    const found = play(t, files, hint, text);
    if (typeof outcome === 'string') return assert.rejects(found, { kind: outcome });
    const hits = await found;
    const looks = new Set(hits.map(({ label, detail }) => `${label} ${detail}`));
    assert.deepEqual([hits.length, looks.size], [outcome, outcome]);
    for (const [name, value] of Object.entries(members)) assert.equal(hits[0][name], value, name);
  });
}

test("DataCite's authors and abstract are whole", async (t) => {
  const [{ authors, abstract }] = await play(
    t,
    [NO_DOI, 'datacite-doi.json'],
    { service: 'doi' },
    '10.5061/dryad.8515',
  );
  assert.deepEqual([authors.length, authors[4].name, authors[3].affiliation], [8, 'Céline Arnathau', undefined]);
  assert.equal(authors[1].affiliation, 'Centre National de la Recherche Scientifique');
  assert.match(abstract, /^Plasmodium falciparum .* 200 to 300 million .* of malaria\.$/);
});

test('no recording is left out', () => {
  const played = new Set(CASES.flatMap(([files]) => files));
  const left = dataFiles('lookups').filter(({ name }) => !played.has(name));
  assert.deepEqual(
    left.map(({ name }) => name),
    ['SOURCE.txt'],
  );
});
