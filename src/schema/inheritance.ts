import { MAX_DEPTH, MAX_EXPANSION } from '../source/limits.js';
import { SchemaNode, type Union } from './node.js';

/** Bounds the work on a schema whose unions all refer to each other. What is left is cut as any other cycle is. */
const MAX_STEPS = 10 * MAX_EXPANSION;

/** Whether a node builds on its parts. A bare `$ref` only stands for its target. */
function extendsParts({ allOf, rules }: SchemaNode): boolean {
  return allOf !== undefined && (rules.allOf ?? rules.extends ?? rules.properties ?? rules.required) !== undefined;
}

/** The subschemas below a union that may extend the schema that has it. */
function childrenOf(union: Union): { children: SchemaNode[]; steps: number } {
  // The loop also visits the nodes that are added to the set on the way.
  const reached = new Set(union.branches);
  const children: SchemaNode[] = [];
  for (const node of reached) {
    if (node.unions?.includes(union)) continue;
    const inner = (node.unions ?? []).flatMap(({ branches }) => branches);
    const targets = extendsParts(node) ? [] : (node.allOf ?? []);
    if (extendsParts(node)) children.push(node);
    for (const next of [...inner, ...targets]) reached.add(next);
  }
  return { children, steps: reached.size };
}

/**
 * OpenAPI's way to write subtypes: a parent lists its children in `oneOf`, and each child has the parent in `allOf`.
 * Read literally, that never ends. So a child gets a copy of its parent without that union.
 */
export class Inheritance {
  #steps = 0;

  /** The copies are added to `nodes`. */
  constructor(readonly nodes: SchemaNode[]) {}

  breakCycles(): void {
    for (const union of this.nodes.flatMap((node) => node.unions ?? [])) this.detach(union);
  }

  /** Takes a union out of what its own branches inherit, and out of what `others` do. */
  detach(union: Union, others: SchemaNode[] = []): void {
    if (this.#steps > MAX_STEPS) return;
    const { children, steps } = childrenOf(union);
    this.#steps += steps;
    const copies = new Map<SchemaNode, SchemaNode>();
    for (const child of [...children, ...others]) {
      child.allOf = child.allOf?.map((part) => this.#without(union, part, copies, 0));
    }
  }

  /** The node itself if the union does not apply through it, and otherwise a copy. */
  #without(union: Union, node: SchemaNode, copies: Map<SchemaNode, SchemaNode>, depth: number): SchemaNode {
    const known = copies.get(node);
    if (known || depth > MAX_DEPTH) return known ?? node;
    this.#steps += 1;
    // This ends a cycle of `allOf` alone.
    copies.set(node, node);
    const allOf = node.allOf?.map((part) => this.#without(union, part, copies, depth + 1));
    const hasCopiedPart = allOf?.some((part, index) => part !== node.allOf?.[index]);
    if (!hasCopiedPart && !node.unions?.includes(union)) return node;

    const copy = new SchemaNode(node.keywords, node.pointer, node.dialect);
    const unions = node.unions?.filter((other) => other !== union);
    Object.assign(copy, node, { id: copy.id, allOf, unions: unions?.length ? unions : undefined });
    copies.set(node, copy);
    this.nodes.push(copy);
    return copy;
  }
}
