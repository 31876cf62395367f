import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { compileSchema } from 'schema-form/validate';
import { schemaAndRecord } from '../support/arbitraries.js';
import { multiplying } from '../support/schemas.js';

/** These tests also run with `eval` forbidden, on the interpreter. Plain Ajv cannot. */
const skip = process.execArgv.includes('--disallow-code-generation-from-strings');

const errorsOf = async (schema, value, options) => (await compileSchema(schema, options)).validate(value);
const titled = (...keys) => Object.fromEntries(keys.map((key) => [key, { title: key.toUpperCase() }]));

describe('messages', () => {
  for (const [schema, value, message, path = []] of [
    [{ type: 'integer' }, 2.5, 'Enter a whole number, such as 12.'],
    [{ type: 'integer' }, '12', 'This number is stored as text. Type it again.'],
    [{ type: ['string', 'number', 'null'] }, true, 'Enter text or a number.'],
    [{ type: 'string', enum: ['a', 'b'], minLength: 1 }, '', 'Choose “a” or “b”.'],
    [{ enum: ['m', 'ft'], options: { enum_titles: ['Metres', 'Feet'] } }, 'yd', 'Choose “Metres” or “Feet”.'],
    [{ minimum: 0, exclusiveMinimum: true }, 0, 'Enter a number above 0.'],
    [{ exclusiveMaximum: 5 }, 5, 'Enter a number below 5.'],
    [{ multipleOf: 0.01 }, 123456789.125, 'Enter a multiple of 0.01.'],
    [{ minLength: 3 }, '😀😀', 'Enter at least 3 characters.'],
    [{ pattern: '^HUC\\-\\d{4}$' }, 'x', 'Use the expected form, such as HUC-1234.'],
    [{ pattern: '^[A-Z]{2}$', examples: ['UT'] }, 'x', 'Use the expected form, such as UT.'],
    [{ pattern: '^(?!x)' }, 'x', 'This is not in the expected form. Check it against the field’s description.'],
    [{ pattern: '^a', errorMessage: { pattern: 'Start with an a.' } }, 'x', 'Start with an a.'],
    [{ format: 'date' }, '2023-02-29', 'Enter a date, such as 2024-03-05.'],
    [{ format: 'email' }, 'x', 'Enter an email address, such as name@example.org.'],
    [{ uniqueItems: true }, [{ a: 1, b: 2 }, 3, { b: 2, a: 1 }], 'Rows 1 and 3 are the same. Change or delete one.'],
    [{ items: [{}], additionalItems: false }, [1, 2], 'There is no place for this row. Delete it.', [1]],
    [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, 'This name is not allowed. Rename or remove the field.', ['ab']],
    [{ properties: titled('a', 'b'), anyOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, 'Fill in “A” or “B”.'],
    [
      { properties: titled('a', 'b'), oneOf: [{ required: ['a'] }, { required: ['b'] }] },
      { a: 1, b: 1 },
      'Fill in only one of these: “A”, “B”.',
    ],
    [{ not: { required: ['a'] } }, { a: 1 }, 'This is not allowed here. Change or remove it.', ['a']],
    [{ allOf: [{ required: ['a'] }, { required: ['a'] }] }, {}, 'Fill in this field.', ['a']],
    [{ required: ['a'], errorMessage: { required: { a: 'Name it.' } } }, {}, 'Name it.', ['a']],
    [{ anyOf: [{ type: 'null' }, { type: 'number', minimum: 1 }] }, 0, 'Enter 1 or more.'],
    [
      {
        oneOf: [
          { const: 1, title: 'One' },
          { const: 2, title: 'Two' },
        ],
      },
      3,
      'Choose “One” or “Two”.',
    ],
  ]) {
    it(`${JSON.stringify(schema)} gives one plain error`, async () => {
      assert.deepEqual(
        (await errorsOf(schema, value)).map((error) => [error.path, error.message]),
        [[path, message]],
      );
    });
  }
});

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

  it('names what is wrong with a schema', async () => {
    await assert.rejects(
      compileSchema({ properties: { a: { $ref: 'units.json' } } }),
      /"units\.json" at #\/properties\/a/,
    );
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

  it('agrees with plain Ajv on random schemas and records', { skip }, async () => {
    const [{ default: Ajv }, { default: addFormats }] = await Promise.all([import('ajv'), import('ajv-formats')]);
    const ajv = addFormats(new Ajv({ strict: false, allErrors: true, ownProperties: true, logger: false }));
    await fc.assert(
      fc.asyncProperty(schemaAndRecord, async ({ schema, record }) => {
        // Ajv divides in binary, which is inexact at this size.
        fc.pre(!JSON.stringify(record).includes('1e+21'));
        assert.equal((await errorsOf(schema, record)).length === 0, ajv.validate(schema, record));
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});

it('importing the element where there is no DOM is harmless', async () => {
  const { SchemaForm, JSONEditor } = await import('schema-form');
  assert.deepEqual(
    [typeof SchemaForm, typeof JSONEditor.AbstractEditor, typeof document],
    ['function', 'function', 'undefined'],
  );
});
