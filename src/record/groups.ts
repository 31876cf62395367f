/** How a group comes to be when a person enters something in it, and goes when they take that back. */

import { UNANSWERED } from '../schema/picks.js';
import { equal, isContainer, isObject, type Json, type JsonObject } from '../source/json.js';
import { startsWith, type Path } from '../source/path.js';
import { templateOf } from './computed.js';
import { startingMember } from './defaults.js';
import { applies } from './dependencies.js';
import type { RecordField } from './field.js';
import { isSupplied, supply, unmarkSupplied } from './origins.js';
import { PathMap } from './path-map.js';
import { fixedValue, isGenerated, usableDefault } from './presets.js';
import type { RecordState } from './state.js';
import { writeAll, type Write } from './write.js';

/** The groups on the way to these fields, each once, the outermost first. */
function groupsAbove(fields: readonly RecordField[]): RecordField[] {
  const parents = new PathMap(fields.flatMap(({ parent }) => (parent ? [[parent.path, parent] as const] : [])));
  const above = parents.entries().flatMap(([, parent]) => parent.lineage());
  const groups = new PathMap(above.filter(({ value }) => isObject(value)).map((group) => [group.path, group]));
  return groups.entries().map(([, group]) => group);
}

/** What a begun group takes: what it needs to be valid, and what nobody could enter. Its other defaults stay placeholders. */
function isNeededAtOnce(member: RecordField, isNewBranch: boolean): boolean {
  const group = (member.parent as RecordField).schema;
  const isOfBranch = (): boolean =>
    group.parts.some((part) => group.originOf(part) === 'branch' && part.properties?.has(member.step as string));
  return (
    member.isRequired ||
    fixedValue(member.schema) !== undefined ||
    isGenerated(member.schema) ||
    (isNewBranch && isOfBranch())
  );
}

/** Completes each group that these entries have brought into being, or whose branch they have answered. */
export function beginGroups(start: RecordState, before: RecordField, entered: readonly RecordField[]): RecordState {
  const writes: Write[] = [];
  const begun: [Path, 'absent' | 'null'][] = [];
  for (const group of groupsAbove(entered)) {
    const former = before.at(group.path);
    const isNew = !isObject(former.value);
    const wasOnlyShown = before.picks.get(group.path)?.isOnlyShown === true;
    if (!isNew && !wasOnlyShown) continue;
    if (isNew) begun.push([group.path, former.value === null ? 'null' : 'absent']);
    const isNewBranch = group.schema.resolvedUnions.some(({ role }) => role.kind === 'picker');
    for (const key of group.schema.keys) {
      const member = group.child(key);
      if (member.value !== undefined || !applies(member) || !isNeededAtOnce(member, isNewBranch)) continue;
      const value = startingMember(group.schema, key);
      if (value) writes.push([member.path, value]);
    }
  }
  return { ...supply(start, writes), begunGroups: start.begunGroups.withAll(begun) };
}

/** Whether a field looks as if nobody had touched it. */
export function looksUntouched({ value, schema }: RecordField): boolean {
  if (value === false) return schema.isCheckbox && usableDefault(schema)?.value !== true;
  return value === undefined || value === null || value === '' || (isContainer(value) && !Object.keys(value).length);
}

/** Whether a member of a group holds nothing worth keeping the group for. */
function isNothing(state: RecordState, member: RecordField, isBegun: boolean): boolean {
  const { value, schema } = member;
  if (templateOf(schema) !== undefined || isGenerated(schema) || equal(value, fixedValue(schema)?.value)) return true;
  if (isObject(value) && !schema.choices) return holdsNothing(state, member, isBegun);
  const isOurs = isSupplied(state, member);
  return isBegun ? isOurs || looksUntouched(member) : isOurs && looksUntouched(member);
}

function holdsNothing(state: RecordState, group: RecordField, isInBegunGroup: boolean): boolean {
  const { value, schema, path, schemaSet } = group;
  const isBegun = isInBegunGroup || state.begunGroups.get(path) !== undefined;
  const keys = Object.keys(value as JsonObject);
  if (!keys.every((key) => isNothing(state, group.child(key), isBegun))) return false;
  // A branch that was picked is an answer, although it may be made of fixed values alone.
  const hasBranch = schema.resolvedUnions.some(({ role, index }) => role.kind === 'picker' && index !== UNANSWERED);
  const picks = state.picks.get(path);
  const isAnswer =
    hasBranch && (picks?.isPicked === true || (keys.length > 0 && !isBegun && schemaSet.fits(value as Json)));
  return !isAnswer;
}

/** What takes the place of an empty group; nothing if it has to stay. */
function removalOf(state: RecordState, group: RecordField): Write | undefined {
  if (!group.isDeclared) return undefined;
  const before = state.begunGroups.get(group.path);
  if (before === 'null' || (group.isRequired && group.schema.nullable)) return [group.path, { value: null }];
  const wasUnanswered = before === 'absent' && group.schemaSet.resolve(undefined).awaitsPick;
  return !group.isRequired || wasUnanswered ? [group.path, undefined] : undefined;
}

/** Removes the outermost group around each of these emptied fields that has nothing of the person's left. */
export function dropEmptyGroups(state: RecordState, emptied: readonly RecordField[]): RecordState {
  const removals: Write[] = [];
  for (const group of groupsAbove(emptied)) {
    const removal = removalOf(state, group);
    if (!removal || removals.some(([path]) => startsWith(group.path, path))) continue;
    if (holdsNothing(state, group, false)) removals.push(removal);
  }
  if (!removals.length) return state;
  const paths = removals.map(([path]) => path);
  const next = writeAll(unmarkSupplied(state, paths), removals);
  return { ...next, begunGroups: next.begunGroups.withAll(paths.map((path) => [path, undefined])) };
}
