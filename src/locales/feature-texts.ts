import type { MessageKey, Translate, Translations, Values } from './translate.js';

/** Gives the texts of one feature, and also those that every form has. */
export type FeatureTranslate<Key extends string> = Translate & ((key: Key | MessageKey, values?: Values) => string);

export type FeatureTexts<Key extends string> = ((translate: Translate) => FeatureTranslate<Key>) & {
  readonly texts: Readonly<Record<Key, Translations>>;
};

export type KeyOf<Feature extends { texts: object }> = keyof Feature['texts'];

/**
 * Declares texts that load with their feature, in all languages at once. The result adds them to a form's
 * `translate`, as in `toolbarTexts(translate)('redo')`. List it in `feature-keys.ts` too.
 */
export function featureTexts<Key extends string>(texts: Record<Key, Translations>): FeatureTexts<Key> {
  const addTo = (translate: Translate): FeatureTranslate<Key> => {
    const extended = (key: Key | MessageKey, values?: Values, translations = texts[key as Key]): string =>
      translate(key as MessageKey, values, translations);
    return Object.assign(extended, { language: translate.language });
  };
  return Object.assign(addTo, { texts });
}
