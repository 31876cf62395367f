import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readFileSync } from 'node:fs';
import { readLookupHint } from './lookup-hint.ts';
import { HintContext } from './readers.ts';

function read(value) {
  const context = new HintContext('en');
  return { hint: readLookupHint(value, context), warnings: context.warnings };
}

for (const [given, hint = given] of [
  [{ service: 'ror', url: '../ror', store: 'id', fill: { name: 'label' } }],
  [{ service: 'sites' }],
  [{ url: 'https://a.test/?q={query}', hits: '', id: 'a', label: 'b', detail: 'c' }],
  ['orcid', { service: 'orcid' }],
  ['/s?q={{query}}', { url: '/s?q={{query}}' }],
  [
    { service: 'ols', ontology: ['a', 'b'] },
    { service: 'ols', ontology: 'a,b' },
  ],
  [
    { service: 'skosmos', url: '/', vocab: 'a' },
    { service: 'skosmos', url: '/', vocabulary: 'a' },
  ],
]) {
  test(`reads ${JSON.stringify(given)}`, () => assert.deepEqual(read(given), { hint, warnings: [] }));
}

for (const [given, warning] of [
  [{ service: 'ols', ontolgy: 'a' }, /Did you mean "ontology"/],
  [{ service: 'ror', ontology: 'a' }, /^ui.ontology is ignored: the service "ror" has no such setting/],
  [{ service: 'sites', url: '/s?q={query}', mailto: 'a' }, /given by its URL has no such setting/],
  [{ service: 'ror', store: 'ID' }, /Did you mean "id"/],
  [{ service: 'ror', rows: 0 }, /from 1 to 100/],
  [{ service: 'ols', ontology: [1] }, /a list of texts/],
]) {
  test(`keeps the rest of ${JSON.stringify(given)}`, () => {
    const { hint, warnings } = read(given);
    assert.deepEqual([hint.service, warnings.length], [given.service, 1]);
    assert.match(warnings[0], warning);
  });
}

for (const [given, warning] of [
  [true, /an object, or the name of a service/],
  [{ url: '/s' }, /a "url" with \{query\}/],
  [{ service: 'skosmos', vocabulary: 'a' }, /Skosmos server/],
  [{ service: 'ror', url: 'localhost:80' }, /http or https/],
  [{ service: 'ror', ulr: '/ror' }, /Did you mean "url"/],
  [{ service: 'doi', crossrefURL: '/works' }, /Did you mean "crossrefUrl"/],
  [{ url: 'https://{query}.a.test/' }, /after its host/],
]) {
  test(`ignores ${JSON.stringify(given)}`, () => {
    const { hint, warnings } = read(given);
    assert.equal(hint, undefined);
    assert.match(warnings[0], warning);
  });
}

test('each member that the JSON Schema for hints names is known', () => {
  const schema = JSON.parse(readFileSync(new URL('../../schemas/ui-hints.json', import.meta.url), 'utf8'));
  for (const name of Object.keys(schema.definitions.lookup.properties)) {
    assert.match(read({ service: 'ror', [name]: null }).warnings[0], /it must be/, name);
  }
});
