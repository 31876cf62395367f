import { describeRule, field } from '../../../test/support/lint.js';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const SAFE = /schema#"\.$/;
const UNSAFE = /replace the keywords/;
const withReference = field({ $ref: '#' });

describeRule('draft-04', 'hydroshare', [
  ['the exact address', { $schema: 'http://json-schema.org/draft-04/schema#' }],
  ['another spelling', { $schema: 'https://json-schema.org/draft-04/schema' }, ['/$schema', /is spelt/, 'warning']],
  ['no draft', {}, ['', /names no draft/, 'error']],
  ['a draft that can simply be changed', { $schema: DRAFT_07, $id: 'a', minimum: 1 }, ['/$schema', SAFE]],
  ['a plain reference', { $schema: DRAFT_07, ...withReference }, ['/$schema', SAFE]],
  ['a reference with $id', { $schema: DRAFT_07, $id: 'a', ...withReference }, ['/$schema', UNSAFE]],
  [
    'a reference in 2020-12',
    { $schema: 'https://json-schema.org/draft/2020-12/schema', ...withReference },
    ['/$schema', UNSAFE],
  ],
  ['a later keyword in a field', field({ const: 1 }), ['', UNSAFE]],
  ['a numeric exclusive bound', { exclusiveMinimum: 1 }, ['', UNSAFE]],
  ['a value that only draft-04 refuses', { $schema: DRAFT_07, not: true }, ['/$schema', UNSAFE]],
  ['a value that both drafts refuse', { $schema: DRAFT_07, title: 1 }, ['/$schema', SAFE]],
]);
