import type { SchemaNode } from './node.js';
import type { SchemaSet } from './schema-tree.js';
import { isContainerType } from './types.js';

/** All that these functions need of a schema set. It is known before the schema is ready to validate. */
export type Subschemas = Pick<SchemaSet, 'nodes'>;

const reached = new WeakMap<Subschemas, SchemaNode[]>();

/** Every node that can apply at a schema set's path or anywhere below it. */
export function nodesBelow(schemaSet: Subschemas): SchemaNode[] {
  const known = reached.get(schemaSet);
  if (known) return known;
  // The loop also visits the nodes that are added to the set on the way.
  const found = new Set(schemaSet.nodes);
  for (const node of found) {
    if (node.hasLogic) {
      for (const next of node.alternatives()) found.add(next);
    }
    const mayHaveMembers = !node.types || node.types.some(isContainerType);
    if (mayHaveMembers) {
      for (const next of node.members()) found.add(next);
    }
  }
  const nodes = [...found];
  reached.set(schemaSet, nodes);
  return nodes;
}

/** Makes a cached function that tells whether a schema set, or anything below it, has a matching node. */
export function reaches(matches: (node: SchemaNode) => boolean): (schemaSet: Subschemas) => boolean {
  const answers = new WeakMap<Subschemas, boolean>();
  return (schemaSet) => {
    let answer = answers.get(schemaSet);
    if (answer === undefined) {
      answer = nodesBelow(schemaSet).some(matches);
      answers.set(schemaSet, answer);
    }
    return answer;
  };
}

/** These nodes, and all that may apply to the same value under any branch or condition. */
export function withAlternatives(nodes: readonly SchemaNode[]): SchemaNode[] {
  const all = new Set(nodes);
  for (const node of all) {
    for (const other of node.alternatives()) all.add(other);
  }
  return [...all];
}
