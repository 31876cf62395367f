// The recorded replies of the lookup services, played on loopback to a form in a real browser.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lookupPage } from '../support/lookup-page.js';
import { lookupServer } from '../support/lookup-server.js';
import { enter, onForm } from '../support/pages.js';
import { dataJson, dataText } from '../support/shared-data.js';

const recorded = (file) => ({ status: Number(/-(404|500)\./.exec(file)?.[1] ?? 200), body: dataText('lookups', file) });
const SCHEMA = { type: 'object', properties: { name: { type: 'string' }, id: { type: 'string' } } };
const ARTICLE = '10.1371/journal.pone.0033693';
const DATASET = '10.5061/dryad.8515';

async function open(t, files, lookup, { schema = SCHEMA, pointer = '/name' } = {}) {
  const server = await lookupServer(t);
  server.answerNext(...files.map(recorded));
  const fields = { [pointer]: { lookup: { url: server.origin, fill: { id: 'id' }, ...lookup } } };
  return lookupPage(t, { schema, fields });
}

for (const [file, service, typed, name, id] of [
  ['ror-search.json', 'ror', 'm', /^FH Münster$/, /^https:\/\/ror.org\/00pv45a02$/],
  ['orcid-expanded-search.json', 'orcid', 'd', /^Given0 Family0$/, /^https:\/\/orcid.org\/0000-0000-0000-001X$/],
  ['crossref-works-query.json', 'doi', 'e', /^Communicating Ecology$/, /^https:\/\/doi.org\/10\./],
  ['ols4-search.json', 'ols', 'r', /\w/, /^http:\/\//],
  ['skosmos-search.json', 'skosmos', 'b', /\w/, /^http:\/\//],
]) {
  test(`a hit of ${file} is picked`, async (t) => {
    const form = await open(t, [file], { service });
    await form.search(['name'], typed);
    const [shown] = await form.options();
    await form.press('ArrowDown', 'Enter');
    const value = await form.value();
    assert.match(value.name, name);
    assert.match(value.id, id);
    assert.equal(shown.split('\n')[0], value.name);
    assert.ok(shown.length > value.name.length, 'It has a detail.');
  });
}

for (const [files, service, pattern] of [
  [['ror-search-empty.json'], 'ror', /Nothing found/],
  [['ror-404.json', 'ror-404.json'], 'ror', /Not found/],
  [['orcid-500.json'], 'orcid', /failed/],
  [['crossref-404.txt', 'crossref-404.txt'], 'doi', /Not found/],
  [['doi-ra.json'], 'doi', /could not be read/],
]) {
  test(`${files[0]} is said in a line`, async (t) => {
    const form = await open(t, files, { service });
    await enter(form.page, ['name'], 'q');
    await form.said(pattern);
    assert.deepEqual(await form.value(), { name: 'q' });
  });
}

/** Pastes a DOI, applies all that it offers, and gives the record with the errors in the filled keys. */
async function fillFrom(t, files, doi, standard, fill) {
  const schema = dataJson('standards', standard, 'schema.json');
  const form = await open(t, files, { service: 'doi', fill }, { schema, pointer: '/doi' });
  await onForm(form.page, (element) => element.focusField(['doi']));
  await form.page.keyboard.sendCharacter(doi);
  await form.shown('[role="option"]');
  await form.press('Enter');
  await form.shown('dialog');
  await form.button('Apply');
  const errors = await onForm(form.page, (element) => element.errors.map(({ path }) => path));
  const keys = Object.keys(fill).map((target) => target.split('/')[0]);
  return { record: await form.value(), errors: errors.filter(([key]) => keys.includes(key)) };
}

test('Crossref fills a Citation File Format record', async (t) => {
  const fill = { title: 'title', authors: 'authors', 'date-released': 'date' };
  const { record, errors } = await fillFrom(t, ['crossref-work.json'], ARTICLE, 'cff', fill);
  const { author } = dataJson('lookups', 'crossref-work.json').message;
  assert.equal(record.doi, ARTICLE);
  assert.equal(record['date-released'], '2012-03-21');
  assert.deepEqual(
    record.authors.map((person) => [person['given-names'], person['family-names']]),
    author.map(({ given, family }) => [given, family]),
  );
  assert.deepEqual(errors, []);
});

test('DataCite fills a DataCite record', async (t) => {
  const fill = { titles: 'title', creators: 'authors', publisher: 'publisher', publicationYear: 'year' };
  const { record, errors } = await fillFrom(t, ['crossref-404.txt', 'datacite-doi.json'], DATASET, 'datacite', fill);
  const { creators, titles, publicationYear } = dataJson('lookups', 'datacite-doi.json').data.attributes;
  assert.deepEqual(record.titles, [{ title: titles[0].title }]);
  assert.equal(record.publicationYear, String(publicationYear));
  assert.deepEqual(
    record.creators.map(({ familyName }) => familyName),
    creators.map(({ familyName }) => familyName),
  );
  assert.deepEqual(errors, []);
});
