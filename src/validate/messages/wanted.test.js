import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { errorsOf } from '../../../test/support/unit.js';

const ZONE = 'Add a time zone, such as Z for UTC or +01:00.';
const UTC = 'Give this time in UTC, with Z as its zone.';
const UNEXPECTED = 'This is not in the expected form.';
const DESCRIBED = `${UNEXPECTED} Check it against the field’s description.`;
const such = (example) => `Use the expected form, such as ${example}.`;

/** Each row is a field's key, its schema, its value, and all that is said about it. */
function itSays(rows) {
  for (const [key, schema, value, ...messages] of rows) {
    it(`${key}: ${JSON.stringify(schema)} with ${JSON.stringify(value)}`, async () => {
      const root = { $schema: 'https://json-schema.org/draft/2020-12/schema', properties: { [key]: schema } };
      const errors = await errorsOf(root, { [key]: value });
      assert.deepEqual(
        errors.map((error) => error.message),
        messages,
      );
    });
  }
}

describe('an example is real, or there is none', () => {
  itSays([
    ['a', { pattern: '^(.+)/(.+)$' }, 'x', UNEXPECTED],
    ['a', { pattern: '^(.+)/(.+)$', description: 'Owner/name.' }, 'x', DESCRIBED],
    ['a', { items: { pattern: '^(.+)/(.+)$' }, description: 'Owner/name.' }, ['x'], DESCRIBED],
    ['a', { format: 'json-pointer', description: 'A path.' }, 'x', DESCRIBED],
    ['mediatype', { pattern: '^(.+)/(.+)$' }, 'x', such('text/csv')],
    ['a', { pattern: '^(.+)/(.+)$', examples: ['{ "a": "image/png" }'] }, 'x', such('image/png')],
    ['a', { pattern: '^[\\S]+@[\\S]+\\.[\\S]{2,}$' }, 'x', such('name@example.org')],
    ['a', { pattern: '^mailto:.+@.+\\..+$' }, 'x', such('mailto:name@example.org')],
    ['a', { pattern: '^10[.][0-9]{4,9}[/][^\\s]+$' }, 'x', such('10.1000/182')],
    ['year', { pattern: '^[0-9]{4}$' }, '24', such('2024')],
    ['a', { pattern: '^gold:Gb[0-9]+$' }, 'x', 'This must begin with “gold:Gb”.'],
    ['a', { pattern: '^gold:Gb[0-9]+$' }, 'gold:Gbx', UNEXPECTED],
    ['a', { pattern: '^[^_]+$' }, 'a_b', 'Leave out these characters: _'],
  ]);
});

describe('a zone', () => {
  const inUtc = { format: 'date-time', pattern: '(\\+00:00|Z)$' };
  itSays([
    ['a', { format: 'date-time' }, '2020-12-01T00:00:00', ZONE],
    ['a', { format: 'time' }, '09:30:00.5', ZONE],
    ['a', { format: 'date-time' }, '2020-13-01T00:00:00', 'Enter a date and time, such as 2024-03-05T14:30:00Z.'],
    ['a', inUtc, '2020-12-01T00:00:00', UTC],
    ['a', inUtc, '2020-12-01T00:00:00-07:00', UTC],
  ]);
});

describe('one slip is one error', () => {
  const orcid = { format: 'uri', pattern: 'https://orcid\\.org/[0-9]{4}-' };
  itSays([
    ['a', orcid, '0000-0002', such('https://orcid.org/0000-0002-1825-0097')],
    ['a', { format: 'date', pattern: '^\\d{4}-\\d\\d-\\d\\d$' }, '5.3.24', 'Enter a date, such as 2024-03-05.'],
    ['a', { maxLength: 3, pattern: '^[a-z]{2,3}$' }, 'english', 'Use at most 3 characters. You have 7.'],
    ['a', { minimum: 0, multipleOf: 2 }, -1, 'Enter 0 or more.'],
    ['a', { minItems: 1, contains: { const: 'x' } }, [], 'Add “x” to this list.'],
    ['a', { minLength: 3, pattern: '\\d', errorMessage: { pattern: 'Add a digit.' } }, 'x', 'Add a digit.'],
  ]);
});

describe('contains and propertyNames', () => {
  const role = { items: { properties: { role: { title: 'Role' } } } };
  const needs = (detail) => `This list needs a row that meets this: ${detail}`;
  const refused = (detail) => `This name is not allowed. ${detail}`;
  itSays([
    ['a', { contains: { enum: ['x', 'y'] } }, ['z'], 'Add “x” or “y” to this list.'],
    ['a', { ...role, contains: { properties: { role: { const: 'PI' } } } }, [], 'Add a row whose “Role” is “PI”.'],
    ['a', { ...role, contains: { required: ['role'] } }, [{}], needs('Fill in “Role”.')],
    ['a', { contains: { minimum: 5 } }, [1], needs('Enter 5 or more.')],
    ['a', { contains: { type: 'number' } }, ['x'], needs('Enter a number.')],
    ['a', { contains: { const: 'x' }, minContains: 2 }, ['x'], 'This list needs “x” in at least 2 rows.'],
    [
      'a',
      { ...role, contains: { properties: { role: { const: 'PI' } } }, minContains: 3 },
      [],
      'This list needs at least 3 rows whose “Role” is “PI”.',
    ],
    [
      'a',
      { contains: { minimum: 5 }, minContains: 2 },
      [6],
      'This list needs at least 2 rows that meet this: Enter 5 or more.',
    ],
    ['a', { propertyNames: { enum: ['x', 'y'] } }, { z: 1 }, refused('Choose “x” or “y”.')],
    ['a', { propertyNames: { pattern: '^x-' } }, { z: 1 }, refused('This must begin with “x-”.')],
    ['a', { propertyNames: { pattern: '^[a-z_]+$' } }, { Z: 1 }, refused('Use only these characters: a-z _')],
    ['a', { propertyNames: { pattern: '^[a-z]\\w*$' } }, { Z: 1 }, refused('This must begin with a-z.')],
    [
      'a',
      { propertyNames: { pattern: '^[a-z]\\w*$' } },
      { 'a b': 1 },
      refused('Use only these characters: A-Z a-z 0-9 _'),
    ],
    ['a', { propertyNames: { pattern: '^(a|b)+$', description: 'Only a and b.' } }, { z: 1 }, refused('Only a and b.')],
  ]);
});
