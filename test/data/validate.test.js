import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { compileSchema } from 'schema-form/validate';
import { parse } from 'yaml';
import { cli } from '../support/cli.js';
import { dataFiles, dataJson, dataPath, dataText, schemaStore } from '../support/shared-data.js';
import { ajvPointers, STANDARD_SETTINGS } from '../support/standards.js';

const SUITE = 'json-schema-test-suite';

const remotes = readdirSync(dataPath(SUITE, 'remotes'), { recursive: true }).filter((file) => file.endsWith('.json'));
const refs = Object.fromEntries(
  remotes.map((file) => [`http://localhost:1234/${file}`, dataJson(SUITE, 'remotes', file)]),
);

const CUSTOM_VOCABULARY = 'vocabulary.json: schema that uses custom metaschema with with no validation vocabulary';

/** The folder of each draft, its number of required cases, and the groups in which some are known to fail. */
const DRAFTS = [
  ['03', 'draft3', 435, ['ref.json: remote ref, containing refs itself']],
  ['04', 'draft4', 618, []],
  ['06', 'draft6', 839, []],
  ['07', 'draft7', 927, []],
  ['2019-09', 'draft2019-09', 1259, [CUSTOM_VOCABULARY]],
  ['2020-12', 'draft2020-12', 1299, [CUSTOM_VOCABULARY]],
];

async function runSuite(draft, folder) {
  const results = [];
  for (const { name } of dataFiles(SUITE, 'tests', folder).filter((entry) => entry.isFile())) {
    for (const group of dataJson(SUITE, 'tests', folder, name)) {
      // From 2019-09 on, the required cases take `format` as a note only.
      const compiled = await compileSchema(group.schema, { draft, refs, formats: !draft.startsWith('20') }).catch(
        () => undefined,
      );
      for (const { data, valid } of group.tests) {
        const errors = compiled?.validate(data);
        const passed =
          errors !== undefined &&
          errors.every((error) => error.type === 'validation') &&
          (errors.length === 0) === valid;
        results.push({ group: `${name}: ${group.description}`, passed });
      }
    }
  }
  return results;
}

for (const [draft, folder, total, knownFailures] of DRAFTS) {
  test(`the JSON Schema Test Suite, draft ${draft}`, async (t) => {
    const results = await runSuite(draft, folder);
    t.diagnostic(`draft ${draft}: ${results.filter((result) => result.passed).length} of ${results.length}`);
    assert.deepEqual(
      [...new Set(results.filter((result) => !result.passed).map((result) => result.group))],
      knownFailures,
    );
    assert.equal(results.length, total);
  });
}

test('SchemaStore’s valid documents are valid, and its invalid ones are not', async () => {
  const wrong = [];
  const entries = schemaStore();
  for (const { name, schema, valid, invalid } of entries) {
    const { validate } = await compileSchema(JSON.parse(schema));
    for (const error of validate(JSON.parse(valid))) wrong.push(`${name}: ${error.path} ${error.message}`);
    if (invalid && !validate(JSON.parse(invalid)).some((error) => error.type === 'validation'))
      wrong.push(`${name}: invalid.json passes`);
  }
  assert.deepEqual(wrong, []);
  assert.equal(entries.length, 120);
});

const cannotRunAjv = process.execArgv.includes('--disallow-code-generation-from-strings');

for (const { name } of dataFiles('standards').filter((entry) => entry.isDirectory())) {
  test(`the command validates a record of ${name} as plain Ajv does`, { skip: cannotRunAjv }, (t) => {
    const { pointer = '', copies = [] } = STANDARD_SETTINGS[name] ?? {};
    const files = readdirSync(dataPath('standards', name));
    const recordFile = files.find((file) => file.startsWith('record.'));
    const text = recordFile ? dataText('standards', name, recordFile) : '{}';
    const refFlags = copies.flatMap(([url, file]) => ['--ref', `${url}=${file}`]);
    const call = ['validate', '--format', 'json', '--schema', `schema.json${pointer}`, ...refFlags, '-'];
    const { status, stdout, stderr } = cli(dataPath('standards', name), call, text);
    const expected = ajvPointers(name, files, parse(text), pointer);
    assert.equal(status, expected.length ? 1 : 0, stderr);
    assert.doesNotMatch(stderr, /ignored|cannot be followed/);

    // Ajv also lists the errors of every other branch, so each side is looked up in the other.
    const found = JSON.parse(stdout)[0].errors.map((error) => error.pointer);
    const isWithin = (inner, outer) => `${inner}/`.startsWith(`${outer}/`);
    const isNearFound = (at) => found.some((ours) => isWithin(at, ours) || isWithin(ours, at.replace(/\/[^/]*$/, '')));
    t.diagnostic(`${name}: ${found.length} errors`);
    assert.deepEqual(
      found.filter((at) => !expected.includes(at)),
      [],
    );
    assert.deepEqual(
      expected.filter((at) => !isNearFound(at)),
      [],
    );
  });
}
