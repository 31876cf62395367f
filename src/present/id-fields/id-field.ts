/** Which fields hold an ORCID iD, a ROR ID or a DOI. */

import type { RecordField } from '../../record/field.js';
import { isSecret } from '../field-kinds.js';
import { type IdScheme, type PersistentId, readAnyId } from '../persistent-ids.js';
import { schemeByLookup } from './by-lookup.js';
import { namesAlternatives, schemeOfName, lowerCaseWords } from './by-name.js';
import { schemesByPattern } from './by-pattern.js';
import { schemeBySibling } from './by-sibling.js';

export interface IdField {
  schemes: IdScheme[];
  /** Whether a text of any other shape is probably a mistake. */
  isExclusive: boolean;
}

/** The keys under which a group keeps its one value, as in JSON-LD. */
const WRAPPED_KEYS = ['@value', '@id', 'value', 'id'];

/** A field, and the lists and wrappers around it whose names and hints are meant for it. */
function withHolders(field: RecordField): RecordField[] {
  const isHeld = field.isRow || WRAPPED_KEYS.includes(field.step as string);
  return isHeld && field.parent ? [field, ...withHolders(field.parent)] : [field];
}

/** The keys and titles that a field goes by. */
export function namesOf(field: RecordField): string[] {
  return withHolders(field).flatMap(({ step, schema }) => [typeof step === 'string' ? step : '', schema.title ?? '']);
}

function hintOf(field: RecordField): IdScheme | false | undefined {
  const hints = withHolders(field).map(({ schema }) => schema.hints.identifier);
  return hints.find((hint) => hint !== undefined);
}

function schemeByFormat(field: RecordField): IdScheme | undefined {
  const formats = withHolders(field).flatMap(({ schema }) => [schema.format, schema.text('format')]);
  return formats.map((format) => schemeOfName(format ?? '')).find(Boolean);
}

/** Whether it is a text, and nothing says to leave it alone. */
function mayHoldId(field: RecordField): boolean {
  return field.schema.type === 'string' && !isSecret(field) && hintOf(field) !== false;
}

/** An identifier that is picked from choices needs no advice. */
export function mayHoldTypedId(field: RecordField): boolean {
  const { schema } = field;
  const isChosen = schema.choices !== undefined || schema.get('enumSource') !== undefined;
  return !isChosen && mayHoldId(field);
}

/** What a field is meant to hold, whatever its own value. */
export function idFieldOf(field: RecordField): IdField | undefined {
  if (!mayHoldId(field)) return undefined;
  // What is typed in a lookup is a search.
  const isSearched = field.schema.hints.lookup !== undefined;
  const told = hintOf(field) || (schemeByFormat(field) ?? schemeBySibling(field.root.value, field.path));
  if (told === 'isni') return undefined;
  if (told) return { schemes: [told], isExclusive: !isSearched };

  // A pattern says itself what else it takes, and a person may know another identifier than a lookup would give.
  const filled = schemeByLookup(field);
  const schemes = filled ? [filled] : schemesByPattern(field);
  if (schemes.length) return { schemes, isExclusive: false };

  const names = namesOf(field);
  const named = names.map(schemeOfName).find(Boolean);
  return named && { schemes: [named], isExclusive: !isSearched && !names.some(namesAlternatives) };
}

/** The identifier in a field, if the field or the text itself says which kind it is. */
export function idAt(field: RecordField): PersistentId | undefined {
  const text = field.value;
  if (typeof text !== 'string') return undefined;
  // Few texts have the shape of one, so the schema is seldom asked.
  const id = readAnyId(text);
  if (!id || !mayHoldId(field)) return undefined;
  if (id.spelling !== 'bare' || idFieldOf(field)?.schemes.includes(id.scheme)) return id;
  const isAnyIdentifier = namesOf(field).some((name) => /^identifiers?$/.test(lowerCaseWords(name).at(-1) ?? ''));
  return id.scheme === 'doi' && isAnyIdentifier ? id : undefined;
}
