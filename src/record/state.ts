import type { Picks } from '../schema/picks.js';
import type { ExactValue } from '../source/exact-value.js';
import type { Path } from '../source/path.js';
import { RecordField } from './field.js';
import type { Pairing } from './pairing.js';
import { PathMap, type Shift } from './path-map.js';

/**
 * Who put a value in the record. One with no origin is the person's: stored in the given record, or entered since.
 * - `supplied`: the form did, as a default, a fixed value or an empty start;
 * - `confirmed`: the person entered the very default, or emptied a field that has one. It must not follow the schema.
 */
export type Origin = 'supplied' | 'confirmed';

/** The record at one moment, with what the form remembers about it. Never changed in place. */
export interface RecordState {
  exact: ExactValue;
  picks: PathMap<Picks>;
  /** By the path of each plain value and each whole list. A group has none of its own. */
  origins: PathMap<Origin>;
  /** The groups that a person began by entering something, each with what stood there before. */
  begunGroups: PathMap<'absent' | 'null'>;
  /** The required fields that held `""` when the record was opened, and have been edited since. */
  emptyTexts: PathMap<true>;
  /** The order of a group's keys, with those that have been removed, so that each can return to its position. */
  keyOrders: PathMap<readonly string[]>;
  /** The person's values that left the record when their fields were hidden or became fixed. */
  setAside: PathMap<ExactValue>;
  /** What a path held under each branch or type that a person has left for one of another type. */
  formerValues: PathMap<ReadonlyMap<object, ExactValue>>;
  /** By the path of a field with a lookup. */
  pairings: PathMap<Pairing>;
  /** Where the edit that led to this state was made. */
  editedPath: Path;
}

export function stateOf(exact: ExactValue): RecordState {
  const none = new PathMap<never>();
  return {
    exact,
    picks: none,
    origins: none,
    begunGroups: none,
    emptyTexts: none,
    keyOrders: none,
    setAside: none,
    formerValues: none,
    pairings: none,
    editedPath: [],
  };
}

/** The state with all that it remembers moved to where the rows and keys now are. */
export function shifted(state: RecordState, shift: Shift): RecordState {
  return {
    ...state,
    picks: state.picks.shifted(shift),
    origins: state.origins.shifted(shift),
    begunGroups: state.begunGroups.shifted(shift),
    emptyTexts: state.emptyTexts.shifted(shift),
    keyOrders: state.keyOrders.shifted(shift),
    setAside: state.setAside.shifted(shift),
    formerValues: state.formerValues.shifted(shift),
    pairings: state.pairings.shifted(shift),
  };
}

/** The root field of a state, under the schema of a field from any state. */
export function rootIn(state: RecordState, { root }: RecordField): RecordField {
  return RecordField.root(root.schemaSet, state.exact, state.picks);
}
