/** Which subschemas stand beside a branch, and so may name the keys that the branch does not. */
import type { SchemaNode, Union } from '../../schema/node.js';
import { withAlternatives } from '../../schema/reach.js';

/** A union, with the subschemas that apply to its value whichever branch is taken. */
export interface UnionScope {
  union: Union;
  /** Those that always apply. */
  always: SchemaNode[];
  /** Those too, and the ones that apply under some condition, or in a branch of another union. */
  possible: SchemaNode[];
}

/** The subschemas that describe a value. Those of `if` and `not` only test it, and are left out. */
function describingNodes(root: SchemaNode): Set<SchemaNode> {
  const found = new Set([root]);
  for (const node of found) {
    for (const next of [...node.alternatives(), ...node.members()]) found.add(next);
  }
  return found;
}

/** For each subschema, those that apply it to their own value. */
function holdersIn(nodes: Iterable<SchemaNode>): Map<SchemaNode, SchemaNode[]> {
  const holders = new Map<SchemaNode, SchemaNode[]>();
  for (const node of nodes) {
    for (const held of node.alternatives()) holders.set(held, [...(holders.get(held) ?? []), node]);
  }
  return holders;
}

function scopeOf(union: Union, owner: SchemaNode, holders: Map<SchemaNode, SchemaNode[]>): UnionScope {
  const enclosing = new Set([owner]);
  for (const node of enclosing) {
    for (const holder of holders.get(node) ?? []) enclosing.add(holder);
  }
  const always = [...new Set([...enclosing].flatMap((node) => node.conjuncts))];
  const leadsHere = (other: Union): boolean => other === union || other.branches.some((node) => enclosing.has(node));
  const beside = always.flatMap(({ unions = [], conditions = [] }) => [
    ...unions.filter((other) => !leadsHere(other)).flatMap(({ branches }) => branches),
    ...conditions.flatMap(({ met, unmet }) => [met ?? [], unmet ?? []].flat()).filter((node) => !enclosing.has(node)),
  ]);
  return { union, always, possible: [...always, ...withAlternatives(beside)] };
}

export function unionScopes(root: SchemaNode): UnionScope[] {
  const nodes = [...describingNodes(root)];
  const holders = holdersIn(nodes);
  return nodes.flatMap((node) => (node.unions ?? []).map((union) => scopeOf(union, node, holders)));
}
