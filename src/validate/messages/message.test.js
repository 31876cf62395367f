import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOf } from '../../../test/support/unit.js';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const NOT_ALLOWED = 'This is not allowed here. Change or remove it.';
const UNKNOWN_KEY = 'This field is not part of the form. Remove it.';
const EXTRA_ROW = 'There is no place for this row. Delete it.';
const FROM_LIST = 'Choose one of the options in the list.';

const titled = (...keys) => Object.fromEntries(keys.map((key) => [key, { title: key.toUpperCase() }]));
const requiring = (a) => ({ properties: { a }, required: ['a'] });
const choiceList = { type: 'array', uniqueItems: true, items: { enum: ['x', 'y'] } };

function itGivesOneError(rows) {
  for (const [schema, value, message, path = []] of rows) {
    it(`${JSON.stringify(schema)} with ${JSON.stringify(value)}`, async () => {
      const errors = await errorsOf(schema, value);
      assert.deepEqual(
        errors.map((error) => [error.path, error.message]),
        [[path, message]],
      );
    });
  }
}

describe('common errors', () => {
  itGivesOneError([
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
    [{ pattern: '^(?!x)' }, 'x', 'This is not in the expected form.'],
    [{ pattern: '^a', errorMessage: { pattern: 'Start with an a.' } }, 'x', 'Start with an a.'],
    [{ format: 'date' }, '2023-02-29', 'Enter a date, such as 2024-03-05.'],
    [{ format: 'email' }, 'x', 'Enter an email address, such as name@example.org.'],
    [{ uniqueItems: true }, [{ a: 1, b: 2 }, 3, { b: 2, a: 1 }], 'Rows 1 and 3 are the same. Change or delete one.'],
    [{ items: [{}], additionalItems: false }, [1, 2], 'There is no place for this row. Delete it.', [1]],
    [
      { propertyNames: { maxLength: 1 } },
      { ab: 1 },
      'This name is not allowed. Use at most 1 character. You have 2.',
      ['ab'],
    ],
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
  ]);
});

describe('a missing value', () => {
  itGivesOneError([
    [
      requiring({ type: 'boolean', format: 'checkbox' }),
      {},
      'Tick this box, or tick and clear it to answer no.',
      ['a'],
    ],
    [requiring({ type: 'boolean' }), {}, 'Choose an option.', ['a']],
    [requiring({ enum: ['x', 'y'] }), {}, 'Choose an option.', ['a']],
    [requiring({ enumSource: [['x']] }), {}, 'Choose an option.', ['a']],
    [requiring({ oneOf: [{ properties: titled('b') }, { properties: titled('c') }] }), {}, 'Choose an option.', ['a']],
    [requiring({ oneOf: [{ type: 'string' }, { type: 'number' }] }), {}, 'Fill in this field.', ['a']],
    [requiring({ type: 'array' }), {}, 'Add a row.', ['a']],
    [requiring({ type: 'object' }), {}, 'Fill in this section.', ['a']],
    [{ items: { type: 'string' } }, [null], 'Fill in this field.', [0]],
    [{ type: 'object' }, null, 'Fill in this section.'],
    [{ minLength: 2 }, '', 'Fill in this field.'],
    [
      { properties: titled('a'), dependencies: { a: ['b'] } },
      { a: 1 },
      'Fill in this field, because “A” is filled in.',
      ['b'],
    ],
  ]);
});

describe('a wrong type or choice', () => {
  itGivesOneError([
    [{ properties: { a: { type: 'string' } } }, { a: null }, 'Enter text.', ['a']],
    [{ type: 'string' }, 1, 'This is not stored as text. Type it again.'],
    [{ type: 'string' }, true, 'This is not stored as text. Type it again.'],
    [{ type: 'number' }, '1.5', 'This number is stored as text. Type it again.'],
    [{ type: 'integer' }, '1.5', 'Enter a whole number, such as 12.'],
    [{ type: ['number', 'null'] }, 'x', 'Enter a number, such as 12 or 0.5.'],
    [{ type: 'boolean', enum: [true] }, '1', 'Choose yes or no.'],
    [{ type: 'null' }, 1, 'Leave this empty.'],
    [{ type: 'string', allOf: [{ type: 'number' }] }, 1, NOT_ALLOWED],
    [{ type: 'string', enum: ['a'] }, 1, FROM_LIST],
    [{ const: 'a' }, 'b', 'This must be “a”.'],
    [{ enum: ['a', null] }, 'b', 'This must be “a”.'],
    [{ enum: [...'abcdef'] }, 'x', 'Choose “a”, “b”, “c”, “d”, “e” or “f”.'],
    [{ enum: [...'abcdefg'] }, 'x', FROM_LIST],
    [{ enum: [] }, 'x', NOT_ALLOWED],
  ]);
});

