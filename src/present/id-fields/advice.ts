/** What to tell a person about the identifier in a field, and which other spelling to offer. */

import type { RecordField } from '../../record/field.js';
import { ADDRESS_FORMAT } from '../../schema/keywords.js';
import { type IdScheme, type PersistentId, readAnyId, readId } from '../persistent-ids.js';
import { lowerCaseWords } from './by-name.js';
import { hasBarePattern } from './by-pattern.js';
import { idAt, idFieldOf, mayHoldTypedId, namesOf } from './id-field.js';

export interface IdDoubt {
  kind: 'checkDigit' | 'shape';
  scheme: IdScheme;
}

export interface IdAdvice {
  doubt?: IdDoubt | undefined;
  /** The same identifier as the schema wants it. It is always valid there. */
  offer?: string | undefined;
}

/** The standard allows a registrant's number of any length, and spaces in the suffix. */
const DOI_START = /^\s*10\.[\d.]+\/\S/;
const ADDRESS_WORD = /^(url|[ui]ri|link)s?$/;

/** The usual spellings first, and then those that older schemas ask for. */
function spellingsOf({ scheme, bare, url }: PersistentId): string[] {
  const prefixed = [`${scheme}:${bare}`, `${scheme.toUpperCase()}:${bare}`];
  const olderAddresses = [url.replace('https:', 'http:'), url.replace('https://', '')];
  const ofResolver = [url, ...olderAddresses].map((address) => address.replace('doi.org', 'dx.doi.org'));
  // A DOI is the same in any case, and an ORCID iD without its hyphens.
  const ofScheme = scheme === 'orcid' ? [bare.replaceAll('-', '')] : [bare.toLowerCase(), bare.toUpperCase()];
  return [bare, url, ...prefixed, ...olderAddresses, ...ofResolver, ...ofScheme];
}

function wantsAddress(field: RecordField): boolean {
  const { schema } = field;
  const hasFormat = [schema.format, schema.text('format')].some((format) => ADDRESS_FORMAT.test(format ?? ''));
  return hasFormat || namesOf(field).some((name) => ADDRESS_WORD.test(lowerCaseWords(name).at(-1) ?? ''));
}

/** The spelling that all of a field's examples share. */
function spellingOfExamples({ schema }: RecordField, scheme: IdScheme): PersistentId['spelling'] | undefined {
  const examples = schema.get('examples');
  if (!Array.isArray(examples)) return undefined;
  const spellings = new Set(
    examples.map((text) => (typeof text === 'string' ? readId(scheme, text)?.spelling : undefined)),
  );
  return spellings.size === 1 ? [...spellings][0] : undefined;
}

/** For a text that is valid. A pattern with no `^`, for one, lets an address through although it spells out the bare form. */
function preferredSpelling(field: RecordField, id: PersistentId, text: string): string {
  const ofExamples = spellingOfExamples(field, id.scheme);
  const isBare = id.spelling === 'bare';
  if (hasBarePattern(field, id.scheme)) return id.bare;
  if (wantsAddress(field) || ofExamples === 'url') return isBare ? id.url : text.trim();
  return isBare || ofExamples === 'bare' ? id.bare : text.trim();
}

function offerFor(field: RecordField, id: PersistentId, text: string, isValid: boolean): string | undefined {
  const preferred = preferredSpelling(field, id, text);
  const candidates = isValid ? [preferred] : [preferred, ...spellingsOf(id)];
  return candidates.find((candidate) => candidate !== text && field.schemaSet.fits(candidate));
}

/** A bare identifier in a field for any address. Only its shape and its check digit tell what it is. */
function bareIdForAddress(field: RecordField, text: string): PersistentId | undefined {
  const id = readAnyId(text);
  const isPlain = id && !id.hasWrongCheckDigit && wantsAddress(field);
  return isPlain && !idFieldOf(field) ? id : undefined;
}

function shapeDoubt(field: RecordField, id: PersistentId | undefined): IdDoubt | undefined {
  const meant = idFieldOf(field);
  const scheme = meant?.isExclusive ? meant.schemes[0] : undefined;
  const isUnusualDoi = scheme === 'doi' && DOI_START.test(field.value as string);
  return scheme && scheme !== id?.scheme && !isUnusualDoi ? { kind: 'shape', scheme } : undefined;
}

/** `hasError`: the field shows an error, which may also be the page's or the server's. */
export function adviceFor(field: RecordField, hasError = false): IdAdvice {
  const text = field.value;
  if (typeof text !== 'string' || !text.trim() || !mayHoldTypedId(field)) return {};
  const id = idAt(field) ?? bareIdForAddress(field, text);
  const ofShape = shapeDoubt(field, id);
  if (!id && !ofShape) return {};

  const isValid = field.schemaSet.fits(text);
  const offer = id && !ofShape ? offerFor(field, id, text, isValid) : undefined;
  // An error that no other spelling fixes says already that the text is wrong.
  const isReported = !offer && (hasError || !isValid);
  if (isReported) return {};
  const ofCheckDigit: IdDoubt | undefined = id?.hasWrongCheckDigit
    ? { kind: 'checkDigit', scheme: id.scheme }
    : undefined;
  return { doubt: ofShape ?? ofCheckDigit, offer };
}
