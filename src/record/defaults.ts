/** What a new record, row, branch or field starts with. */

import type { Picks } from '../schema/picks.js';
import { reaches } from '../schema/reach.js';
import type { ResolvedUnion } from '../schema/resolution.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { SchemaSet } from '../schema/schema-tree.js';
import { ALL_TYPES, isContainerType } from '../schema/types.js';
import { discriminatingKeys, discriminatorsOf } from '../schema/union.js';
import { putExact, shallowCopy, type ExactValue } from '../source/exact-value.js';
import { isObject, type JsonObject } from '../source/json.js';
import { MAX_DEPTH, MAX_STARTING_VALUES } from '../source/limits.js';
import { copyOf, fixedValue, isGenerated, usableDefault, usableDefaults } from './presets.js';
import { randomUuid } from './uuid.js';

const canStartOptional = reaches(({ keywords }) => keywords.default !== undefined || keywords.format === 'uuid');

/** What an empty row holds, as a row cannot be absent. */
export function blankOf(schema: ResolvedSchema): ExactValue {
  // `{}` or `[]` would name one of the branches, unless all of them are groups.
  const namesABranch = schema.awaitsPick && (schema.types.length > 1 || schema.type === 'array');
  if (namesABranch && isContainerType(schema.type)) return { value: null };
  if (isContainerType(schema.type)) return { value: schema.type === 'object' ? {} : [] };
  if (schema.nullable) return { value: null };
  if (schema.isCheckbox) return { value: false };
  return { value: schema.type === 'string' ? '' : null };
}

/** Whether a default lies in the branches and the type that a person has picked. */
function agreesWith(picks: Picks, picked: ResolvedSchema, preset: ExactValue): boolean {
  const ofPreset = picked.schemaSet.resolve(preset.value);
  const isSameBranch = ({ union, index }: ResolvedUnion): boolean => (picks.branches?.get(union) ?? index) === index;
  return ofPreset.type === picked.type && ofPreset.resolvedUnions.every(isSameBranch);
}

/** The keys that the branches of a group are known by. They are filled in although they are optional. @deferred */
export function branchKeys({ resolvedUnions }: ResolvedSchema): string[] {
  return resolvedUnions.flatMap(({ union, index }) => {
    const branch = union.branches[index];
    return branch
      ? discriminatorsOf(branch)
          .map(([key]) => key)
          .filter((key) => discriminatingKeys(union).has(key))
      : [];
  });
}

class Starter {
  #budget = MAX_STARTING_VALUES;
  /** How many defaults have been taken that are not fixed. An optional group needs one to be worth starting. */
  #defaultsTaken = 0;
  readonly #open = new Set<SchemaSet>();

  start(schemaSet: SchemaSet, isRequired: boolean, picks?: Picks): ExactValue | undefined {
    this.#budget--;
    const isEndless = this.#budget < 0 || this.#open.has(schemaSet) || this.#open.size >= MAX_DEPTH / 2;
    if (isEndless || !(isRequired || canStartOptional(schemaSet))) return undefined;
    const schema = schemaSet.resolve(undefined, () => picks);
    if (schema.failure) return undefined;
    if (isGenerated(schema)) return { value: randomUuid() };
    const isGroup = schema.type === 'object' && !schema.choices;
    if (isGroup && !isRequired && schemaSet.tree.policy.defaults === 'required') return undefined;

    const preset = picks
      ? usableDefaults(schema).find((exact) => agreesWith(picks, schema, exact))
      : usableDefault(schema);
    if (preset) return this.#fromDefault(schema, copyOf(preset), picks);
    // What a read-only field lacks is the server's to give.
    const mustExist = isRequired && (!schema.readOnly || picks !== undefined);
    const mayBeNull = isRequired && !picks && !schema.readOnly && schema.nullable;
    const group = isGroup ? this.#startGroup(schema, mustExist && !mayBeNull, picks) : undefined;
    if (group || !isRequired) return group;
    const fixed = fixedValue(schema);
    if (fixed) return copyOf(fixed);
    return mayBeNull ? { value: null } : this.#emptyStart(schema, mustExist);
  }

