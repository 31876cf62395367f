import { capitalized, wordsOf } from '../../source/words.js';
import { textOf } from '../values.js';
import { withArity, type Helper } from './helper.js';

/** Only Latin letters lose their marks. In other scripts a mark can be a vowel. */
const LATIN_ACCENTS = /(?<=[a-z])\p{M}+/giu;
const NOT_FOR_FILE_NAMES = /[^\p{L}\p{M}\p{N}\s_-]/gu;

type Restyle = (name: unknown) => string;

/** Splits a name into lower-case words, and joins them in its own style. */
function caseStyle(joinWords: (words: string[]) => string): Restyle {
  return (name) => joinWords(wordsOf(textOf(name)).map((word) => word.toLowerCase()));
}

export const snakeCase = caseStyle((words) => words.join('_'));
export const pascalCase = caseStyle((words) => words.map(capitalized).join(''));
export const camelCase = caseStyle(([first = '', ...rest]) => first + rest.map(capitalized).join(''));
export const kebabCase = caseStyle((words) => words.join('-'));

export function filename(name: unknown): string {
  const unaccented = textOf(name).normalize('NFKD').replace(LATIN_ACCENTS, '').normalize('NFC');
  return unaccented.toLowerCase().replace(NOT_FOR_FILE_NAMES, '').trim().replace(/\s+/g, '_');
}

export const NAME_HELPERS: Readonly<Record<string, Helper>> = {
  snake_case: withArity(1, 1, snakeCase),
  kebab_case: withArity(1, 1, kebabCase),
  pascal_case: withArity(1, 1, pascalCase),
  camel_case: withArity(1, 1, camelCase),
  capitalize: withArity(1, 1, (text) => capitalized(textOf(text))),
  filename: withArity(1, 1, filename),
};
