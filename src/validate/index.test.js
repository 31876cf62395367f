import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseStrict } from '../source/strict.ts';
import { compileSchema } from './index.ts';

const errorsOf = async (schema, value, options) => (await compileSchema(schema, options)).validate(value);

describe('compileSchema', () => {
  it('reads a schema with no $schema by its keywords, or as the draft option says', async () => {
    assert.equal((await errorsOf({ prefixItems: [{ type: 'string' }] }, [1])).length, 1);
    assert.equal((await errorsOf({ prefixItems: [{ type: 'string' }] }, [1], { draft: '07' })).length, 0);
    assert.equal((await errorsOf({ divisibleBy: 2 }, 3)).length, 1);
    await assert.rejects(compileSchema({}, { draft: '7' }), /draft must be one of/);
  });

  it('leaves formats unchecked on request', async () =>
    assert.deepEqual(await errorsOf({ format: 'date' }, 'x', { formats: false }), []));

  it('sees a change that the caller makes in place', async () => {
    const { validate } = await compileSchema({ properties: { a: { type: 'string' } } });
    const value = { a: 'x' };
    assert.equal(validate(value).length, 0);
    value.a = 1;
    assert.equal(validate(value).length, 1);
  });

  it('takes referenced schemas from refs', async () => {
    const errors = await errorsOf({ $ref: 'unit.json' }, 1, { refs: { 'unit.json': { type: 'string' } } });
    assert.deepEqual(
      errors.map(({ schemaPath }) => schemaPath),
      ['unit.json#/type'],
    );
  });

  it('is not affected by a later change to the schema', async () => {
    const schema = { minimum: 1 };
    const { validate } = await compileSchema(schema);
    schema.minimum = 9;
    assert.deepEqual(validate(5), []);
  });

  it('reports a value that JSON cannot hold, and does not throw', async () => {
    const cyclic = {};
    cyclic.self = cyclic;
    const [error, ...others] = await errorsOf({}, cyclic);
    assert.deepEqual([error.type, error.path, error.error.name, others], ['error', [], 'InputError', []]);
    assert.match(error.message, /contains itself/);
  });
});

it('reports an integer with a point or an exponent up to draft-04, as Python does', async () => {
  const messagesUnder = async ($schema, text) =>
    (await compileSchema({ $schema, items: { type: 'integer' } }))
      .validate(parseStrict(text).value)
      .map(({ message }) => message);
  const draft04 = 'http://json-schema.org/draft-04/schema#';
  assert.equal((await messagesUnder(draft04, '[3.0, 1e3, 3, 12345678901234567890, -0]')).length, 2);
  assert.match((await messagesUnder(draft04, '[3.0]'))[0], /no decimal point/);
  assert.deepEqual(await messagesUnder('http://json-schema.org/draft-06/schema#', '[3.0]'), []);
  assert.deepEqual(await messagesUnder(undefined, '[3.0]'), []);
});
