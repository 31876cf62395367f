import { exactItemsOf } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import type { Operation } from './operations.js';
import { shiftWithin } from './path-map.js';
import { spliceRows } from './row-operations.js';

/** Takes the rows at these indexes out of a list, as one edit. */
export const withoutRows =
  (indexes: readonly number[]): Operation =>
  (list, state) => {
    const rows = exactItemsOf(list.value as Json[]);
    const dropped = new Set(indexes);
    const kept = rows.filter((_, index) => !dropped.has(index));
    const indexAfter = (index: number): number | undefined =>
      dropped.has(index) ? undefined : index - indexes.filter((other) => other < index).length;
    return {
      state: spliceRows(0, rows.length, kept)(list, state).state,
      shift: shiftWithin(list.path, (step) => indexAfter(step as number)),
    };
  };
