import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { group, list, rootOf, text } from '../../test/support/record.js';
import { isLongForm, looksLong } from './form-length.ts';

const texts = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, text()]));
const isLong = async (schema, value) => isLongForm(await rootOf(schema, value));

describe('isLongForm', () => {
  it('is true from 81 fields, wherever they are', async () => {
    assert.equal(await isLong(group(texts(80))), false);
    assert.equal(await isLong(group(texts(81))), true);
    assert.equal(await isLong(group({ a: group(texts(40)), b: list(group(texts(40))) })), true);
  });

  it('counts a definition at each use, a key of several branches once, and a recursive schema once', async () => {
    const use = { $ref: '#/$defs/part' };
    assert.equal(await isLong(group({ a: use, b: use, c: use }, { $defs: { part: group(texts(30)) } })), true);
    assert.equal(await isLong({ anyOf: [group(texts(50)), group(texts(51))] }), false);
    assert.equal(await isLong(group({ name: text(), parts: list({ $ref: '#' }), next: { $ref: '#' } })), false);
  });

  it('does not depend on the record', async () => {
    assert.equal(await isLong(list(group(texts(3))), Array(500).fill({ f0: 'a' })), false);
  });

  it('is false for the demo’s model schemas', async () => {
    for (const name of ['groundwater', 'watershed']) {
      const schema = JSON.parse(readFileSync(new URL(`../../schemas/${name}.json`, import.meta.url), 'utf8'));
      assert.equal(await isLong(schema), false, name);
    }
  });
});

describe('looksLong', () => {
  it('is true from 81 fields that are written in place', () => {
    assert.equal(looksLong(group({ a: group(texts(39)), b: group(texts(39)) })), false);
    assert.equal(looksLong(group({ a: group(texts(39)), b: group(texts(40)) })), true);
  });

  it('does not count what may never apply', () => {
    assert.equal(looksLong({ $defs: { unused: group(texts(99)) } }), false);
    assert.equal(looksLong({ ...group(texts(99)), $ref: 'other.json' }), false);
    assert.equal(looksLong(true), false);
  });
});
