/** Names for lists of country, language and currency codes, from the browser's own tables. */

import type { RecordField } from '../record/field.js';
import type { Choice } from '../schema/choices.js';
import { textOf } from './text.js';

interface CodeKind {
  type: 'region' | 'language' | 'currency';
  code: RegExp;
  /** What the field's key or title says if it holds such codes. */
  name: RegExp;
  /** What its description says. A mere mention of a country is not enough, as in "State, in that country". */
  standard: RegExp;
}

const KINDS: readonly CodeKind[] = [
  { type: 'region', code: /^[a-z]{2}$/i, name: /countr|nationalit|citizenship/i, standard: /3166(?!-2)/ },
  { type: 'language', code: /^[a-z]{2,3}([-_]\w{2,8})*$/i, name: /lang|locale/i, standard: /639|BCP.?47/ },
  { type: 'currency', code: /^[A-Z]{3}$/, name: /currenc/i, standard: /4217/ },
];

/** Names with which codes are something else, although they look alike: CA is a state, and `ts` a programming language. */
const OTHER_NAMES = /state|province|subdivision|programming/i;
/** The share of its codes that a list must have names for. About half of the US states' codes are countries too. */
const KNOWN_SHARE = 0.8;
/** A list this long tells what it is by its codes alone. */
const TELLING_LENGTH = 100;
/** A shorter list is taken in at a glance, and may be in the order of its codes by chance. */
const SORTED_LENGTH = 10;

/** By the list, and then by the language and the kinds that its field suggests. */
const known = new WeakMap<Choice[], Map<string, Choice[]>>();

function nameOfCode(code: string, names: Intl.DisplayNames, { type }: CodeKind): string | undefined {
  try {
    return names.of(type === 'region' ? code.toUpperCase() : code.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

function named(choices: Choice[], kind: CodeKind, language: string): Choice[] | undefined {
  const isCode = ({ value }: Choice): boolean => typeof value === 'string' && kind.code.test(value);
  const enough = choices.length * KNOWN_SHARE;
  if (choices.filter(isCode).length < enough) return undefined;
  const names = new Intl.DisplayNames([language, 'en'], { type: kind.type, fallback: 'none' });
  const titles = choices.map((choice) =>
    isCode(choice) ? nameOfCode(choice.value as string, names, kind) : undefined,
  );
  // A browser has no names for some hundreds of the rarer languages.
  const needed = choices.length >= TELLING_LENGTH ? enough * KNOWN_SHARE : enough;
  if (titles.filter(Boolean).length < needed) return undefined;
  const titled = choices.map((choice, index) => {
    const hasOwnTitle = Boolean(choice.title) && choice.title !== choice.value;
    return hasOwnTitle ? choice : { ...choice, title: titles[index] };
  });
  return isInOrderOfCodes(choices) ? sortedByTitle(titled, language) : titled;
}

/** Such an order looks random once names are shown. Any other is the author's, who may put the usual choices first. */
function isInOrderOfCodes(choices: Choice[]): boolean {
  const codes = choices.map(textOf);
  return codes.length >= SORTED_LENGTH && codes.every((code, index) => code >= (codes[index - 1] ?? ''));
}

function sortedByTitle(choices: Choice[], language: string): Choice[] {
  const { compare } = new Intl.Collator(language);
  return choices.sort((a, b) => compare(a.title ?? textOf(a), b.title ?? textOf(b)));
}

function kindsSuggestedBy(field: RecordField): CodeKind[] {
  const { schema } = field;
  const owner = field.isRow ? field.parent : field;
  const name = `${owner?.step ?? ''} ${owner?.schema.title ?? ''} ${schema.title ?? ''}`;
  if (OTHER_NAMES.test(name)) return [];
  return KINDS.filter((kind) => kind.name.test(name) || kind.standard.test(schema.description ?? ''));
}

function namedAsAny(choices: Choice[], kinds: readonly CodeKind[], language: string): Choice[] {
  try {
    return kinds.map((kind) => named(choices, kind, language)).find(Boolean) ?? choices;
  } catch {
    // The page's `lang` is no language tag.
    return choices;
  }
}

/** The choices, titled by name if they are codes. A title from the schema or a hint stays. It is the same list each time. */
export function withDisplayNames(field: RecordField, choices: Choice[], language: string): Choice[] {
  const suggested = kindsSuggestedBy(field);
  const kinds = !suggested.length && choices.length >= TELLING_LENGTH ? KINDS : suggested;
  if (!kinds.length) return choices;
  const lists = known.get(choices) ?? new Map<string, Choice[]>();
  known.set(choices, lists);
  const key = [language, ...kinds.map(({ type }) => type)].join();
  const list = lists.get(key) ?? namedAsAny(choices, kinds, language);
  lists.set(key, list);
  return list;
}
