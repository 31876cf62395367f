/** Which values are the person's, and which the form supplied. */

import type { ExactValue } from '../source/exact-value.js';
import { equal, isContainer, isObject, own, type Json } from '../source/json.js';
import { fromPointer, type Path, stepsIn, toPointer, valueAt } from '../source/path.js';
import type { RecordField } from './field.js';
import { hasDefaults, usableDefault } from './presets.js';
import { stateOf, type Origin, type RecordState } from './state.js';
import { writeAll, type Write } from './write.js';

/** The paths that carry the origin of a value: a group's members, at any depth, or else its own. */
function unitPaths(path: Path, value: Json | undefined): Path[] {
  if (value === undefined) return [];
  return isObject(value) ? Object.keys(value).flatMap((key) => unitPaths([...path, key], value[key])) : [path];
}

function withOrigin(state: RecordState, paths: readonly Path[], origin: Origin | undefined): RecordState {
  const units = paths.flatMap((path) => unitPaths(path, valueAt(state.exact.value, path)));
  return { ...state, origins: state.origins.withAll(units.map((path) => [path, origin])) };
}

/** Notes that the form put in what now stands at these paths. */
export function markSupplied(state: RecordState, paths: readonly Path[]): RecordState {
  return withOrigin(state, paths, 'supplied');
}

/** Forgets that the form put in what now stands at these paths, before it is replaced. */
export function unmarkSupplied(state: RecordState, paths: readonly Path[]): RecordState {
  return withOrigin(state, paths, undefined);
}

/** Writes values of the form's own, or with none takes them away. */
export function supply(state: RecordState, writes: readonly Write[]): RecordState {
  if (!writes.length) return state;
  const paths = writes.map(([path]) => path);
  return markSupplied(writeAll(unmarkSupplied(state, paths), writes), paths);
}

/** Notes that the person has written or emptied these fields. A list around one becomes theirs as a whole. */
export function markEntered(state: RecordState, fields: readonly RecordField[]): RecordState {
  const changes: [Path, Origin | undefined][] = [];
  for (const field of fields) {
    for (const above of field.parent?.lineage() ?? []) changes.push([above.path, undefined]);
    const preset = usableDefault(field.schema);
    const looksSupplied = preset !== undefined && (field.value === undefined || equal(field.value, preset.value));
    changes.push([field.path, looksSupplied ? 'confirmed' : undefined]);
  }
  return { ...state, origins: state.origins.withAll(changes) };
}

/** Whether the form put in all of a value. That holds for an empty group too. */
export function isSupplied({ origins }: RecordState, { path, value }: Pick<RecordField, 'path' | 'value'>): boolean {
  return unitPaths(path, value).every((unit) => origins.get(unit) === 'supplied');
}

export function isConfirmed({ origins }: RecordState, { path }: RecordField): boolean {
  return origins.get(path) === 'confirmed';
}

/** The JSON Pointers of the supplied values, to store beside a record. */
export function suppliedPointers({ origins, exact }: RecordState): string[] {
  const isInRecord = ([path, origin]: readonly [Path, Origin]): boolean =>
    origin === 'supplied' && valueAt(exact.value, path) !== undefined;
  return origins
    .entries()
    .filter(isInRecord)
    .map(([path]) => toPointer(path));
}

/** The plain values and lists in `field` that differ from `before`, and have a default that they could be taken for. */
function changedDefaults(field: RecordField, before: Json | undefined): RecordField[] {
  const { value } = field;
  if (!hasDefaults(field.schemaSet) || equal(value, before)) return [];
  if (!isContainer(value)) return [field];
  const members = stepsIn(value).flatMap((step) => changedDefaults(field.child(step), own(before, step)));
  return Array.isArray(value) ? [field, ...members] : members;
}

/**
 * The state for a whole record that a person has put in place of another. What it leaves as it was keeps its origin,
 * unless `supplied` tells better, and all that it changes is the person's.
 */
export function replacedState(before: RecordState, root: RecordField, supplied?: readonly string[]): RecordState {
  const isUnchanged = (path: Path): boolean => equal(valueAt(before.exact.value, path), valueAt(root.value, path));
  const kept = before.origins.shifted((path) => (isUnchanged(path) ? path : undefined));
  const state = { ...stateOf(root.exact as ExactValue), origins: kept };
  const changed = changedDefaults(root, before.exact.value);
  if (!supplied) return markEntered(state, changed);
  const suppliedBefore = kept.entries().map(([path]) => root.at(path));
  const entered = markEntered(state, [...changed, ...suppliedBefore]);
  return markSupplied(
    entered,
    supplied.map((pointer) => root.at(fromPointer(pointer)).path),
  );
}
