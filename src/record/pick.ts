import type { SchemaType, Union } from '../schema/node.js';
import type { Pins } from '../schema/outline.js';
import type { Shape } from '../schema/shape.js';
import { isContainerType, resemblesType } from '../schema/types.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { entriesOf, objectFrom, type Cell } from '../source/spelling.js';
import { asTyped } from './computed.js';
import { blankOf, startingValue, withFirstBranches } from './defaults.js';
import { write, type Operation } from './operations.js';
import { shiftWithin } from './path-map.js';
import type { Place } from './place.js';

function branchesAccept(shape: Shape, key: string, value: Json): boolean {
  const parts = shape.forks.flatMap(({ union, index }) => union.branches[index]?.conjuncts ?? []);
  return parts.every((part) => part.nodesAt(key).every((node) => shape.slot.outline.fits(node, value)));
}

/** Keeps the fields that both branches have, and keys that neither knows. The rest comes from `fresh`. */
function mergedGroup(group: JsonObject, from: Shape, to: Shape, fresh: JsonObject): Cell {
  const stays = (key: string, value: Json): boolean => {
    if (!to.keys.has(key)) return !from.keys.has(key) && !to.dormantKeys.has(key);
    return branchesAccept(to, key, value) || !Object.hasOwn(fresh, key);
  };
  const kept = new Set(Object.keys(group).filter((key) => stays(key, group[key] as Json)));
  const inOldOrder = entriesOf(group).filter(([key]) => kept.has(key) || Object.hasOwn(fresh, key));
  return { value: objectFrom([...inOldOrder, ...entriesOf(fresh).filter(([key]) => !kept.has(key))]) };
}

function carriedOver(place: Place, to: Shape, pins: Pins, former: Cell | undefined): Cell | undefined {
  const fresh = former ?? startingValue(place.slot, pins);
  const { value } = place;
  if (isObject(value) && isObject(fresh?.value)) return mergedGroup(value, place.shape, to, fresh.value);
  if (former || value === undefined || typeof value === 'object' || isContainerType(to.type) || to.choices)
    return fresh;
  const converted = asTyped(place.cell?.digits ?? String(value), to);
  return value !== '' && resemblesType(converted.value, to.type) ? converted : fresh;
}

/** Picks a branch of a union, or one of several types. What the path held is remembered for a change of mind. */
export const pick =
  (key: Union | 'type', picked: number | SchemaType): Operation =>
  (place, state) => {
    const { path, slot, shape, cell } = place;
    const held = state.pins.get(path);
    const wanted = new Map(held);
    wanted.delete('type');
    const pins = withFirstBranches(slot, wanted.set(key, picked)) as Pins;
    const to = slot.shapeOf(undefined, () => pins);

    const formerValues = new Map(state.formerValues.get(path));
    if (cell && shape.forks.every((fork) => fork.index >= 0))
      formerValues.set(
        slot.shapeOf(undefined, () => held),
        cell,
      );
    const next =
      carriedOver(place, to, pins, formerValues.get(to)) ?? (place.isRow || !place.parent ? blankOf(to) : undefined);
    return {
      state: {
        ...write(state, path, next),
        pins: state.pins.with(path, pins),
        formerValues: state.formerValues.with(path, formerValues),
      },
      shift: shiftWithin(path, () => undefined),
    };
  };
