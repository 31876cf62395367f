import assert from 'node:assert/strict';
import { it } from 'node:test';
import { rootField } from '../../test/support/unit.js';
import { withDisplayNames } from './display-names.ts';

async function titles(key, schema, language = 'en') {
  const field = (await rootField({ properties: { [key]: schema } }, {})).child(key);
  const choices = withDisplayNames(field, field.schema.choices, language);
  assert.equal(withDisplayNames(field, field.schema.choices, language), choices);
  return choices.map(({ title, value }) => title ?? value);
}

it('names countries, languages and currencies in the reader’s language', async () => {
  assert.deepEqual(await titles('country', { enum: ['DE', 'us'] }, 'es'), ['Alemania', 'Estados Unidos']);
  assert.deepEqual(await titles('language', { enum: ['de', 'eng', 'fra'] }), ['German', 'English', 'French']);
  assert.deepEqual(await titles('a', { enum: ['EUR'], description: 'By ISO 4217' }), ['Euro']);
});

it('keeps the schema’s own titles', async () => {
  const schema = { enum: ['DE', 'FR'], options: { enum_titles: ['FRG'] } };
  assert.deepEqual(await titles('country', schema), ['FRG', 'France']);
});

it('takes no states, units or programming languages for such codes', async () => {
  for (const [key, values] of [
    ['state', ['CA', 'CO', 'DE']],
    ['countryState', ['CA', 'CO', 'DE']],
    ['unit', ['cm', 'km', 'kg']],
    ['language', ['ts', 'js', 'py', 'go']],
    ['programmingLanguage', ['ts', 'cs']],
  ]) {
    assert.deepEqual(await titles(key, { enum: values }), values);
  }
});

it('knows a long list by its codes alone', async () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const regions = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  assert.ok((await titles('a', { enum: pairs.filter((pair) => regions.of(pair)) })).includes('Germany'));
  assert.deepEqual(await titles('a', { enum: pairs }), pairs);
});

it('leaves the codes if the page’s language is no language', async () => {
  assert.deepEqual(await titles('country', { enum: ['DE'] }, 'not a tag'), ['DE']);
});
