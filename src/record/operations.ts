/** A person's edits. Each takes the place to edit and the state that it is in, and gives the next state. */
import { isContainerType } from '../schema/types.js';
import { copyJson } from '../source/copy.js';
import type { ExactValue } from '../source/exact-value.js';
import { isObject, type Json } from '../source/json.js';
import { startsWith, type Path } from '../source/path.js';
import { templateOf } from './computed.js';
import { blankOf } from './defaults.js';
import { renamed, spliced, withValues } from './edit.js';
import type { RecordField } from './field.js';
import { shiftWithin, type Shift } from './path-map.js';
import type { RecordState } from './state.js';

export interface Outcome {
  state: RecordState;
  /** Given when rows or keys moved or went. */
  shift?: Shift;
  /** The paths that the person wrote or emptied, if the rest of what the operation wrote was supplied. */
  entered?: Path[];
}

export type Operation = (field: RecordField, state: RecordState) => Outcome;

export function write(state: RecordState, path: Path, exact: ExactValue | undefined): RecordState {
  return { ...state, exact: withValues(state.exact, [[path, exact]]) };
}

export const set =
  (exact: ExactValue): Operation =>
  (field, state) => ({ state: write(state, field.path, exact) });

/** Whether a group holds nothing that a person gave, apart from one member. */
function isEmptyWithout(group: RecordField, member: RecordField): boolean {
  return (
    isObject(group.value) &&
    Object.keys(group.value).every((key) => key === member.step || templateOf(group.child(key).schema) !== undefined)
  );
}

/** Takes a key out, and with it each optional group that held nothing else. */
function withoutKey(field: RecordField, state: RecordState): RecordState {
  let gone = field;
  while (gone.parent?.isDeclared && !gone.parent.isRequired && isEmptyWithout(gone.parent, gone)) gone = gone.parent;
  return write(state, gone.path, undefined);
}

/** A tuple's places are always drawn, so the empty ones at its end need not be stored. */
function clearInTuple(field: RecordField, tuple: RecordField, state: RecordState): Outcome {
  const rows = tuple.value as Json[];
  const isLast = field.step === rows.length - 1;
  if (!isLast || field.schema.nullable) return { state: write(state, field.path, blankOf(field.schema)) };
  const kept =
    rows
      .slice(0, -1)
      .findLastIndex((row, index) => (row !== null && row !== '') || tuple.child(index).schemaSet.fits(row)) + 1;
  return kept
    ? { state: write(state, tuple.path, { value: spliced(rows, kept, rows.length, []) }) }
    : clear(tuple, state);
}

/** A person emptied the field. */
export const clear: Operation = (field, state) => {
  const { schema, path, value } = field;
  if (value === undefined) return { state };
  const expected = field.schemaSet.resolve(undefined, () => field.picks.get(path));
  if (field.isRow && field.parent && (field.step as number) < field.parent.schema.tupleLength)
    return clearInTuple(field, field.parent, state);
  if (field.isRow || !field.parent) return { state: write(state, path, blankOf(expected)) };
  if (schema.nullable) return { state: write(state, path, { value: null }) };
  const isKept = field.isRequired && isContainerType(expected.type);
  return { state: isKept ? write(state, path, blankOf(expected)) : withoutKey(field, state) };
};

/** Takes out a key, with all that the form remembers below it. */
export const removeKey: Operation = (field, state) => ({
  state: field.value === undefined ? state : withoutKey(field, state),
  shift: (path) => (startsWith(path, field.path) ? undefined : path),
});

export const renameKey =
  (to: string): Operation =>
  (field, state) => {
    const group = field.parent as RecordField;
    const next =
      field.value === undefined
        ? state
        : write(state, group.path, { value: renamed(group.value, field.step as string, to) });
    return { state: next, shift: shiftWithin(group.path, (step) => (step === field.step ? to : step)) };
  };

export const spliceRows =
  (start: number, count: number, rows: readonly ExactValue[]): Operation =>
  (list, state) => {
    const value = spliced(list.value, start, count, rows);
    const goes = !value.length && list.isDeclared && !list.isRequired;
    return {
      state: goes ? clear(list, state).state : write(state, list.path, { value }),
      shift: shiftWithin(list.path, (step) => {
        const index = step as number;
        if (index < start) return index;
        return index < start + count ? undefined : index - count + rows.length;
      }),
    };
  };

export const copyRow =
  (index: number): Operation =>
  (list, state) => {
    const row = list.child(index).exact as ExactValue;
    return spliceRows(index + 1, 0, [{ ...copyJson(row.value), digits: row.digits }])(list, state);
  };

export const moveRow =
  (from: number, to: number): Operation =>
  (list, state) => ({
    state: write(state, list.path, {
      value: spliced(spliced(list.value, from, 1, []), to, 0, [list.child(from).exact as ExactValue]),
    }),
    shift: shiftWithin(list.path, (step) => {
      const index = step as number;
      if (index === from) return to;
      return index - Number(index > from && index <= to) + Number(index < from && index >= to);
    }),
  });
