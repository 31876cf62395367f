import { describeRule, field } from '../../../test/support/lint.js';

const SAFE = /false\.$/;
const UNSAFE = /list all its fields/;
const closed = (schema) => ({ ...field(schema), additionalProperties: false });

describeRule('no-additional-properties', 'hydroshare', [
  ['a closed root with a text', closed({ type: 'string' })],
  ['an open root', { properties: {} }, ['', SAFE]],
  ['a group with no type', closed({ properties: {} }), '/properties/a'],
  ['an empty schema for other keys', { properties: {}, additionalProperties: {} }, ['/additionalProperties', SAFE]],
  ['a map', { properties: {}, additionalProperties: { type: 'string' } }, ['/additionalProperties', UNSAFE]],
  ['a required key that is not a field', { properties: { a: {} }, required: ['a', 'b'] }, ['', UNSAFE]],
  ['fields in a branch', { properties: {}, oneOf: [{ properties: {} }] }, ['', UNSAFE]],
  ['a branch with no fields', { properties: {}, oneOf: [{ minProperties: 1 }] }, ['', SAFE]],
  ['a value that meta-schema reports', { additionalProperties: 'false' }],
]);
