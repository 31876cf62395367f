import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fixSchema, lintSchema } from 'schema-form/lint';
import { DRAFT_04, rulesOf } from '../support/schemas.js';

describe('fixSchema in the built package', () => {
  const file = Buffer.from('\ufeff{ "properties": { "wet_days": { "type": "boolean" }, } }', 'utf16le');

  it('fixes the encoding, the syntax and the keywords, and leaves the keys', async () => {
    const { changed, findings } = await fixSchema(file);
    assert.deepEqual([changed, rulesOf(findings)], [true, ['key-name']]);
  });

  it('renames keys on request, which gives a schema with no findings', async () => {
    const { text } = await fixSchema(file, { renameKeys: true });
    assert.deepEqual(JSON.parse(text), {
      $schema: DRAFT_04,
      additionalProperties: false,
      properties: { wetDays: { type: 'boolean', title: 'Wet Days', format: 'checkbox' } },
    });
    assert.deepEqual(await lintSchema(text), []);
  });
});
