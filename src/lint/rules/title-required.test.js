import { describeRule, field } from '../../../test/support/lint.js';

describeRule('title-required', 'hydroshare', [
  ['one character', field({ title: ' x ' })],
  ['no title', { properties: { snowDepth: {} } }, ['/properties/snowDepth', /no title.*"Snow Depth"/]],
  ['spaces, as Python counts them', field({ title: ' \u00a0\x1f\x85' }), ['/properties/a/title', /blank title/]],
  ['a key with no words', { properties: { _: {} } }, ['/properties/_', /"Its label"/]],
  ['a row with no title', field({ title: 'A', items: {} })],
  ['a field of a tuple’s row', field({ title: 'A', items: [{}, field({})] }), '/properties/a/items/1/properties/a'],
  ['a title that meta-schema reports', field({ title: 1 })],
]);
