import type { RecordField } from '../record/field.js';
import { words } from '../schema/keywords.js';

const IDENTIFIER_WORDS = words(
  'id identifier doi orcid ror isbn issn igsn url uri iri urn uuid guid email mail hostname ipv4 ipv6 href accession',
);

/** What follows the main word of a name, as in "Description of the site" or "Abstract (English)". */
const QUALIFIER = /[ _-]of[ _-].*| \(.*/;

/** The last word of `funderId`, `funder_ids` or `contactURL`, in the singular. */
function lastWordOf(name: string): string {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(QUALIFIER, '');
  const last = spaced.match(/[a-z\d]+/g)?.at(-1) ?? '';
  return last.replace(/s$/, '');
}

/** What a field's key and its title say that it is. A row goes by its list's key. */
export function nameWordsOf(field: RecordField): string[] {
  const named = field.lineage().findLast(({ isRow }) => !isRow);
  return [String(named?.step ?? ''), field.schema.title ?? ''].map(lastWordOf);
}

/** A pattern that spells out characters and has no space among them. `^.+$` and `\S` are for prose. */
function isCodePattern(pattern: string): boolean {
  return /\w/.test(pattern) && !/ |\\s/i.test(pattern);
}

/** Whether a text names something for machines, by its format, its pattern or its name. */
export function isIdentifier(field: RecordField): boolean {
  const { schema } = field;
  const formatWords = schema.format?.split('-') ?? [];
  const hasIdentifierWord = [...nameWordsOf(field), ...formatWords].some((word) => IDENTIFIER_WORDS.has(word));
  return hasIdentifierWord || isCodePattern(schema.text('pattern') ?? '');
}
