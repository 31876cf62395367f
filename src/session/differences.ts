import { exactAt, keysOf, type ExactValue } from '../source/exact-value.js';
import { equal, isObject, own, type Container, type Json } from '../source/json.js';
import type { Path, Step } from '../source/path.js';

/** What a person's edit did to a value. */
export interface ValueChange<Value = Json | undefined> {
  before: Value;
  after: Value;
}

export interface Difference {
  path: Path;
  /** The page's value. */
  exact: ExactValue | undefined;
  /**
   * Where the person has made edits, the page's value is `stale` if it is an earlier one of theirs, and otherwise a
   * `conflict`. Elsewhere the page has `added` it, or `changed` or removed what was there.
   */
  kind: 'stale' | 'conflict' | 'added' | 'changed';
  /** Whether it is the value from before all those edits. */
  isOldest?: boolean;
}

/** The members to compare one by one. Lists of different lengths are compared whole, as their rows may have moved. */
function sharedSteps(a: Json | undefined, b: Json | undefined): Step[] | undefined {
  if (isObject(a) && isObject(b)) return [...new Set([...keysOf(a), ...keysOf(b)])];
  const areAlike = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  return areAlike ? [...a.keys()] : undefined;
}

/** Where the page's copy of a value differs from the current one, and why. */
export function differences(
  given: ExactValue | undefined,
  current: Json | undefined,
  allEdits: ValueChange[],
  path: Path = [],
): Difference[] {
  if (equal(given?.value, current)) return [];
  // An edit shares with the record before it all that it did not touch.
  const edits = allEdits.filter(({ before, after }) => before !== after);
  const steps = sharedSteps(given?.value, current);
  if (steps) {
    return steps.flatMap((step) => {
      const member = exactAt(given?.value as Container, step);
      const memberEdits = edits.map(({ before, after }) => ({ before: own(before, step), after: own(after, step) }));
      return differences(member, own(current, step), memberEdits, [...path, step]);
    });
  }
  if (!edits.length) return [{ path, exact: given, kind: current === undefined ? 'added' : 'changed' }];
  const age = edits.findIndex(({ before }) => equal(before, given?.value));
  return [{ path, exact: given, kind: age < 0 ? 'conflict' : 'stale', isOldest: age === 0 }];
}
