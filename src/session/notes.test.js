import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { rootField } from '../../test/support/unit.js';
import { notesOf } from './notes.ts';

const translate = (key, values = {}) => [key, ...Object.values(values)].join(' ');

async function notes(schema, value, { key = 'v', required = [], typed = '', language = 'en' } = {}) {
  const root = await rootField({ type: 'object', properties: { [key]: schema }, required }, { [key]: value });
  const field = root.child(key);
  return notesOf(Array.isArray(value) ? field.child(0) : field, typed, { translate, language });
}

const text = { type: 'string' };

describe('notes', () => {
  it('doubt a year below 100, in a date alone', async () => {
    assert.deepEqual(await notes({ ...text, format: 'date' }, '0024-03-05'), ['noteYear 24']);
    assert.deepEqual(await notes({ ...text, format: 'month' }, '0099-03'), ['noteYear 99']);
    assert.deepEqual(await notes({ ...text, format: 'date' }, '0100-03-05'), []);
    assert.deepEqual(await notes(text, '0024-03-05'), []);
  });

  it('doubt a required text of spaces', async () => {
    assert.deepEqual(await notes(text, ' \u00a0', { required: ['v'] }), ['noteOnlySpaces']);
    assert.deepEqual(await notes(text, ' '), []);
  });

  it('doubt a space around an identifier, and not around prose', async () => {
    for (const key of ['id', 'funderIdentifier', 'contact_email', 'homepageURL', 'ORCID', '@id']) {
      assert.deepEqual(await notes(text, 'x ', { key }), ['noteOuterSpace'], key);
    }
    for (const more of [{ format: 'uri-reference' }, { pattern: '^10\\.\\d+/' }, { title: 'Dataset DOI' }]) {
      assert.deepEqual(await notes({ ...text, ...more }, ' x'), ['noteOuterSpace']);
    }
    assert.deepEqual(await notes({ type: 'array', items: text }, ['x '], { key: 'dois' }), ['noteOuterSpace']);
    for (const key of ['title', 'acid', 'emailText']) assert.deepEqual(await notes(text, 'x ', { key }), [], key);
    for (const pattern of ['\\S', '^.+$']) assert.deepEqual(await notes({ ...text, pattern }, 'x '), [], pattern);
  });

  it('say that a pattern was not run', async () => {
    // No linear-time matcher takes a backreference.
    const slow = { ...text, pattern: '^(\\w+\\s?)*\\1$' };
    assert.deepEqual(await notes(slow, 'word'.repeat(500)), ['noteUnchecked']);
    assert.deepEqual(await notes({ ...text, pattern: '^[a-z]+$' }, 'word'.repeat(500)), []);
  });

  it('say how a number was read, with the decimal sign of the language', async () => {
    const number = { type: 'number' };
    assert.deepEqual(await notes(number, 1234, { typed: '1,234' }), ['noteReadAs 1234 1.234']);
    assert.deepEqual(await notes(number, 1.234, { typed: '1,234', language: 'de' }), ['noteReadAs 1,234 1234']);
    assert.deepEqual(await notes(number, 1.5, { typed: '1,5' }), []);
    assert.deepEqual(await notes(number, 7, { typed: '1,234' }), []);
    assert.deepEqual(await notes({ type: 'integer' }, 1234, { typed: '1,234' }), []);
  });
});
