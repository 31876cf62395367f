import { entriesOf } from '../source/exact-value.js';
import { InputError } from '../source/input-error.js';
import { isObject, own } from '../source/json.js';
import type { SchemaGraph } from './graph.js';
import type { Inheritance } from './inheritance.js';
import { SchemaNode, type Union } from './node.js';

/** One entry of a `mapping`. */
export interface MappedName {
  name: string;
  ref: string;
  /** Missing if the reference is broken. */
  target: SchemaNode | undefined;
}

export interface Discriminator {
  /** The node that declares it. */
  owner: SchemaNode;
  key: string;
  mapping: MappedName[];
}

/** A schema's name, as OpenAPI allows it. A file's name may look the same. */
const BARE_NAME = /^[\w.-]+$/;
const FILE_NAME = /\.(json|ya?ml)$/i;
const DEFINITION_FOLDERS = ['#/components/schemas/', '#/$defs/', '#/definitions/'];

async function targetOf(graph: SchemaGraph, owner: SchemaNode, ref: string): Promise<SchemaNode | InputError> {
  if (!BARE_NAME.test(ref) || FILE_NAME.test(ref)) return graph.resolve(owner, ref);
  for (const folder of DEFINITION_FOLDERS) {
    const target = await graph.resolve(owner, folder + ref);
    if (target instanceof SchemaNode) return target;
  }
  return new InputError('brokenRef', { ref, where: owner.pointer });
}

async function mappingOf(graph: SchemaGraph, owner: SchemaNode, warnings: string[]): Promise<MappedName[]> {
  const written = own(owner.keywords.discriminator, 'mapping');
  const mapping: MappedName[] = [];
  for (const [name, { value: ref }] of isObject(written) ? entriesOf(written) : []) {
    // Pydantic writes a nested union here. Its branches name themselves.
    if (typeof ref !== 'string') continue;
    const target = await targetOf(graph, owner, ref);
    const isBroken = target instanceof InputError;
    if (isBroken) warnings.push(`${target.message} The discriminator has no schema for ${JSON.stringify(name)}.`);
    mapping.push({ name, ref, target: isBroken ? undefined : target });
  }
  return mapping;
}

/** The graph's discriminators. The schemas that they map to are added to it. */
export async function readDiscriminators(graph: SchemaGraph, warnings: string[]): Promise<Discriminator[]> {
  const discriminators: Discriminator[] = [];
  // The loop also visits the nodes that are added on the way.
  for (const owner of graph.nodes) {
    const written = owner.keywords.discriminator;
    if (written === undefined) continue;
    // Swagger 2 gives only the key.
    const key = isObject(written) ? written.propertyName : written;
    if (typeof key === 'string') {
      discriminators.push({ owner, key, mapping: await mappingOf(graph, owner, warnings) });
      await graph.followLinks();
    } else {
      warnings.push(`"discriminator" at ${owner.pointer} has no "propertyName". It is ignored.`);
    }
  }
  return discriminators;
}

/** A node, and the definitions that it merely stands for through `$ref` or an `allOf` of one. */
export function aliasesOf(node: SchemaNode): SchemaNode[] {
  const aliases = new Set([node]);
  for (const { allOf, properties, keywords } of aliases) {
    const isAlias = allOf?.length === 1 && (!properties || keywords.$ref !== undefined);
    if (isAlias) aliases.add(allOf[0] as SchemaNode);
  }
  return [...aliases];
}

/** The union that is written with a discriminator: beside it, behind its `$ref`, or in its `allOf`. */
export function unionOf({ owner }: Discriminator): Union | undefined {
  const holders = [...aliasesOf(owner), ...(owner.allOf ?? [])];
  return holders.find((holder) => holder.unions)?.unions?.[0];
}

function addsFields({ allOf, properties }: SchemaNode): boolean {
  if (!allOf) return false;
  return properties !== undefined || (allOf.length > 1 && allOf.some((part) => part.properties));
}

/** The branch for a child. A parent may map a name to itself, and that branch adds nothing to it. */
function branchFor(parent: SchemaNode, child: SchemaNode): SchemaNode {
  const isParent = aliasesOf(child).includes(parent) && !child.keywords.allOf && !addsFields(child);
  return isParent ? new SchemaNode({}, child.pointer, child.dialect) : child;
}

/** Gives a parent that has a `mapping` and no union a `oneOf` of the mapped children. */
export function offerMappedChildren(discriminators: Discriminator[], inheritance: Inheritance): void {
  const parents = discriminators.filter((discriminator) => !unionOf(discriminator));
  for (const { owner, mapping } of parents) {
    const branches = new Map<SchemaNode, SchemaNode>();
    for (const entry of mapping) {
      if (!entry.target) continue;
      const branch = branches.get(entry.target) ?? branchFor(owner, entry.target);
      branches.set(entry.target, branch);
      entry.target = branch;
    }
    if (branches.size) owner.unions = [{ keyword: 'oneOf', branches: [...branches.values()] }];
  }
  // A child that the mapping leaves out must not offer its siblings either.
  for (const { owner } of parents) {
    const [union] = owner.unions ?? [];
    const heirs = inheritance.nodes.filter((node) => node !== owner && addsFields(node));
    if (union) inheritance.detach(union, heirs);
  }
}
