import { describeRule } from '../../../test/support/lint.js';

const unknown = { properties: {}, required: ['x'] };

describeRule('required-unknown', 'general', [
  ['a typo', { properties: { site: {} }, required: ['site', 'stie'] }, ['/required/1', /Did you mean "site"/]],
  ['a key of Object.prototype', { properties: {}, required: ['constructor'] }, ['/required/0', /Add the field/]],
  ['an object that lists no fields', { required: ['x'] }],
  ['patternProperties', { ...unknown, patternProperties: { x: {} }, additionalProperties: false }],
  ['a map', { ...unknown, additionalProperties: {} }],
  ['allOf', { ...unknown, allOf: [{}] }],
  ['allOf in a closed object', { ...unknown, allOf: [{}], additionalProperties: false }, '/required/0'],
  ['a branch', { anyOf: [unknown], not: unknown }],
  ['a field named like a branch', { properties: { not: unknown } }, '/properties/not/required/0'],
]);
