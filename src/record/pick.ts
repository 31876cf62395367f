import type { SchemaType, Union } from '../schema/node.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { Picks } from '../schema/schema-tree.js';
import { isContainerType, resemblesType } from '../schema/types.js';
import { entriesOf, objectFrom, type ExactValue } from '../source/exact-value.js';
import { isObject, type Json, type JsonObject } from '../source/json.js';
import { asTyped } from './computed.js';
import { blankOf, startingValue, withFirstBranches } from './defaults.js';
import type { RecordField } from './field.js';
import { write, type Operation } from './operations.js';
import { shiftWithin } from './path-map.js';

function branchesAccept(schema: ResolvedSchema, key: string, value: Json): boolean {
  const parts = schema.resolvedUnions.flatMap(({ union, index }) => union.branches[index]?.conjuncts ?? []);
  return parts.every((part) => part.nodesAt(key).every((node) => schema.schemaSet.tree.fits(node, value)));
}

/** Keeps the fields that both branches have, and keys that neither knows. The rest comes from `fresh`. */
function mergedGroup(group: JsonObject, from: ResolvedSchema, to: ResolvedSchema, fresh: JsonObject): ExactValue {
  const stays = (key: string, value: Json): boolean => {
    if (!to.keys.has(key)) return !from.keys.has(key) && !to.dormantKeys.has(key);
    return branchesAccept(to, key, value) || !Object.hasOwn(fresh, key);
  };
  const kept = new Set(Object.keys(group).filter((key) => stays(key, group[key] as Json)));
  const inOldOrder = entriesOf(group).filter(([key]) => kept.has(key) || Object.hasOwn(fresh, key));
  return { value: objectFrom([...inOldOrder, ...entriesOf(fresh).filter(([key]) => !kept.has(key))]) };
}

function carriedOver(
  field: RecordField,
  to: ResolvedSchema,
  picks: Picks,
  former: ExactValue | undefined,
): ExactValue | undefined {
  const fresh = former ?? startingValue(field.schemaSet, picks);
  const { value } = field;
  if (isObject(value) && isObject(fresh?.value)) return mergedGroup(value, field.schema, to, fresh.value);
  if (former || value === undefined || typeof value === 'object' || isContainerType(to.type) || to.choices)
    return fresh;
  const converted = asTyped(field.exact?.digits ?? String(value), to);
  return value !== '' && resemblesType(converted.value, to.type) ? converted : fresh;
}

/** Picks a branch of a union, or one of several types. What the path held is remembered for a change of mind. */
export const pick =
  (key: Union | 'type', picked: number | SchemaType): Operation =>
  (field, state) => {
    const { path, schemaSet, schema, exact } = field;
    const held = state.picks.get(path);
    const wanted = new Map(held);
    wanted.delete('type');
    const picks = withFirstBranches(schemaSet, wanted.set(key, picked)) as Picks;
    const to = schemaSet.resolve(undefined, () => picks);

    const formerValues = new Map(state.formerValues.get(path));
    if (exact && schema.resolvedUnions.every((resolvedUnion) => resolvedUnion.index >= 0))
      formerValues.set(
        schemaSet.resolve(undefined, () => held),
        exact,
      );
    const next =
      carriedOver(field, to, picks, formerValues.get(to)) ?? (field.isRow || !field.parent ? blankOf(to) : undefined);
    return {
      state: {
        ...write(state, path, next),
        picks: state.picks.with(path, picks),
        formerValues: state.formerValues.with(path, formerValues),
      },
      shift: shiftWithin(path, () => undefined),
    };
  };
