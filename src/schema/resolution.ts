import { isObject, own, type Json } from '../source/json.js';
import { branchFor, hasTypeOf } from './best-branch.js';
import { evaluateCondition } from './conditions.js';
import type { Condition, Fits, SchemaNode, SchemaType, Union } from './node.js';
import { UNANSWERED, type Picks } from './picks.js';
import { withAlternatives } from './reach.js';
import { ALL_TYPES, impliedType, intersectTypes, isForbidden, possibleTypes, statedTypes } from './types.js';
import { isAskable, isBranchFor, namedNodes, roleOf, type UnionRole } from './union-role.js';
import { discriminatingKeys, isNullOnly, mentionedKeys, styleOf } from './union.js';

/** A union of several branches, as it stands for one value. */
export interface ResolvedUnion {
  union: Union;
  /** The branch that is shown, or `UNANSWERED`. */
  index: number;
  role: UnionRole;
}

/** An `if` that holds only because the field that it tests is empty. Its `then` waits for that field. */
export interface WaitingCondition {
  key: string;
  then: SchemaNode;
}

/** Which subschemas apply to one value. */
export interface Resolution {
  /** Spells out each branch and outcome taken. It is empty if there was nothing to decide. */
  key: string;
  /** The subschemas that apply, outermost first. */
  parts: SchemaNode[];
  /** How each part came to apply. One that always does is not listed. */
  origins: ReadonlyMap<SchemaNode, PartOrigin>;
  resolvedUnions: ResolvedUnion[];
  waitingConditions: WaitingCondition[];
  /** The keys that some branch requires, where the branches do no more than that. */
  alternativeKeys: string[];
  /** The branches and outcomes that do not apply. */
  inactive: SchemaNode[];
  /** The types on offer. `null` is left out where emptying the field gives it. */
  types: readonly SchemaType[];
}

/** Through a condition, through a branch, or through a branch whose empty input is shown before any is picked. */
export type PartOrigin = 'condition' | 'branch' | 'unpicked';

export interface ResolveOptions {
  fits: Fits;
  picks(): Picks | undefined;
  /** Kept by the caller for one set of nodes, as a role is slow to work out. */
  roles: Map<string, UnionRole>;
}

/** Follows nodes into the branches and outcomes that apply to one value. */
class Resolver {
  readonly #parts = new Set<SchemaNode>();
  readonly #origins = new Map<SchemaNode, PartOrigin>();
  readonly #resolvedUnions: ResolvedUnion[] = [];
  readonly #waitingConditions: WaitingCondition[] = [];
  readonly #alternativeKeys: string[] = [];
  readonly #inactive: SchemaNode[] = [];
  #key = '';

  constructor(
    private readonly value: Json | undefined,
    private readonly options: ResolveOptions,
  ) {}

