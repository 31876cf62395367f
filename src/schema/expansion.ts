import { InputError } from '../source/input-error.js';
import { MAX_DEPTH, MAX_EXPANSION } from '../source/limits.js';
import type { SchemaNode } from './node.js';

/** The subschemas that apply to one value through a node: how many, and the longest chain of them. */
export interface Expansion {
  size: number;
  depth: number;
}

/** Marks a node that is being measured. Meeting it again means a cycle. */
const IN_PROGRESS: Expansion = { size: 0, depth: 0 };

/** Every subschema that is evaluated against the same value as the node itself. */
export function appliedInPlace(node: SchemaNode): SchemaNode[] {
  const ifs = (node.conditions ?? []).map(({ when }) => when).filter((when) => typeof when !== 'string');
  return [...node.alternatives(), ...ifs, ...(node.not ?? [])];
}

/** The error for the first references that form a cycle on one value, or that multiply past the limit. */
export function expansionError(nodes: Iterable<SchemaNode>): InputError | undefined {
  const measured = new Map<SchemaNode, Expansion>();

  const measure = (node: SchemaNode, level: number): Expansion => {
    if (!node.hasLogic) return { size: 1, depth: 1 };
    const where = node.pointer;
    const known = measured.get(node);
    if (known === IN_PROGRESS) throw new InputError('refCircle', { where });
    if (level + (known?.depth ?? 1) > MAX_DEPTH) throw new InputError('refChain', { where, limit: MAX_DEPTH });
    if (known) return known;

    measured.set(node, IN_PROGRESS);
    const total = { size: 1, depth: 1 };
    for (const next of appliedInPlace(node)) {
      const { size, depth } = measure(next, level + 1);
      total.size += size;
      total.depth = Math.max(total.depth, depth + 1);
    }
    if (total.size > MAX_EXPANSION) throw new InputError('refExpansion', { where, limit: MAX_EXPANSION });
    measured.set(node, total);
    return total;
  };

  try {
    for (const node of nodes) measure(node, 0);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