  /** A group's member, as it starts. */
  startMember(group: ResolvedSchema, key: string): ExactValue | undefined {
    const member = group.child(key);
    const start = this.start(member, group.required.has(key));
    if (start || !group.resolvedUnions.length || !branchKeys(group).includes(key)) return start;
    const fixed = fixedValue(member.resolve(undefined));
    return fixed && copyOf(fixed);
  }

  #emptyStart(schema: ResolvedSchema, mustExist: boolean): ExactValue | undefined {
    if (!mustExist || schema.awaitsPick) return undefined;
    if (schema.type === 'null') return { value: null };
    if (schema.type === 'array' && !schema.choices) return { value: [] };
    return schema.isCheckbox ? { value: false } : undefined;
  }

  #fromDefault(schema: ResolvedSchema, preset: ExactValue, picks: Picks | undefined): ExactValue {
    if (!fixedValue(schema)) this.#defaultsTaken++;
    if (!isObject(preset.value) || schema.choices) return preset;
    const filled = this.#fill(schema.schemaSet, preset.value, picks);
    return schema.schemaSet.fits(filled) ? { value: filled } : preset;
  }

  #startGroup(schema: ResolvedSchema, mustExist: boolean, picks: Picks | undefined): ExactValue | undefined {
    // A group that is nothing but a choice of branches does not exist until one is picked.
    if (schema.awaitsPick && !picks && !schema.keys.size) return undefined;
    const takenBefore = this.#defaultsTaken;
    const group = this.#fill(schema.schemaSet, {}, picks);
    if (mustExist || (this.#defaultsTaken > takenBefore && schema.schemaSet.fits(group))) return { value: group };
    this.#defaultsTaken = takenBefore;
    return undefined;
  }

  /** Adds the starting values of the members that `given` lacks. */
  #fill(schemaSet: SchemaSet, given: JsonObject, picks: Picks | undefined): JsonObject {
    const seen = new Set<ResolvedSchema>();
    const started = new Map<string, { member: SchemaSet; isRequired: boolean }>();
    let group = given;
    this.#open.add(schemaSet);
    // A default can meet a condition, which brings in more fields, and other defaults for those that are there.
    for (
      let schema = schemaSet.resolve(group, () => picks);
      !seen.has(schema);
      schema = schemaSet.resolve(group, () => picks)
    ) {
      seen.add(schema);
      group = shallowCopy(group);
      for (const key of schema.keys) {
        const now = { member: schema.child(key), isRequired: schema.required.has(key) };
        const before = started.get(key);
        const isUnchanged = before?.member === now.member && before.isRequired === now.isRequired;
        if (isUnchanged || Object.hasOwn(given, key)) continue;
        started.set(key, now);
        const start = this.startMember(schema, key);
        if (start) putExact(group, key, start);
        else Reflect.deleteProperty(group, key);
      }
    }
    this.#open.delete(schemaSet);
    return group;
  }
}

/** What a required field or a picked branch starts with. A field with nothing to start from stays absent. */
export function startingValue(schemaSet: SchemaSet, picks?: Picks): ExactValue | undefined {
  return new Starter().start(schemaSet, true, picks);
}

/** What one member of a group starts with. */
export function startingMember(group: ResolvedSchema, key: string): ExactValue | undefined {
  return new Starter().startMember(group, key);
}

/** A row or a record cannot be absent, and a group there is not left as `null` either. */
function startingWhole(schemaSet: SchemaSet): ExactValue | undefined {
  const schema = schemaSet.resolve(undefined);
  const isGroup = isContainerType(schema.type) && !schema.awaitsPick && !usableDefault(schema);
  return startingValue(schemaSet, isGroup ? {} : undefined);
}

/** @deferred */
export function newRow(schemaSet: SchemaSet): ExactValue {
  return startingWhole(schemaSet) ?? blankOf(schemaSet.resolve(undefined));
}

export function newRecord(schemaSet: SchemaSet): ExactValue {
  const schema = schemaSet.resolve(undefined);
  // Under a schema that allows anything, a record is still a group of fields.
  return startingWhole(schemaSet) ?? (schema.types === ALL_TYPES ? { value: {} } : blankOf(schema));
}
