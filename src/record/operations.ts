/** A person's edits. Each takes the place to edit and the state that it is in, and gives the next state. */
import { isContainerType } from '../schema/types.js';
import { copyJson } from '../source/copy.js';
import { isObject, type Json } from '../source/json.js';
import { startsWith, type Path } from '../source/path.js';
import type { Cell } from '../source/spelling.js';
import { templateOf } from './computed.js';
import { blankOf } from './defaults.js';
import { renamed, spliced, withCells } from './edit.js';
import { shiftWithin, type Shift } from './path-map.js';
import type { Place } from './place.js';
import type { RecordState } from './state.js';

export interface Outcome {
  state: RecordState;
  /** Given when rows or keys moved or went. */
  shift?: Shift;
}

export type Operation = (place: Place, state: RecordState) => Outcome;

export function write(state: RecordState, path: Path, cell: Cell | undefined): RecordState {
  return { ...state, cell: withCells(state.cell, [[path, cell]]) };
}

export const set =
  (cell: Cell): Operation =>
  (place, state) => ({ state: write(state, place.path, cell) });

/** Whether a group holds nothing that a person gave, apart from one member. */
function isEmptyWithout(group: Place, member: Place): boolean {
  return (
    isObject(group.value) &&
    Object.keys(group.value).every((key) => key === member.step || templateOf(group.child(key).shape) !== undefined)
  );
}

/** Takes a key out, and with it each optional group that held nothing else. */
function withoutKey(place: Place, state: RecordState): RecordState {
  let gone = place;
  while (gone.parent?.isDeclared && !gone.parent.isRequired && isEmptyWithout(gone.parent, gone)) gone = gone.parent;
  return write(state, gone.path, undefined);
}

/** A tuple's places are always drawn, so the empty ones at its end need not be stored. */
function clearInTuple(place: Place, tuple: Place, state: RecordState): Outcome {
  const rows = tuple.value as Json[];
  const isLast = place.step === rows.length - 1;
  if (!isLast || place.shape.nullable) return { state: write(state, place.path, blankOf(place.shape)) };
  const kept =
    rows.slice(0, -1).findLastIndex((row, index) => (row !== null && row !== '') || tuple.child(index).slot.fits(row)) +
    1;
  return kept
    ? { state: write(state, tuple.path, { value: spliced(rows, kept, rows.length, []) }) }
    : clear(tuple, state);
}

/** A person emptied the field. */
export const clear: Operation = (place, state) => {
  const { shape, path, value } = place;
  if (value === undefined) return { state };
  const expected = place.slot.shapeOf(undefined, () => place.pins.get(path));
  if (place.isRow && place.parent && (place.step as number) < place.parent.shape.tupleLength)
    return clearInTuple(place, place.parent, state);
  if (place.isRow || !place.parent) return { state: write(state, path, blankOf(expected)) };
  if (shape.nullable) return { state: write(state, path, { value: null }) };
  const isKept = place.isRequired && isContainerType(expected.type);
  return { state: isKept ? write(state, path, blankOf(expected)) : withoutKey(place, state) };
};

/** Takes out a key, with all that the form remembers below it. */
export const removeKey: Operation = (place, state) => ({
  state: place.value === undefined ? state : withoutKey(place, state),
  shift: (path) => (startsWith(path, place.path) ? undefined : path),
});

export const renameKey =
  (to: string): Operation =>
  (place, state) => {
    const group = place.parent as Place;
    const next =
      place.value === undefined
        ? state
        : write(state, group.path, { value: renamed(group.value, place.step as string, to) });
    return { state: next, shift: shiftWithin(group.path, (step) => (step === place.step ? to : step)) };
  };

export const spliceRows =
  (start: number, count: number, rows: readonly Cell[]): Operation =>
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
    const row = list.child(index).cell as Cell;
    return spliceRows(index + 1, 0, [{ ...copyJson(row.value), digits: row.digits }])(list, state);
  };

export const moveRow =
  (from: number, to: number): Operation =>
  (list, state) => ({
    state: write(state, list.path, {
      value: spliced(spliced(list.value, from, 1, []), to, 0, [list.child(from).cell as Cell]),
    }),
    shift: shiftWithin(list.path, (step) => {
      const index = step as number;
      if (index === from) return to;
      return index - Number(index > from && index <= to) + Number(index < from && index >= to);
    }),
  });
