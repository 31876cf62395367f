import { InputError } from '../source/input-error.js';
import { MAX_DEPTH, MAX_EXPANSION } from '../source/limits.js';
import type { SchemaNode } from './node.js';

const BEING_COUNTED = 0;

/** Refuses references that lead back to the same value without end, or that multiply past the limit. */
export function checkExpansion(nodes: Iterable<SchemaNode>): void {
  const measured = new Map<SchemaNode, { size: number; depth: number }>();

  const measure = (node: SchemaNode, level: number): { size: number; depth: number } => {
    if (!(node.allOf ?? node.unions ?? node.conditions ?? node.not)) return { size: 1, depth: 1 };
    const where = node.pointer;
    const known = measured.get(node);
    if (known?.size === BEING_COUNTED) throw new InputError('refCircle', { where });
    if (level + (known?.depth ?? 1) > MAX_DEPTH) throw new InputError('refChain', { where, limit: MAX_DEPTH });
    if (known) return known;

    measured.set(node, { size: BEING_COUNTED, depth: 0 });
    const total = { size: 1, depth: 1 };
    const tests = (node.conditions ?? []).flatMap(({ when }) => (typeof when === 'string' ? [] : [when]));
    for (const next of [...node.alternatives(), ...tests, ...(node.not ?? [])]) {
      const { size, depth } = measure(next, level + 1);
      total.size += size;
      total.depth = Math.max(total.depth, depth + 1);
    }
    if (total.size > MAX_EXPANSION) throw new InputError('refExpansion', { where, limit: MAX_EXPANSION });
    measured.set(node, total);
    return total;
  };

  for (const node of nodes) measure(node, 0);
}
