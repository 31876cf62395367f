/** Makes supplied and fixed values follow the schema, when an edit has changed a branch or a condition. */

import { reaches } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import { exactAt, type ExactValue } from '../source/exact-value.js';
import { equal, isObject, type Json } from '../source/json.js';
import type { Path } from '../source/path.js';
import { startingMember } from './defaults.js';
import { applies, dependenciesOf } from './dependencies.js';
import type { RecordField } from './field.js';
import { isConfirmed, isSupplied, supply } from './origins.js';
import { copyOf, fixedValue, isGenerated, usableDefault } from './presets.js';
import type { RecordState } from './state.js';
import type { Write } from './write.js';

/** Whether the fields at or below a path, or their schemas, can depend on the record. */
export const canVary = reaches((node) => Boolean(node.conditions ?? node.unions) || dependenciesOf(node).length > 0);

const dependsOnRoot = reaches((node) => dependenciesOf(node).some(([path]) => path.startsWith('root.')));
const varyingKeysBySchema = new WeakMap<ResolvedSchema, string[]>();

function varyingKeys(schema: ResolvedSchema): string[] {
  const keys = varyingKeysBySchema.get(schema) ?? [...schema.keys].filter((key) => canVary(schema.child(key)));
  varyingKeysBySchema.set(schema, keys);
  return keys;
}

/** A branch may give a default for its whole group. It counts for the branches that it lies in. */
function defaultFromGroup({ parent, step }: RecordField): ExactValue | undefined {
  const { schema } = parent as RecordField;
  const indexes = ({ resolvedUnions }: ResolvedSchema): string => resolvedUnions.map(({ index }) => index).join();
  for (const part of schema.parts) {
    const preset = schema.originOf(part) ? part.keywords.default : undefined;
    if (isObject(preset) && indexes(schema.schemaSet.resolve(preset)) === indexes(schema))
      return exactAt(preset, step as string);
  }
  return undefined;
}

/** The default or the fixed value that a member of a group has, as the group now stands. */
function presetOf(field: RecordField): ExactValue | undefined {
  const schema = field.schemaSet.resolve(undefined);
  return fixedValue(schema) ?? defaultFromGroup(field) ?? usableDefault(schema);
}

function startOf(field: RecordField): ExactValue | undefined {
  const fromGroup = fixedValue(field.schemaSet.resolve(undefined)) ? undefined : defaultFromGroup(field);
  return fromGroup ? copyOf(fromGroup) : startingMember((field.parent as RecordField).schema, field.step as string);
}

/**
 * Whether a value is the form's to replace: it was supplied, or it was stored and is just what would have been.
 * @deferred
 */
export function followsSchema(state: RecordState, field: RecordField): boolean {
  if (isSupplied(state, field)) return true;
  return !isConfirmed(state, field) && equal(field.value, presetOf(field)?.value);
}

/** A read-only field with a fixed value has no room for a person's own. @deferred */
export function isLockedToFixed(field: RecordField): boolean {
  const schema = field.schemaSet.resolve(undefined);
  return schema.readOnly && fixedValue(schema) !== undefined;
}

/**
 * Compares the record before and after an edit, and collects what the form must supply, replace and take back.
 * @deferred
 */
class Follower {
  readonly writes: Write[] = [];
  /** The person's values that a fixed one has taken the place of. */
  readonly displaced: [Path, ExactValue][] = [];

  constructor(private readonly state: RecordState) {}

  visit(before: RecordField, after: RecordField): void {
    const isSameSchema = before.schemaSet === after.schemaSet;
    if (isSameSchema && !canVary(after.schemaSet)) return;
    if (Array.isArray(before.value) && Array.isArray(after.value)) return this.#visitRows(before, after);
    if (isObject(after.value) && !after.schema.choices) this.#visitGroup(before, after);
  }

  #visitRows(before: RecordField, after: RecordField): void {
    const formerRows = before.value as Json[];
    const rows = after.value as Json[];
    const visitsAll = before.schema !== after.schema || dependsOnRoot(after.schemaSet);
    if (!visitsAll && formerRows === rows) return;
    for (const [index, row] of rows.entries()) {
      const formerRow = formerRows[index];
      if (formerRow !== undefined && (visitsAll || row !== formerRow))
        this.visit(before.child(index), after.child(index));
    }
  }

  #visitGroup(before: RecordField, after: RecordField): void {
    const isSameSchema = before.schema === after.schema;
    const keys = isSameSchema ? varyingKeys(after.schema) : after.schema.keys;
    for (const key of keys) this.#visitMember(before.child(key), after.child(key));
    for (const key of after.extraKeys) this.visit(before.child(key), after.child(key));
  }

  #visitMember(before: RecordField, after: RecordField): void {
    // What the edit itself wrote is left as it is.
    if (before.value !== after.value) return this.visit(before, after);
    if (!applies(after)) return;
    const isRevealed = !before.isDeclared || !applies(before);
    const isChanged = isRevealed || before.schemaSet !== after.schemaSet || before.isRequired !== after.isRequired;
    if (!isChanged) {
      if (dependsOnRoot(after.schemaSet)) this.visit(before, after);
    } else if (after.value === undefined) {
      this.#fillAbsent(before, after, isRevealed);
    } else {
      this.#updatePresent(before, after);
    }
  }

  #fillAbsent(before: RecordField, after: RecordField, isRevealed: boolean): void {
    const preset = presetOf(after);
    const isFixed = fixedValue(after.schema) !== undefined;
    if (isConfirmed(this.state, after) && !isFixed) return;
    // A field that was there all along, and empty, takes no default that it had before.
    const isNewPreset = !equal(preset?.value, presetOf(before)?.value);
    const needsEmptyStart = after.isRequired && !before.isRequired && !preset;
    if (!isRevealed && !isNewPreset && !needsEmptyStart && !(isFixed && after.isRequired)) return;
    const start = startOf(after);
    if (start) this.writes.push([after.path, start]);
  }

  #updatePresent(before: RecordField, after: RecordField): void {
    const { state } = this;
    const preset = presetOf(after);
    const hasOtherPreset = !equal(preset?.value, presetOf(before)?.value);
    const isGroup = isObject(after.value) && !after.schema.choices;
    const isOurs = isSupplied(state, after);
    const isDropped = isOurs && before.isRequired && !after.isRequired;
    const follows = hasOtherPreset ? followsSchema(state, before) : isDropped || (isOurs && !isGroup);
    if (follows && !isGenerated(after.schema)) {
      // An optional fixed value has no start, but takes the place of another.
      const fixed = hasOtherPreset ? fixedValue(after.schemaSet.resolve(undefined)) : undefined;
      const start = startOf(after) ?? (fixed && copyOf(fixed));
      if (!equal(start?.value, after.value)) this.writes.push([after.path, start]);
    } else if (hasOtherPreset && isLockedToFixed(after) && !equal(after.value, preset?.value)) {
      this.displaced.push([after.path, after.exact as ExactValue]);
      this.writes.push([after.path, startOf(after)]);
    } else {
      this.visit(before, after);
    }
  }
}

/** `before` and `after` are the roots of two states, with their rows at the same indexes. `state` is the later one. */
export function followSchema(state: RecordState, before: RecordField, after: RecordField): RecordState {
  if (before.schemaSet === after.schemaSet && !canVary(after.schemaSet)) return state;
  const follower = new Follower(state);
  follower.visit(before, after);
  if (!follower.writes.length) return state;
  return { ...supply(state, follower.writes), setAside: state.setAside.withAll(follower.displaced) };
}
