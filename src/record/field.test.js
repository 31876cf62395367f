import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { exactOf, group, list, rootOf, text } from '../../test/support/record.js';
import { RecordField } from './field.ts';

const schema = group(
  { name: text(), rows: list(group({ id: text() })), a: group({ b: group({ c: text() }) }) },
  { required: ['name'] },
);
const root = await rootOf(schema, exactOf('{"z":1.50,"rows":[{"id":"x"}],"7":true}').value);

describe('RecordField', () => {
  it('knows its path, value, schema and ancestors', () => {
    const field = root.at(['rows', 0, 'id']);
    assert.deepEqual([field.path, field.value, field.schema.type], [['rows', 0, 'id'], 'x', 'string']);
    assert.equal(field.root, root);
    assert.deepEqual(
      field.lineage().map(({ step }) => step),
      [undefined, 'rows', 0, 'id'],
    );
    assert.deepEqual(root.path, []);
  });

  it('reads a step as an index only in a list', () => {
    assert.deepEqual(root.at(['rows', '10']).path, ['rows', 10]);
    assert.deepEqual(root.at([7]).path, ['7']);
    for (const key of ['1a', 'a1']) assert.deepEqual(root.at(['rows', key]).path, ['rows', key]);
  });

  it('gives a number with its digits', () => {
    assert.deepEqual(root.child('z').exact, { value: 1.5, digits: '1.50' });
    assert.deepEqual(RecordField.root(root.schemaSet, exactOf('1.0')).exact, { value: 1, digits: '1.0' });
    assert.equal(root.child('name').exact, undefined);
    assert.equal(RecordField.root(root.schemaSet, undefined).exact, undefined);
  });

  it('tells rows, declared keys and required keys apart', () => {
    const flagsAt = (...path) => ['isRow', 'isDeclared', 'isRequired'].filter((flag) => root.at(path)[flag]);
    assert.deepEqual(flagsAt(), []);
    assert.deepEqual(flagsAt('z'), []);
    assert.deepEqual(flagsAt('rows'), ['isDeclared']);
    assert.deepEqual(flagsAt('name'), ['isDeclared', 'isRequired']);
    assert.deepEqual(flagsAt('rows', 0), ['isRow']);
  });

  it('lists the keys that the schema does not name, in their written order', () => {
    assert.deepEqual(root.extraKeys, ['z', '7']);
    assert.deepEqual(root.child('rows').extraKeys, []);
  });

  it('counts the absent values that lead to it', () => {
    assert.deepEqual(
      root
        .at(['a', 'b', 'c'])
        .lineage()
        .map((field) => field.absentDepth),
      [0, 1, 2, 3],
    );
    assert.equal(RecordField.root(root.schemaSet, undefined).absentDepth, 1);
    assert.deepEqual(
      [1, 2].map((depth) => root.at(['a', 'b']).isEndless(depth)),
      [true, false],
    );
  });

  it('ends a walk at a recursive group only where that is absent', async () => {
    const tree = await rootOf(group({ next: { $ref: '#' }, other: group({ back: { $ref: '#' } }) }), { next: {} });
    const fields = [[], ['other'], ['next'], ['next', 'next'], ['other', 'back']].map((path) => tree.at(path));
    assert.deepEqual(
      fields.map((field) => field.isRecursive),
      [false, false, true, true, true],
    );
    assert.deepEqual(
      fields.map((field) => field.isEndless(9)),
      [false, false, false, true, true],
    );
  });

  it('is not recursive for sharing a schema that has no fields', async () => {
    const allOf = [{ $ref: '#/definitions/note' }];
    const tree = await rootOf(group({ a: group({}, { allOf }) }, { allOf, definitions: { note: { title: 'N' } } }), {});
    assert.equal(tree.child('a').isRecursive, false);
  });
});
