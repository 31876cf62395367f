import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, text } from '../../../test/support/record.js';
import { failuresOf, rootField } from '../../../test/support/unit.js';

const closed = { policy: { no_additional_properties: true } };
const strict = { policy: { no_additional_properties: true, required_by_default: true } };
const withKeys = (...keys) => group(Object.fromEntries(keys.map((key) => [key, text()])));
const shownBranch = async (...given) => (await rootField(...given)).schema.resolvedUnions[0].index;

describe('no_additional_properties in a branch', () => {
  const oneOf = [withKeys('a'), withKeys('b')];

  for (const keyword of ['oneOf', 'anyOf']) {
    it(`makes a value fit only the branch of ${keyword} that names its keys`, async () => {
      assert.deepEqual(await failuresOf({ [keyword]: oneOf }, { b: '' }, closed), []);
      assert.deepEqual(await failuresOf({ [keyword]: oneOf }, { a: '', b: '' }, closed), ['/b additionalProperties']);
      assert.deepEqual(await failuresOf({ [keyword]: oneOf }, { b: '', z: 1 }, closed), ['/z additionalProperties']);
    });
  }

  it('changes nothing when it is off', async () => {
    assert.deepEqual(await failuresOf({ oneOf }, { b: '' }), ['oneOf']);
    assert.deepEqual(await failuresOf({ anyOf: oneOf }, { a: '', b: '' }), []);
  });

  it('follows $ref and allOf', async () => {
    const schema = {
      definitions: { base: withKeys('a'), more: { allOf: [{ $ref: '#/definitions/base' }, withKeys('b')] } },
      oneOf: [{ $ref: '#/definitions/base' }, { $ref: '#/definitions/more' }],
    };
    assert.deepEqual(await failuresOf(schema, { a: '', b: '' }, closed), []);
    assert.equal(await shownBranch(schema, { a: '', b: '' }, closed), 1);
  });

  it('looks into the groups and rows of a branch', async () => {
    const schema = { oneOf: oneOf.map((row) => group({ rows: list(row) })) };
    assert.deepEqual(await failuresOf(schema, { rows: [{ b: '' }] }, closed), []);
    assert.deepEqual(await failuresOf(schema, { rows: [{ a: '' }, { a: '', b: '' }] }, closed), [
      '/rows/1/b additionalProperties',
    ]);
  });

  it('allows the keys that are named beside the union', async () => {
    const union = { oneOf: [withKeys('a'), withKeys('b', 'id')] };
    const conditional = { if: { required: ['a'] }, then: withKeys('id') };
    for (const beside of [withKeys('id'), conditional]) {
      assert.deepEqual(await failuresOf({ allOf: [beside, union] }, { a: '', id: '' }, closed), []);
    }
  });

  it('tells nested unions apart', async () => {
    const schema = { oneOf: [withKeys('c'), { oneOf }] };
    for (const key of 'abc') assert.deepEqual(await failuresOf(schema, { [key]: '' }, closed), []);
  });

  it('leaves a branch open that says so', async () => {
    const anyOf = [{ ...withKeys('a'), additionalProperties: true }, withKeys('b')];
    assert.deepEqual(await failuresOf({ anyOf }, { a: '', b: '' }, closed), []);
  });

  it('does not change what an if tests', async () => {
    const schema = { ...withKeys('a', 'b', 'c'), if: { anyOf: oneOf }, then: { required: ['c'] } };
    assert.deepEqual(await failuresOf(schema, { a: '', b: '' }, closed), ['/c required']);
  });
});

describe('required_by_default in a branch', () => {
  const schema = { oneOf: [withKeys('name', 'city'), withKeys('name')] };

  it('tells a branch from one that extends it', async () => {
    assert.deepEqual(await failuresOf(schema, { name: '' }, strict), []);
    assert.equal(await shownBranch(schema, { name: '' }, strict), 1);
    assert.deepEqual(await failuresOf(schema, { name: '', city: '' }, strict), []);
  });

  it('reports what the nearest branch lacks', async () => {
    assert.deepEqual(await failuresOf(schema, { city: '' }, strict), ['/name required']);
  });
});
