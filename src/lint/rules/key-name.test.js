import { describeRule } from '../../../test/support/lint.js';

const withKeys = (...keys) => ({ properties: Object.fromEntries(keys.map((key) => [key, {}])) });

describeRule('key-name', 'hydroshare', [
  ['letters and digits of any script', withKeys('a1', 'Débit', '流量')],
  ['an empty key', withKeys(''), ['/properties/', /is empty.*"field"/]],
  ['a space at the end', withKeys('a '), ['/properties/a ', /starts or ends with a space/]],
  ['a space inside', withKeys('a b'), ['/properties/a b', /has a space in it.*"aB"/]],
  ['leading digits', withKeys('12a'), ['/properties/12a', /starts with a digit.*"a12"/]],
  [
    'keys that would get the same name',
    withKeys('a_b', 'a-b', 'a.b', 'aB3'),
    ['/properties/a_b', /"aB"\.$/],
    ['/properties/a-b', /"aB2"/],
    ['/properties/a.b', /"aB4"/],
  ],
  ['a key that would become a keyword', withKeys('items_'), ['/properties/items_', /"items2"/]],
  ['a field named properties', withKeys('properties'), ['/properties/properties', /keyword/, 'warning']],
]);
