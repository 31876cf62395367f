import assert from 'node:assert/strict';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import jsonld from 'jsonld';
import { parse } from 'yaml';
import { PROJECT } from '../../scripts/static-server.mjs';
import { cli, folderWith } from '../support/cli.js';
import { DATASETS, exportsOf } from '../support/dataset-exports.js';

const SCHEMA_ORG = 'https://schema.org/';
/** schema.org's own context also only maps each term into its vocabulary, and is not to be fetched here. */
const documentLoader = async (documentUrl) => ({ documentUrl, document: { '@context': { '@vocab': SCHEMA_ORG } } });

for (const [name, record] of Object.entries(DATASETS)) {
  describe(`the ${name} dataset`, () => {
    const names = record.creators.map((creator) => creator.familyName ?? creator.name);

    it('keeps its texts in DataCite and in CITATION.cff', (t) => {
      const read = exportsOf(t, record);
      const { titles, creators, publicationYear } = JSON.parse(read('datacite.json'));
      assert.deepEqual([titles, creators.map((one) => one.familyName ?? one.name)], [[{ title: record.title }], names]);
      assert.match(publicationYear, /^2\d{3}$/);
      const { title, abstract, keywords, authors } = parse(read('CITATION.cff'), { version: '1.1' });
      assert.deepEqual([title, abstract, keywords], [record.title, record.abstract, record.keywords]);
      assert.deepEqual(
        authors.map((one) => one['family-names'] ?? one.name),
        names,
      );
    });

    it('is JSON-LD that loses nothing when it is expanded', async (t) => {
      const document = JSON.parse(exportsOf(t, record)('schema-org.jsonld'));
      const [dataset] = await jsonld.expand(document, { documentLoader, safe: true });
      assert.deepEqual(dataset['@type'], [`${SCHEMA_ORG}Dataset`]);
      assert.deepEqual(dataset[`${SCHEMA_ORG}name`], [{ '@value': record.title }]);
      assert.equal(dataset[`${SCHEMA_ORG}creator`].length, names.length);
    });
  });
}

it('the demo’s project gives a class from XML that runs', async (t) => {
  const folder = folderWith(t);
  cpSync(join(PROJECT, 'demo'), join(folder, 'demo'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  const { status, stderr } = cli(folder, ['render', 'demo/project.toml']);
  assert.deepEqual([status, /warning/.test(stderr)], [0, false], stderr);
  assert.deepEqual(readdirSync(join(folder, 'out')).sort(), ['class', 'class-model', 'dataset', 'spring']);
  const { StaffGauge } = await import(pathToFileURL(join(folder, 'out/class/staff-gauge.js')));
  assert.equal(new StaffGauge().read(0.4).read(1.2).highest(), '1.2 m');
  assert.throws(() => new StaffGauge().read(-1), RangeError);
});
