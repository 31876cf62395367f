import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv, { nil } from 'ajv';
import addFormats from 'ajv-formats';
import { errorsOf, failuresOf, validatorFor } from '../../test/support/unit.js';

const even = {
  keyword: 'even',
  type: 'number',
  validate: (_, value) => value % 2 === 0,
  error: { message: 'must be even' },
};

describe('keywords', () => {
  it('are reported with their own message, beside the standard ones', async () => {
    const ajv = new Ajv().addKeyword(even);
    const errors = await errorsOf({ items: { even: true, minimum: 2, unknown: 1 } }, [1, 2, 3], { ajv });
    assert.deepEqual(
      errors.map(({ path, message }) => `${path} ${message}`),
      ['0 Enter 2 or more.', '0 must be even', '2 must be even'],
    );
  });

  it('see where the value is, and run again when another part of the record changes', async () => {
    const seen = [];
    const validate = (_, value, __, { rootData, instancePath, parentData, parentDataProperty }) => {
      seen.push([instancePath, parentData, parentDataProperty]);
      return value <= rootData.limit;
    };
    const ajv = new Ajv().addKeyword({ keyword: 'withinLimit', validate });
    const validator = await validatorFor(
      { properties: { limit: {}, rows: { items: { withinLimit: true } } } },
      { ajv },
    );
    const rows = [5];
    const countErrors = (limit) => validator.validate(validator.rootOf({ value: { limit, rows } })).length;
    assert.deepEqual([countErrors(5), countErrors(4)], [0, 1]);
    assert.deepEqual(seen[0], ['/rows/0', [5], 0]);
  });

  it('can report an error further in', async () => {
    const schema = { properties: { 0: { items: { type: 'string' } } } };
    const code = (context) => {
      const subschema = { schema, schemaPath: nil, topSchemaRef: context.schemaValue, errSchemaPath: '#/deep' };
      context.subschema(subschema, context.gen.name('valid'));
    };
    const ajv = new Ajv().addKeyword({ keyword: 'deep', code });
    const [error] = await errorsOf({ properties: { a: { deep: true } } }, { a: { 0: ['x', 2] } }, { ajv });
    assert.deepEqual([error.path, error.message], [['a', '0', 1], 'must be string']);
  });

  it('report a macro once, and not what it expands to', async () => {
    const ajv = new Ajv().addKeyword({ keyword: 'positive', macro: () => ({ exclusiveMinimum: 0 }) });
    assert.deepEqual(await failuresOf({ positive: true }, 0, { ajv }), ['positive']);
  });

  it('are all reported, never change the record, and leave the options as they were', async () => {
    const ajv = new Ajv({ coerceTypes: true, useDefaults: true, removeAdditional: 'all' })
      .addKeyword({ keyword: 'tidy', macro: () => ({ properties: { a: { type: 'number' }, b: { default: 1 } } }) })
      .addKeyword({ keyword: 'never', validate: () => false });
    const { opts } = ajv;
    const validator = await validatorFor({ tidy: true, never: true }, { ajv });
    const value = { a: '1', z: 1 };
    const errors = validator.validate(validator.rootOf({ value }));
    assert.deepEqual(
      errors.map(({ keyword }) => keyword),
      ['tidy', 'never'],
    );
    assert.deepEqual(value, { a: '1', z: 1 });
    assert.equal(ajv.opts, opts);
  });
});

describe('formats', () => {
  const ajv = new Ajv().addFormat('date', /^\d{4}$/);

  it('replace the built-in one of the same name, and keep its message', async () => {
    assert.deepEqual(await errorsOf({ format: 'date' }, '2024', { ajv }), []);
    const [error] = await errorsOf({ format: 'date' }, '2024-03-05', { ajv });
    assert.match(error.message, /^Enter a date/);
    assert.deepEqual(await failuresOf({ format: 'email' }, 'x', { ajv }), ['format']);
  });

  it('are not checked with formats off', async () => {
    assert.deepEqual(await errorsOf({ format: 'date' }, 'x', { ajv, formats: false }), []);
  });
});

it('finds a schema by the name that it was added under', async () => {
  const ajv = new Ajv().addSchema({ type: 'integer' }, 'whole');
  assert.deepEqual(await failuresOf({ $ref: 'whole' }, 1.5, { ajv }), ['type']);
});

describe('$data', () => {
  const ajv = new Ajv({ $data: true });

  for (const [keyword, $data, valid, invalid] of [
    ['minimum', '/limit', 5, 4],
    ['minimum', '1/limit', 2, 1],
    ['minimum', '2/limit', 5, 4],
    ['const', '0#', 'a', 'b'],
    ['const', '1#', 'group', 'a'],
    ['enum', '/choices', 'x', 'y'],
    ['pattern', '/choices/0', 'axe', 'y'],
  ]) {
    it(`${keyword} from ${$data}`, async () => {
      const schema = { properties: { group: { properties: { a: { [keyword]: { $data } } } } } };
      const failures = (a) => failuresOf(schema, { limit: 5, choices: ['x'], group: { limit: 2, a } }, { ajv });
      assert.deepEqual(await failures(valid), []);
      assert.deepEqual(await failures(invalid), [`/group/a ${keyword}`]);
    });
  }

  it('sets no limit where it points at nothing', async () => {
    assert.deepEqual(await failuresOf({ const: { $data: '/none' }, minimum: { $data: '/none' } }, 1, { ajv }), []);
  });

  it('puts the value that it found in the message', async () => {
    const [error] = await errorsOf({ properties: { a: { minimum: { $data: '1/b' } } } }, { a: 1, b: 3 }, { ajv });
    assert.equal(error.message, 'Enter 3 or more.');
  });
});

it('a format of the page’s own is ordered by the page’s comparison', async () => {
  const compare = (a, b) => Math.sign(Number(a.slice(1)) - Number(b.slice(1)));
  const ajv = addFormats(new Ajv()).addFormat('version', { validate: /^v\d+$/, compare });
  const schema = { format: 'version', formatMinimum: 'v9' };
  assert.deepEqual(await failuresOf(schema, 'v10', { ajv }), []);
  assert.deepEqual(await failuresOf(schema, 'v8', { ajv }), ['formatMinimum']);
});
