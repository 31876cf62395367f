/** Edits that leave the old value as it was, and share with it all that they do not touch. */
import { isObject, type Container, type Json } from '../source/json.js';
import type { Path } from '../source/path.js';
import {
  cellAt,
  cellsOf,
  entriesOf,
  hasSpelling,
  listFrom,
  objectFrom,
  putCell,
  shallowCopy,
  type Cell,
} from '../source/spelling.js';

/** Sets several paths, and copies each container on the way once. What is missing on the way is made. */
export function withCells(root: Cell, changes: Iterable<readonly [Path, Cell | undefined]>): Cell {
  const copies = new Set<Container>();
  const apply = (current: Cell | undefined, path: Path, depth: number, cell: Cell | undefined): Cell | undefined => {
    const step = path[depth];
    if (step === undefined) return cell;
    const value = current?.value;
    const isRightKind = typeof step === 'number' ? Array.isArray(value) : isObject(value);
    if (!isRightKind && !cell) return current;
    let container = (isRightKind ? value : typeof step === 'number' ? [] : {}) as Container;
    if (!copies.has(container)) copies.add((container = shallowCopy(container)));
    const member = apply(cellAt(container, step), path, depth + 1, cell);
    // A later row of a tuple can be filled in before an earlier one.
    while (member && Array.isArray(container) && container.length < (step as number)) container.push(null);
    if (member) putCell(container, step, member);
    else if (!Array.isArray(container)) Reflect.deleteProperty(container, step);
    return { value: container };
  };
  let result = root;
  for (const [path, cell] of changes) result = apply(result, path, 0, cell) ?? { value: null };
  return result;
}

export function spliced(list: Json | undefined, start: number, count: number, rows: readonly Cell[]): Json[] {
  const old = Array.isArray(list) ? list : [];
  if (hasSpelling(old) || rows.some((row) => row.digits !== undefined)) {
    const cells = cellsOf(old);
    return listFrom([...cells.slice(0, start), ...rows, ...cells.slice(start + count)]);
  }
  return old.slice(0, start).concat(
    rows.map((row) => row.value),
    old.slice(start + count),
  );
}

export function renamed(object: Json | undefined, from: string, to: string): Json {
  return objectFrom(
    isObject(object) ? entriesOf(object).map(([key, cell]) => [key === from ? to : key, cell] as const) : [],
  );
}
