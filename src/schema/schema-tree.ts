import { typeOf, type Json } from '../source/json.js';
import { evaluateCondition } from './conditions.js';
import type { Fits, SchemaNode, SchemaType, Union } from './node.js';
import { ResolvedSchema, type Resolution, type ResolvedUnion } from './resolved-schema.js';
import {
  ALL_TYPES,
  impliedType,
  intersectTypes,
  isContainerType,
  possibleTypes,
  resemblesType,
  statedTypes,
} from './types.js';
import { branchFor, isNullOnly, styleOf } from './union.js';

/** json-editor's options that change what a schema asks for. */
export interface Policy {
  required_by_default?: boolean | undefined;
  no_additional_properties?: boolean | undefined;
}

/** What a person has picked at one path: a branch of each union, and a type where there are several. */
export type Picks = ReadonlyMap<Union | 'type', number | SchemaType>;

/** The subschemas that hold at a path whatever its value. With a value, they give a shape. */
export class SchemaSet {
  readonly #resolved = new Map<string, ResolvedSchema>();
  /** Set once the nodes prove to have no condition and no branch: the value's type alone then decides the shape. */
  #unconditional?: Resolution;

  constructor(
    readonly tree: SchemaTree,
    readonly nodes: readonly SchemaNode[],
  ) {}

  fits(value: Json): boolean {
    return this.nodes.every((node) => this.tree.fits(node, value));
  }

  /** Equal shapes are the same object. */
  resolve(value: Json | undefined, picks: () => Picks | undefined = () => undefined): ResolvedSchema {
    const source = this.#unconditional ?? this.#gather(value, picks);
    const type = drawnType(source.types, value, picks);
    const key = source.key + type;
    let schema = this.#resolved.get(key);
    if (!schema) this.#resolved.set(key, (schema = new ResolvedSchema(this, source, type)));
    return schema;
  }

  #gather(value: Json | undefined, picks: () => Picks | undefined): Resolution {
    const { fits } = this.tree;
    const parts = new Set<SchemaNode>();
    const branchParts = new Set<SchemaNode>();
    const resolvedUnions: ResolvedUnion[] = [];
    const idle: SchemaNode[] = [];
    let key = '';

    const add = (node: SchemaNode, inBranch: boolean): void => {
      const fresh = node.conjuncts.filter((part) => !parts.has(part));
      for (const part of fresh) {
        parts.add(part);
        if (inBranch) branchParts.add(part);
      }
      for (const part of fresh) {
        for (const union of part.unions ?? []) {
          const style = styleOf(union);
          if (style === 'single') add(union.branches.find((branch) => !isNullOnly(branch)) as SchemaNode, inBranch);
          if (style !== 'branches') continue;
          const index = shownBranch(union, value, fits, picks()?.get(union) as number | undefined);
          key += `${index},`;
          resolvedUnions.push({ union, index });
          union.branches.forEach((branch, position) => (position === index ? add(branch, true) : idle.push(branch)));
        }
        for (const condition of part.conditions ?? []) {
          // An absent group is drawn as an empty one.
          const { isMet, active, inactive } = evaluateCondition(condition, value ?? {}, fits);
          key += isMet ? 'y' : 'n';
          if (active) add(active, inBranch);
          if (inactive) idle.push(inactive);
        }
      }
    };
    for (const node of this.nodes) add(node, false);

    const source = { key, parts: [...parts], branchParts, resolvedUnions, idle, types: offeredTypes([...parts]) };
    if (!key) this.#unconditional = source;
    return source;
  }
}

/** -1 while no branch is chosen: a group's fields would otherwise seem to be the only ones on offer. */
function shownBranch(union: Union, value: Json | undefined, fits: Fits, picked: number | undefined): number {
  if (value !== undefined && value !== null) return branchFor(union, value, fits, picked);
  if (picked !== undefined) return picked;
  const first = union.branches.findIndex((branch) => !isNullOnly(branch));
  const branch = union.branches[first] as SchemaNode;
  return (possibleTypes(branch)?.[0] ?? impliedType(branch.conjuncts)) === 'object' ? -1 : first;
}

function offeredTypes(parts: SchemaNode[]): readonly SchemaType[] {
  let types: SchemaType[] | undefined;
  for (const part of parts) types = intersectTypes(types, part.unions ? possibleTypes(part) : statedTypes(part));
  if (types?.length)
    return types.length > 1
      ? types.filter((type) => type !== 'null' && !(type === 'integer' && types.includes('number')))
      : types;
  const implied = impliedType(parts);
  return implied ? [implied] : ALL_TYPES;
}

/** A scalar is drawn in any scalar's input. Otherwise the value's own type wins, so that it can be seen. */
function drawnType(types: readonly SchemaType[], value: Json | undefined, picks: () => Picks | undefined): SchemaType {
  const picked = types.length > 1 ? types.find((type) => type === picks()?.get('type')) : undefined;
  if (value === undefined) return picked ?? (types[0] as SchemaType);
  const type = picked ?? types.find((candidate) => resemblesType(value, candidate)) ?? (types[0] as SchemaType);
  const actual = typeOf(value);
  return actual !== 'null' && (isContainerType(type) || isContainerType(actual) || type === 'null') ? actual : type;
}

/** A loaded schema as the form sees it: which subschemas apply at each path. */
export class SchemaTree {
  readonly root: SchemaSet;
  readonly #schemaSets = new Map<string | number, SchemaSet>();

  constructor(
    root: SchemaNode,
    readonly fits: Fits,
    readonly policy: Policy = {},
  ) {
    this.root = this.schemaSetOf([root]);
  }

  schemaSetOf(nodes: readonly SchemaNode[]): SchemaSet {
    const key = nodes.length === 1 ? (nodes[0] as SchemaNode).id : nodes.map((node) => node.id).join();
    let schemaSet = this.#schemaSets.get(key);
    if (!schemaSet) this.#schemaSets.set(key, (schemaSet = new SchemaSet(this, nodes)));
    return schemaSet;
  }
}
