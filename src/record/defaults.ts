import { reaches } from '../schema/reach.js';
import type { ResolvedSchema } from '../schema/resolved-schema.js';
import type { Picks, SchemaSet } from '../schema/schema-tree.js';
import { ALL_TYPES } from '../schema/types.js';
import { discriminatorsOf, isNullOnly } from '../schema/union.js';
import { copyJson } from '../source/copy.js';
import { exactAt, putExact, shallowCopy, type ExactValue } from '../source/exact-value.js';
import { isObject, type JsonObject } from '../source/json.js';
import { MAX_DEPTH, MAX_STARTING_VALUES } from '../source/limits.js';

const hasDefaults = reaches((node) => node.keywords.default !== undefined);

/** The default of a field, unless it is `""` or the field rejects it. */
export function usableDefault(schema: ResolvedSchema): ExactValue | undefined {
  const part = schema.parts.find(({ keywords }) => keywords.default !== undefined);
  const exact = part && exactAt(part.keywords, 'default');
  return exact && exact.value !== '' && schema.schemaSet.fits(exact.value) ? exact : undefined;
}

/** What an empty row holds, as a row cannot be absent. */
export function blankOf(schema: ResolvedSchema): ExactValue {
  if (schema.type === 'object' || schema.type === 'array') return { value: schema.type === 'object' ? {} : [] };
  if (schema.nullable) return { value: null };
  if (schema.isCheckbox) return { value: false };
  return { value: schema.type === 'string' ? '' : null };
}

/** Pins the first branch of each union that has none picked. */
export function withFirstBranches(schemaSet: SchemaSet, picks: Picks | undefined): Picks | undefined {
  const open = schemaSet
    .resolve(undefined, () => picks)
    .resolvedUnions.find((resolvedUnion) => resolvedUnion.index < 0);
  return open
    ? withFirstBranches(
        schemaSet,
        new Map(picks).set(
          open.union,
          open.union.branches.findIndex((branch) => !isNullOnly(branch)),
        ),
      )
    : picks;
}

class Starter {
  #budget = MAX_STARTING_VALUES;
  #defaultsTaken = 0;
  readonly #open = new Set<SchemaSet>();

  start(schemaSet: SchemaSet, isRequired: boolean, picked?: Picks): ExactValue | undefined {
    if (
      this.#budget-- <= 0 ||
      this.#open.has(schemaSet) ||
      this.#open.size >= MAX_DEPTH / 2 ||
      !(isRequired || hasDefaults(schemaSet))
    )
      return undefined;
    const picks = isRequired ? withFirstBranches(schemaSet, picked) : picked;
    const schema = schemaSet.resolve(undefined, () => picks);
    const preset = usableDefault(schema);
    // A default of the whole field must not undo the branch or type that a person just picked.
    const given =
      preset && (!picked || schemaSet.resolve(preset.value) === schema)
        ? { ...copyJson(preset.value), digits: preset.digits }
        : undefined;
    if (given) this.#defaultsTaken++;
    if (given ? isObject(given.value) : schema.type === 'object' && !schema.choices)
      return this.#group(schemaSet, given, isRequired, given ? picked : picks, picked !== undefined);
    if (given || !isRequired) return given;
    if (schema.choices?.length === 1 && (picked || schema.get('const') !== undefined))
      return copyJson(schema.choices[0]?.value);
    if (schema.type === 'null') return { value: null };
    return schema.type === 'array' || schema.isCheckbox ? { value: schema.isCheckbox ? false : [] } : undefined;
  }

  #group(
    schemaSet: SchemaSet,
    given: ExactValue | undefined,
    isRequired: boolean,
    picks: Picks | undefined,
    isPicked: boolean,
  ): ExactValue | undefined {
    const takenBefore = this.#defaultsTaken;
    const tried = new Set<string>();
    let group = (given?.value ?? {}) as JsonObject;
    this.#open.add(schemaSet);
    // A default can meet a condition, which brings in more fields.
    for (let triedBefore = -1; tried.size > triedBefore;) {
      triedBefore = tried.size;
      const schema = schemaSet.resolve(given || Object.keys(group).length ? group : undefined, () => picks);
      const fixed = new Map(
        picks
          ? schema.resolvedUnions.flatMap(({ union, index }) =>
              union.branches.slice(index, index + 1).flatMap(discriminatorsOf),
            )
          : [],
      );
      group = shallowCopy(group);
      for (const key of schema.keys) {
        if (tried.has(key) || Object.hasOwn(group, key)) continue;
        tried.add(key);
        const discriminator = fixed.has(key) ? copyJson(fixed.get(key)) : undefined;
        const exact =
          (isPicked && discriminator) || (this.start(schema.child(key), schema.required.has(key)) ?? discriminator);
        if (exact) putExact(group, key, exact);
      }
    }
    this.#open.delete(schemaSet);
    if (given) return schemaSet.fits(group) ? { value: group } : given;
    if (isRequired || (this.#defaultsTaken > takenBefore && schemaSet.fits(group))) return { value: group };
    this.#defaultsTaken = takenBefore;
    return undefined;
  }
}

/** What a new record, row or branch starts with. A field with nothing to start from stays absent. */
export function startingValue(schemaSet: SchemaSet, picks?: Picks): ExactValue | undefined {
  return new Starter().start(schemaSet, true, picks);
}

export function newRow(schemaSet: SchemaSet): ExactValue {
  return startingValue(schemaSet) ?? blankOf(schemaSet.resolve(undefined));
}

/** Under a schema that allows anything, a record is still a group of fields. */
export function newRecord(schemaSet: SchemaSet): ExactValue {
  return (
    startingValue(schemaSet) ?? (schemaSet.resolve(undefined).types === ALL_TYPES ? { value: {} } : newRow(schemaSet))
  );
}
