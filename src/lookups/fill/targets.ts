/** What a `fill` makes of a hit: the fields that it names, each with its new value. */

import { templateOf } from '../../record/computed.js';
import { startingValue } from '../../record/defaults.js';
import { withValues } from '../../record/edit.js';
import { RecordField } from '../../record/field.js';
import { PathMap } from '../../record/path-map.js';
import type { Fill, FillSource } from '../../schema/hints/fill.js';
import type { Picks } from '../../schema/picks.js';
import type { SchemaSet } from '../../schema/schema-tree.js';
import { copyJson } from '../../source/copy.js';
import { equal, isContainer, own, type Json } from '../../source/json.js';
import { startsWith, type Step } from '../../source/path.js';
import { convert, isLacking } from './convert.js';
import { locate, memberAt } from './locate.js';
import { asGroup, matchKeys } from './match-keys.js';

export interface Target {
  /** Its path, as `fill` would write it. */
  key: string;
  field: RecordField;
  /** Nothing if the hit lacks the member, or the field cannot hold it. */
  value: Json | undefined;
  /** The member of the hit. A fixed value has none. */
  member: string | undefined;
}

/** Other spellings of a hit's `id`, for a field that does not accept that one. */
const ID_ALIASES = ['curie', 'notation'];

export function idAliasesOf(hit: Json | undefined): Json[] {
  return ID_ALIASES.flatMap((name) => own(hit, name) ?? []);
}

/** One entry for each branch that a row could be of. */
function branchesOf(schemaSet: SchemaSet): Picks[] {
  const picker = schemaSet.resolve(undefined).resolvedUnions.find(({ role }) => role.kind === 'picker');
  if (!picker) return [{}];
  return picker.union.branches.map((_, index) => ({ branches: new Map([[picker.union, index]]) }));
}

/** A new row of one branch, with how many of its fields the item fills. */
function rowOfBranch(item: Json, schemaSet: SchemaSet, picks: Picks, fill?: Fill): { row: Json; count: number }[] {
  const field = RecordField.root(schemaSet, undefined, new PathMap([[[], picks]]));
  if (field.schema.type !== 'object') {
    const row = convert(item, schemaSet);
    return row === undefined ? [] : [{ row, count: 1 }];
  }
  const source = asGroup(item);
  const targets = targetsIn(field, fill ?? matchKeys(field.schema.keys, source), source);
  const filled = targets.filter(({ value }) => value !== undefined);
  if (!filled.some(({ member }) => member !== undefined)) return [];
  const writes = filled.map((target) => [target.field.path, { value: target.value as Json }] as const);
  return [{ row: withValues(startingValue(schemaSet, picks) ?? { value: {} }, writes).value, count: filled.length }];
}

/** Of the branches that accept the item, the row takes the one that holds most of it. */
function rowFrom(item: Json, schemaSet: SchemaSet, fill?: Fill): Json | undefined {
  const candidates = branchesOf(schemaSet).flatMap((picks) => rowOfBranch(item, schemaSet, picks, fill));
  const rows = candidates.sort((a, b) => b.count - a.count).map(({ row }) => row);
  return rows.find((row) => schemaSet.fits(row)) ?? rows[0];
}

function listFrom(member: Json, { schema }: RecordField, fill?: Fill): Json | undefined {
  const isSet = schema.get('uniqueItems') === true;
  const rows: Json[] = [];
  for (const item of Array.isArray(member) ? member : [member]) {
    const row = isLacking(item) ? undefined : rowFrom(item, schema.child(rows.length), fill);
    const isRepeat = isSet && rows.some((other) => equal(other, row));
    if (row !== undefined && !isRepeat) rows.push(row);
  }
  return rows.length ? rows : undefined;
}

function fixedTarget(key: string, field: RecordField, given: Json): Target {
  const value = isContainer(given) || given === null ? copyJson(given).value : convert(given, field.schemaSet);
  return { key, field, value, member: undefined };
}

function targetsAt(key: string, field: RecordField, rule: FillSource, source: Json | undefined): Target[] {
  if (typeof rule !== 'string' && 'value' in rule) return [fixedTarget(key, field, rule.value)];
  const { from, fill } = typeof rule === 'string' ? { from: rule, fill: undefined } : rule;
  const member = memberAt(source, from);
  const { type, choices, keys } = field.schema;
  if (type === 'object' && !choices) {
    // A group is filled field by field, so that its other fields stay.
    const group = asGroup(member);
    const targets = targetsIn(field, fill ?? matchKeys(keys, group), isLacking(member) ? undefined : group);
    return targets.map((target) => ({
      ...target,
      key: target.key.startsWith('/') ? target.key : `${key}/${target.key}`,
    }));
  }
  if (member === undefined || isLacking(member)) return [{ key, field, value: undefined, member: from }];
  const aliases = from === 'id' ? idAliasesOf(source) : [];
  const value = type === 'array' ? listFrom(member, field, fill) : convert(member, field.schemaSet, aliases);
  return [{ key, field, value, member: from }];
}

/** A fixed value, such as an identifier's scheme, does not begin a group or a row for which the hit has nothing. */
function standsAlone({ field, member }: Target, all: readonly Target[], group: RecordField): boolean {
  const { path } = field.parent ?? field;
  if (member !== undefined || startsWith(group.path, path)) return false;
  const beside = all.filter((other) => other.member !== undefined && startsWith(other.field.path, path));
  return beside.length > 0 && beside.every(({ value }) => value === undefined);
}

function isWritable({ field }: Target): boolean {
  const isAllowed = field.parent?.schema.allows(field.step as Step) === true;
  return isAllowed && templateOf(field.schema) === undefined;
}

function targetsIn(group: RecordField, fill: Fill, source: Json | undefined): Target[] {
  const targets = Object.entries(fill).flatMap(([key, rule]) => {
    const field = locate(group, key);
    return field ? targetsAt(key, field, rule, source) : [];
  });
  return targets.filter(isWritable).map((target) => {
    const isEmpty = source === undefined || standsAlone(target, targets, group);
    return isEmpty ? { ...target, value: undefined } : target;
  });
}

/** The fields that a lookup's field fills. With no hit, none has a value. */
export function targetsOf(field: RecordField, fill: Fill, hit?: Json): Target[] {
  const targets = field.parent ? targetsIn(field.parent, fill, hit) : [];
  // The field itself, and what holds it, must not go from under the cursor.
  return targets.filter((target) => !startsWith(field.path, target.field.path));
}
