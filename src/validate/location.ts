import type { Json } from '../source/json.js';
import type { Step } from '../source/path.js';

/** Where the value being evaluated is in its record. */
export interface ValueLocation {
  root: Json;
  path: Step[];
  /** If not, `root` is a value whose place in a record is unknown, and nothing outside it can be read. */
  isInRecord: boolean;
  /**
   * The depth of the outermost value that a `$data` has started from; -1 for the record as such. A result holds
   * wherever its value moves, and can be cached, if nothing above that value was read.
   */
  outermostRead: number;
}
