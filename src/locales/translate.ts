import { en } from './en.js';

/** A text with `{name}` placeholders, or one for each plural form of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
export type MessageKey = keyof typeof en;
export type Messages = Record<MessageKey, Message>;
export type Values = Record<string, string | number>;

/** Gives a text in one language. */
export type Translate = ((key: MessageKey, values?: Values) => string) & { language?: string };

export function fill(text: string, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** English is the fallback for any text that `messages` lacks. */
export function createTranslate(language: string, messages: Partial<Messages>): Translate {
  let plurals: Intl.PluralRules | undefined;
  const translate: Translate = (key, values = {}) => {
    const message: Message = messages[key] ?? en[key];
    if (typeof message === 'string') return fill(message, values);
    plurals ??= new Intl.PluralRules(language);
    return fill(message[plurals.select(Number(values.count))] ?? message.other, values);
  };
  return Object.assign(translate, { language });
}

export const english: Translate = createTranslate('en', {});
