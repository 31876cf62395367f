/** Edits that leave the old value as it was, and share with it all that they do not touch. */
import {
  entriesOf,
  exactAt,
  exactItemsOf,
  hasSpelling,
  listFrom,
  objectFrom,
  putExact,
  shallowCopy,
  type ExactValue,
} from '../source/exact-value.js';
import { isObject, type Container, type Json } from '../source/json.js';
import type { Path } from '../source/path.js';

/** Sets several paths, and copies each container on the way once. What is missing on the way is made. */
export function withValues(root: ExactValue, changes: Iterable<readonly [Path, ExactValue | undefined]>): ExactValue {
  const copies = new Set<Container>();
  const apply = (
    current: ExactValue | undefined,
    path: Path,
    depth: number,
    exact: ExactValue | undefined,
  ): ExactValue | undefined => {
    const step = path[depth];
    if (step === undefined) return exact;
    const value = current?.value;
    const isRightKind = typeof step === 'number' ? Array.isArray(value) : isObject(value);
    if (!isRightKind && !exact) return current;
    let container = (isRightKind ? value : typeof step === 'number' ? [] : {}) as Container;
    if (!copies.has(container)) copies.add((container = shallowCopy(container)));
    const member = apply(exactAt(container, step), path, depth + 1, exact);
    // A later row of a tuple can be filled in before an earlier one.
    while (member && Array.isArray(container) && container.length < (step as number)) container.push(null);
    if (member) putExact(container, step, member);
    else if (!Array.isArray(container)) Reflect.deleteProperty(container, step);
    return { value: container };
  };
  let result = root;
  for (const [path, exact] of changes) result = apply(result, path, 0, exact) ?? { value: null };
  return result;
}

export function spliced(list: Json | undefined, start: number, count: number, rows: readonly ExactValue[]): Json[] {
  const old = Array.isArray(list) ? list : [];
  if (hasSpelling(old) || rows.some((row) => row.digits !== undefined)) {
    const items = exactItemsOf(old);
    return listFrom([...items.slice(0, start), ...rows, ...items.slice(start + count)]);
  }
  return old.slice(0, start).concat(
    rows.map((row) => row.value),
    old.slice(start + count),
  );
}

export function renamed(object: Json | undefined, from: string, to: string): Json {
  return objectFrom(
    isObject(object) ? entriesOf(object).map(([key, exact]) => [key === from ? to : key, exact] as const) : [],
  );
}
