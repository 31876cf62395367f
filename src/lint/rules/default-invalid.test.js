import { describeRule } from '../../../test/support/lint.js';

describeRule('default-invalid', 'general', [
  ['a default on its bound', { minimum: 1, default: 1 }],
  [
    'a default past its bound',
    { minimum: 1, default: 0 },
    ['/default', /default 0, which it rejects \(Enter 1 or more\)/],
  ],
  ['null for a text', { type: 'string', default: null }, '/default'],
  [
    'a default that a reference rejects',
    { definitions: { n: { type: 'number' } }, allOf: [{ $ref: '#/definitions/n' }], default: '' },
    '/default',
  ],
  ['a default beside an enumSource', { enumSource: [['a']], type: 'string', default: 1 }],
  ['a default of 5000 characters of JSON', { type: 'number', default: 'a'.repeat(4998) }, '/default'],
  ['a longer default, unchecked', { type: 'number', default: 'a'.repeat(4999) }],
]);
