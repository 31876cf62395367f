import type { Json } from '../source/json.js';
import { evaluateCondition } from './conditions.js';
import type { Condition, Fits, SchemaNode, SchemaType, Union } from './node.js';
import { ALL_TYPES, impliedType, intersectTypes, possibleTypes, statedTypes } from './types.js';
import { branchFor, isNullOnly, styleOf } from './union.js';

/** A union that a person picks a branch of, and the index of the one shown; -1 for none yet. */
export interface ResolvedUnion {
  union: Union;
  index: number;
}

/** Which subschemas apply to one value. */
export interface Resolution {
  /** Spells out each branch and outcome taken. It is empty if there was nothing to decide. */
  key: string;
  /** The subschemas that apply, outermost first. */
  parts: SchemaNode[];
  /** Those of them that come from a picked branch. */
  branchParts: ReadonlySet<SchemaNode>;
  resolvedUnions: ResolvedUnion[];
  /** The branches and outcomes that do not apply. */
  inactive: SchemaNode[];
  /** The types on offer. `null` is left out where emptying the field gives it. */
  types: readonly SchemaType[];
}

/** The index of the branch that a person has picked, if any. */
type PickedBranch = (union: Union) => number | undefined;

/** Follows nodes into the branches and outcomes that apply to one value. */
class Resolver {
  readonly #parts = new Set<SchemaNode>();
  readonly #branchParts = new Set<SchemaNode>();
  readonly #resolvedUnions: ResolvedUnion[] = [];
  readonly #inactive: SchemaNode[] = [];
  #key = '';

  constructor(
    private readonly value: Json | undefined,
    private readonly fits: Fits,
    private readonly pickedBranch: PickedBranch,
  ) {}

  resolve(nodes: readonly SchemaNode[]): Resolution {
    for (const node of nodes) this.#add(node, false);
    const parts = [...this.#parts];
    return {
      key: this.#key,
      parts,
      branchParts: this.#branchParts,
      resolvedUnions: this.#resolvedUnions,
      inactive: this.#inactive,
      types: offeredTypes(parts),
    };
  }

  #add(node: SchemaNode, inBranch: boolean): void {
    const newParts = node.conjuncts.filter((part) => !this.#parts.has(part));
    // All of them go in before any branch or outcome, to keep the outermost first.
    for (const part of newParts) {
      this.#parts.add(part);
      if (inBranch) this.#branchParts.add(part);
    }
    for (const part of newParts) {
      for (const union of part.unions ?? []) this.#addUnion(union, inBranch);
      for (const condition of part.conditions ?? []) this.#addCondition(condition, inBranch);
    }
  }

  #addUnion(union: Union, inBranch: boolean): void {
    const style = styleOf(union);
    if (style === 'single') this.#add(union.branches.find((branch) => !isNullOnly(branch)) as SchemaNode, inBranch);
    if (style !== 'branches') return;
    const index = shownBranch(union, this.value, this.fits, this.pickedBranch(union));
    this.#key += `${index},`;
    this.#resolvedUnions.push({ union, index });
    for (const [position, branch] of union.branches.entries()) {
      if (position === index) this.#add(branch, true);
      else this.#inactive.push(branch);
    }
  }

  #addCondition(condition: Condition, inBranch: boolean): void {
    // An absent group is drawn as an empty one.
    const { isMet, active, inactive } = evaluateCondition(condition, this.value ?? {}, this.fits);
    this.#key += isMet ? 'y' : 'n';
    if (active) this.#add(active, inBranch);
    if (inactive) this.#inactive.push(inactive);
  }
}

/** -1 while no branch is chosen: a group's fields would otherwise seem to be the only ones on offer. */
function shownBranch(union: Union, value: Json | undefined, fits: Fits, picked: number | undefined): number {
  if (value !== undefined && value !== null) return branchFor(union, value, fits, picked);
  if (picked !== undefined) return picked;
  const first = union.branches.findIndex((branch) => !isNullOnly(branch));
  const branch = union.branches[first] as SchemaNode;
  const type = possibleTypes(branch)?.[0] ?? impliedType(branch.conjuncts);
  return type === 'object' ? -1 : first;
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
  fits: Fits,
  pickedBranch: PickedBranch,
): Resolution {
  return new Resolver(value, fits, pickedBranch).resolve(nodes);
}
