import { startsWith, toPointer, type Path, type Step } from '../source/path.js';

/** Where a path is after rows or keys have moved; nothing if it is gone. */
export type Shift = (path: Path) => Path | undefined;

/** The shift that gives each member of the container at `parent` a new step. */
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
  readonly #entries: ReadonlyMap<string, readonly [Path, T]>;

  constructor(entries: Iterable<readonly [Path, T]> = []) {
    this.#entries = new Map([...entries].map((entry) => [toPointer(entry[0]), entry]));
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
    return this.get(path) === value ? this : this.withAll([[path, value]]);
  }

  withAll(entries: (readonly [Path, T])[]): PathMap<T> {
    return new PathMap([...this.#entries.values(), ...entries]);
  }

  without(path: Path): PathMap<T> {
    const gone = this.#entries.get(toPointer(path));
    return gone ? new PathMap(this.entries().filter((entry) => entry !== gone)) : this;
  }

  shifted(shift: Shift): PathMap<T> {
    const moved = this.entries().flatMap(([path, value]) => {
      const after = shift(path);
      return after ? [[after, value] as const] : [];
    });
    return new PathMap(moved);
  }
}
