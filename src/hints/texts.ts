import { isObject } from '../source/json.js';
import type { Reader } from './readers.js';

const normalized = (tag: string): string => tag.toLowerCase().replaceAll('_', '-');

/** The position of the tag that is nearest to a language: `pt-BR`, then `pt`, then any other Portuguese. */
function indexOfLanguage(tags: string[], language: string): number | undefined {
  const subtags = normalized(language).split('-');
  for (let length = subtags.length; length > 0; length--) {
    const index = tags.indexOf(subtags.slice(0, length).join('-'));
    if (index >= 0) return index;
  }
  const related = tags.findIndex((tag) => tag.startsWith(`${subtags[0]}-`));
  return related >= 0 ? related : undefined;
}

/** The text in the reader's language, else in English, else the first. */
export function textIn(texts: Record<string, string>, language: string): string | undefined {
  const tags = Object.keys(texts).map(normalized);
  const index = indexOfLanguage(tags, language) ?? indexOfLanguage(tags, 'en') ?? 0;
  return Object.values(texts)[index];
}

export const readText: Reader<string> = (value, context) => {
  if (typeof value === 'string') return value;
  const texts = isObject(value) ? Object.values(value) : [];
  const isByLanguage = texts.length > 0 && texts.every((text) => typeof text === 'string');
  if (!isByLanguage) return context.expected('a text, or an object with a text for each language');
  return textIn(value as Record<string, string>, context.language);
};

/** Markdown's `code`, which is shown as it is, or else the start of what looks like an HTML tag. */
const CODE_OR_TAG = /`[^`\n]+`|<(?=\/?[a-z])/gi;

/** A text that is drawn as a description. Its links and Markdown count, but tags stay text, unlike a schema's. */
export const readFormattedText: Reader<string> = (value, context) =>
  readText(value, context)?.replace(CODE_OR_TAG, (match) => (match === '<' ? '&lt;' : match));
