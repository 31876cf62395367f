import { describeRule } from '../../../test/support/lint.js';

describeRule('json-syntax', 'hydroshare', [
  ['strict JSON', '{ "a": [1e3, null] }'],
  ['each error in one pass', '{ // note\n "a": [1,] }', ['', /comment/i], ['', /comma/i]],
  ['a key twice, which has its own rule', '{ "a": 1, "a": 2 }'],
  ['YAML', 'type: object\n', ['', /is YAML/]],
  ['a value that JSON cannot hold', { a: NaN }, ['', /cannot hold/]],
]);

describeRule('json-syntax', 'general', [['YAML', 'type: object\n']]);
