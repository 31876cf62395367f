import type { Slot } from '../schema/outline.js';
import { nodesBelow } from '../schema/reach.js';
import type { Shape } from '../schema/shape.js';
import { isContainer, own, type Container, type Json } from '../source/json.js';
import { isChildPath, valueAt, type Path, type Step } from '../source/path.js';
import { dependenciesOf } from './dependencies.js';
import type { Place } from './place.js';
import { resolveWatch, watchedPaths } from './watch.js';

/** Absent groups are searched this deep. Through `$ref` there may be no end of them. */
const MAX_ABSENT_DEPTH = 3;

interface Findings<T> {
  slot: Slot;
  /** The values outside the container that its fields were watching. */
  watched: (Json | undefined)[];
  results: readonly T[];
  /** Set where there are results, as they hold paths that a moved row outdates. */
  path: Path | undefined;
}

const NOTHING: readonly never[] = [];
const watchesBySlot = new WeakMap<Slot, string[][]>();

function watchesBelow(slot: Slot): string[][] {
  let watches = watchesBySlot.get(slot);
  if (!watches) {
    const paths = nodesBelow(slot).flatMap((node) => [
      ...watchedPaths(node.keywords.watch ?? node.keywords.vars).map(([, steps]) => steps.join('.')),
      ...dependenciesOf(node).flatMap(([path]) => (path.startsWith('root.') ? [path] : [])),
    ]);
    watchesBySlot.set(slot, (watches = [...new Set(paths)].map((path) => path.split('.'))));
  }
  return watches;
}

/**
 * Asks one question of every field in a record, drawn or not. A group or row that is unchanged since the last run,
 * and watches nothing that changed, gives its earlier answers: a keystroke then costs little at any size.
 */
export class Survey<T> {
  readonly #found = new WeakMap<Container, Findings<T>>();
  readonly #concernedKeys = new WeakMap<Shape, string[]>();

  constructor(
    /** Whether there can be an answer at a slot or below it. */
    private readonly concerns: (slot: Slot) => boolean,
    private readonly ask: (place: Place) => T | undefined,
  ) {}

  run(root: Place): readonly T[] {
    return this.concerns(root.slot) ? this.#visit(root) : NOTHING;
  }

  #steps(place: Place): Iterable<Step> {
    const { shape, value } = place;
    if (Array.isArray(value)) return shape.tupleLength || this.concerns(shape.child(0)) ? value.keys() : NOTHING;
    if (shape.type !== 'object' || (!isContainer(value) && (place.absentDepth > MAX_ABSENT_DEPTH || place.isRecursive)))
      return NOTHING;
    let keys = this.#concernedKeys.get(shape);
    if (!keys)
      this.#concernedKeys.set(shape, (keys = [...shape.keys].filter((key) => this.concerns(shape.child(key)))));
    return [...keys, ...place.extraKeys];
  }

  #visit(place: Place): readonly T[] {
    const answer = this.ask(place);
    const results: T[] = answer === undefined ? [] : [answer];
    let lastSlot: Slot | undefined;
    let watched: (Json | undefined)[] = [];
    for (const step of this.#steps(place)) {
      const slot = place.shape.child(step);
      if (slot !== lastSlot)
        watched = watchesBelow(slot).map((steps) => valueAt(place.root.value, resolveWatch(place, steps)));
      lastSlot = slot;
      for (const result of this.#visitMember(place, step, slot, watched)) results.push(result);
    }
    return results.length ? results : NOTHING;
  }

  #visitMember(parent: Place, step: Step, slot: Slot, watched: (Json | undefined)[]): readonly T[] {
    const value = own(parent.value, step);
    if (!isContainer(value)) return this.#visit(parent.child(step));
    const known = this.#found.get(value);
    const isCurrent = known?.slot === slot && known.watched.every((old, index) => old === watched[index]);
    if (isCurrent && (!known.path || isChildPath(known.path, parent.path, step))) return known.results;
    const place = parent.child(step);
    const results = this.#visit(place);
    this.#found.set(value, { slot, watched, results, path: results.length ? place.path : undefined });
    return results;
  }
}
