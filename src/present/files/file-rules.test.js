import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { openSession } from '../../../test/support/session.js';
import { english } from '../../locales/translate.ts';
import { foldSummary } from '../fold-summary.ts';
import { headerOf } from '../header.ts';
import { embeddedRules, encodingOf, refusalOf, rulesInWords } from './file-rules.ts';
import { isAccepted, readFileTypes } from './file-types.ts';
import { encodeFile } from './stored-file.ts';

const wording = { translate: english, language: 'en' };
const fieldOf = async (keywords) => (await openSession({ type: 'string', ...keywords })).session.store.root;
const rulesOf = (field) => embeddedRules(field.schema, encodingOf(field));

for (const [keywords, encoding, words] of [
  [{ format: 'data-url', contentEncoding: 'base64' }, 'named-data-url', 'Up to 5 MB'],
  [{ contentEncoding: 'base64', contentMediaType: 'image/svg+xml', maxLength: 4000 }, 'base64', 'SVG · Up to 3 kB'],
  [{ contentEncoding: 'base64', maxLength: 4e7, allOf: [{ maxLength: 2e7 }] }, 'base64', 'Up to 15 MB'],
  [{ media: { binaryEncoding: 'base64', type: 'img/png' } }, 'data-url', 'Up to 5 MB'],
  [{ contentEncoding: 'base64', format: 'textarea' }],
  [{ contentEncoding: 'base64', enum: ['YQ==', 'Yg=='] }],
  [{ contentEncoding: 'base32' }],
]) {
  it(`knows how ${JSON.stringify(keywords)} holds a file`, async () => {
    const field = await fieldOf(keywords);
    assert.equal(encodingOf(field), encoding);
    if (encoding) assert.equal(rulesInWords(rulesOf(field), wording), words);
  });
}

it('refuses just the files whose text would be longer than maxLength', async () => {
  const rules = rulesOf(await fieldOf({ format: 'data-url', maxLength: 101 }));
  const agrees = fc.asyncProperty(fc.integer({ min: 1, max: 60 }), fc.string(), async (size, name) => {
    const file = new File([new Uint8Array(size)], name);
    const isTooLong = (await encodeFile(file, 'named-data-url')).length > 101;
    assert.equal(refusalOf(file, rules, wording) !== undefined, isTooLong);
  });
  await fc.assert(agrees, { seed: 1 });
});

it('counts in bytes where the size and the limit would read the same', async () => {
  const rules = rulesOf(await fieldOf({ format: 'data-url' }));
  const refusal = refusalOf({ name: 'a', type: '', size: 5_000_001 }, rules, wording);
  assert.equal(refusal, 'a is too large: it is 5,000,001 bytes, and the limit is 5,000,000 bytes.');
});

for (const [types, name, type, expected] of [
  ['image/*', 'a.png', 'image/png', true],
  ['image', 'a.txt', 'text/plain', false],
  ['image/png', 'a', '', false],
  ['text/csv; charset=utf-8', 'a.CSV', 'application/vnd.ms-excel', true],
  ['application/yaml', 'a.yml', '', true],
  [['.pdf', 'image/png'], 'a.pdf', 'application/pdf', true],
  ['.pdf', 'a', '', false],
  ['application/octet-stream', 'a.png', 'image/png', true],
]) {
  it(`${types} ${expected ? 'takes' : 'refuses'} ${name}`, () => {
    assert.equal(isAccepted({ name, type }, readFileTypes(types)), expected);
  });
}

it('heads and sums up a row by the name of its file', async () => {
  const properties = { bare: { contentEncoding: 'base64' }, file: { format: 'data-url' } };
  const row = { bare: 'YQ==', file: 'data:text/plain;name=a%20b.txt;base64,YQ==' };
  const { session } = await openSession({ type: 'array', items: { type: 'object', properties } }, [row]);
  const field = session.store.root.child(0);
  assert.deepEqual([headerOf(field, session), foldSummary(field, session)], ['a b.txt', 'a b.txt']);
});
