/** Which rows of a list are open. */

import type { RecordField } from '../record/field.js';
import type { Json } from '../source/json.js';
import { weightOf } from './weight.js';

/** A list of more rows than this is long. */
const MOST_OPEN_ROWS = 5;
/** A list of several rows with more fields than this in all is large. */
const MOST_OPEN_FIELDS = 20;
/** A single row has no neighbour to make room for, so it has to be much larger. */
const MOST_FIELDS_OF_ONLY_ROW = 60;

/** Whether the rows of a list start folded. */
export function isLongOrLarge(list: RecordField): boolean {
  const count = Array.isArray(list.value) ? list.value.length : 0;
  if (count > MOST_OPEN_ROWS) return true;
  let fields = 0;
  for (let index = 0; index < count; index++) {
    const { schema, schemaSet, value } = list.child(index);
    fields += Math.max(schema.keys.size, weightOf(schemaSet, value));
  }
  return fields > (count > 1 ? MOST_OPEN_FIELDS : MOST_FIELDS_OF_ONLY_ROW);
}

/**
 * For each row, the index that it had before, or nothing if it is new. A row that only moved is the same object, also
 * after an undo. The others were edited, and are paired in order with those that are gone.
 */
export function formerIndexes(former: readonly Json[], rows: readonly Json[]): (number | undefined)[] {
  const unclaimed = new Map(former.map((row, index) => [row, index]));
  const matches = rows.map((row) => {
    const index = unclaimed.get(row);
    unclaimed.delete(row);
    return index;
  });
  const claimed = new Set(matches);
  const gone = [...former.keys()].filter((index) => !claimed.has(index)).values();
  return matches.map((index) => index ?? gone.next().value);
}
