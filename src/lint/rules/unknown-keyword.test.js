import { describeRule, field } from '../../../test/support/lint.js';

describeRule('unknown-keyword', 'general', [
  ['the form’s keywords and extensions', { propertyOrder: 1, 'x-unit': 'm' }],
  ['keys of fields and of values', { properties: { foo: {} }, default: { bar: 1 } }],
  ['a typo', { tilte: 'A' }, ['/tilte', /mean "title"/]],
  ['a common mistake', { label: 'A' }, ['/label', /mean "title"/]],
  ['an x with no dash', { xylophone: 1 }, ['/xylophone', /Remove it/]],
  ['an object in a field named items', { properties: { items: { foo: {} } } }, '/properties/items/foo'],
]);

describeRule('unknown-keyword', 'hydroshare', [
  ['a keyword that another rule refuses', field({ max_length: 1 })],
  [
    'only what the server does not take for a field',
    { properties: { items: { foo: { type: 'string', title: 'F' }, bar: 1 } } },
    '/properties/items/bar',
  ],
]);
