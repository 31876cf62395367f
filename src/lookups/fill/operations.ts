/** A person's edits of a field with a lookup. Each is one operation, so it is one step of undo with all that follows. */

import { isIdentifier } from '../../present/identifiers.js';
import type { RecordField } from '../../record/field.js';
import { looksUntouched } from '../../record/groups.js';
import { clear, set, type Operation, type Outcome } from '../../record/operations.js';
import type { PairedValue, Pairing } from '../../record/pairing.js';
import type { RecordState } from '../../record/state.js';
import type { Fill } from '../../schema/hints/fill.js';
import type { ExactValue } from '../../source/exact-value.js';
import { equal, type Json, type JsonObject } from '../../source/json.js';
import { convert } from './convert.js';
import { emptying, pairingOf, unpaired, withPairing } from './pairings.js';
import { idAliasesOf, targetsOf, type Target } from './targets.js';
import { hasEntries, type FillWrite } from './write-values.js';

/** What filling needs of a lookup hint. */
export interface FillHint {
  service?: string;
  store?: 'label' | 'id';
  fill?: Fill;
}

/** A work's title or authors stand by themselves, unlike an organisation's country. */
export function describesWork({ service }: FillHint): boolean {
  return service === 'doi';
}

function storesId(field: RecordField, hint: FillHint): boolean {
  // Nobody wants a work's title in the field for its DOI.
  return hint.store ? hint.store === 'id' : describesWork(hint) && isIdentifier(field);
}

/** What the lookup's own field gets from a hit. */
export function ownValueOf(field: RecordField, hint: FillHint, hit: JsonObject): ExactValue {
  const isId = storesId(field, hint);
  const member = (isId ? hit.id : hit.label) ?? '';
  return { value: convert(member, field.schemaSet, isId ? idAliasesOf(hit) : []) ?? member };
}

function heldValues(targets: readonly Target[]): PairedValue[] {
  return targets.map(({ key, field }) => ({ key, value: field.value as Json }));
}

/** The values that identify what a field's text names, and the fixed ones that go with them. */
function identifiersBeside(state: RecordState, field: RecordField, hint: FillHint): PairedValue[] {
  const identifies = ({ member, field: target }: Target): boolean => {
    if (member === undefined || describesWork(hint)) return member === 'id';
    return member === 'id' || isIdentifier(target) || (member === 'label' && storesId(field, hint));
  };
  const targets = targetsOf(field, hint.fill ?? {}).filter((target) => hasEntries(state, target.field));
  if (looksUntouched(field) || !targets.some(identifies)) return [];
  return heldValues(targets.filter((target) => identifies(target) || target.member === undefined));
}

function isAmong(values: readonly { key: string }[], { key }: { key: string }): boolean {
  return values.some((other) => other.key === key);
}

/** The pairing once the text differs from the one that its values belong with. */
function parted(state: RecordState, field: RecordField, hint: FillHint, pairing: Pairing): Pairing {
  const removed = pairing.filled.filter(({ stays }) => !stays);
  const doubted = identifiersBeside(state, field, hint).filter((value) => !isAmong(removed, value));
  return { ...pairing, filled: pairing.filled.filter(({ stays }) => stays), removed, doubted };
}

function rejoined(pairing: Pairing, name: Json | undefined): Pairing {
  return { ...unpaired(name), filled: [...pairing.filled, ...pairing.removed] };
}

function withOwn(own: Outcome, field: RecordField, writes: readonly FillWrite[], pairing: Pairing): Outcome {
  const { state, entered } = withPairing(own.state, field, writes, pairing);
  return { state, entered: [field.path, ...entered] };
}

/** Stores a typed text. What came with the former text goes, and returns if that text does. */
export const retype =
  (exact: ExactValue | undefined, hint: FillHint): Operation =>
  (field, state) => {
    const own = (exact ? set(exact) : clear)(field, state);
    const current = exact?.value;
    if (!hint.fill || equal(current, field.value)) return own;
    const pairing = pairingOf(state, field);
    if (equal(current, pairing.name)) return withOwn(own, field, pairing.removed, rejoined(pairing, current));
    if (!equal(pairing.current, pairing.name)) return withOwn(own, field, [], { ...pairing, current });
    const next = parted(state, field, hint, pairing);
    return withOwn(own, field, emptying(next.removed), { ...next, current });
  };

/** Stores a hit in the field, and in all that it fills. */
export const pickHit =
  (hit: JsonObject, hint: FillHint): Operation =>
  (field, state) => {
    const exact = ownValueOf(field, hint, hit);
    const own = set(exact)(field, state);
    if (!hint.fill) return own;
    const before = pairingOf(state, field);
    const targets = targetsOf(field, hint.fill, hit);
    const given = targets.filter(({ value }) => value !== undefined);
    const stale = before.filled.filter((value) => !isAmong(given, value));

    // A value that the person had entered already does not become the pick's.
    const brought = given.filter(
      (target) => isAmong(before.filled, target) || !equal(target.field.value, target.value),
    );
    const filled = brought.map(({ key, value }) => ({ key, value: value as Json }));
    const hadOtherName = Boolean(before.name) && !equal(before.name, exact.value);
    const isLeftOver = (target: Target): boolean =>
      target.value === undefined && !isAmong(stale, target) && hasEntries(state, target.field);
    const doubted = hadOtherName ? heldValues(targets.filter(isLeftOver)) : [];
    return withOwn(own, field, [...emptying(stale), ...given], { ...unpaired(exact.value), filled, doubted });
  };

/** Puts back what a change of the text took out, and keeps what is in doubt. They belong with the text as it stands. */
export const keepPaired: Operation = (field, state) => {
  const pairing = pairingOf(state, field);
  return withPairing(state, field, pairing.removed, rejoined(pairing, field.value));
};

export const removeDoubted: Operation = (field, state) => {
  const pairing = pairingOf(state, field);
  return withPairing(state, field, emptying(pairing.doubted), { ...pairing, doubted: [] });
};
