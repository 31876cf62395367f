import { startsWith, toPointer, type Path, type Step } from '../source/path.js';

/** Where a path is after rows or keys have moved; nothing if it is gone. */
export type Shift = (path: Path) => Path | undefined;

/** The shift that gives each member of the container at `parent` a new step. @deferred */
export function shiftWithin(parent: Path, stepAfter: (step: Step) => Step | undefined): Shift {
  return (path) => {
    const before = path[parent.length];
    if (before === undefined || !startsWith(path, parent)) return path;
    const after = stepAfter(before);
    return after === undefined ? undefined : [...parent, after, ...path.slice(parent.length + 1)];
  };
}

/** An immutable map by path, whose entries can follow their fields when rows move. */
export class PathMap<T> {
  readonly #entries = new Map<string, readonly [Path, T]>();

  constructor(entries: Iterable<readonly [Path, T]> = []) {
    for (const entry of entries) this.#entries.set(toPointer(entry[0]), entry);
  }

  get size(): number {
    return this.#entries.size;
  }

  get(path: Path): T | undefined {
    return this.#entries.size ? this.#entries.get(toPointer(path))?.[1] : undefined;
  }

  entries(): (readonly [Path, T])[] {
    return [...this.#entries.values()];
  }

  with(path: Path, value: T): PathMap<T> {
    return this.withAll([[path, value]]);
  }

  without(path: Path): PathMap<T> {
    return this.withAll([[path, undefined]]);
  }

  /** Sets entries, and removes those whose value is `undefined`. It is the same map if that changes nothing. */
  withAll(changes: readonly (readonly [Path, T | undefined])[]): PathMap<T> {
    if (changes.every(([path, value]) => this.get(path) === value)) return this;
    const copy = new PathMap<T>();
    for (const [pointer, entry] of this.#entries) copy.#entries.set(pointer, entry);
    for (const [path, value] of changes) {
      if (value === undefined) copy.#entries.delete(toPointer(path));
      else copy.#entries.set(toPointer(path), [path, value]);
    }
    return copy;
  }

  shifted(shift: Shift): PathMap<T> {
    const moved = this.entries().flatMap(([path, value]) => {
      const after = shift(path);
      return after ? [[after, value] as const] : [];
    });
    return new PathMap(moved);
  }
}
