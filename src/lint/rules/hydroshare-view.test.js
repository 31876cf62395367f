import { describeRule, field } from '../../../test/support/lint.js';

const list = (type, more) => ({ type: 'array', items: { type }, ...more });
const requiring = (member) => ({ type: 'object', required: ['b'], properties: { b: member } });

describeRule('hydroshare-view', 'hydroshare', [
  ['a list of numbers', field(list('integer')), ['/properties/a', /list of numbers/]],
  ['a list of yes or no', field(list('boolean')), '/properties/a'],
  ['a required list in a group', field(requiring(list('string'))), ['/properties/a/properties/b', /minItems/]],
  ['one that cannot be empty', field(requiring(list('string', { minItems: 1 })))],
  ['a required list at the top', requiring(list('string'))],
  ['a table of numbers', field({ type: 'array', items: requiring({ type: 'number' }) })],
]);
