/** What of a record is worth reading, and in which shape. */

import { fitsChips } from '../../present/chips.js';
import { isAllFixed } from '../../present/content.js';
import { isHidden } from '../../present/field-kinds.js';
import { isLongForm } from '../../present/form-length.js';
import { NAME_KEYS } from '../../present/labels.js';
import { indexOfChoice, nullTitle } from '../../present/offered.js';
import { hasExplicitOrder } from '../../present/prominence.js';
import type { RecordField } from '../../record/field.js';
import { isContainer, isObject, type Json } from '../../source/json.js';
import { isTechnical } from './technical.js';

/** A plain value. A group that only wraps one has it as `value`, and what it says about that value as `remarks`. */
export interface ValueEntry {
  kind: 'value';
  field: RecordField;
  value: RecordField;
  remarks: RecordField[];
}

/**
 * A `block` has a heading, and the others stand beside their title: `numbers`, `chips` and the few fields of a `line`
 * share a line, and `items` stand one below the other.
 */
export interface ContainerEntry {
  kind: 'numbers' | 'chips' | 'line' | 'items' | 'block';
  field: RecordField;
  members: Entry[];
}

export type Entry = ValueEntry | ContainerEntry;

export interface ViewContext {
  /** Tells the fields that a section has taken. */
  isElsewhere(field: RecordField): boolean;
  /** Collects the fields that are left out as technical. */
  technical: RecordField[];
}

/** The keys under which a wrapper keeps its value, and those that say more about it, as in JSON-LD. */
const VALUE_KEYS = ['@value', 'rdfs:label', 'value', '@id'];
const REMARK_KEYS = ['@id', '@language', '@type'];
/** A longer list of numbers is a series, and no position or box. */
const MOST_NUMBERS_IN_LINE = 12;
const MOST_FIELDS_IN_LINE = 3;
const LONGEST_IN_LINE = 60;

export function plainEntry(field: RecordField): ValueEntry {
  return { kind: 'value', field, value: field, remarks: [] };
}

function isEmpty(field: RecordField): boolean {
  const { value } = field;
  if (value !== null) return value === undefined || value === '';
  // A `null` with a name, such as "Not measured", is an answer.
  const { schema } = field;
  return !nullTitle(schema) && !schema.choices?.some((choice) => choice.value === null && choice.title);
}

function isTitledChoice(field: RecordField): boolean {
  const choices = field.schema.choices ?? [];
  return Boolean(choices[indexOfChoice(choices, field)]?.title);
}

function fieldsIn(entry: Entry): RecordField[] {
  return entry.kind === 'value' ? [entry.value, ...entry.remarks] : entry.members.flatMap(fieldsIn);
}

/** A group that is picked as a whole, such as an institution, goes by its name. */
function asChoice(field: RecordField, members: Entry[]): ValueEntry | undefined {
  const name = members.find((member) => member.kind === 'value' && NAME_KEYS.includes(member.field.step as string));
  if (!field.parent || !name) return undefined;
  const isPicked = field.schema.choices !== undefined || isAllFixed(field);
  if (!isPicked) return undefined;
  const [value, ...remarks] = [name, ...members.filter((member) => member !== name)].flatMap(fieldsIn);
  return { kind: 'value', field, value: value as RecordField, remarks };
}

function unwrapped(field: RecordField, members: Entry[]): ValueEntry | undefined {
  const isPlain = members.every((member) => member.kind === 'value' && member.value === member.field);
  if (!field.parent || !isPlain) return undefined;
  const fields = members.map((member) => member.field);
  const value = VALUE_KEYS.map((key) => fields.find(({ step }) => step === key)).find(Boolean);
  const remarks = fields.filter((member) => member !== value);
  const isWrapper = value && !value.schema.title && remarks.every(({ step }) => REMARK_KEYS.includes(step as string));
  return isWrapper ? { kind: 'value', field, value, remarks } : undefined;
}

/** In a long record, a heading for each small group inside another would bury the values. */
function fitsLine(entry: Entry): entry is ContainerEntry {
  const { field } = entry;
  if (entry.kind !== 'block' || !isObject(field.value) || entry.members.length > MOST_FIELDS_IN_LINE) return false;
  const isNested = field.path.filter((step) => typeof step === 'string').length > 1;
  const { summary, collapsed } = field.schema.hints;
  const asksForHeading = (summary ?? collapsed ?? field.schema.text('headerTemplate')) !== undefined;
  const isShort = (member: Entry): boolean =>
    member.kind === 'value' && String(member.value.value).length <= LONGEST_IN_LINE;
  return isNested && !asksForHeading && entry.members.every(isShort) && isLongForm(field.root);
}

function listEntry(field: RecordField, members: Entry[]): ContainerEntry {
  const { schema } = field;
  const hasNamedItems = schema.tupleLength > 0 && members.some((member) => member.field.schema.title);
  const isFolded = schema.hints.collapsed === true;
  if (hasNamedItems || isFolded) return { kind: 'block', field, members };
  if (schema.format !== 'table' && members.every(fitsLine)) {
    return { kind: 'items', field, members: members.map((row) => ({ ...row, kind: 'line' })) };
  }
  if (members.some(({ kind }) => kind === 'block')) return { kind: 'block', field, members };
  const items = field.value as Json[];
  const isLine = items.length <= MOST_NUMBERS_IN_LINE && items.every((item) => typeof item === 'number');
  if (isLine) return { kind: 'numbers', field, members };
  const isWords = members.length > 1 && items.every((item) => typeof item === 'string') && fitsChips(field);
  return { kind: isWords ? 'chips' : 'items', field, members };
}

function rankOf({ kind, field }: Entry): number {
  const key = field.step as string;
  if (kind === 'block') return key === 'titles' ? 3 : 4;
  if (key === 'title') return 0;
  return NAME_KEYS.includes(key) ? 1 : 2;
}

/** In a long record, the name and the plain values would be lost between the groups. An order that was asked for stays. */
function inReadingOrder(group: RecordField, members: Entry[]): Entry[] {
  const isOrdered = ({ field }: Entry): boolean => hasExplicitOrder(group.schema, field.step as string);
  if (!isLongForm(group.root) || members.some(isOrdered)) return members;
  return members.sort((a, b) => rankOf(a) - rankOf(b));
}

function groupEntry(field: RecordField, members: Entry[]): Entry {
  const value = asChoice(field, members) ?? unwrapped(field, members);
  if (value) return value;
  const shaped = members.map((member): Entry => (fitsLine(member) ? { ...member, kind: 'line' } : member));
  return { kind: 'block', field, members: inReadingOrder(field, shaped) };
}

/** Nothing for a field with nothing to read. */
export function entryOf(field: RecordField, reading: ViewContext): Entry | undefined {
  const { value } = field;
  if (isEmpty(field) || (field.parent && isHidden(field.schema))) return undefined;
  if (isTechnical(field)) {
    reading.technical.push(field);
    return undefined;
  }
  if (!isContainer(value) || isTitledChoice(field)) return plainEntry(field);

  const steps = Array.isArray(value) ? [...value.keys()] : [...field.schema.keys, ...field.extraKeys];
  const members = steps.flatMap((step) => {
    const member = field.child(step);
    return isEmpty(member) || reading.isElsewhere(member) ? [] : (entryOf(member, reading) ?? []);
  });
  if (!members.length) return undefined;
  return Array.isArray(value) ? listEntry(field, members) : groupEntry(field, members);
}
