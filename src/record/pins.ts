import type { SchemaNode, SchemaType, Union } from '../schema/node.js';
import type { Pins } from '../schema/outline.js';
import type { Path, Step } from '../source/path.js';
import type { PathMap } from './path-map.js';
import { Place } from './place.js';

/** Holds the branches and types shown along a path, so that they do not change under a person's hands. */
export function pinnedAlong(place: Place): PathMap<Pins> {
  let { pins } = place;
  for (const { shape, path } of place.lineage()) {
    const shown: [Union | 'type', number | SchemaType][] = shape.forks
      .filter(({ index }) => index >= 0)
      .map(({ union, index }) => [union, index]);
    if (shape.types.length > 1) shown.push(['type', shape.type]);
    if (shown.some(([key, picked]) => pins.get(path)?.get(key) !== picked))
      pins = pins.with(path, new Map([...(pins.get(path) ?? []), ...shown]));
  }
  return pins;
}

function declares(branch: SchemaNode, step: Step): boolean {
  return branch.conjuncts.some(
    (part) =>
      part.nodesAt(step).some((node) => !node.never) ||
      part.unions?.some(({ branches }) => branches.some((inner) => declares(inner, step))),
  );
}

/** Pins the branches that have a field at this path, wherever the value on the way is absent. */
export function pinsLeadingTo(root: Place, path: Path): PathMap<Pins> {
  let { pins } = root;
  for (const [depth, step] of path.entries()) {
    const settled = new Set<Union>();
    for (;;) {
      const place = Place.root(root.slot, root.cell, pins).at(path.slice(0, depth));
      const { keys, forks } = place.shape;
      const fork = forks.find(({ union }) => !settled.has(union));
      if (place.value !== undefined || !fork || keys.has(`${step}`)) break;
      settled.add(fork.union);
      const index = fork.union.branches.findIndex((branch) => declares(branch, step));
      if (index >= 0) pins = pins.with(place.path, new Map(pins.get(place.path)).set(fork.union, index));
    }
  }
  return pins;
}
