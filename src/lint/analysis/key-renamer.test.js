import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fixSchema } from '../index.ts';

it('renames a key wherever its object names it, and nowhere else', async () => {
  const schemaWith = (key) => ({
    properties: { [key]: { description: 'a_b' } },
    required: [key],
    oneOf: [{ required: ['x', key] }, { properties: { [key]: {} } }],
    not: { required: [key] },
    dependencies: { [key]: { required: [key] }, x: [key] },
  });
  const rules = { 'draft-04': 'off', 'title-required': 'off' };
  const { text } = await fixSchema(schemaWith('a_b'), { renameKeys: true, rules });
  assert.deepEqual(JSON.parse(text), schemaWith('aB'));
});
