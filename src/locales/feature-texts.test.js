import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { en as enEarly, enDeferred } from './en.ts';
import { featureTexts } from './feature-texts.ts';
import { addMessages, translatorFor } from './languages.ts';
import { english } from './translate.ts';

const en = { ...enEarly, ...enDeferred };

const LANGUAGES = ['en', 'de', 'es', 'fr', 'pt', 'zh'];

const features = [];
for (const file of readdirSync(new URL('features', import.meta.url))) {
  const exported = await import(`./features/${file}`);
  for (const [name, { texts }] of Object.entries(exported)) features.push({ name, texts });
}

const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (message) => new Set(formsOf(message).flatMap((form) => form.match(/\{\w+\}/g) ?? []));

test('each text of a feature is in every language, with the same placeholders', () => {
  assert.ok(features.length > 0);
  for (const [key, translations] of features.flatMap(({ texts }) => Object.entries(texts))) {
    for (const language of LANGUAGES) {
      const message = translations[language];
      assert.ok(message && formsOf(message).every(Boolean), `${key} has no text in ${language}`);
      assert.deepEqual(placeholdersOf(message), placeholdersOf(translations.en), `${key} in ${language}`);
    }
  }
});

test('no key stands twice', () => {
  const keys = [...Object.keys(en), ...features.flatMap(({ texts }) => Object.keys(texts))];
  assert.deepEqual(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    [],
  );
});

test('feature-keys.ts lists every feature, so that the Messages type has its keys', () => {
  const list = readFileSync(new URL('feature-keys.ts', import.meta.url), 'utf8');
  for (const { name } of features) {
    const line = `KeyOf<typeof ${name}>`;
    assert.ok(list.includes(line), `Add | ${line}`);
  }
});

const sampleTexts = featureTexts({
  hello: { en: 'Hello', de: 'Hallo', es: 'Hola', fr: 'Bonjour', pt: 'Olá', zh: '你好' },
  days: {
    ...Object.fromEntries(LANGUAGES.map((language) => [language, '{count}'])),
    en: { one: '{count} day', other: '{count} days' },
    fr: { one: '{count} jour', other: '{count} jours' },
  },
});
const textIn = async (language, key, values) => sampleTexts(await translatorFor(language))(key, values);

test('a feature follows the plural rules of the language', async () => {
  assert.equal(await textIn('en', 'days', { count: 0 }), '0 days');
  assert.equal(await textIn('fr-CA', 'days', { count: 0 }), '0 jour');
});

test('a feature keeps the texts of the form, and of another feature', () => {
  const translate = featureTexts({ bye: { en: 'Bye' } })(sampleTexts(english));
  assert.deepEqual([translate('bye'), translate('hello'), translate('yes')], ['Bye', 'Hello', 'Yes']);
  assert.equal(translate.language, 'en');
});

test('the most specific text wins, whether it is built in or the page has added it', async () => {
  const helloIn = (...languages) => Promise.all(languages.map((language) => textIn(language, 'hello')));
  assert.deepEqual(await helloIn('en', 'pt-BR', 'nl'), ['Hello', 'Olá', 'Hello']);
  addMessages('en', { hello: 'Hi' });
  addMessages('nl', { yes: 'Ja' });
  assert.deepEqual(await helloIn('en', 'pt-BR', 'nl', 'sv'), ['Hi', 'Olá', 'Hi', 'Hi']);
  addMessages('pt-BR', { hello: 'Oi' });
  addMessages('pt', { hello: 'Viva' });
  addMessages('nl', { hello: 'Hoi' });
  assert.deepEqual(await helloIn('pt', 'pt-BR', 'nl'), ['Viva', 'Oi', 'Hoi']);
});
