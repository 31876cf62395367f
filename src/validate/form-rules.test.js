import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOf, failuresOf, prepare } from '../../test/support/unit.js';
import { english } from '../locales/translate.ts';
import { Validator } from './validator.ts';

describe('enumSource', () => {
  const withChoice = (more) => ({
    properties: { sites: { type: 'array' }, site: { watch: { sites: 'sites' }, enumSource: 'sites', ...more } },
  });

  it('reports a value that is not on offer', async () => {
    assert.deepEqual(await errorsOf(withChoice(), { sites: ['a'], site: 'b' }), [
      {
        type: 'validation',
        path: ['site'],
        message: '“b” is no longer an option. Choose another.',
        keyword: 'enumSource',
        data: 'b',
      },
    ]);
  });

  it('accepts a value on offer, and an empty one', async () => {
    for (const record of [{ site: 'a' }, { site: '' }, { site: null }, {}]) {
      assert.deepEqual(await failuresOf(withChoice({ type: ['string', 'null'] }), { sites: ['a'], ...record }), []);
    }
  });

  it('takes null for empty only in a nullable field', async () => {
    assert.deepEqual(await failuresOf(withChoice(), { sites: ['a'], site: null }), ['/site enumSource']);
  });

  it('adds nothing to a field that already has an error', async () => {
    assert.deepEqual(await failuresOf(withChoice({ minLength: 2 }), { sites: [], site: 'b' }), ['/site minLength']);
  });

  it('reports a template that throws', async () => {
    const error = new Error('Bad template.');
    const compile = () => {
      throw error;
    };
    const validator = new Validator(await prepare(withChoice({ enumValue: '{{item}}' })), english, compile);
    assert.deepEqual(validator.validate(validator.rootOf({ value: { sites: ['a'], site: 'a' } })), [
      { type: 'error', path: ['site'], message: 'This field cannot be computed: Bad template.', error },
    ]);
  });
});

describe('json-editor’s options', () => {
  const schema = { properties: { a: { type: 'string' }, b: { type: 'string' } } };
  const requireAll = { policy: { required_by_default: true } };
  const closed = { policy: { no_additional_properties: true } };

  it('change nothing when they are off', async () => {
    assert.deepEqual(await failuresOf(schema, { z: 1 }), []);
  });

  it('required_by_default asks for each field, unless the schema says which', async () => {
    assert.deepEqual(await failuresOf(schema, { a: '', z: 1 }, requireAll), ['/b required']);
    assert.deepEqual(await failuresOf({ ...schema, required: ['a'] }, {}, requireAll), ['/a required']);
    assert.deepEqual(await failuresOf({ properties: { a: { required: false } } }, {}, requireAll), []);
    assert.deepEqual(await failuresOf(schema, 'text', requireAll), []);
  });

  it('no_additional_properties refuses a key that no subschema names', async () => {
    assert.deepEqual(await failuresOf(schema, { a: '', z: 1 }, closed), ['/z additionalProperties']);
    assert.deepEqual(await failuresOf({ ...schema, patternProperties: { z: {} } }, { z: 1 }, closed), []);
    const conditional = { ...schema, if: { required: ['a'] }, then: { properties: { z: {} } } };
    assert.deepEqual(await failuresOf(conditional, { z: 1 }, closed), []);
  });
});

describe('options.dependencies', () => {
  const options = { dependencies: { on: true } };
  const schema = {
    properties: {
      on: { type: 'boolean' },
      a: { minimum: 1, options },
      group: { type: 'object', required: ['b'], options },
    },
    required: ['a'],
  };

  it('asks for a required field only while it and its groups are shown', async () => {
    assert.deepEqual(await failuresOf(schema, { on: true, group: {} }), ['/a required', '/group/b required']);
    assert.deepEqual(await failuresOf(schema, { on: false, group: {} }), []);
  });

  it('still reports an invalid value in a hidden field', async () => {
    assert.deepEqual(await failuresOf(schema, { a: 0 }), ['/a minimum']);
  });
});
