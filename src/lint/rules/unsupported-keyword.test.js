import { describeRule, field } from '../../../test/support/lint.js';

describeRule('unsupported-keyword', 'hydroshare', [
  ['anything at the root', { 'x-a': 1, definitions: {} }],
  ['properties, items and lists', field({ properties: {}, items: {}, default: [{}] })],
  ['an object as a default', field({ default: {} }), ['/properties/a/default', /holds an object. Give each field/]],
  ['a reference', field({ $ref: '#' }), ['/properties/a/$ref', /not letters and digits alone. Copy in/]],
  ['a map, which has its own rule', field({ type: 'object', additionalProperties: {} })],
  [
    'additionalProperties on a text',
    field({ type: 'string', additionalProperties: {} }),
    '/properties/a/additionalProperties',
  ],
  ['a value that meta-schema reports', field({ minimum: {} })],
]);
