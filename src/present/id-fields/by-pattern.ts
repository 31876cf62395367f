import type { RecordField } from '../../record/field.js';
import { ID_SCHEMES, type IdScheme } from '../persistent-ids.js';
import { schemesIn } from './by-name.js';

/** Backslashes, and the brackets of `[.]`. */
const ESCAPES = /\\|\[(?=\.\])|(?<=\[\.)\]/g;

/** What gives a scheme away in a pattern without its escapes. */
const SIGNS: Record<IdScheme, RegExp> = {
  orcid: /orcid(\.org|:)/i,
  ror: /(?<![a-z])ror(\.org|:)/i,
  // Or `10.`, digits and a slash, unless more numbers between them make it a range of IP addresses.
  doi: /(?<![a-z])doi(\.org|:)|(?<!\d)10\.\(?(d|\[0-9\]|\d{4})(?![^/(]*\.d)[^/]*\//i,
};

export const BARE_EXAMPLES: Record<IdScheme, string> = {
  orcid: '0000-0002-1825-0097',
  ror: '05gq02987',
  doi: '10.1000/182',
};

const ORCID_WITH_X = '0000-0002-1694-233X';
/** A pattern that takes one of these is for more than an identifier. */
const OTHER_TEXTS = ['sample', 'https://example.org/a', '1234', 'ABCD-EFGH-IJKL-MNOP'];

function patternsOf({ schema }: RecordField): string[] {
  // The branches that do not apply count too, since a text in the wrong spelling matches none.
  const branches = schema.parts.flatMap((part) => part.unions ?? []).flatMap((union) => union.branches);
  const nodes = [...schema.parts, ...branches.flatMap((branch) => branch.conjuncts)];
  return nodes.flatMap((node) => node.pattern?.replace(ESCAPES, '') ?? []);
}

/** Whether a field's pattern spells out a bare identifier of this scheme, with no word of an address or a prefix. */
export function hasBarePattern(field: RecordField, scheme: IdScheme): boolean {
  const patterns = patternsOf(field);
  if (!patterns.length || patterns.some((pattern) => /http|org|doi|orcid|ror/i.test(pattern))) return false;
  const fits = (text: string): boolean => field.schemaSet.fits(text);
  return fits(BARE_EXAMPLES[scheme]) && !OTHER_TEXTS.some(fits);
}

/** The schemes that a field's pattern is made for. */
export function schemesByPattern(field: RecordField): IdScheme[] {
  const patterns = patternsOf(field);
  if (!patterns.length) return [];
  const signed = ID_SCHEMES.filter((scheme) => patterns.some((pattern) => SIGNS[scheme].test(pattern)));
  if (signed.length) return signed;

  const { title = '', description = '' } = field.schema;
  const about = `${field.step ?? ''} ${title} ${description}`;
  const described = schemesIn(about).filter((scheme) => hasBarePattern(field, scheme));
  if (described.length || /isni/i.test(about)) return described;
  // Card numbers come in four groups of four too, but none ends in X.
  return hasBarePattern(field, 'orcid') && field.schemaSet.fits(ORCID_WITH_X) ? ['orcid'] : [];
}