describe('limits', () => {
  itGivesOneError([
    [{ maximum: 5 }, 6, 'Enter 5 or less.'],
    [{ divisibleBy: 2 }, 3, 'Enter a multiple of 2.'],
    [{ maxLength: 1 }, '😀😀', 'Use at most 1 character. You have 2.'],
    [{ minItems: 2 }, [], 'Add rows until there are at least 2.'],
    [{ minItems: 1, uniqueItems: true }, [], 'Add at least 1 row.'],
    [{ ...choiceList, minItems: 1 }, [], 'Choose at least 1.'],
    [{ ...choiceList, maxItems: 1 }, ['x', 'y'], 'Choose at most 1.'],
    [{ ...choiceList, minItems: 1, format: 'table' }, [], 'Add at least 1 row.'],
    [{ ...choiceList, minItems: 1, uniqueItems: false }, [], 'Add at least 1 row.'],
    [{ minProperties: 2 }, {}, 'Fill in at least 2 fields.'],
    [{ contains: {} }, [], 'Add a row of the kind that this list needs.'],
    [{ contains: {}, minContains: 2 }, [1], 'This list needs at least 2 rows of a certain kind. Add more.'],
    [{ contains: {}, maxContains: 1 }, [1, 2], 'This list may have at most 1 of a certain kind of row. Delete some.'],
  ]);
});

describe('what is not allowed', () => {
  itGivesOneError([
    [{ additionalProperties: false }, { a: 1 }, UNKNOWN_KEY, ['a']],
    [{ unevaluatedProperties: false }, { a: 1 }, UNKNOWN_KEY, ['a']],
    [{ properties: { a: false } }, { a: 1 }, NOT_ALLOWED, ['a']],
    [{ items: false }, [1], EXTRA_ROW, [0]],
    [{ unevaluatedItems: false }, [1], EXTRA_ROW, [0]],
    [{ not: { const: 1 } }, 1, NOT_ALLOWED],
    [{ not: { required: ['a'] } }, 1, NOT_ALLOWED],
    [{ not: { required: ['a'], properties: { a: { const: 1 } } } }, { a: 1 }, NOT_ALLOWED],
    [
      { properties: titled('a', 'b'), not: { required: ['a', 'b'] } },
      { a: 1, b: 1 },
      'These cannot all be filled in together: “A”, “B”.',
    ],
    [
      { properties: titled('a', 'b', 'c'), anyOf: [{ required: ['a', 'b'] }, { required: ['c'] }] },
      {},
      'Fill in “A” + “B” or “C”.',
    ],
    [
      { oneOf: [{ minimum: 1 }, { minimum: 2 }] },
      3,
      'This fits more than one of the options. Change it so that it fits only one.',
    ],
    [{ anyOf: [{ type: 'string' }, { type: 'number' }] }, true, 'Enter text or a number.'],
  ]);
});

describe('formats and patterns', () => {
  itGivesOneError([
    [{ format: 'time' }, 'x', 'Enter a time, such as 14:30.'],
    [{ $schema: DRAFT_07, format: 'time' }, 'x', 'Enter a time, such as 14:30:00Z.'],
    [{ format: 'json-pointer' }, 'x', 'This is not in the expected form.'],
    [{ pattern: '^[A-Z]$', examples: [1, 'no', 'U'] }, 'x', 'Use the expected form, such as U.'],
    [{ pattern: '^[A-Z]$', example: 'V' }, 'x', 'Use the expected form, such as V.'],
  ]);

  for (const format of 'date time date-time datetime datetime-local email url uri uri-reference month week duration hostname ipv4 ipv6 uuid'.split(
    ' ',
  )) {
    it(`the example for ${format} is valid`, async () => {
      const [{ message }] = await errorsOf({ format }, '\\ ');
      const [, example] = /such as (.+)\.$/.exec(message);
      assert.deepEqual(await errorsOf({ format }, example), []);
    });
  }
});

describe('errorMessage', () => {
  const group = (a, errorMessage) => ({ ...requiring({ minimum: 1, ...a }), errorMessage });
  itGivesOneError([
    [{ minimum: 1, errorMessage: 'Any' }, 0, 'Any'],
    [{ minimum: 1, errorMessage: { _: 'Rest', maximum: 'Other' } }, 0, 'Rest'],
    [{ minimum: 1, errorMessage: { _: 'Rest', minimum: 'Own' } }, 0, 'Own'],
    [{ minimum: 1, errorMessage: '' }, 0, 'Enter 1 or more.'],
    [{ allOf: [{ minimum: 1 }], errorMessage: { minimum: 'Outer' } }, 0, 'Outer'],
    [{ allOf: [{ minimum: 1, errorMessage: { minimum: 'Inner' } }], errorMessage: { minimum: 'Outer' } }, 0, 'Inner'],
    [group({ errorMessage: 'Field' }, { properties: { a: 'Group' } }), { a: 0 }, 'Group', ['a']],
    [group({ errorMessage: { required: 'Field' } }, { required: 'Group' }), {}, 'Field', ['a']],
    [group({ errorMessage: 'Field' }, { required: 'Group' }), {}, 'Group', ['a']],
    [group({ errorMessage: 'Field' }, {}), {}, 'Field', ['a']],
    [group({ type: 'object', errorMessage: 'Field' }, {}), {}, 'Fill in this section.', ['a']],
  ]);
});
