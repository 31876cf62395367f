import type { Axis, PlaceKind } from '../../schema/hints/coordinates.js';
import type { Path } from '../../source/path.js';

/** A point or a box, and where its field keeps the numbers. */
export interface Place {
  kind: PlaceKind;
  storage: 'group' | 'list' | 'text';
  /** From the field to each number, in the order in which they are kept. In a text, its position among the numbers. */
  paths: ReadonlyMap<Axis, Path>;
  /** A hinted place shows its map at once. */
  isHinted: boolean;
  /** What tells it from another place in the same group, such as `start`. */
  name: string;
}
