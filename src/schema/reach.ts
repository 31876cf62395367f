import type { SchemaNode } from './node.js';
import type { Slot } from './outline.js';

const reached = new WeakMap<Slot, SchemaNode[]>();

/** Every node that can apply at a slot or anywhere below it. */
export function nodesBelow(slot: Slot): SchemaNode[] {
  let nodes = reached.get(slot);
  if (!nodes) {
    const found = new Set(slot.nodes);
    for (const node of found) {
      if (node.allOf ?? node.unions ?? node.conditions) for (const next of node.alternatives()) found.add(next);
      if (!node.types || node.types.includes('object') || node.types.includes('array'))
        for (const next of node.members()) found.add(next);
    }
    reached.set(slot, (nodes = [...found]));
  }
  return nodes;
}

/** Makes a remembered test of whether a slot, or anything below it, has a node of some kind. */
export function reaches(test: (node: SchemaNode) => boolean): (slot: Slot) => boolean {
  const answers = new WeakMap<Slot, boolean>();
  return (slot) => {
    let answer = answers.get(slot);
    if (answer === undefined) answers.set(slot, (answer = nodesBelow(slot).some(test)));
    return answer;
  };
}

/** These nodes, and all that may apply to the same value under any branch or condition. */
export function withAlternatives(nodes: readonly SchemaNode[]): SchemaNode[] {
  const all = new Set(nodes);
  for (const node of all) for (const other of node.alternatives()) all.add(other);
  return [...all];
}
