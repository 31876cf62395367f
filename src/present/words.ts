/** Keys and other names from code, as words that a person would write. */

import { capitalized } from '../source/words.js';

/** Words that have a spelling of their own, by their lower case. */
const SPELLINGS = new Map(
  `ID IDs URI URIs URL URLs IRI URN UUID DOI DOIs ORCID ROR ISNI ISBN ISSN PMID PMCID NIHMSID API HTTP HTTPS IP JSON XML
  CSV HTML PDF MD5 SHA1 SHA256 GPS UTM CRS EPSG UTC DMP DNA RNA PCR NCBI CFF STAC SPDX pH`
    .split(/\s+/)
    .map((spelling) => [spelling.toLowerCase(), spelling]),
);

/** What stands before the name itself in `@type`, `$schema`, `dc:title` or a term's web address. */
const PREFIX = /^(?:[a-z]+:\/\/.*[/#]|[a-z][\w-]*:|[@$])(?=\p{L})/u;
/** Underscores, hyphens, and dots that are not inside a number. */
const SEPARATORS = /[\s_-]+|(?<!\d)\.|\.(?!\d)/u;
/** Before the capital in `siteName`, and before the last capital in `URLPath`, but not in `URLs`. */
const CAMEL_HUMP = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!\p{Lu}s(?!\p{Ll}))/u;
const CAPITALIZED_WORD = /^\p{Lu}\p{Ll}+\d*$/u;
const LONGEST_ABBREVIATION = 4;

function splitWords(name: string): string[] {
  const pieces = name.split(SEPARATORS).filter(Boolean);
  const words = pieces.flatMap((piece) => (piece === 'pH' ? piece : piece.split(CAMEL_HUMP)));
  // The capitals of MAX_DEPTH are a convention of code. Those of NLAY, alone, are an abbreviation.
  const isShouted = pieces.length > 1 && name === name.toUpperCase();
  const hasLongWord = words.some((word) => word.length > LONGEST_ABBREVIATION);
  return isShouted && hasLongWord ? words.map((word) => word.toLowerCase()) : words;
}

/** `publisherIdentifierScheme` as "Publisher identifier scheme", and `funder_uri` as "Funder URI". */
export function inWords(key: string): string {
  const name = key.replace(PREFIX, '');
  // Whoever put spaces in a key has written it in words already.
  if (/\S \S/.test(name)) return capitalized(name);
  const words = splitWords(name).map((word, index) => {
    const plain = CAPITALIZED_WORD.test(word) ? word.toLowerCase() : word;
    return SPELLINGS.get(word.toLowerCase()) ?? (index ? plain : capitalized(plain));
  });
  return words.join(' ') || key;
}

/** Whether a title is a name from code, such as `QuantityValue`, as tools that generate schemas write them. */
export function looksLikeCode(title: string): boolean {
  return !/\s/.test(title) && /_|\p{Ll}{2}\p{Lu}\p{Ll}|\p{Lu}{3}\p{Ll}{3}/u.test(title);
}

/** Some tools write each title as "Name field schema" or "The Name Schema". */
export function withoutGeneratedEnding(title: string): string {
  return title.replace(/(?<=\S) (?:field|element|template) schema$/, '').replace(/^The (.+) Schema$/, '$1');
}

/** A name as it stands inside an English sentence. Capitals stay where they seem to belong to a proper name. */
export function uncapitalized(name: string): string {
  const words = name.split(' ');
  const isTitleCase = words.every((word) => !/^\p{Ll}/u.test(word));
  const hasLaterCapital = words.slice(1).some((word) => CAPITALIZED_WORD.test(word));
  if (hasLaterCapital && !isTitleCase) return name;
  return words.map((word) => (CAPITALIZED_WORD.test(word) ? word.toLowerCase() : word)).join(' ');
}

/** English endings, with what each is in the singular. The first that matches counts. */
const SINGULAR_ENDINGS: readonly [RegExp, string][] = [
  [/(ss|us|is|ics|series|species|news|\balias|\bgas|\batlas)$/i, '$1'],
  [/(p)eople$/i, '$1erson'],
  [/(child)ren$/i, '$1'],
  [/(criteri)a$/i, '$1on'],
  [/(tax)a$/i, '$1on'],
  [/(ind)ices$/i, '$1ex'],
  [/(matr|append)ices$/i, '$1ix'],
  [/(vert)ices$/i, '$1ex'],
  [/(analys|hypothes|thes|diagnos|\bax)es$/i, '$1is'],
  [/(cook|mov|\bt|\bp)ies$/i, '$1ie'],
  [/(cach|nich)es$/i, '$1e'],
  [/ies$/, 'y'],
  [/(ss|x|ch|sh|status|virus|campus|\balias|\bgas)es$/i, '$1'],
  [/(\p{L}{2})s$/u, '$1'],
];

/** "Related identifiers" as "Related identifier", and "Points of contact" as "Point of contact". */
export function singularOf(name: string): string {
  const [, noun = name, rest = ''] = /^(.+?)( (?:of|for|in|by|to|at|with|from|per) .*)$/.exec(name) ?? [];
  const [ending, replacement = ''] = SINGULAR_ENDINGS.find(([pattern]) => pattern.test(noun)) ?? [];
  return (ending ? noun.replace(ending, replacement) : noun) + rest;
}
