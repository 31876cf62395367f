import type { SchemaNode } from './node.js';
import type { SchemaSet } from './schema-tree.js';

const reached = new WeakMap<SchemaSet, SchemaNode[]>();

/** Every node that can apply at a slot or anywhere below it. */
export function nodesBelow(schemaSet: SchemaSet): SchemaNode[] {
  let nodes = reached.get(schemaSet);
  if (!nodes) {
    const found = new Set(schemaSet.nodes);
    for (const node of found) {
      if (node.allOf ?? node.unions ?? node.conditions) for (const next of node.alternatives()) found.add(next);
      if (!node.types || node.types.includes('object') || node.types.includes('array'))
        for (const next of node.members()) found.add(next);
    }
    reached.set(schemaSet, (nodes = [...found]));
  }
  return nodes;
}

/** Makes a remembered test of whether a slot, or anything below it, has a node of some kind. */
export function reaches(test: (node: SchemaNode) => boolean): (schemaSet: SchemaSet) => boolean {
  const answers = new WeakMap<SchemaSet, boolean>();
  return (schemaSet) => {
    let answer = answers.get(schemaSet);
    if (answer === undefined) answers.set(schemaSet, (answer = nodesBelow(schemaSet).some(test)));
    return answer;
  };
}

/** These nodes, and all that may apply to the same value under any branch or condition. */
export function withAlternatives(nodes: readonly SchemaNode[]): SchemaNode[] {
  const all = new Set(nodes);
  for (const node of all) for (const other of node.alternatives()) all.add(other);
  return [...all];
}
