import assert from 'node:assert/strict';
import { it } from 'node:test';
import { fixSchema, lintSchema } from './index.ts';

const general = { profile: 'general' };
const fields = (count, schema) => ({
  properties: Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, schema])),
});
const adviceOn = async (keyword, options) =>
  (await lintSchema({ properties: { a: { [keyword]: 1 } } }, options))
    .filter(({ rule }) => rule === 'unknown-keyword')
    .map(({ message }) => /Did you mean "(.*)"/.exec(message)?.[1])[0];

it('gives one finding for each unknown keyword, with a count', async () => {
  const findings = await lintSchema(fields(3, { unit: 'm', notes: '' }), general);
  assert.deepEqual(
    findings.map(({ pointer }) => pointer),
    ['/properties/k0/unit', '/properties/k0/notes'],
  );
  assert.match(findings[0].message, /used in 3 places/);
});

it('lists only the first of very many warnings, and still fixes them all', async () => {
  const schema = fields(150, { type: 'boolean' });
  const findings = await lintSchema(schema, general);
  assert.equal(findings.length, 8);
  assert.match(findings.at(-1).message, /142 more/);
  assert.equal((await fixSchema(schema, general)).text.match(/checkbox/g).length, 150);
});

it('lists every error', async () => {
  assert.equal((await lintSchema(fields(150, { type: 'text' }), general)).length, 150);
});

it('suggests only a near spelling that the profile allows', async () => {
  for (const word of ['unit', 'units', 'notes', '@type', 'vocabulary', 'name', 'help', 'time', 'value'])
    assert.equal(await adviceOn(word, general), undefined, word);
  const slips = { tilte: 'title', requried: 'required', minlength: 'minLength', Type: 'type', max_length: 'maxLength' };
  for (const [word, meant] of Object.entries(slips)) assert.equal(await adviceOn(word, general), meant);
  assert.equal(await adviceOn('optoins', general), 'options');
  assert.equal(await adviceOn('optoins', { profile: 'hydroshare' }), undefined);
});

it('says nothing of default: null on an optional field', async () => {
  const schema = fields(1, { type: 'string', default: null });
  assert.deepEqual(await lintSchema(schema, general), []);
  assert.equal((await lintSchema({ ...schema, required: ['k0'] }, general))[0].rule, 'default-invalid');
});
