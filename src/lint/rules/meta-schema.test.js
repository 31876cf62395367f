import { describeRule, field } from '../../../test/support/lint.js';

describeRule('meta-schema', 'hydroshare', [
  ['a length of 0', { minLength: 0 }],
  ['a length of -1', { minLength: -1 }, ['/minLength', /whole number/]],
  ['a length of 1.0', '{ "minLength": 1.0 }', ['/minLength', /: 1\.0,/]],
  ['a common name for a type', { type: 'Float' }, ['/type', /Write "number"/]],
  ['a typo in a list of types', { type: ['null', 'strnig'] }, ['/type', /Write "string"/]],
  ['an empty required', { required: [] }, ['/required', /no empty list/]],
  ['required on the field', field({ required: true }), ['/properties/a/required', /list the key/]],
  ['a numeric exclusive bound, once', { exclusiveMaximum: 1 }, ['/exclusiveMaximum', /as "maximum", and true here/]],
  ['an exclusive flag with no bound', { exclusiveMinimum: true }, ['/minimum', /but no "minimum"/]],
  ['the invalid entry of a keyword', { anyOf: [{}, 1] }, ['/anyOf/1', /1 for 1 in "anyOf"/]],
  ['a key pattern that does not compile', { patternProperties: { '[': {} } }, '/patternProperties'],
  ['an error inside $defs', { $defs: { a: { minimum: 'x' } } }, ['/$defs/a/minimum', /^Definition "a"/]],
  ['a $schema that draft-04 reports', { $schema: 4 }],
  ['true as the schema', 'true', ''],
]);

describeRule('meta-schema', 'general', [
  ['true as the schema', 'true'],
  ['a list as the schema', '[]', ''],
  ['a length of 1.0 in draft-07', '{ "$schema": "http://json-schema.org/draft-07/schema#", "minLength": 1.0 }'],
]);
