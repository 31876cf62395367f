/** The fields of one group: their order, and which of them are required. */
import { DEPENDENCY_KEYWORDS } from '../lint/analysis/key-mentions.js';
import type { Profile } from '../lint/options.js';
import { entriesOf } from '../source/exact-value.js';
import { isObject, own, type Json, type JsonObject } from '../source/json.js';
import { orderedKeysOf, orderOf } from './field.js';
import { typeOfField } from './kinds.js';
import { unlessEmpty, withEntries, withExact, withMembers, withObjectAt } from './values.js';

const propertiesOf = ({ properties }: JsonObject): JsonObject => (isObject(properties) ? properties : {});
const hasOrder = (field: Json): boolean => typeof own(field, 'propertyOrder') === 'number';

export function withRequired(group: JsonObject, key: string, isRequired: boolean): JsonObject {
  const required = Array.isArray(group.required) ? group.required : [];
  if (required.includes(key) === isRequired) return group;
  return withMembers(group, {
    required: unlessEmpty(isRequired ? [...required, key] : required.filter((other) => other !== key)),
  });
}

/** A dependency on a field that is gone could never be met. */
function withoutDependenciesOn(group: JsonObject, key: string): JsonObject {
  let changed = group;
  for (const keyword of DEPENDENCY_KEYWORDS) {
    const dependencies = group[keyword];
    if (!isObject(dependencies)) continue;
    let kept = withExact(dependencies, key, undefined);
    for (const [other, needed] of Object.entries(kept)) {
      const keys = [needed].flat();
      if (!keys.includes(key)) continue;
      const others = unlessEmpty(keys.filter((name) => name !== key));
      kept = withExact(kept, other, others && { value: others });
    }
    if (kept !== dependencies) changed = withMembers(changed, { [keyword]: unlessEmpty(kept) });
  }
  return changed;
}

export function withoutField(group: JsonObject, key: string): JsonObject {
  const without = withMembers(group, { properties: withExact(propertiesOf(group), key, undefined) });
  return withoutDependenciesOn(withRequired(without, key, false), key);
}

/** A position for each key that keeps them in this order. As few as may be differ from the present ones. */
function positionsFor(keys: string[], group: JsonObject): number[] {
  const properties = propertiesOf(group);
  const before = orderedKeysOf(group);
  const firstMoved = keys.findIndex((key, index) => key !== before[index]);
  const isAppended = firstMoved === before.length;
  if (!isAppended && !Object.values(properties).some(hasOrder)) return keys.map((_, index) => index + 1);
  // The fields that were there trade their positions, and a new one takes the next after its neighbour's.
  const traded = before.map((key) => orderOf(properties[key]));
  const positions: number[] = [];
  let isSettled = false;
  for (const [index, key] of keys.entries()) {
    const isNew = !Object.hasOwn(properties, key);
    const present = isNew ? -Infinity : (traded.shift() as number);
    const previous = positions.at(-1) ?? Math.min(0, (traded[0] ?? 1) - 1, isNew ? 0 : present - 1);
    isSettled ||=
      index > firstMoved && present > previous && keys.slice(index).join() === before.slice(index - keys.length).join();
    positions.push(index < firstMoved || isSettled || present > previous ? present : previous + 1);
  }
  return positions;
}

/** Puts a field before the one with the key `before`, or else last. It may be in the group already. */
export function withFieldPlaced(
  group: JsonObject,
  [key, field]: [string, Json],
  before: string | undefined,
  profile: Profile,
): JsonObject {
  const properties = propertiesOf(group);
  const others = orderedKeysOf(group).filter((other) => other !== key);
  const keys = others.toSpliced(before === undefined ? others.length : others.indexOf(before), 0, key);
  const usesPositions = profile === 'hydroshare' || Object.values(properties).some(hasOrder) || !others.length;
  const entries = new Map(entriesOf(properties));
  if (!usesPositions) {
    entries.set(key, { value: isObject(field) ? withMembers(field, { propertyOrder: undefined }) : field });
    return withMembers(group, {
      properties: withEntries(
        properties,
        keys.map((one) => [one, entries.get(one) ?? { value: {} }]),
      ),
    });
  }
  const positions = positionsFor(keys, group);
  // With positions, the lines of the fields need not move.
  const written = [...entries];
  const neighbour = written.findIndex(([other]) => other === keys[keys.indexOf(key) - 1]);
  const withNew = entries.has(key)
    ? written
    : written.toSpliced(before === undefined ? written.length : neighbour + 1, 0, [key, { value: field }]);
  const positionByKey = new Map(keys.map((one, index) => [one, positions[index] as number]));
  const positioned = withNew.map(([one, exact]) => {
    const propertyOrder = positionByKey.get(one);
    const staysAsItIs = one !== key && propertyOrder === orderOf(exact.value);
    return [
      one,
      staysAsItIs || !isObject(exact.value) ? exact : { value: withMembers(exact.value, { propertyOrder }) },
    ] as const;
  });
  return withMembers(group, { properties: withEntries(properties, positioned) });
}

/** HydroShare's view fails on an empty list inside a group, which is how a required table with no rows is posted. */
export function withShowableTable(group: JsonObject, key: string): JsonObject {
  const field = own(group.properties, key);
  const isRequired = Array.isArray(group.required) && group.required.includes(key);
  if (!isRequired || typeOfField(field) !== 'array' || Number(own(field, 'minItems')) > 0) return group;
  return withObjectAt(group, ['properties', key], (table) => withMembers(table, { minItems: 1 }));
}
