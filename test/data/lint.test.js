import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lintSchema } from 'schema-form/lint';
import { rulesOf } from '../support/schemas.js';
import { dataFiles, dataText, schemaStore } from '../support/shared-data.js';

const lint = (...steps) => lintSchema(dataText('hydroshare', ...steps));

const REASONS = {
  'mi_schema_invalid.json': 'meta-schema',
  'mi_schema_invalid_format_value_2.json': 'array-format-table',
  'mi_schema_invalid_missing_format_1.json': 'array-format-table',
  'mi_schema_invalid_missing_title.json': 'title-required',
  'mi_schema_invalid_missing_additionalProperties_1.json': 'no-additional-properties',
  'mi_schema_invalid_missing_additionalProperties_2.json': 'no-additional-properties',
  'mi_schema_invalid_value_additionalProperties_1.json': 'no-additional-properties',
  'mi_schema_invalid_value_additionalProperties_2.json': 'no-additional-properties',
};

test('what HydroShare accepts passes', async () => {
  const files = dataFiles('hydroshare', 'accepted');
  assert.equal(files.length, 3);
  for (const { name } of files) assert.deepEqual(rulesOf(await lint('accepted', name), 'error'), [], name);
});

test('what HydroShare rejects fails, for its own reason', async () => {
  for (const { name } of dataFiles('hydroshare', 'rejected'))
    assert.deepEqual(rulesOf(await lint('rejected', name), 'error'), [REASONS[name]], name);
});

test('MODFLOW gets its warnings', async () => {
  assert.deepEqual(
    [...new Set(rulesOf(await lint('accepted', 'MODFLOW_Schema_1.0.0.json')))],
    ['default-invalid', 'property-order'],
  );
});

test('the general profile finds no error in SchemaStore’s schemas', async () => {
  for (const { name, schema } of schemaStore())
    assert.deepEqual(rulesOf(await lintSchema(schema, { profile: 'general' }), 'error'), [], name);
});

test('no standard gets more than 100 warnings, or under the general profile more than 100 findings', async () => {
  for (const { name } of dataFiles('standards')) {
    const schema = dataText('standards', name, 'schema.json');
    assert.ok((await lintSchema(schema, { profile: 'general' })).length <= 100, name);
    assert.ok((await lintSchema(schema)).filter(({ severity }) => severity === 'warning').length <= 100, name);
  }
});
