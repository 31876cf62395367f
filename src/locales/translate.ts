import { en, enDeferred } from './en.js';

/** A text with `{name}` placeholders, or one for each plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
/** The key of a text that loads with every form. */
export type MessageKey = keyof typeof en | keyof typeof enDeferred;
/** Those texts in one language. */
export type Catalog = Record<MessageKey, Message>;
/** One text in all the built-in languages. */
export type Translations = Record<'en' | 'de' | 'es' | 'fr' | 'pt' | 'zh', Message>;
export type Values = Record<string, string | number>;

/** Gives a text in one language. `featureTexts` passes the `translations` of a text that no catalog has. */
export type Translate = ((key: MessageKey, values?: Values, translations?: Translations) => string) & {
  language?: string;
};

export function fill(text: string, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

function builtIn(key: MessageKey): Message {
  return en[key as keyof typeof en] ?? enDeferred[key as keyof typeof enDeferred];
}

/** For a text that the language lacks, the fallback is the page's `rewordedEnglish`, and then the built-in English. */
export function createTranslate(
  language: string,
  messages: Partial<Catalog>,
  rewordedEnglish: Partial<Catalog> = {},
): Translate {
  let plurals: Intl.PluralRules | undefined;
  const translate: Translate = (key, values = {}, translations) => {
    const translated = language === 'en' ? undefined : translations?.[language as keyof Translations];
    const message: Message = messages[key] ?? translated ?? rewordedEnglish[key] ?? translations?.en ?? builtIn(key);
    if (typeof message === 'string') return fill(message, values);
    plurals ??= new Intl.PluralRules(language);
    return fill(message[plurals.select(Number(values.count))] ?? message.other, values);
  };
  return Object.assign(translate, { language });
}

export const english: Translate = createTranslate('en', {});
