import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOf, rootField } from '../../../test/support/unit.js';
import { createTranslate } from '../../locales/translate.ts';
import { stockMessage } from './stock.ts';

const worded = (schema, en) => ({ ...schema, options: { error_messages: { en } } });
const messagesOf = async (schema, value) => (await errorsOf(schema, value)).map(({ message }) => message);

describe('error_messages', () => {
  const cases = [
    ['minLength', { minLength: 3 }, 'a', '3'],
    ['notempty', { minLength: 1 }, '', '1'],
    ['maxLength', { maxLength: 1 }, 'ab', '1'],
    ['pattern', { pattern: '^\\$&$' }, 'b', '^\\$&$'],
    ['minimum_incl', { minimum: 2 }, 1, '2'],
    ['maximum_incl', { maximum: 0 }, 1, '0'],
    ['minimum_excl', { exclusiveMinimum: 2 }, 2, '2'],
    ['maximum_excl', { maximum: 2, exclusiveMaximum: true }, 2, '2'],
    ['multipleOf', { multipleOf: 2 }, 3, '2'],
    ['type', { type: 'integer' }, 'a', 'integer'],
    ['type_union', { type: ['integer', 'null'] }, 'a', '["integer","null"]'],
    ['const', { const: 1 }, 2, '1'],
    ['enum', { enum: [1, 2] }, 3, '[1,2]'],
    ['oneOf', { type: 'string', oneOf: [{ minLength: 4 }, { maxLength: 0 }] }, 'a', '0'],
    ['anyOf', { type: 'string', anyOf: [{ minLength: 4 }, { maxLength: 0 }] }, 'a', '0'],
    ['date', { type: 'string', format: 'date' }, 'a', '"YYYY-MM-DD"'],
    ['ipv4', { type: 'string', format: 'ipv4' }, 'a', 'ipv4'],
    ['minItems', { minItems: 2 }, [1], '2'],
    ['uniqueItems', { uniqueItems: true }, [1, 1], 'true'],
    ['additionalItems', { items: [{}], additionalItems: false }, [1, 2], '1'],
    ['minContains', { contains: { const: 1 }, minContains: 2 }, [1, 0], '1'],
    ['maxContains', { contains: { const: 1 }, maxContains: 1 }, [1, 1, 1], '3'],
    ['maxProperties', { maxProperties: 0 }, { a: 1 }, '0'],
    ['required', { properties: { a: { title: 'Site' } }, required: ['a'] }, {}, 'Site'],
    ['dependency', { dependencies: { a: ['b'] } }, { a: 1 }, 'B'],
    ['additional_properties', { additionalProperties: false }, { a: 1 }, 'a'],
    ['property_names_exceeds_maxlength', { propertyNames: { maxLength: 1 } }, { ab: 1 }, 'ab'],
    ['property_names_pattern_mismatch', { propertyNames: { maxLength: 9, pattern: 'x' } }, { ab: 1 }, 'ab'],
  ];
  for (const [key, schema, value, variable] of cases) {
    it(`words error_${key}`, async () => {
      const messages = await messagesOf(worded(schema, { [`error_${key}`]: 'Mine: {{0}}' }), value);
      assert.deepEqual(messages, [`Mine: ${variable}`]);
    });
  }

  it('takes error_notempty for a required field that is empty', async () => {
    const schema = { properties: { a: worded({ minLength: 1 }, { error_notempty: 'Mine' }) }, required: ['a'] };
    assert.deepEqual(await messagesOf(schema, {}), ['Mine']);
  });

  it('keeps a group’s texts from its members’ own errors', async () => {
    const group = { properties: { a: { type: 'string' } } };
    const schema = worded(group, { error_type: 'Mine' });
    assert.deepEqual(await messagesOf(schema, { a: 1 }), await messagesOf(group, { a: 1 }));
  });

  it('gives way to errorMessage, and ignores what is no text', async () => {
    const schema = worded({ minimum: 2 }, { error_minimum_incl: 'Second' });
    assert.deepEqual(await messagesOf({ ...schema, errorMessage: 'First' }, 1), ['First']);
    const malformed = worded({ minimum: 2 }, { error_minimum_incl: {} });
    assert.deepEqual(await messagesOf(malformed, 1), await messagesOf({ minimum: 2 }, 1));
  });

  it('follows the language, and falls back on English', async () => {
    const error_messages = { en: { error_maxLength: 'Long' }, de: { error_maxLength: 'Lang' } };
    const field = await rootField({ maxLength: 1, options: { error_messages } }, 'ab');
    const failed = { keyword: 'maxLength', node: field.schema.parts[0] };
    const texts = ['de', 'de-CH', 'fr'].map((language) => stockMessage(failed, field, createTranslate(language, {})));
    assert.deepEqual(texts, ['Lang', 'Lang', 'Long']);
  });
});
