import { describeRule } from '../../../test/support/lint.js';

describeRule('encoding', 'hydroshare', [
  ['UTF-8', Buffer.from('{ "title": "é" }')],
  ['a byte-order mark', Buffer.from('\ufeff{}'), ['', /starts with a byte-order mark/]],
  ['UTF-16', Buffer.from('\ufeff{}', 'utf16le'), ['', /is UTF-16/]],
  ['Windows-1252, by its first such character', Buffer.from('{ "title": "aéü" }', 'latin1'), ['', /is "é"/]],
  ['a file that does not parse', Buffer.from('\ufeff{ "a":'), ''],
]);
