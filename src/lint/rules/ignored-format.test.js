import { describeRule, field } from '../../../test/support/lint.js';

const at = '/properties/a/format';

describeRule('ignored-format', 'general', [
  ['a slip', field({ type: 'string', format: 'textaera' }), [at, /"textarea"/]],
  ['a format of its own', field({ type: 'string', format: 'orcid' }), [at, /give a "pattern"/]],
  ['a format for another type', field({ type: 'number', format: 'email' }), [at, /not for the type "number"/]],
  ['one that is checked', field({ type: 'string', format: 'ipv4' })],
  ['one that is drawn', field({ type: 'array', format: 'tabs' })],
  ['how a server stores a number', field({ type: 'integer', format: 'int64' })],
]);
