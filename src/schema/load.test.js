import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { failuresOf } from '../../test/support/unit.js';
import { loadSchema } from './load.ts';

const rootOf = async (schema, options) => (await loadSchema(schema, options)).root;
const pointers = (nodes) => nodes.map(({ pointer }) => pointer);

describe('reading', () => {
  it('reads both spellings of a tuple into one', async () => {
    const older = await rootOf({ items: [{}], additionalItems: false });
    const newer = await rootOf({ prefixItems: [{}], items: false });
    assert.deepEqual(pointers([...older.nodesAt(0), ...older.nodesAt(1)]), ['#/items/0', '#/additionalItems']);
    assert.deepEqual(pointers([...newer.nodesAt(0), ...newer.nodesAt(1)]), ['#/prefixItems/0', '#/items']);
  });

  it('applies additionalProperties only to a key that nothing else matches', async () => {
    const root = await rootOf({ properties: { 'a/b': {} }, patternProperties: { '^a': {} }, additionalProperties: {} });
    assert.deepEqual(pointers(root.nodesAt('a/b')), ['#/properties/a~1b', '#/patternProperties/^a']);
    assert.deepEqual(pointers(root.nodesAt('z')), ['#/additionalProperties']);
  });

  it('ignores the keywords of later drafts where a draft is named', async () => {
    const schema = { dependentRequired: { a: ['b'] } };
    assert.deepEqual(await failuresOf(schema, { a: 1 }, { draft: '07' }), []);
    assert.deepEqual(await failuresOf(schema, { a: 1 }), ['/b required']);
  });

  it('leaves the document as it was', async () => {
    const schema = { type: ['string'], nullable: true, required: ['a'], properties: { b: { required: true } } };
    const before = structuredClone(schema);
    const { types, required } = await rootOf(schema);
    assert.deepEqual(
      [types, required],
      [
        ['string', 'null'],
        ['a', 'b'],
      ],
    );
    assert.deepEqual(schema, before);
  });

  it('starts at the fragment of the URL', async () => {
    const root = await rootOf(
      { components: { Site: { title: 'Site' } } },
      { url: 'https://example.org/api#/components/Site' },
    );
    assert.deepEqual([root.keywords.title, root.pointer], ['Site', '#/components/Site']);
  });

  it('reads unused definitions only for the linter', async () => {
    const schema = { definitions: { unused: {} } };
    assert.deepEqual(pointers((await loadSchema(schema)).nodes), ['#']);
    assert.deepEqual(pointers((await loadSchema(schema, { tolerant: true })).nodes), ['#', '#/definitions/unused']);
  });
});

describe('references within a file', () => {
  it('make a recursive schema a finite graph', async () => {
    const root = await rootOf({ items: { $ref: '#' } });
    assert.equal(root.items.allOf[0], root);
  });

  it('come before the allOf beside them', async () => {
    const root = await rootOf({ allOf: [{}], $ref: '#/$defs/a%20b~1c', $defs: { 'a b/c': {} } });
    assert.deepEqual(pointers(root.conjuncts), ['#', '#/$defs/a b~1c', '#/allOf/0']);
  });

  it('switch off the keywords beside them up to draft-07', async () => {
    const schema = { $ref: '#/definitions/a', minimum: 1, definitions: { a: {} } };
    assert.deepEqual(await failuresOf(schema, 0, { draft: '07' }), []);
    assert.deepEqual(await failuresOf(schema, 0, { draft: '2019-09' }), ['minimum']);
    assert.deepEqual(await failuresOf(schema, 0), ['minimum']);
  });

  it('take # for the whole file under a json-editor id', async () => {
    const root = await rootOf({ items: { id: 'row', items: { $ref: '#/definitions/a' } }, definitions: { a: {} } });
    assert.deepEqual(pointers(root.items.items.allOf), ['#/definitions/a']);
  });

  it('resolve a dynamic anchor by the way that led to it', async () => {
    const listOf = (type) => ({ $id: `${type}s`, $ref: 'list', $defs: { row: { $dynamicAnchor: 'row', type } } });
    const list = { $id: 'list', items: { $dynamicRef: '#row' }, $defs: { row: { $dynamicAnchor: 'row' } } };
    const schema = {
      $id: 'https://example.org/root',
      properties: { a: listOf('string'), b: listOf('number') },
      $defs: { list },
    };
    assert.deepEqual(await failuresOf(schema, { a: ['x', 1], b: ['x', 1] }), ['/a/1 type', '/b/0 type']);
  });
});
