/** What a hit would change, for a person to tick. */

import type { RecordField } from '../../record/field.js';
import { forgetting, type Operation } from '../../record/operations.js';
import type { RecordState } from '../../record/state.js';
import { equal, isContainer, isObject, type Json, type JsonObject } from '../../source/json.js';
import { samePath, type Path } from '../../source/path.js';
import { locate } from './locate.js';
import type { FillHint } from './operations.js';
import { pairingOf, unpaired, withPairing } from './pairings.js';
import { targetsOf, type Target } from './targets.js';
import { hasEntries } from './write-values.js';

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

/** Makes the ticked changes for the lookup at `path`. It is made at the root, since they may be anywhere. */
export const applyChanges =
  (path: Path, changes: readonly ProposedChange[]): Operation =>
  (root, state) => {
    const field = root.at(path);
    const untouched = pairingOf(state, field).filled.filter(({ key }) => !changes.some((change) => change.key === key));
    const brought = changes.flatMap(({ key, value, member }) =>
      value === undefined ? [] : { key, value, stays: member !== 'id' },
    );
    const outcome = withPairing(state, field, changes, {
      ...unpaired(field.value),
      filled: [...untouched, ...brought],
    });
    // What the form remembers of a list's former rows does not hold for the new ones.
    const lists = changes.filter((change) => isContainer(change.field.value)).map((change) => change.field.path);
    const forget = forgetting(lists);
    return { ...outcome, supplied: [], shift: (at) => (lists.some((list) => samePath(list, at)) ? at : forget(at)) };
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
