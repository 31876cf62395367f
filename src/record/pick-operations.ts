/** A person's pick of a branch, or of one of several types. */

import { contradictingKeys } from '../schema/best-branch.js';
import type { SchemaType, Union } from '../schema/node.js';
import { withBranch, type Picks } from '../schema/picks.js';
import { withAlternatives } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { isContainerType, resemblesType } from '../schema/types.js';
import { exactAt, shallowCopy, type ExactValue } from '../source/exact-value.js';
import { equal, isObject, own, type Json, type JsonObject } from '../source/json.js';
import { asTyped } from './computed.js';
import { blankOf, branchKeys, startingValue } from './defaults.js';
import type { RecordField } from './field.js';
import type { Operation, Outcome } from './operations.js';
import { isSupplied, supply, unmarkSupplied } from './origins.js';
import { shiftWithin } from './path-map.js';
import { usableDefault } from './presets.js';
import type { RecordState } from './state.js';
import { write } from './write.js';

/** The picks for a branch, in which each union that it holds has the answer of its default, or none. */
function withInnerBranches(field: RecordField, picks: Picks, fresh: ExactValue | undefined): Picks {
  if (!isObject(fresh?.value)) return picks;
  const { resolvedUnions } = field.schemaSet.resolve(fresh.value, () => picks);
  const pickers = resolvedUnions.filter(({ role }) => role.kind === 'picker');
  return pickers.reduce((all, { union, index }) => withBranch(all, union, index), picks);
}

/** The keys that name another branch get the picked one's values. The rest of the group follows once it is settled. */
function renameBranch(field: RecordField, state: RecordState, to: ResolvedSchema, fresh: JsonObject): RecordState {
  const { value, path, schemaSet } = field;
  const stale = to.resolvedUnions.flatMap(({ union, index }) => {
    const branch = union.branches[index];
    return branch ? contradictingKeys(union, branch, value as Json, schemaSet.tree.fits) : [];
  });
  const missing = branchKeys(to).filter((key) => own(value, key) === undefined);
  // A new object, so that its errors are explained anew for the branch.
  const copied = write(state, path, { value: shallowCopy(value as JsonObject) });
  return supply(
    copied,
    [...stale, ...missing].map((key) => [[...path, key], exactAt(fresh, key)]),
  );
}

/** A plain value as one of another plain type, such as "12" as 12, where nothing is lost by that. */
function converted({ value, exact }: RecordField, to: ResolvedSchema): ExactValue | undefined {
  const isPlain = value !== undefined && typeof value !== 'object' && value !== '';
  if (!isPlain || isContainerType(to.type) || to.choices) return undefined;
  const typed = asTyped(exact?.digits ?? String(value), to);
  return resemblesType(typed.value, to.type) ? typed : undefined;
}

/** Puts in a value of the picked kind. What the path held is remembered for a change of mind. */
function replaceValue(
  field: RecordField,
  start: RecordState,
  to: ResolvedSchema,
  fresh: ExactValue | undefined,
): Outcome {
  const { path, exact, schemaSet } = field;
  const formerValues = new Map(start.formerValues.get(path));
  const isTheirs =
    exact !== undefined &&
    exact.value !== null &&
    !isSupplied(start, field) &&
    !equal(exact.value, usableDefault(field.schema)?.value);
  const from = schemaSet.resolve(undefined, () => field.picks.get(path));
  if (isTheirs) formerValues.set(from, exact);
  else formerValues.delete(from);
  const theirs = formerValues.get(to) ?? (isTheirs ? converted(field, to) : undefined);
  const blank = field.isRow || !field.parent ? blankOf(to) : undefined;
  const state = write(unmarkSupplied(start, [path]), path, theirs ?? fresh ?? blank);
  return {
    state: { ...state, formerValues: state.formerValues.with(path, formerValues) },
    shift: shiftWithin(path, () => undefined),
    supplied: theirs ? [] : [path],
  };
}

function pickWith(field: RecordField, start: RecordState, wanted: Picks): Outcome {
  const { path, schemaSet, value } = field;
  const fresh = startingValue(schemaSet, wanted);
  const picks = withInnerBranches(field, { ...wanted, isPicked: true }, fresh);
  const to = schemaSet.resolve(undefined, () => picks);
  const state = { ...start, picks: start.picks.with(path, picks), begunGroups: start.begunGroups.without(path) };
  if (!isObject(value) || !isObject(fresh?.value)) return { ...replaceValue(field, state, to, fresh), isPick: true };
  return {
    state: renameBranch(field, state, to, fresh.value),
    shift: (unmoved) => unmoved,
    supplied: [],
    isPick: true,
  };
}

/** With `innerPick`, a branch of a union inside the picked one is picked in the same step. */
export const pickBranch =
  (union: Union, index: number, innerPick?: [Union, number]): Operation =>
  (field, state) => {
    const unions = field.schema.resolvedUnions.map((resolved) => resolved.union);
    const former = state.picks.get(field.path);
    // What was picked inside the branch that is being left does not hold for the new one.
    const inner = new Set(withAlternatives(union.branches).flatMap((part) => part.unions ?? []));
    const kept = [...(former?.branches ?? [])].filter(([other]) => unions.includes(other) && !inner.has(other));
    const branches = new Map(innerPick ? [...kept, innerPick] : kept);
    return pickWith(field, state, withBranch({ isAsked: former?.isAsked, branches }, union, index));
  };

export const pickType =
  (type: SchemaType): Operation =>
  (field, state) =>
    pickWith(field, state, { ...state.picks.get(field.path), type });
