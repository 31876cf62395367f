import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { escapeQuery } from './lucene.ts';

test('operators become words, and other text stays', () => {
  assert.equal(escapeQuery('R&D: OR (Münster) > ANDES'), 'R\\&D\\: or \\(Münster\\)   ANDES');
});

test('no reserved character is left without its backslash', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a +-=&|!(){}[]^"~*?:\\/<>') });
  const property = fc.property(text, (typed) => {
    const escaped = escapeQuery(typed);
    assert.match(escaped, /^([a ]|\\[^a <>])*$/);
    assert.equal(escaped.replace(/\\(.)/g, '$1'), typed.replace(/[<>]/g, ' ').trim());
  });
  fc.assert(property, { seed: 14 });
});
