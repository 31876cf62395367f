import assert from 'node:assert/strict';
import { it } from 'node:test';
import { dialectOf, DRAFTS, hasKeywordsOf, isAtLeast } from './draft.ts';

it('orders the drafts', () => {
  assert.deepEqual(
    DRAFTS.filter((draft) => isAtLeast(draft, '07')),
    ['07', '2019-09', '2020-12'],
  );
});

it('takes the draft that $schema names, whatever the keywords', () => {
  for (const [$schema, draft] of [
    ['http://json-schema.org/draft-03/schema#', '03'],
    ['https://json-schema.org/draft-06/schema', '06'],
    ['https://json-schema.org/draft/2019-09/schema', '2019-09'],
  ]) {
    assert.deepEqual(dialectOf({ $schema, prefixItems: [] }, { draft: '04', guessed: false }), {
      draft,
      guessed: false,
    });
  }
});

for (const [schema, draft] of [
  [true, '07'],
  [{ $schema: 'https://example.org/own' }, '07'],
  [{ items: { prefixItems: [] }, $defs: {} }, '2020-12'],
  [{ $defs: {}, extends: {} }, '2019-09'],
  [{ properties: { a: { required: true } }, const: 1 }, '03'],
  [{ id: 'a', const: 1 }, '07'],
  [{ id: 'a', exclusiveMinimum: 1 }, '07'],
  [{ id: 'a', required: [] }, '04'],
  [{ exclusiveMaximum: true }, '04'],
  [{ properties: { prefixItems: {}, id: {} }, default: { $defs: {} } }, '07'],
  [{ openapi: '3.0.3' }, '04'],
  [{ openapi: '3.1.0' }, '2020-12'],
]) {
  it(`guesses ${draft} for ${JSON.stringify(schema)}`, () => {
    assert.deepEqual(dialectOf(schema), { draft, guessed: true });
  });
}

it('prefers an inherited dialect to a guess', () => {
  const inherited = { draft: '04', guessed: false };
  assert.equal(dialectOf({ prefixItems: [] }, inherited), inherited);
});

it('counts later drafts’ keywords only where the draft is a guess', () => {
  assert.equal(hasKeywordsOf({ draft: '04', guessed: true }, '2019-09'), true);
  assert.equal(hasKeywordsOf({ draft: '04', guessed: false }, '2019-09'), false);
});
