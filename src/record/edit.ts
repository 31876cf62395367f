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
import type { Path, Step } from '../source/path.js';

/** Sets a member of a container that may be changed in place, or removes it. Rows are removed by `spliced` alone. */
function setMember(container: Container, step: Step, member: ExactValue | undefined): void {
  if (!member) {
    if (!Array.isArray(container)) Reflect.deleteProperty(container, step);
    return;
  }
  // A later row of a tuple can be filled in before an earlier one.
  while (Array.isArray(container) && container.length < (step as number)) container.push(null);
  putExact(container, step, member);
}

const emptyContainerFor = (step: Step): Container => (typeof step === 'number' ? [] : {});

/**
 * Sets several paths, or removes those whose value is `undefined`. Each container on the way is copied once, and
 * missing ones are created.
 */
export function withValues(root: ExactValue, changes: Iterable<readonly [Path, ExactValue | undefined]>): ExactValue {
  const copies = new Set<Container>();
  const copyOnce = (container: Container): Container => {
    if (copies.has(container)) return container;
    const copy = shallowCopy(container);
    copies.add(copy);
    return copy;
  };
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
    const hasNothingToRemove = !isRightKind && !exact;
    if (hasNothingToRemove) return current;

    const container = copyOnce(isRightKind ? (value as Container) : emptyContainerFor(step));
    const member = apply(exactAt(container, step), path, depth + 1, exact);
    setMember(container, step, member);
    return { value: container };
  };

  let result = root;
  for (const [path, exact] of changes) result = apply(result, path, 0, exact) ?? { value: null };
  return result;
}

/** A copy of a list in which `rows` replace the `count` rows from `start`. @deferred */
export function spliced(list: Json | undefined, start: number, count: number, rows: readonly ExactValue[]): Json[] {
  const old = Array.isArray(list) ? list : [];
  const hasDigits = hasSpelling(old) || rows.some((row) => row.digits !== undefined);
  if (hasDigits) {
    const items = exactItemsOf(old);
    return listFrom([...items.slice(0, start), ...rows, ...items.slice(start + count)]);
  }
  // Much faster for a long list.
  const values = rows.map((row) => row.value);
  return old.slice(0, start).concat(values, old.slice(start + count));
}

/** A copy of an object with one key renamed. The key keeps its position. */
export function renamed(object: Json | undefined, from: string, to: string): Json {
  const entries = isObject(object) ? entriesOf(object) : [];
  return objectFrom(entries.map(([key, exact]) => [key === from ? to : key, exact]));
}
