import { words } from '../../schema/keywords.js';
import { ID_SCHEMES, type IdScheme } from '../persistent-ids.js';

/** Words that may follow the scheme's, as in `rorId` or `doi_value`. */
const TRAILING_WORDS = words('id ids identifier identifiers url urls uri uris iri link links value number');
/** A name with one of these is a question about an identifier, as `hasOrcid` or "Request a DOI". */
const QUESTION_WORDS = words('has have is no without needs request mint reserve use show why reason');
/** What follows the main word of a name, as in "DOI of the work" or "ORCID for the author". */
const QUALIFIER = / (of|for) .*/;
/** Where a word begins inside `funderRor` or `DOIUrl`. The plural "DOIs" is one word. */
const WORD_START = /(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2}|Id)/g;

export function lowerCaseWords(name: string): string[] {
  // "ORCiD" and "iD" would fall apart at their capitals.
  const spaced = name
    .replace(/orcid(?!s)/gi, ' orcid ')
    .replace(/\biD/g, 'id')
    .replace(WORD_START, ' ');
  return spaced.toLowerCase().match(/[a-z]+/g) ?? [];
}

function schemeOfWord(word: string | undefined): IdScheme | undefined {
  return ID_SCHEMES.find((scheme) => [scheme, `${scheme}s`, `${scheme}id`].includes(word ?? ''));
}

function schemeOfPhrase(phrase: string): IdScheme | undefined {
  const all = lowerCaseWords(phrase).join(' ').replace(QUALIFIER, '').split(' ');
  if (all.some((word) => QUESTION_WORDS.has(word))) return undefined;
  return schemeOfWord(all.findLast((word) => !TRAILING_WORDS.has(word)));
}

/** The scheme that a key or a title is about: that of `authorOrcid` or "Identifier (DOI)", and none for `doiStatus`. */
export function schemeOfName(name: string): IdScheme | undefined {
  const [main = '', inBrackets = ''] = name.split(/[()]/);
  const isOnlyAnId = TRAILING_WORDS.has(lowerCaseWords(main).at(-1) ?? '');
  return schemeOfPhrase(main) ?? (isOnlyAnId ? schemeOfPhrase(inBrackets) : undefined);
}

/** Whether a name leaves room for something else, as "URL or DOI" does. */
export function namesAlternatives(name: string): boolean {
  return /[/,]|\be\.g\b/.test(name) || lowerCaseWords(name).includes('or');
}

/** The schemes that a sentence mentions. */
export function schemesIn(text: string): IdScheme[] {
  return [...new Set(lowerCaseWords(text).flatMap((word) => schemeOfWord(word) ?? []))];
}
