import { describeRule } from '../../../test/support/lint.js';

const ordered = (...positions) => ({
  properties: Object.fromEntries(positions.map((propertyOrder, index) => [`k${index}`, { propertyOrder }])),
});

describeRule('property-order', 'general', [
  ['different positions, and none', ordered(1, 2, undefined, undefined)],
  ['position 0 twice', ordered(0, 0), '/properties/k1/propertyOrder'],
  [
    'each repeat, naming the first',
    ordered(1, 1, 1),
    ['/properties/k1/propertyOrder', /as "k0"/],
    ['/properties/k2/propertyOrder', /as "k0"/],
  ],
  ['one position in two groups', { properties: { a: ordered(1), b: ordered(1) } }],
]);
