import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { SavedRecord } from './saved-record.ts';

describe('a saved record', () => {
  it('is compared by its text, which is not needed for the record itself', () => {
    const saved = new SavedRecord({ value: { a: 1, b: 2 } });
    const differs = (text) => saved.differsFrom({ exact: {}, text });
    assert.deepEqual(['{"a":1,"b":2}', '{"a":1.0,"b":2}', '{"b":2,"a":1}'].map(differs), [false, true, true]);
    assert.equal(saved.differsFrom({ exact: saved.exact }), false);
  });
});
