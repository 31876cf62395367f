import { createTranslate, type Messages, type Translate } from './translate.js';

const CATALOGS: Record<string, () => Promise<{ messages: Messages }>> = {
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

/** The texts for a language tag such as `pt-BR`: at once if they are at hand, or else once they have loaded. */
export function translatorFor(language: string): Translate | Promise<Translate> {
  const tag = language.toLowerCase();
  const [base = 'en'] = tag.split(/[-_]/);
  const load = Object.hasOwn(CATALOGS, base) && !loaded.has(base) ? CATALOGS[base] : undefined;
  const create = (): Translate => {
    const isKnown = (loaded.has(base) || added.has(base) || added.has(tag)) && /^[a-z]{2,3}$/.test(base);
    return createTranslate(isKnown ? base : 'en', {
      ...added.get('en'),
      ...loaded.get(base),
      ...added.get(base),
      ...added.get(tag),
    });
  };
  // A form in English is better than none.
  return load
    ? load()
        .then(({ messages }) => loaded.set(base, messages))
        .then(create, create)
    : create();
}
