/** What of a record is worth reading, and in which shape. */

import { isHidden } from '../../present/field-kinds.js';
import { isLongForm } from '../../present/form-length.js';
import { NAME_KEYS } from '../../present/labels.js';
import { hasExplicitOrder } from '../../present/prominence.js';
import type { RecordField } from '../../record/field.js';
import { equal, isContainer, type Json } from '../../source/json.js';

/** A plain value. A group that only wraps one has it as `value`, and what it says about that value as `remarks`. */
export interface ValueEntry {
  kind: 'value';
  field: RecordField;
  value: RecordField;
  remarks: RecordField[];
}

/** `numbers` share a line, `items` stand beside the title one below the other, and a `block` has a heading. */
export interface ContainerEntry {
  kind: 'numbers' | 'items' | 'block';
  field: RecordField;
  members: Entry[];
}

export type Entry = ValueEntry | ContainerEntry;

/** These tell a program how to read the record. */
const MACHINE_KEYS = ['@context', '$schema'];
/** With a fixed value, such a key only repeats what the schema says. */
const TYPE_KEY = /^(@|\$|(object_)?type$|kind$)/;
/** The keys under which a wrapper keeps its value, and those that say more about it, as in JSON-LD. */
const VALUE_KEYS = ['@value', 'rdfs:label', 'value', '@id'];
const REMARK_KEYS = ['@id', '@language', '@type'];
/** A longer list of numbers is a series, and no position or box. */
const MOST_NUMBERS_IN_LINE = 12;

function isEmpty(value: Json | undefined): boolean {
  return value === undefined || value === null || value === '';
}

function isForMachines({ step, schema, value, parent }: RecordField): boolean {
  if (typeof step !== 'string' || schema.hints.hidden === false) return false;
  if (MACHINE_KEYS.includes(step)) return true;
  const isFixed = TYPE_KEY.test(step) && schema.choices?.length === 1 && equal(schema.choices[0]?.value, value);
  // In a union, the fixed value tells which branch it is.
  return isFixed && !parent?.schema.resolvedUnions.length;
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

function kindOfList({ schema, value }: RecordField, members: Entry[]): ContainerEntry['kind'] {
  const hasNamedItems = schema.tupleLength > 0 && members.some(({ field }) => field.schema.title);
  if (hasNamedItems || members.some(({ kind }) => kind === 'block')) return 'block';
  const items = value as Json[];
  const isLine = items.length <= MOST_NUMBERS_IN_LINE && items.every((item) => typeof item === 'number');
  return isLine ? 'numbers' : 'items';
}

function rankOf({ kind, field }: Entry): number {
  if (kind === 'block') return 2;
  return NAME_KEYS.includes(field.step as string) ? 0 : 1;
}

/** In a long record, the name and the plain values would be lost between the groups. An order that was asked for stays. */
function inReadingOrder(group: RecordField, members: Entry[]): Entry[] {
  const isOrdered = ({ field }: Entry): boolean => hasExplicitOrder(group.schema, field.step as string);
  if (!isLongForm(group.root) || members.some(isOrdered)) return members;
  return members.sort((a, b) => rankOf(a) - rankOf(b));
}

/** Nothing for a field with nothing to read. `isElsewhere` tells the fields below it that a section has taken. */
export function entryOf(field: RecordField, isElsewhere: (field: RecordField) => boolean): Entry | undefined {
  const { value } = field;
  if (isEmpty(value) || (field.parent && isHidden(field.schema)) || isForMachines(field)) return undefined;
  if (!isContainer(value)) return { kind: 'value', field, value: field, remarks: [] };

  const steps = Array.isArray(value) ? [...value.keys()] : [...field.schema.keys, ...field.extraKeys];
  const members = steps.flatMap((step) => {
    const member = field.child(step);
    return isEmpty(member.value) || isElsewhere(member) ? [] : (entryOf(member, isElsewhere) ?? []);
  });
  if (!members.length) return undefined;
  if (Array.isArray(value)) return { kind: kindOfList(field, members), field, members };
  return unwrapped(field, members) ?? { kind: 'block', field, members: inReadingOrder(field, members) };
}
