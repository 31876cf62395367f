import { describeRule } from '../../../test/support/lint.js';

describeRule('duplicate-key', 'general', [
  ['one key in two objects', '{ "a": { "a": 1 } }'],
  ['keys that differ in case', '{ "a": 1, "A": 1 }'],
  ['a key twice', '{ "a": { "b": 1, "b": 1 } }', '/a/b'],
  ['a key twice, once escaped', '{ "a": 1, "\\u0061": 2 }', '/a'],
]);
