/** A member of a hit as a single value of a field's type. */

import { readAnyId } from '../../present/persistent-ids.js';
import { choicesNamed } from '../../record/paste/cell.js';
import { ADDRESS_FORMAT } from '../../schema/keywords.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import { isObject, own, type Json } from '../../source/json.js';

/** The year of `2024-05` or `2024-05-17`. */
const YEAR_OF_DATE = /^\d{4}(?=-\d\d)/;
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
/** The members by which a group in a hit is called. */
const NAME_MEMBERS = ['name', 'label', 'title'];

export function isLacking(member: Json | undefined): boolean {
  if (typeof member === 'string') return !member.trim();
  return member === undefined || member === null || (Array.isArray(member) && member.every(isLacking));
}

/** A member as one text. A group goes by its name, and a list's items are joined. */
export function textOfMember(member: Json | undefined): string {
  if (Array.isArray(member)) return member.map(textOfMember).filter(Boolean).join('; ');
  if (isObject(member)) return NAME_MEMBERS.map((key) => textOfMember(own(member, key))).find(Boolean) ?? '';
  return String(member ?? '');
}

/** The ways to write a text, the preferred first. An ORCID iD, a ROR ID and a DOI have several. */
function spellingsOf(text: string, format: string): string[] {
  const id = readAnyId(text);
  if (!id) return [text, ...(YEAR_OF_DATE.exec(text) ?? [])];
  const preferred = ADDRESS_FORMAT.test(format) ? id.url : text;
  return [preferred, id.url, id.bare, id.url.replace('https:', 'http:'), `${id.scheme}:${id.bare}`];
}

function nonTextReadingsOf(text: string): Json[] {
  if (PLAIN_NUMBER.test(text)) return [Number(text)];
  return text === 'true' || text === 'false' ? [text === 'true'] : [];
}

/**
 * The first reading of a member, or of one of its `aliases`, that the field accepts. If there is none, a field for
 * text gets the text, and reports it. Any other field gets nothing.
 */
export function convert(member: Json, schemaSet: SchemaSet, aliases: readonly Json[] = []): Json | undefined {
  const { choices, format = '', types } = schemaSet.resolve(undefined);
  const text = textOfMember(member);
  if (!text) return undefined;
  const items = Array.isArray(member) ? member : [];
  const texts = [text, ...[...items, ...aliases].map(textOfMember)].filter(Boolean);
  const spellings = texts.flatMap((candidate) => spellingsOf(candidate, format));
  if (choices) return spellings.flatMap((spelling) => choicesNamed(spelling, choices))[0]?.value;

  const asGiven = typeof member === 'number' || typeof member === 'boolean' ? [member] : [];
  const readings = [...asGiven, ...spellings, ...spellings.flatMap(nonTextReadingsOf)];
  const fallback = types.includes('string') ? text : undefined;
  return readings.find((reading) => schemaSet.fits(reading)) ?? fallback;
}
