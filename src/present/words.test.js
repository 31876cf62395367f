import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { inWords, looksLikeCode, singularOf, uncapitalized } from './words.ts';

const expectEach = (change, pairs) =>
  assert.deepEqual(Object.fromEntries(Object.keys(pairs).map((text) => [text, change(text)])), pairs);

it('puts a key in words', () =>
  expectEach(inWords, {
    publisherIdentifierScheme: 'Publisher identifier scheme',
    'date-released': 'Date released',
    has_raw_value: 'Has raw value',
    funderURI: 'Funder URI',
    funderUri: 'Funder URI',
    schemeURIs: 'Scheme URIs',
    HTMLPage: 'HTML page',
    orcid: 'ORCID',
    soil_ph: 'Soil pH',
    pH: 'pH',
    MAX_DEPTH: 'Max depth',
    NLAY: 'NLAY',
    'version_1.2': 'Version 1.2',
    'site.name': 'Site name',
    '@type': 'Type',
    $schema: 'Schema',
    'pav:createdOn': 'Created on',
    'http://purl.org/dc/terms/accessRights': 'Access rights',
    'SHA256 digest': 'SHA256 digest',
    größeDerFläche: 'Größe der fläche',
    深度: '深度',
    _: '_',
  }));

it('loses no letter or digit of a plain key', () =>
  fc.assert(
    fc.property(fc.stringMatching(/^[a-zA-Z\d_-]+$/), (key) => {
      const letters = (text) => text.toLowerCase().replace(/[^a-z\d]/g, '');
      assert.equal(letters(inWords(key)), letters(key));
    }),
    { seed: 13 },
  ));

it('tells a name from code from a title', () =>
  expectEach(looksLikeCode, {
    QuantityValue: true,
    _Ror: true,
    Depth: false,
    pH: false,
    NetCDF: false,
    'A b_c': false,
  }));

it('gives an English singular', () =>
  expectEach(singularOf, {
    Creators: 'Creator',
    'Associated studies': 'Associated study',
    Addresses: 'Address',
    Status: 'Status',
    Licenses: 'License',
    Analyses: 'Analysis',
    'Time series': 'Time series',
    People: 'Person',
    URLs: 'URL',
    'Points of contact': 'Point of contact',
    Funding: 'Funding',
  }));

it('lowers a name for a sentence, but for abbreviations and proper names', () =>
  expectEach(uncapitalized, {
    'Related Resource': 'related resource',
    'Contact ID': 'contact ID',
    'Link to Darcy flux': 'Link to Darcy flux',
  }));
