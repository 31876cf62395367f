import { describeRule } from '../../../test/support/lint.js';

const group = { properties: { name: {} } };
const others = {
  site: { type: 'string' },
  group,
  rows: { items: group },
  open: { type: 'object' },
  map: { patternProperties: { '^a': {} } },
  never: false,
};
const beside = (a) => ({ properties: { ...others, a } });

describeRule('watch-path', 'general', [
  ...['site', 'root.site', 'group.name', 'rows.0.name', 'rows.length', 'open.any', 'map.any'].map((path) => [
    `a watch of ${path}`,
    beside({ watch: { w: path } }),
  ]),
  ...['sight', 'other.site', 'site.name', 'rows.name', 'rows.0.gone', 'never'].map((path) => [
    `a watch of ${path}`,
    beside({ watch: { w: path } }),
    '/properties/a/watch/w',
  ]),
  [
    'a typo in a variable',
    beside({ watch: { site: 'site' }, template: '{{stie}}' }),
    ['/properties/a/template', /^Field "a": .*mean "site"/],
  ],
  [
    'a missing field of a watched group',
    beside({ watch: { g: 'group' }, template: '{{g.name}}{{g.gone}}' }),
    ['/properties/a/template', /"g.gone"/],
  ],
  ['a template for another engine', beside({ template: '{{#each x}}{{y}}{{/each}}' })],
  [
    'a header’s variable, only in a template',
    beside({ headerTemplate: '{{i1}}', template: '{{i1}}' }),
    '/properties/a/template',
  ],
  [
    'an unknown variable in enumValue',
    beside({ watch: { r: 'rows' }, enumSource: 'r', enumValue: '{{item.name}}{{row}}' }),
    ['/properties/a/enumSource', /"row".*Use item, i or watched/],
  ],
  [
    'a template that watches itself',
    beside({ watch: { a: 'a' }, template: '{{a}}' }),
    ['/properties/a/template', /cycle/],
  ],
]);
