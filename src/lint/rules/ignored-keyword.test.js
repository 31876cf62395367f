import { describeRule, field } from '../../../test/support/lint.js';

describeRule('ignored-keyword', 'hydroshare', [
  ['const', field({ const: 'x' }), ['/properties/a/const', /"enum": \["x"\]/]],
  ['nullable', field({ type: 'number', nullable: true }), ['/properties/a/nullable', /\["number", "null"\]/]],
  ['if, once', { if: {}, then: {}, else: {} }, '/if'],
  ['a format that picks a branch', { oneOf: [{ format: 'date' }, { maxLength: 4 }] }, '/oneOf/0/format'],
  ['nullable: false', field({ nullable: false })],
  ['fields of those names', { properties: { const: {}, if: {} } }],
  ['what HydroShare refuses outright', field({ contains: {} })],
]);
