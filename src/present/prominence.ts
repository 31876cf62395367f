/** Which fields of a long form come first, which are folded to a line, and which wait behind the search. */

import type { RecordField } from '../record/field.js';
import { keywordOf } from '../schema/node.js';
import { withAlternatives } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainerType } from '../schema/types.js';
import { isObject, own } from '../source/json.js';
import { blocksSave, hasContent, isAllFixed, isBlank, type RecordOrigins } from './content.js';
import { weightOf, weightOfValue } from './weight.js';

/** A nested group of up to this many fields is taken in at a glance, and keeps its order. */
const SMALL_GROUP = 8;
/** A screenful. Up to this many empty optional fields are not worth a search. */
const MOST_OPTIONAL_SHOWN = 30;
/** With fewer required and filled fields than this, a group would look empty without some optional ones. */
const ENOUGH_FIELDS = 5;
/** To rank more fields than this by their subschemas would delay the first paint. */
const MOST_FINELY_RANKED = 200;
/** The entries of a map are folded, as the rows of a long list are, once they come to more fields than this. */
const LARGE_MAP = 30;

/** In a record of more fields than this, bulky parts are folded although they are filled in. */
const LARGE_RECORD = 150;
/** A group is bulky above this many fields, and a list of one row or an unknown key sooner. Other rows fold by themselves. */
const BULKY = { group: 40, onlyRow: 10 };
/** A group with up to this many values, and room for more, does little but wrap them. */
const MOST_IN_WRAPPER = 2;
/** A part of more fields than this is the substance of the record, and would take long to validate. */
const LARGEST_FOLDED = 1000;

/** Lower comes first. Within each, plain values come before groups and lists. */
const RANK = { needed: 0, filled: 2, validEmpty: 4, optional: 6, fixed: 8 };

/** Whether a field is a group or a list that holds nothing of the person's, and needs nothing from them. */
export function isIdle(field: RecordField, record: RecordOrigins): boolean {
  return !hasContent(field, record) && !blocksSave(field);
}

/** Whether a field is one of several entries in a map that is too large to show whole. */
export function isInLargeMap({ parent, isDeclared, isRow }: RecordField): boolean {
  if (!parent || isDeclared || isRow) return false;
  const entries = parent.extraKeys;
  if (entries.length > LARGE_MAP) return true;
  const weight = entries.reduce((sum, key) => sum + weightOf(parent.schema.child(key), own(parent.value, key)), 0);
  return entries.length > 1 && weight > LARGE_MAP;
}

function takesMuchRoom({ value, schema, isDeclared }: RecordField, weight: number): boolean {
  const isOnlyRow = Array.isArray(value) && value.length === 1 && !schema.format;
  if (isOnlyRow || !isDeclared) return weight > BULKY.onlyRow;
  if (!isObject(value)) return false;
  // The summary shows all that such a group holds, and saves its heading and its empty fields.
  const isMostlyEmpty = weight <= MOST_IN_WRAPPER + 1 && schema.keys.size >= weight;
  return isMostlyEmpty || weight > BULKY.group;
}

/** Whether a filled group or list would push the rest of a large record out of sight. */
export function isBulky(field: RecordField): boolean {
  const { value, root, parent } = field;
  const weight = weightOfValue(value);
  if (weight > LARGEST_FOLDED || !takesMuchRoom(field, weight)) return false;
  const total = weightOfValue(root.value);
  const isMainPart = !parent?.parent && weight > total / 2;
  return total > LARGE_RECORD && !isMainPart;
}

/** The keys that are required, and those of which the schema asks for one, as in "Fill in A or B". */
export function neededKeys({ parts, required }: ResolvedSchema): Set<string> {
  const branches = parts.flatMap((part) => part.unions ?? []).flatMap((union) => union.branches);
  const onlyRequiring = withAlternatives(branches).filter((branch) => !branch.properties);
  return new Set([...required, ...onlyRequiring.flatMap((branch) => branch.required ?? [])]);
}

export function hasExplicitOrder(group: ResolvedSchema, key: string): boolean {
  const { hintNode, nodes } = group.child(key);
  return (hintNode?.hints.order ?? keywordOf(nodes, 'propertyOrder')) !== undefined;
}

/** Whether the page or the schema has said when the field shows, so that it must not wait behind the search. */
function hasOwnVisibility(group: ResolvedSchema, key: string): boolean {
  const { hintNode, nodes } = group.child(key);
  const { order, hidden, collapsed } = hintNode?.hints ?? {};
  const options = keywordOf(nodes, 'options');
  const isHinted = (order ?? hidden ?? collapsed) !== undefined;
  const hasOption = ['hidden', 'dependencies', 'collapsed'].some((name) => own(options, name) !== undefined);
  return isHinted || hasOption || keywordOf(nodes, 'format') === 'hidden';
}

function rankOf(field: RecordField, isNeeded: boolean, record: RecordOrigins): number {
  const isSection = isContainerType(field.schema.type) && !field.schema.choices;
  const offset = isSection ? 1 : 0;
  const isAskedFor = isNeeded && !field.schema.readOnly;
  if (hasContent(field, record)) return (isAskedFor ? RANK.needed : RANK.filled) + offset;
  if (blocksSave(field)) return RANK.needed + offset;
  if (isAllFixed(field) || field.schema.readOnly) return RANK.fixed + offset;
  if (!isNeeded) return RANK.optional + offset;
  const isValidEmpty = field.isRequired && (isSection || field.value === null);
  return (isValidEmpty ? RANK.validEmpty : RANK.needed) + offset;
}

function ranker(group: RecordField, count: number, record: RecordOrigins): (key: string) => number {
  const needed = neededKeys(group.schema);
  if (group.parent && count <= SMALL_GROUP) {
    return (key) => (isObject(own(group.value, key)) && isAllFixed(group.child(key)) ? RANK.fixed : RANK.needed);
  }
  if (count <= MOST_FINELY_RANKED) return (key) => rankOf(group.child(key), needed.has(key), record);
  return (key) => {
    if (needed.has(key)) return RANK.needed;
    return isBlank(own(group.value, key)) ? RANK.optional : RANK.filled;
  };
}

/** Sorts some keys of a group. Those with an order of their own keep their places. */
export function byProminence(group: RecordField, keys: readonly string[], record: RecordOrigins): string[] {
  const movable = new Set(keys.filter((key) => !hasExplicitOrder(group.schema, key)));
  const rank = ranker(group, keys.length, record);
  const ranked = [...movable].map((key) => ({ key, rank: rank(key) })).sort((a, b) => a.rank - b.rank);
  const sorted = ranked.map(({ key }) => key).values();
  return keys.map((key) => (movable.has(key) ? (sorted.next().value as string) : key));
}

/** The empty optional fields of a group that has too many of them, in the schema's order. */
export function waitingKeys({ schema, value }: RecordField): string[] {
  if (schema.keys.size <= MOST_OPTIONAL_SHOWN) return [];
  const needed = neededKeys(schema);
  const optional = [...schema.keys].filter((key) => !needed.has(key) && isBlank(own(value, key)));
  const mayWait = optional.filter((key) => !hasOwnVisibility(schema, key));
  const looksEmpty = schema.keys.size - optional.length < ENOUGH_FIELDS;
  const waiting = looksEmpty ? mayWait.slice(MOST_OPTIONAL_SHOWN) : mayWait;
  return waiting.length > MOST_OPTIONAL_SHOWN ? waiting : [];
}
