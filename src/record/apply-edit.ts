import type { ExactValue } from '../source/exact-value.js';
import type { Json } from '../source/json.js';
import type { Path } from '../source/path.js';
import { newRow } from './defaults.js';
import { withValues } from './edit.js';
import type { RecordField } from './field.js';
import { canVary } from './follow.js';
import { beginGroups, dropEmptyGroups, looksUntouched } from './groups.js';
import type { Operation, Outcome, RowEvent } from './operations.js';
import { markEntered, markSupplied } from './origins.js';
import type { Shift } from './path-map.js';
import { picksAlong } from './held-picks.js';
import type { Settler } from './settle.js';
import { rootIn, shifted, type RecordState } from './state.js';

export interface AppliedEdit {
  state: RecordState;
  shift: Shift | undefined;
  rowEvents: RowEvent[] | undefined;
}

/** For each row of a list after an edit, the row that it was before; nothing for one that the edit added. @deferred */
function formerRowsOf(before: RecordField, after: RecordField, shift: Shift | undefined): (Json | undefined)[] {
  if (!shift || !Array.isArray(after.value)) return [];
  const formerRows: (Json | undefined)[] = after.value.map(() => undefined);
  for (const [index, row] of Array.isArray(before.value) ? before.value.entries() : []) {
    const newIndex = shift([...before.path, index])?.at(-1);
    if (typeof newIndex === 'number') formerRows[newIndex] = row;
  }
  return formerRows;
}

/**
 * The root before an edit of a list, made to have its rows at the indexes that they have after it. An added row that
 * the person has filled in, as by a paste, is compared with an empty new row.
 */
function alignedRoot(before: RecordField, after: RecordField, state: RecordState, outcome: Outcome): RecordField {
  const { shift, entered } = outcome;
  if (!shift || !Array.isArray(after.value) || !canVary(after.schemaSet)) return before.root;
  const orNew = (row: Json | undefined, index: number): Json => row ?? newRow(after.schema.child(index)).value;
  const rows = entered ? formerRowsOf(before, after, shift).map(orNew) : after.value;
  const exact = withValues(before.root.exact as ExactValue, [[after.path, { value: rows }]]);
  return rootIn({ ...state, exact }, before);
}

/** Where an operation has put values of the form's own. In a row that it added, those are all but the entered ones. */
function suppliedBy({ supplied, entered, shift }: Outcome, before: RecordField, after: RecordField): Path[] {
  if (supplied || !entered) return supplied ?? [];
  return formerRowsOf(before, after, shift).flatMap((row, index) =>
    row === undefined ? [[...after.path, index]] : [],
  );
}

/** Makes a person's edit, and all that follows from it. */
export function applyEdit(settler: Settler, start: RecordState, path: Path, operation: Operation): AppliedEdit {
  const formerRoot = settler.rootOf(start);
  const picked = { ...start, picks: picksAlong(formerRoot.at(path)), editedPath: path };
  const field = settler.rootOf(picked).at(path);
  const outcome = operation(field, picked);
  const { shift, rowEvents } = outcome;
  let state = shift ? shifted(outcome.state, shift) : outcome.state;

  const root = settler.rootOf(state);
  const edited = root.at(path);
  const enteredPaths = outcome.entered ?? [field.path];
  state = markSupplied(state, suppliedBy(outcome, field, edited));
  const entered = enteredPaths.map((enteredPath) => root.at(enteredPath));
  // A pick answers a question, but the values that come with it are the form's.
  if (!outcome.isPick) state = markEntered(state, entered);
  state = beginGroups(state, formerRoot, entered);

  const spared = settler.hiddenPaths(start).map((hidden) => shift?.(hidden) ?? hidden);
  state = settler.settle(state, alignedRoot(formerRoot.at(path), edited, state, outcome), spared);

  const settledRoot = settler.rootOf(state);
  const emptied = (outcome.isPick ? [] : enteredPaths)
    .map((enteredPath) => settledRoot.at(enteredPath))
    .filter(looksUntouched);
  const dropped = dropEmptyGroups(state, emptied);
  return { state: dropped === state ? state : settler.settle(dropped, settledRoot, spared), shift, rowEvents };
}
