import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileSchema } from 'schema-form/validate';
import { multiplying } from '../support/schemas.js';

/** These tests also run with `eval` forbidden. Plain Ajv cannot. */
const skip = process.execArgv.includes('--disallow-code-generation-from-strings');

const errorsOf = async (schema, value, options) => (await compileSchema(schema, options)).validate(value);

describe('the built validator', () => {
  it('has Ajv pass a valid record, with no copy of it', { skip }, async () => {
    const { validate } = await compileSchema({ properties: { a: { type: 'integer' } } });
    // A copy would read the value once. The check for plain JSON reads it, and then Ajv does.
    let reads = 0;
    const record = Object.defineProperty({}, 'a', { enumerable: true, get: () => ++reads });
    assert.deepEqual([validate(record), reads > 1], [[], true]);
  });

  for (const [schema, valid, invalid, keyword] of [
    [{ type: 'integer' }, 2, 2.5, 'type'],
    [{ type: ['string', 'null'] }, null, true, 'type'],
    [{ enum: ['a'] }, 'a', 'b', 'enum'],
    [{ const: 0 }, 0, false, 'const'],
    [{ minimum: 5 }, 5, 4, 'minimum'],
    [{ maximum: 5 }, 5, 6, 'maximum'],
    [{ minimum: 0, exclusiveMinimum: true }, 1, 0, 'exclusiveMinimum'],
    [{ exclusiveMaximum: 5 }, 4, 5, 'exclusiveMaximum'],
    [{ multipleOf: 0.01 }, 1.15, 1.155, 'multipleOf'],
    [{ minLength: 3 }, 'abc', '😀😀', 'minLength'],
    [{ maxLength: 2 }, '😀😀', 'abc', 'maxLength'],
    [{ pattern: '^HUC\\-\\d$' }, 'HUC-1', 'x', 'pattern'],
    [{ format: 'date' }, '2024-02-29', '2023-02-29', 'format'],
    [{ minItems: 1 }, [1], [], 'minItems'],
    [{ maxItems: 1 }, [1], [1, 2], 'maxItems'],
    [{ minProperties: 1 }, { a: 1 }, {}, 'minProperties'],
    [{ maxProperties: 0 }, {}, { a: 1 }, 'maxProperties'],
    [{ contains: { const: 1 } }, [0, 1], [0], 'contains'],
    [{ if: { required: ['a'] }, then: { required: ['b'] } }, {}, { a: 1 }, 'required'],
    [{ allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }, { a: 1 }, { b: 1 }, 'unevaluatedProperties'],
  ]) {
    it(`checks ${JSON.stringify(schema)}`, async () => {
      const { validate } = await compileSchema(schema);
      assert.deepEqual(validate(valid), []);
      assert.deepEqual(
        validate(invalid).map((error) => error.keyword),
        [keyword],
      );
    });
  }

  it('gives an error its path and a plain message', async () => {
    const [error] = await errorsOf({ properties: { a: { minimum: 1 } } }, { a: 0 });
    assert.deepEqual([error.path, error.message], [['a'], 'Enter 1 or more.']);
  });
});

describe('compileSchema', () => {
  it('names what is wrong with a schema', async () => {
    const { warnings } = await compileSchema({ properties: { a: { $ref: 'units.json' } } });
    assert.match(warnings.join(), /"units\.json" at #\/properties\/a/);
    await assert.rejects(compileSchema({ allOf: [{ $ref: '#' }] }), /refers to itself/);
    await assert.rejects(compileSchema(multiplying(60, (next) => ({ anyOf: [next, next] }))), /expand to more than/);
  });

  it('is not hung by a slow pattern', async () => {
    const { validate } = await compileSchema({ pattern: '^(a+)+$' });
    assert.deepEqual([validate('a'.repeat(100)).length, validate(`${'a'.repeat(100)}!`).length], [0, 1]);
  });

  it(
    'takes a page’s own Ajv: keywords, formats, schemas and $data, and never lets it change a value',
    { skip },
    async () => {
      const { default: Ajv } = await import('ajv');
      const ajv = new Ajv({ $data: true, coerceTypes: true, useDefaults: true })
        .addKeyword({
          keyword: 'even',
          type: 'number',
          validate: (_, value) => value % 2 === 0,
          error: { message: 'must be even' },
        })
        .addFormat('upper', /^[A-Z]+$/)
        .addSchema({ type: 'integer' }, 'whole');
      const properties = {
        a: { even: true },
        b: { format: 'upper' },
        c: { $ref: 'whole' },
        d: { minimum: { $data: '1/a' } },
        e: { default: 1 },
      };
      const errors = await errorsOf({ properties }, { a: 3, b: 'x', c: '1', d: 2 }, { ajv });
      assert.deepEqual(
        errors.map(({ path, keyword }) => `${path} ${keyword}`),
        ['a even', 'b format', 'c type', 'd minimum'],
      );
      assert.deepEqual(
        [errors[0].message, errors[3].message, ajv.opts.coerceTypes],
        ['must be even', 'Enter 3 or more.', true],
      );
    },
  );
});

it('importing the element where there is no DOM is harmless', async () => {
  const { SchemaForm, JSONEditor } = await import('schema-form');
  assert.deepEqual(
    [typeof SchemaForm, typeof JSONEditor.AbstractEditor, typeof document],
    ['function', 'function', 'undefined'],
  );
});
