import type { ExactValue } from '../source/exact-value.js';
import type { Path } from '../source/path.js';
import type { Operation } from './operations.js';
import { unmarkSupplied } from './origins.js';
import { writeAll } from './write.js';

/** Writes one value at many paths below the edited field, which is copied only once. */
export const setAll =
  (paths: Path[], exact: ExactValue): Operation =>
  (_field, state) => {
    const writes = paths.map((path) => [path, exact] as const);
    return { state: writeAll(unmarkSupplied(state, paths), writes), entered: paths };
  };
