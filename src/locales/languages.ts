import type { Messages } from './messages.js';
import { createTranslate, type Catalog, type Translate } from './translate.js';

const CATALOGS: Record<string, () => Promise<{ messages: Catalog }>> = {
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  pt: () => import('./pt.js'),
  zh: () => import('./zh.js'),
};

const loaded = new Map<string, Partial<Messages>>([['en', {}]]);
const added = new Map<string, Partial<Messages>>();

/** Adds a language, or rewords some texts of one. */
export function addMessages(language: string, messages: Partial<Messages>): void {
  const tag = language.toLowerCase();
  added.set(tag, { ...added.get(tag), ...messages });
}

const LANGUAGE_CODE = /^[a-z]{2,3}$/;

/** `tag` is such as `pt-br`, and `base` is its `pt`. The more specific a text, the later it is merged in. */
function translatorFromLoaded(tag: string, base: string): Translate {
  const hasMessages = loaded.has(base) || added.has(base) || added.has(tag);
  // Intl.PluralRules throws on a malformed code.
  const pluralLanguage = hasMessages && LANGUAGE_CODE.test(base) ? base : 'en';
  const messages = { ...loaded.get(base), ...added.get(base), ...added.get(tag) };
  return createTranslate(pluralLanguage, messages, added.get('en'));
}

/** The texts for a language tag such as `pt-BR`: at once if they are loaded, or else as a promise. */
export function translatorFor(language: string): Translate | Promise<Translate> {
  const tag = language.toLowerCase();
  const [base = 'en'] = tag.split(/[-_]/);
  const create = (): Translate => translatorFromLoaded(tag, base);
  const needsLoading = Object.hasOwn(CATALOGS, base) && !loaded.has(base);
  const load = needsLoading ? CATALOGS[base] : undefined;
  if (!load) return create();
  const loading = load().then(({ messages }) => loaded.set(base, messages));
  // If the language fails to load, a form in English is better than none.
  return loading.then(create, create);
}
