/** A person's edits. Each takes the field to edit and the state that it is in, and gives the next state. */

import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainerType } from '../schema/types.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import type { Path } from '../source/path.js';
import { blankOf, newRow } from './defaults.js';
import { renamed, spliced } from './edit.js';
import type { RecordField } from './field.js';
import { supply, unmarkSupplied } from './origins.js';
import { PathMap, shiftWithin, type Shift } from './path-map.js';
import type { RecordState } from './state.js';
import { write, writeAll, type Write } from './write.js';

/** What happened to a row, by json-editor's name for it: with the row's new index, or with the value that is gone. */
export type RowEvent =
  { name: 'addRow' | 'copyRow' | 'moveRow'; index: number } | { name: 'deleteRow' | 'deleteAllRows'; value: Json };

export interface Outcome {
  state: RecordState;
  /** Given when rows or keys moved or went. */
  shift?: Shift;
  /** The paths that the person wrote or emptied, if the rest of what the operation wrote was supplied. */
  entered?: Path[];
  /** Where the operation put values of the form's own. */
  supplied?: Path[];
  /** Set for the pick of a branch or a type, where the person enters no value. */
  isPick?: boolean;
  /** Given for an edit of a list as a whole. */
  rowEvents?: RowEvent[];
}

export type Operation = (field: RecordField, state: RecordState) => Outcome;

/** The rows that must be there before one at this path can be, as a list has no gaps. */
function missingRows(field: RecordField): Write[] {
  return field.lineage().flatMap(({ parent, step }): Write[] => {
    if (typeof step !== 'number' || !parent || parent.schema.tupleLength) return [];
    const length = Array.isArray(parent.value) ? parent.value.length : 0;
    const indexes = Array.from({ length: Math.max(0, step - length) }, (_, offset) => length + offset);
    return indexes.map((index) => [[...parent.path, index], newRow(parent.schema.child(index))]);
  });
}

function noteEmptyText(field: RecordField, state: RecordState): RecordState {
  return field.value === '' && field.isRequired
    ? { ...state, emptyTexts: state.emptyTexts.with(field.path, true) }
    : state;
}

export const set =
  (exact: ExactValue): Operation =>
  (field, start) => {
    const state = supply(unmarkSupplied(noteEmptyText(field, start), [field.path]), missingRows(field));
    return { state: write(state, field.path, exact) };
  };

/** Puts in a value that the form offered, such as a fixed one that the record lacked. */
export const accept =
  (exact: ExactValue): Operation =>
  (field, state) => ({ state: write(state, field.path, exact), supplied: [field.path], isPick: true });

/** A tuple's items are always drawn, so the empty ones at its end need not be stored. @deferred */
function clearInTuple(field: RecordField, tuple: RecordField, state: RecordState): Outcome {
  const rows = tuple.value as Json[];
  const isLast = field.step === rows.length - 1;
  if (!isLast || field.schema.nullable) return { state: write(state, field.path, blankOf(field.schema)) };
  const isWorthKeeping = (row: Json, index: number): boolean =>
    (row !== null && row !== '') || tuple.child(index).schemaSet.fits(row);
  const kept = rows.slice(0, -1).findLastIndex(isWorthKeeping) + 1;
  if (!kept) return clear(tuple, state);
  return { state: write(state, tuple.path, { value: spliced(rows, kept, rows.length, []) }) };
}

/** What an emptied member of a group holds; nothing removes its key. */
function emptiedMember(field: RecordField, expected: ResolvedSchema, state: RecordState): ExactValue | undefined {
  const { value, isRequired, path } = field;
  if (isRequired && (value === '' || state.emptyTexts.get(path))) return { value: '' };
  if (field.schema.nullable) return { value: null };
  return isRequired && isContainerType(expected.type) && !expected.awaitsPick ? blankOf(expected) : undefined;
}

/** A person emptied the field. */
export const clear: Operation = (field, start) => {
  const { path, value, parent, step } = field;
  if (value === undefined) return { state: start };
  const state = unmarkSupplied(start, [path]);
  const expected = field.schemaSet.resolve(undefined, () => field.picks.get(path));
  if (parent && typeof step === 'number' && step < parent.schema.tupleLength) return clearInTuple(field, parent, state);
  const isMember = parent !== undefined && !field.isRow;
  return { state: write(state, path, isMember ? emptiedMember(field, expected, state) : blankOf(expected)) };
};

/** The shift that forgets all that the form remembers at and below these paths. */
export function forgetting(paths: readonly Path[]): Shift {
  const gone = new PathMap(paths.map((path) => [path, true]));
  return (path) => (gone.get(path) || path.some((_, length) => gone.get(path.slice(0, length))) ? undefined : path);
}

/** Takes out a key. */
export const removeKey: Operation = ({ path, value }, state) => ({
  state: value === undefined ? state : write(state, path, undefined),
  shift: forgetting([path]),
});

/** Takes out several keys at once. It is made at the root. */
export const removeKeys =
  (paths: Path[]): Operation =>
  (_, state) => ({
    state: writeAll(
      state,
      paths.map((path) => [path, undefined]),
    ),
    shift: forgetting(paths),
    entered: paths,
    supplied: [],
  });

/** Takes a whole group, list or branch back: to `null` where that is allowed, and else out of the record. */
export const clearWhole: Operation = (field, state) => {
  const blank = field.isRow || !field.parent ? blankOf(field.schemaSet.resolve(undefined)) : undefined;
  return {
    state: write(state, field.path, field.schema.nullable ? { value: null } : blank),
    shift: forgetting([field.path]),
    rowEvents: Array.isArray(field.value) ? [{ name: 'deleteAllRows', value: field.value }] : [],
  };
};

export const renameKey =
  (to: string): Operation =>
  (field, state) => {
    const group = field.parent as RecordField;
    const shift = shiftWithin(group.path, (step) => (step === field.step ? to : step));
    const entered = [[...group.path, to]];
    if (field.value === undefined) return { state, shift, entered };
    return {
      state: write(state, group.path, { value: renamed(group.value, field.step as string, to) }),
      shift,
      entered,
    };
  };
