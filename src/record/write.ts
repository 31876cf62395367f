import { exactAt, keysOf, objectFrom, type ExactValue } from '../source/exact-value.js';
import { isObject, own, type Json } from '../source/json.js';
import { valueAt, type Path } from '../source/path.js';
import { withValues } from './edit.js';
import { PathMap } from './path-map.js';
import type { RecordState } from './state.js';

/** A new value for a path, or with none its removal. */
export type Write = readonly [Path, ExactValue | undefined];

/** `keys`, with each of `others` put back before the key that followed it in `order`. */
function mergedOrder(keys: string[], others: string[], order: readonly string[]): string[] {
  const merged = [...keys];
  for (const key of others) {
    const followers = new Set(order.slice(order.indexOf(key) + 1));
    const next = merged.findIndex((candidate) => followers.has(candidate));
    merged.splice(next < 0 ? merged.length : next, 0, key);
  }
  return merged;
}

/** Notes the order of each group that is about to lose a key. */
function rememberOrders({ exact, keyOrders }: RecordState, writes: readonly Write[]): PathMap<readonly string[]> {
  const groups = new PathMap(writes.filter(([, value]) => !value).map(([path]) => [path.slice(0, -1), true]));
  const orders = groups.entries().flatMap(([path]): [Path, string[]][] => {
    const group = valueAt(exact.value, path);
    if (!isObject(group)) return [];
    const known = keyOrders.get(path) ?? [];
    const removedEarlier = known.filter((key) => !Object.hasOwn(group, key));
    return [[path, mergedOrder(keysOf(group), removedEarlier, known)]];
  });
  return keyOrders.withAll(orders);
}

/** The group with the keys that have just returned to it in their former positions; nothing if none has. */
function reordered(
  before: Json | undefined,
  after: Json | undefined,
  order: readonly string[],
): ExactValue | undefined {
  if (before === after || !isObject(after)) return undefined;
  const returned = order.filter((key) => Object.hasOwn(after, key) && own(before, key) === undefined);
  if (!returned.length) return undefined;
  const others = keysOf(after).filter((key) => !returned.includes(key));
  return {
    value: objectFrom(mergedOrder(others, returned, order).map((key) => [key, exactAt(after, key) as ExactValue])),
  };
}

/** Sets and removes values. A key that was removed earlier gets its position back. */
export function writeAll(state: RecordState, writes: readonly Write[]): RecordState {
  if (!writes.length) return state;
  const keyOrders = rememberOrders(state, writes);
  let exact = withValues(state.exact, writes);
  for (const [path, order] of state.keyOrders.entries()) {
    const group = reordered(valueAt(state.exact.value, path), valueAt(exact.value, path), order);
    if (group) exact = withValues(exact, [[path, group]]);
  }
  return { ...state, exact, keyOrders };
}

export function write(state: RecordState, path: Path, exact: ExactValue | undefined): RecordState {
  return writeAll(state, [[path, exact]]);
}
