/** Finds options in a list by typed text. Case, accents and punctuation do not count. */

import { searchText } from './text.js';

export interface Searchable {
  label: string;
  /** Shown with the label. It is searched only if no name matches. */
  detail?: string | undefined;
  /** Other names that find it, such as its code. */
  aliases?: readonly string[] | undefined;
}

interface Name {
  words: string[];
  /** The words run together, so that "cc by" is "CC-BY". */
  joined: string;
}

/** A run of letters, or a number with its inner separators: 1.5 is not 15, and a leading minus counts. */
const WORD = /\p{L}+|(?:^-)?\p{N}+(?:[^\p{L}\p{N}]\p{N}+)*/gu;
const INNER_SEPARATOR = /(?!^)[^\p{L}\p{N}]/gu;
const SIGNS = /[^\p{L}\p{N}]+/gu;
const NOT_ASCII = /[^ -~]/g;
/** The letters whose accent or ligature Unicode does not take apart, and what people type for them. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

const namesByOption = new WeakMap<Searchable, Name[]>();
const detailsByOption = new WeakMap<Searchable, Name>();
const lettersByOption = new WeakMap<Searchable, string>();

function plainText(text: string): string {
  if (text.search(NOT_ASCII) < 0) return text.toLowerCase();
  return searchText(text.normalize('NFKC')).replace(NOT_ASCII, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

function nameOf(text: string): Name {
  const words = (plainText(text).match(WORD) ?? []).map((word) => word.replace(INNER_SEPARATOR, '.'));
  return { words, joined: words.join('') };
}

function textsOf({ label, aliases = [] }: Searchable): string[] {
  return [label, ...aliases];
}

function namesOf(option: Searchable): Name[] {
  const names = namesByOption.get(option) ?? textsOf(option).map(nameOf);
  namesByOption.set(option, names);
  return names;
}

/** The letters and digits of all that an option is found by, run together. */
function lettersOf(option: Searchable): string {
  let letters = lettersByOption.get(option);
  if (letters === undefined) {
    letters = plainText(`${textsOf(option).join(' ')} ${option.detail ?? ''}`).replace(SIGNS, '');
    lettersByOption.set(option, letters);
  }
  return letters;
}

/** Any match has each wanted word somewhere in it. That is quick to test, and spares most options the ranking. */
function candidatesFor<Option extends Searchable>(options: readonly Option[], wanted: Name): readonly Option[] {
  let candidates = options;
  for (const word of wanted.words) {
    const letters = word.replace(SIGNS, '');
    candidates = candidates.filter((option) => lettersOf(option).includes(letters));
  }
  return candidates;
}

function startsWordsOf(name: Name, wanted: Name): boolean {
  return wanted.words.every((start) => name.words.some((word) => word.startsWith(start)));
}

function matchesDetail(option: Searchable, wanted: Name): boolean {
  const detail = detailsByOption.get(option) ?? nameOf(option.detail ?? '');
  detailsByOption.set(option, detail);
  return startsWordsOf(detail, wanted);
}

/** The ways in which a name can match, the best first. */
const MATCHES: readonly ((name: Name, wanted: Name) => boolean)[] = [
  (name, wanted) => name.joined === wanted.joined,
  (name, wanted) => name.joined.startsWith(wanted.joined),
  startsWordsOf,
  (name, wanted) => name.joined.includes(wanted.joined) || name.joined.replaceAll('.', '').includes(wanted.joined),
];

/** The options that match a query, the best first. What is known of an option is kept, so pass the same objects again. */
export function searchOptions<Option extends Searchable>(options: readonly Option[], query: string): readonly Option[] {
  const text = query.trim();
  if (!text) return options;
  const wanted = nameOf(text);
  const isOnlySigns = !wanted.joined;
  if (isOnlySigns) return options.filter((option) => textsOf(option).some((name) => name.includes(text)));

  const candidates = candidatesFor(options, wanted);
  const ranks = MATCHES.map((): Option[] => []);
  for (const option of candidates) {
    const names = namesOf(option);
    const rank = MATCHES.findIndex((matches) => names.some((name) => matches(name, wanted)));
    ranks[rank]?.push(option);
  }
  const found = ranks.flat();
  return found.length ? found : candidates.filter((option) => matchesDetail(option, wanted));
}

/** The one option that a text names in full. The closest spelling decides, so that C, C# and C++ stay apart. */
export function exactMatch<Option extends Searchable>(options: readonly Option[], query: string): Option | undefined {
  const text = query.trim();
  const { joined } = nameOf(text);
  const alike = options.filter((option) => namesOf(option).some((name) => name.joined === joined));
  const sameSigns = alike.filter((option) => textsOf(option).map(searchText).includes(searchText(text)));
  const sameText = sameSigns.filter((option) => textsOf(option).includes(text));
  // "gpl 2.0" is GPL-2.0, and not GPL-2.0+.
  const withNoLastSign = alike.filter(({ label }) => /[\p{L}\p{N}]$/u.test(label));
  return [sameText, sameSigns, alike, withNoLastSign].find((found) => found.length === 1)?.[0];
}
