import assert from 'node:assert/strict';
import { it } from 'node:test';
import { parse } from 'yaml';
import { DATASETS, exportsOf } from '../support/dataset-exports.js';
import { ajvPointers } from '../support/standards.js';

for (const [name, record] of Object.entries(DATASETS)) {
  it(`plain Ajv takes the ${name} dataset’s exports under DataCite’s and CFF’s own schemas`, (t) => {
    const read = exportsOf(t, record);
    assert.deepEqual(ajvPointers('datacite', ['schema.json'], JSON.parse(read('datacite.json')), ''), []);
    assert.deepEqual(ajvPointers('cff', ['schema.json'], parse(read('CITATION.cff')), ''), []);
  });
}
