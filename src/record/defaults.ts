import type { Pins, Slot } from '../schema/outline.js';
import { reaches } from '../schema/reach.js';
import type { Shape } from '../schema/shape.js';
import { ALL_TYPES } from '../schema/types.js';
import { discriminatorsOf, isNullOnly } from '../schema/union.js';
import { copyJson } from '../source/copy.js';
import { isObject, type JsonObject } from '../source/json.js';
import { MAX_DEPTH, MAX_STARTING_VALUES } from '../source/limits.js';
import { cellAt, putCell, shallowCopy, type Cell } from '../source/spelling.js';

const hasDefaults = reaches((node) => node.keywords.default !== undefined);

/** The default of a field, unless it is `""` or the field rejects it. */
export function usableDefault(shape: Shape): Cell | undefined {
  const part = shape.parts.find(({ keywords }) => keywords.default !== undefined);
  const cell = part && cellAt(part.keywords, 'default');
  return cell && cell.value !== '' && shape.slot.fits(cell.value) ? cell : undefined;
}

/** What an empty row holds, as a row cannot be absent. */
export function blankOf(shape: Shape): Cell {
  if (shape.type === 'object' || shape.type === 'array') return { value: shape.type === 'object' ? {} : [] };
  if (shape.nullable) return { value: null };
  if (shape.isCheckbox) return { value: false };
  return { value: shape.type === 'string' ? '' : null };
}

/** Pins the first branch of each union that has none picked. */
export function withFirstBranches(slot: Slot, pins: Pins | undefined): Pins | undefined {
  const open = slot.shapeOf(undefined, () => pins).forks.find((fork) => fork.index < 0);
  return open
    ? withFirstBranches(
        slot,
        new Map(pins).set(
          open.union,
          open.union.branches.findIndex((branch) => !isNullOnly(branch)),
        ),
      )
    : pins;
}

class Starter {
  #budget = MAX_STARTING_VALUES;
  #defaultsTaken = 0;
  readonly #open = new Set<Slot>();

  start(slot: Slot, isRequired: boolean, picked?: Pins): Cell | undefined {
    if (
      this.#budget-- <= 0 ||
      this.#open.has(slot) ||
      this.#open.size >= MAX_DEPTH / 2 ||
      !(isRequired || hasDefaults(slot))
    )
      return undefined;
    const pins = isRequired ? withFirstBranches(slot, picked) : picked;
    const shape = slot.shapeOf(undefined, () => pins);
    const preset = usableDefault(shape);
    // A default of the whole field must not undo the branch or type that a person just picked.
    const given =
      preset && (!picked || slot.shapeOf(preset.value) === shape)
        ? { ...copyJson(preset.value), digits: preset.digits }
        : undefined;
    if (given) this.#defaultsTaken++;
    if (given ? isObject(given.value) : shape.type === 'object' && !shape.choices)
      return this.#group(slot, given, isRequired, given ? picked : pins, picked !== undefined);
    if (given || !isRequired) return given;
    if (shape.choices?.length === 1 && (picked || shape.get('const') !== undefined))
      return copyJson(shape.choices[0]?.value);
    if (shape.type === 'null') return { value: null };
    return shape.type === 'array' || shape.isCheckbox ? { value: shape.isCheckbox ? false : [] } : undefined;
  }

  #group(
    slot: Slot,
    given: Cell | undefined,
    isRequired: boolean,
    pins: Pins | undefined,
    isPicked: boolean,
  ): Cell | undefined {
    const takenBefore = this.#defaultsTaken;
    const tried = new Set<string>();
    let group = (given?.value ?? {}) as JsonObject;
    this.#open.add(slot);
    // A default can meet a condition, which brings in more fields.
    for (let triedBefore = -1; tried.size > triedBefore;) {
      triedBefore = tried.size;
      const shape = slot.shapeOf(given || Object.keys(group).length ? group : undefined, () => pins);
      const fixed = new Map(
        pins
          ? shape.forks.flatMap(({ union, index }) => union.branches.slice(index, index + 1).flatMap(discriminatorsOf))
          : [],
      );
      group = shallowCopy(group);
      for (const key of shape.keys) {
        if (tried.has(key) || Object.hasOwn(group, key)) continue;
        tried.add(key);
        const discriminator = fixed.has(key) ? copyJson(fixed.get(key)) : undefined;
        const cell =
          (isPicked && discriminator) || (this.start(shape.child(key), shape.required.has(key)) ?? discriminator);
        if (cell) putCell(group, key, cell);
      }
    }
    this.#open.delete(slot);
    if (given) return slot.fits(group) ? { value: group } : given;
    if (isRequired || (this.#defaultsTaken > takenBefore && slot.fits(group))) return { value: group };
    this.#defaultsTaken = takenBefore;
    return undefined;
  }
}

/** What a new record, row or branch starts with. A field with nothing to start from stays absent. */
export function startingValue(slot: Slot, pins?: Pins): Cell | undefined {
  return new Starter().start(slot, true, pins);
}

export function newRow(slot: Slot): Cell {
  return startingValue(slot) ?? blankOf(slot.shapeOf(undefined));
}

/** Under a schema that allows anything, a record is still a group of fields. */
export function newRecord(slot: Slot): Cell {
  return startingValue(slot) ?? (slot.shapeOf(undefined).types === ALL_TYPES ? { value: {} } : newRow(slot));
}
