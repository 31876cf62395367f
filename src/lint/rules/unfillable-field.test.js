import { describeRule, field } from '../../../test/support/lint.js';

const at = (reason) => ['/properties/a', reason];
const required = (member) => ({ required: ['a'], ...field(member) });
const shownFor = (dependencies) => ({ properties: { a: { options: { dependencies } }, b: { enum: ['x', 'y'] } } });

describeRule('unfillable-field', 'general', [
  ['choices of another type', field({ type: 'number', enum: ['a', 'b'] }), at(/reject each/)],
  ['choices past the limits', field({ enum: [1, 2], minimum: 3 }), at(/reject each/)],
  ['parts of different types', field({ allOf: [{ type: 'string' }, { type: 'number' }] }), at(/different types/)],
  ['too few choices', field({ uniqueItems: true, minItems: 2, items: { enum: [1] } }), at(/2 different rows/)],
  ['a list with no room', field({ type: 'array', maxItems: 0 }), at(/no rows/)],
  ['a closed group with no fields', field({ type: 'object', additionalProperties: false }), at(/no fields/)],
  ['a required field that is false', required(false), at(/allows no value/)],
  ['a required hidden field', required({ options: { hidden: true } }), at(/hidden/)],
  ['a condition on no field', shownFor({ c: 1 }), at(/no such field/)],
  ['a condition on a value that is no choice', shownFor({ b: 'z' }), at(/rejects/)],
  ['a field that must hold itself', { type: 'object', ...required({ $ref: '#' }) }, at(/without end/)],
  ['a field that a closed part shuts out', { additionalProperties: false, allOf: [field({})] }, '/allOf'],
  ['a condition that can hold', shownFor({ b: ['z', 'x'] })],
  ['a hidden field with a default', required({ format: 'hidden', default: 'x' })],
  ['a required field that the server gives', required({ readOnly: true })],
  ['a field that is forbidden on purpose', field(false)],
  ['one choice of several that fits', field({ type: 'number', enum: ['a', 1] })],
]);
