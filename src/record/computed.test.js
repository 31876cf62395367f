import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { MAX_COMPUTED_LENGTH } from '../source/limits.ts';
import { asTyped, scanComputed, templateOf } from './computed.ts';
import { compileBuiltIn } from './template.ts';

const copyOf = (path, template = '{{x}}') => text({ template, watch: { x: path } });
const update = (path, value) => ({ path, exact: { value } });
const cycleAt = (...path) => ({ path, failure: 'templateCircle' });

async function scan(properties, value, compile = compileBuiltIn) {
  return scanComputed(compile).run(await rootOf(group(properties), value));
}

describe('asTyped', () => {
  for (const [type, given, expected] of [
    ['number', '1.5', { value: 1.5 }],
    ['integer', '12', { value: 12 }],
    ['integer', '12.0', { value: 12 }],
    ['number', 'many', { value: 'many' }],
    ['boolean', 'true', { value: true }],
    ['boolean', 'false', { value: false }],
    ['boolean', 'untrue', { value: 'untrue' }],
    ['string', 'true', { value: 'true' }],
    ['string', '12', { value: '12' }],
  ]) {
    it(`reads "${given}" for a ${type} field`, () => assert.deepEqual(asTyped(given, { type }), expected));
  }
});

describe('templateOf', () => {
  it('ignores the template of a group or a list', async () => {
    const roots = await Promise.all(['string', 'object', 'array'].map((type) => rootOf({ type, template: 'T' })));
    assert.deepEqual(
      roots.map(({ schema }) => templateOf(schema)),
      ['T', undefined, undefined],
    );
  });
});

describe('scanComputed', () => {
  it('finds only the fields that are out of date', async () => {
    const fields = { b: copyOf('a'), c: copyOf('a'), d: copyOf('a') };
    assert.deepEqual(await scan(fields, { a: 'x', b: 'x', c: 'old' }), [update(['c'], 'x'), update(['d'], 'x')]);
    assert.deepEqual(await scan(fields, { a: 'x', b: '', c: 'x', d: 'x' }), [update(['b'], 'x')]);
  });

  it('removes a key for an empty result, but keeps a row and stored empty text', async () => {
    const fields = { b: copyOf('a'), c: copyOf('a'), d: copyOf('a'), rows: list(copyOf('a')) };
    const results = await scan(fields, { b: 'old', c: '', rows: ['old'] });
    assert.deepEqual(results, [{ path: ['b'], exact: undefined }, update(['rows', 0], '')]);
  });

  it('creates an absent group only once a watched value is filled in', async () => {
    const fields = { inner: group({ id: text({ template: 'id-{{x}}', watch: { x: 'a', y: 'b' } }) }) };
    for (const value of [{}, { a: '' }, { a: null }]) assert.deepEqual(await scan(fields, value), []);
    assert.deepEqual(await scan(fields, { a: 0, b: '' }), [update(['inner', 'id'], 'id-0')]);
    assert.deepEqual(await scan(fields, { inner: {} }), [update(['inner', 'id'], 'id-')]);
  });

  it('skips the root, and the fields of a hidden group', async () => {
    assert.deepEqual(scanComputed(compileBuiltIn).run(await rootOf(copyOf('#', 'T'), 'x')), []);
    const fields = { inner: group({ b: copyOf('a') }, { options: { dependencies: { a: 'on' } } }) };
    assert.deepEqual(await scan(fields, { a: 'off' }), []);
    assert.deepEqual(await scan(fields, { a: 'on' }), [update(['inner', 'b'], 'on')]);
  });

  it('reports each field in a cycle, and computes one that only reads the cycle', async () => {
    const fields = { a: copyOf('b'), b: copyOf('a'), c: copyOf('c'), d: copyOf('a') };
    assert.deepEqual(await scan(fields, { a: 'x' }), [cycleAt('a'), cycleAt('b'), cycleAt('c'), update(['d'], 'x')]);
  });

  it('finds a cycle through a member of a watched group', async () => {
    const inner = group({ a: copyOf('inner', '{{x.a}}'), b: copyOf('inner', '{{x.c}}{{other.b}}') });
    assert.deepEqual(await scan({ inner }, { inner: { c: 'x' } }), [
      cycleAt('inner', 'a'),
      update(['inner', 'b'], 'x'),
    ]);
  });

  it('finds no cycle through a field that watches but is not computed', async () => {
    assert.deepEqual(await scan({ a: text({ watch: { x: 'b' } }), b: copyOf('a') }, { a: 'x' }), [update(['b'], 'x')]);
  });

  it('reports a template that throws', async () => {
    const error = new Error('Bad template');
    const compile = () => {
      throw error;
    };
    assert.deepEqual(await scan({ b: copyOf('a') }, {}, compile), [{ path: ['b'], failure: 'templateFailed', error }]);
  });

  it('reports a result over the length limit', async () => {
    const a = 'x'.repeat(MAX_COMPUTED_LENGTH);
    const results = await scan({ b: copyOf('a'), c: copyOf('a', '{{x}}!') }, { a, b: a });
    assert.deepEqual(results, [{ path: ['c'], failure: 'templateTooLong' }]);
  });
});
