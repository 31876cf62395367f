/** Reads and writes what the record's state remembers about a field with a lookup. */

import type { RecordField } from '../../record/field.js';
import { looksUntouched } from '../../record/groups.js';
import type { Outcome } from '../../record/operations.js';
import type { PairedValue, Pairing } from '../../record/pairing.js';
import type { RecordState } from '../../record/state.js';
import { equal, type Json } from '../../source/json.js';
import { locate } from './locate.js';
import { hasEntries, writeValues, type FillWrite } from './write-values.js';

/** A name with nothing that is known to belong with it. */
export function unpaired(name: Json | undefined): Pairing {
  return { name, current: name, filled: [], removed: [], doubted: [] };
}

/** The field's pairing, without the values that a person has changed since. */
export function pairingOf(state: RecordState, field: RecordField): Pairing {
  const pairing = state.pairings.get(field.path);
  if (!pairing) return unpaired(field.value);
  // An emptied field may hold `null` or `""`.
  const isCurrent = pairing.current === undefined ? looksUntouched(field) : equal(pairing.current, field.value);
  if (!isCurrent) return unpaired(field.value);
  const isUnchanged = ({ key, value }: PairedValue): boolean => equal(locate(field.parent, key)?.value, value);
  const isStillEmpty = ({ key }: PairedValue): boolean => {
    const target = locate(field.parent, key);
    return target !== undefined && !hasEntries(state, target);
  };
  return {
    ...pairing,
    filled: pairing.filled.filter(isUnchanged),
    removed: pairing.removed.filter(isStillEmpty),
    doubted: pairing.doubted.filter(isUnchanged),
  };
}

export function emptying(values: readonly PairedValue[]): FillWrite[] {
  return values.map(({ key }) => ({ key, value: undefined }));
}

/** The outcome of writing to the fields that `field` fills, with the pairing that holds from then on. */
export function withPairing(
  start: RecordState,
  field: RecordField,
  writes: readonly FillWrite[],
  pairing: Pairing,
): Outcome & { entered: NonNullable<Outcome['entered']> } {
  const { state, entered } = writeValues(start, field, writes);
  return { state: { ...state, pairings: state.pairings.with(field.path, pairing) }, entered };
}
