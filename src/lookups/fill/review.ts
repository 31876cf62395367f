/** What a hit would change, for a person to tick. */

import type { RecordField } from '../../record/field.js';
import { forgetting, type Operation } from '../../record/operations.js';
import type { Shift } from '../../record/path-map.js';
import { rootIn, type RecordState } from '../../record/state.js';
import { equal, isContainer, isObject, type Json, type JsonObject } from '../../source/json.js';
import { samePath, type Path } from '../../source/path.js';
import { locate } from './locate.js';
import { retype, type FillHint } from './operations.js';
import { pairingOf, unpaired, withPairing } from './pairings.js';
import { targetsOf, type Target } from './targets.js';
import { hasEntries, type Written } from './write-values.js';

export interface ProposedChange extends Target {
  /** Whether the field holds something that the person entered, or that the record was opened with. */
  replacesEntry: boolean;
}

/** The values that would differ, and the removal of those that the previous hit had and this one lacks. */
export function proposeChanges(
  state: RecordState,
  field: RecordField,
  hint: FillHint,
  hit: JsonObject,
): ProposedChange[] {
  const { filled } = pairingOf(state, field);
  const filledKeys = new Set(filled.map(({ key }) => key));
  const given = targetsOf(field, hint.fill ?? {}, hit).filter(({ value }) => value !== undefined);
  const stale = filled
    .filter(({ key }) => !given.some((target) => target.key === key))
    .map(({ key }) => ({ key, field: locate(field.parent, key) as RecordField, value: undefined, member: undefined }));
  return [...given, ...stale]
    .filter((target) => !equal(target.value, target.field.value))
    .map((target) => ({ ...target, replacesEntry: hasEntries(state, target.field) && !filledKeys.has(target.key) }));
}

/** A changed field may have a lookup of its own, whose identifier must not stay beside another name. */
function retypeLookups(start: RecordState, root: RecordField, changes: readonly ProposedChange[]): Written {
  let state = start;
  const entered: Path[] = [];
  for (const { field, value } of changes) {
    const { lookup } = field.schema.hints;
    if (!lookup?.fill || field.value === undefined) continue;
    const exact = value === undefined ? undefined : { value };
    const outcome = retype(exact, lookup)(rootIn(state, root).at(field.path), state);
    state = outcome.state;
    entered.push(...(outcome.entered ?? []));
  }
  return { state, entered };
}

/** What the form remembers of a list's former rows does not hold for the new ones. */
function forgettingRows(changes: readonly ProposedChange[]): Shift {
  const lists = changes.filter(({ field }) => isContainer(field.value)).map(({ field }) => field.path);
  const forget = forgetting(lists);
  return (path) => (lists.some((list) => samePath(list, path)) ? path : forget(path));
}

/** Makes the ticked changes for the lookup at `path`. It is made at the root, since they may be anywhere. */
export const applyChanges =
  (path: Path, changes: readonly ProposedChange[]): Operation =>
  (root, start) => {
    const field = root.at(path);
    const untouched = pairingOf(start, field).filled.filter(({ key }) => !changes.some((change) => change.key === key));
    const brought = changes.flatMap(({ key, value, member }) =>
      value === undefined ? [] : { key, value, stays: member !== 'id' },
    );
    const pairing = { ...unpaired(field.value), filled: [...untouched, ...brought] };
    const retyped = retypeLookups(start, root, changes);
    const { state, entered } = withPairing(retyped.state, field, changes, pairing);
    return { state, entered: [...retyped.entered, ...entered], supplied: [], shift: forgettingRows(changes) };
  };

/** A value as lines of text: one for each row of a list. */
export function linesOf(value: Json | undefined): string[] {
  const inline = (part: Json): string => {
    if (!isContainer(part)) return String(part ?? '');
    const texts = (isObject(part) ? Object.values(part) : part).map(inline);
    // A given name beside the whole name says nothing new.
    const isNew = (text: string, index: number): boolean =>
      !texts.slice(0, index).some((other) => other.includes(text));
    return texts.filter((text, index) => text && isNew(text, index)).join(' · ');
  };
  return (Array.isArray(value) ? value : [value ?? null]).map(inline).filter(Boolean);
}
