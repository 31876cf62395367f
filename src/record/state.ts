import type { Picks } from '../schema/schema-tree.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Path } from '../source/path.js';
import { PathMap, type Shift } from './path-map.js';

/** A value that left the record when its field was hidden. */
export interface SetAside {
  exact: ExactValue;
  /** The keys that followed it, so that it returns to its own place. */
  before: string[];
}

/** The record at one moment, with what the form remembers about it. Never changed in place. */
export interface RecordState {
  exact: ExactValue;
  picks: PathMap<Picks>;
  setAside: PathMap<SetAside>;
  /** What a path held under each branch or type that a person has left. */
  formerValues: PathMap<ReadonlyMap<object, ExactValue>>;
  /** Where the edit that led to this state was made. */
  editedPath: Path;
}

export function stateOf(exact: ExactValue): RecordState {
  return { exact, picks: new PathMap(), setAside: new PathMap(), formerValues: new PathMap(), editedPath: [] };
}

export function shifted(state: RecordState, shift: Shift): RecordState {
  return {
    ...state,
    picks: state.picks.shifted(shift),
    setAside: state.setAside.shifted(shift),
    formerValues: state.formerValues.shifted(shift),
  };
}
