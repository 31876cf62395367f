/** Changes to a schema's value. Each makes a new container, which remembers the one that it was made from. */
import { entriesOf, exactItemsOf, listFrom, objectFrom, type ExactValue } from '../source/exact-value.js';
import { isContainer, isObject, own, type Container, type Json, type JsonObject } from '../source/json.js';
import type { Path, Step } from '../source/path.js';

export type Entry = readonly [key: string, exact: ExactValue];

const origins = new WeakMap<Container, Container>();

/** The container of the file that this one was made from, so that it can keep that one's layout wherever it moves. */
export function originalOf<T extends Container>(container: T): T {
  return (origins.get(container) ?? container) as T;
}

function madeFrom<T extends Container>(origin: T, container: T): T {
  origins.set(container, originalOf(origin));
  return container;
}

export function withEntries(object: JsonObject, entries: readonly Entry[]): JsonObject {
  return madeFrom(object, objectFrom(entries));
}

/** A key keeps its place, and a new one goes last. With no value, it is removed. */
export function withExact(object: JsonObject, key: string, exact: ExactValue | undefined): JsonObject {
  const entries = new Map(entriesOf(object));
  const former = entries.get(key);
  if (former?.value === exact?.value && former?.digits === exact?.digits) return object;
  if (exact) entries.set(key, exact);
  else entries.delete(key);
  return withEntries(object, [...entries]);
}

export function withMembers(object: JsonObject, members: Record<string, Json | undefined>): JsonObject {
  let changed = object;
  for (const [key, value] of Object.entries(members)) {
    if (own(changed, key) !== value) changed = withExact(changed, key, value === undefined ? undefined : { value });
  }
  return changed;
}

export function withKeyRenamed(object: JsonObject, from: string, to: string): JsonObject {
  return withEntries(
    object,
    entriesOf(object).map(([key, exact]) => [key === from ? to : key, exact]),
  );
}

function withMember(container: Container, step: Step, value: Json): Container {
  if (!Array.isArray(container)) return withExact(container, String(step), { value });
  return madeFrom(container, listFrom(exactItemsOf(container).with(Number(step), { value })));
}

/** The root, with another value at a path whose parent exists. */
export function withValueAt(root: Json, path: Path, change: (value: Json | undefined) => Json): Json {
  const [step, ...rest] = path;
  if (step === undefined) return change(root);
  const member = own(root, step);
  const changed = rest.length ? withValueAt(member as Json, rest, change) : change(member);
  return changed === member || !isContainer(root) ? root : withMember(root, step, changed);
}

/** The same for an object. One that is missing, or is the schema `true`, starts as an empty one. */
export function withObjectAt(root: JsonObject, path: Path, change: (object: JsonObject) => JsonObject): JsonObject {
  return withValueAt(root, path, (value) => change(isObject(value) ? value : {})) as JsonObject;
}

/** An empty object or list is left out, as draft-04 refuses an empty `required`. */
export function unlessEmpty<T extends Container>(container: T): T | undefined {
  return Object.keys(container).length ? container : undefined;
}