  resolve(nodes: readonly SchemaNode[]): Resolution {
    this.#add(nodes, undefined);
    const parts = [...this.#parts];
    return {
      key: this.#key,
      parts,
      origins: this.#origins,
      resolvedUnions: this.#resolvedUnions,
      waitingConditions: this.#waitingConditions,
      alternativeKeys: this.#alternativeKeys,
      inactive: this.#inactive,
      types: offeredTypes(parts),
    };
  }

  #add(nodes: readonly SchemaNode[], origin: PartOrigin | undefined): void {
    const newParts: SchemaNode[] = [];
    // All of them go in before any branch or outcome, to keep the outermost first.
    for (const part of nodes.flatMap((node) => node.conjuncts)) {
      if (this.#parts.has(part)) continue;
      this.#parts.add(part);
      newParts.push(part);
      if (origin) this.#origins.set(part, origin);
    }
    for (const part of newParts) {
      for (const union of part.unions ?? []) this.#addUnion(union, origin);
      for (const condition of part.conditions ?? []) this.#addCondition(condition, origin);
    }
  }

  #addUnion(union: Union, origin: PartOrigin | undefined): void {
    const style = styleOf(union);
    if (style === 'constants') return;
    if (style === 'single')
      return this.#add(
        union.branches.filter((branch) => !isNullOnly(branch)),
        origin,
      );
    const role = style === 'rules' ? undefined : this.#roleOf(union);
    if (!role || role.kind === 'limits') {
      this.#alternativeKeys.push(...union.branches.flatMap((branch) => [...mentionedKeys(branch)]));
      return;
    }
    const answer = this.#answerOf(union, role);
    const index = answer === UNANSWERED && role.kind === 'picker' ? this.#branchToShow(union) : answer;
    this.#key += `${answer},`;
    this.#resolvedUnions.push({ union, index, role });
    const isUnpicked = answer === UNANSWERED || origin === 'unpicked';
    for (const [position, branch] of union.branches.entries()) {
      if (position === index) this.#add([branch], isUnpicked ? 'unpicked' : 'branch');
      else this.#inactive.push(branch);
    }
  }

  #roleOf(union: Union): UnionRole {
    const { roles, fits } = this.options;
    // The decisions so far fix the parts around the union, so they name its role too.
    this.#key += '|';
    const pickers = (): Union[] =>
      this.#resolvedUnions.filter(({ role }) => role.kind === 'picker').map((known) => known.union);
    const role = roles.get(this.#key) ?? roleOf(union, [...this.#parts], pickers(), fits);
    roles.set(this.#key, role);
    return role;
  }

  /** The branch that the person, or the value, has settled on. */
  #answerOf(union: Union, role: UnionRole): number {
    const { value } = this;
    const { fits, picks } = this.options;
    if (role.kind === 'twin') {
      const earlier = this.#resolvedUnions.find((known) => known.union === role.of) as ResolvedUnion;
      return role.indexes[earlier.index] ?? UNANSWERED;
    }
    if (role.kind === 'decided') {
      const answer = own(value, role.key);
      const index =
        answer === undefined
          ? UNANSWERED
          : union.branches.findIndex((branch) => isBranchFor(branch, role.key, answer, fits));
      if (index !== UNANSWERED || !this.#holdsStoredFieldsOf(union.branches)) return index;
      return branchFor(union, value as Json, fits);
    }
    if (Array.isArray(value) && 'list' in role && role.list !== undefined) return role.list;
    if (role.kind === 'byType') {
      const isTelling =
        value !== undefined && value !== null && union.branches.some((branch) => hasTypeOf(branch, value));
      return isTelling ? branchFor(union, value, fits) : union.branches.findIndex((branch) => !isNullOnly(branch));
    }
    const picked = picks()?.branches?.get(union);
    if (value === undefined || value === null || picked === UNANSWERED) return picked ?? UNANSWERED;
    return picked !== undefined || this.#tellsBranch(union, value) ? branchFor(union, value, fits, picked) : UNANSWERED;
  }

  /** A group that holds nothing but the fields which all branches share has answered nothing. */
  #tellsBranch(union: Union, value: Json): boolean {
    if (!isObject(value)) return true;
    const keys = Object.keys(value);
    const parts = withAlternatives(union.branches);
    const isRequired = (key: string): boolean => parts.some((part) => part.required?.includes(key));
    // A key that no branch describes may be left over from an outer branch, and on its way out of the record.
    const isDescribed = (key: string): boolean => parts.some((part) => part.nodesAt(key).some((node) => !node.never));
    const isTelling = (key: string): boolean => {
      if (isRequired(key) || discriminatingKeys(union).has(key)) return true;
      return !namedNodes(this.#parts, key).length && isDescribed(key);
    };
    return keys.some(isTelling) || union.branches.filter((branch) => hasTypeOf(branch, value)).length < 2;
  }

  /** While nothing is picked, the empty input of a plain first branch is shown. A group's fields would mislead. */
  #branchToShow(union: Union): number {
    const first = union.branches.findIndex((branch) => !isNullOnly(branch));
    const branch = union.branches[first] as SchemaNode;
    const type = possibleTypes(branch)?.[0] ?? impliedType(branch.conjuncts);
    return type === 'object' || isObject(this.value) ? UNANSWERED : first;
  }

  /** A stored record may have the fields of a branch or a `then` without the field that decides it. They are shown. */
  #holdsStoredFieldsOf(nodes: readonly SchemaNode[]): boolean {
    const { value } = this;
    if (!isObject(value) || this.options.picks()?.isAsked) return false;
    const isTheirs = (key: string): boolean => Object.hasOwn(value, key) && !namedNodes(this.#parts, key).length;
    return nodes.some((node) => [...mentionedKeys(node)].some(isTheirs));
  }

  #addCondition(condition: Condition, origin: PartOrigin | undefined): void {
    // An absent group is drawn as an empty one.
    const { isMet, active, inactive } = evaluateCondition(condition, this.value ?? {}, this.options.fits);
    if (inactive) this.#inactive.push(inactive);
    const key = isMet && active ? this.#awaitedKey(condition) : undefined;
    if (active && key !== undefined && !this.#holdsStoredFieldsOf([active])) {
      this.#key += `(${key})`;
      this.#waitingConditions.push({ key, then: active });
      this.#inactive.push(active);
      return;
    }
    this.#key += isMet ? 'y' : 'n';
    if (active) this.#add([active], origin ?? 'condition');
  }

  /** A field that an `if` tests, and that the person has yet to answer. */
  #awaitedKey({ when }: Condition): string | undefined {
    if (typeof when === 'string') return undefined;
    // An `if` that asks for a key to be absent, as `not` does, is answered by that.
    const tested = when.conjuncts
      .flatMap((part) => [...(part.properties ?? [])])
      .filter(([, node]) => !isForbidden(node));
    const isAwaited = ([key]: [string, SchemaNode]): boolean =>
      own(this.value, key) === undefined && isAskable(namedNodes(this.#parts, key));
    return tested.find(isAwaited)?.[0];
  }
}

function offeredTypes(parts: SchemaNode[]): readonly SchemaType[] {
  let types: SchemaType[] | undefined;
  for (const part of parts) types = intersectTypes(types, part.unions ? possibleTypes(part) : statedTypes(part));
  if (!types?.length) {
    const implied = impliedType(parts);
    return implied ? [implied] : ALL_TYPES;
  }
  if (types.length === 1) return types;
  // A number's input takes integers too.
  const redundant = types.includes('number') ? ['null', 'integer'] : ['null'];
  return types.filter((type) => !redundant.includes(type));
}

export function resolveNodes(
  nodes: readonly SchemaNode[],
  value: Json | undefined,
  options: ResolveOptions,
): Resolution {
  return new Resolver(value, options).resolve(nodes);
}
