import type { Pins } from '../schema/outline.js';
import type { Path } from '../source/path.js';
import type { Cell } from '../source/spelling.js';
import { PathMap, type Shift } from './path-map.js';

/** A value that left the record when its field was hidden. */
export interface SetAside {
  cell: Cell;
  /** The keys that followed it, so that it returns to its own place. */
  before: string[];
}

/** The record at one moment, with what the form remembers about it. Never changed in place. */
export interface RecordState {
  cell: Cell;
  pins: PathMap<Pins>;
  setAside: PathMap<SetAside>;
  /** What a path held under each branch or type that a person has left. */
  formerValues: PathMap<ReadonlyMap<object, Cell>>;
  /** Where the edit that led to this state was made. */
  editedPath: Path;
}

export function stateOf(cell: Cell): RecordState {
  return { cell, pins: new PathMap(), setAside: new PathMap(), formerValues: new PathMap(), editedPath: [] };
}

export function shifted(state: RecordState, shift: Shift): RecordState {
  return {
    ...state,
    pins: state.pins.shifted(shift),
    setAside: state.setAside.shifted(shift),
    formerValues: state.formerValues.shifted(shift),
  };
}
