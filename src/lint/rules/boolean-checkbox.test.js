import { describeRule, field } from '../../../test/support/lint.js';

describeRule('boolean-checkbox', 'general', [
  ['a plain boolean field', field({ type: 'boolean' }), '/properties/a'],
  ['any format', field({ type: 'boolean', format: 'radio' })],
  ['choices', field({ type: 'boolean', enum: [true] })],
  ['a box that must be ticked', field({ type: 'boolean', const: true })],
  ['the checkbox option', field({ type: 'boolean', options: { checkbox: true } })],
  ['a nullable boolean', field({ type: ['boolean', 'null'] })],
  ['a row', field({ items: { type: 'boolean' } })],
]);
