import assert from 'node:assert/strict';
import { it } from 'node:test';
import { failuresOf } from '../../test/support/unit.js';
import { InputError } from '../source/input-error.ts';
import { loadSchema } from './load.ts';

const SITE = 'https://example.org/schemas/';
const url = `${SITE}main.json`;

/** A file reader over documents in memory, which notes what it is asked for. */
function filesOf(documents) {
  const reads = [];
  return {
    reads,
    refusal: (address) => (address.startsWith(SITE) ? undefined : new InputError('notFetched')),
    async read(address) {
      const name = address.slice(SITE.length);
      reads.push(name);
      return { value: documents[name], url: address };
    },
  };
}

it('resolves a reference against the file that holds it, and reads each file once', async () => {
  const files = filesOf({
    'parts/a.json': { $ref: 'b.json#/definitions/b' },
    'parts/b.json': { definitions: { b: {} } },
  });
  const { root } = await loadSchema(
    { properties: { x: { $ref: 'parts/a.json' }, y: { $ref: 'parts/a.json' } } },
    { url, files },
  );
  assert.deepEqual(files.reads, ['parts/a.json', 'parts/b.json']);
  assert.equal(root.properties.get('y').conjuncts.at(-1).pointer, `${SITE}parts/b.json#/definitions/b`);
});

it('looks beside the file when its $id names a site that may not be read', async () => {
  const files = filesOf({ 'a.json': {} });
  await loadSchema({ $id: 'https://elsewhere.example/main.json', items: { $ref: 'a.json' } }, { url, files });
  assert.deepEqual(files.reads, ['a.json']);
});

it('takes a root $id beside $ref as the base, in every draft', async () => {
  const schema = { $id: 'https://example.org/v2/main.json', $ref: 'a.json' };
  const refs = { 'https://example.org/v2/a.json': { type: 'string' } };
  assert.deepEqual(await failuresOf(schema, 1, { refs, draft: '07' }), ['type']);
});

for (const [how, $ref, refs] of [
  ['name', 'a.json', { 'a.json': { type: 'string' } }],
  ['full URL', 'a.json', { [`${SITE}a.json#`]: { type: 'string' } }],
  ['name and fragment', 'a.json#/b', { 'a.json#/b': { type: 'string' } }],
  ['$id', 'urn:example:a', { other: { $id: 'urn:example:a', type: 'string' } }],
]) {
  it(`finds a given schema by its ${how}, and reads nothing`, async () => {
    const files = filesOf({});
    assert.deepEqual(await failuresOf({ $ref }, 1, { url, files, refs }), ['type']);
    assert.deepEqual(files.reads, []);
  });
}

it('reads a file in its own draft, or else in that of the file that refers to it', async () => {
  const refs = { plain: {}, named: { $schema: 'http://json-schema.org/draft-04/schema#' } };
  const { root } = await loadSchema({ allOf: [{ $ref: 'plain' }, { $ref: 'named' }] }, { refs, draft: '06' });
  assert.deepEqual(
    root.allOf.map((part) => part.allOf[0].dialect.draft),
    ['06', '04'],
  );
});

it('has the published meta-schemas without reading them', async () => {
  for (const $ref of ['https://json-schema.org/draft-07/schema#', 'https://json-schema.org/draft/2020-12/schema']) {
    assert.deepEqual(await failuresOf({ $ref }, { items: { minLength: -1 } }), ['/items/minLength minimum']);
  }
});
