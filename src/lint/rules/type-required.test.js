import { describeRule, field } from '../../../test/support/lint.js';

describeRule('type-required', 'hydroshare', [
  ['a root and a row with no type', field({ type: 'array', items: {} })],
  ['an empty field', field({}), ['/properties/a', /"string"/]],
  ['a list, by its keywords', field({ items: {} }), ['/properties/a', /"array"/]],
  ['a boolean, by its first choice', field({ enum: [false, 'x'] }), ['/properties/a', /"boolean"/]],
  ['a field whose default is null', field({ default: null }), ['/properties/a', /"string"/]],
]);
