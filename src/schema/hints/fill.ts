/** The `fill` of a lookup hint: which fields a picked hit is written to. */

import type { Json } from '../../source/json.js';

/**
 * Where a field's value comes from:
 * - a member of the hit, by its name or by a path such as `authors/0/name`;
 * - `value`: a fixed value;
 * - `from` and `fill`: a group or a list in the hit, with a `fill` for the group or for each row.
 */
export type FillSource = string | { value: Json } | { from: string; fill: Fill };

/** By a sibling's key, or by a path such as `publisher/name`, `../year` or `/title`. */
export interface Fill {
  [target: string]: FillSource;
}
