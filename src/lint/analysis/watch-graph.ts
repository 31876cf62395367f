/** Where `watch` paths lead, from the schema alone: a field counts if any branch or condition has it. */
import type { SchemaNode } from '../../schema/node.js';
import { withAlternatives } from '../../schema/reach.js';

export interface FieldNode {
  node: SchemaNode;
  /** All the nodes that may apply to the same value. */
  siblings: SchemaNode[];
  parent: FieldNode | undefined;
}

/** Each node that the root leads to, once, with the first way there. */
export function fieldsOf(root: SchemaNode): FieldNode[] {
  const seen = new Set<SchemaNode>();
  const fields: FieldNode[] = [];
  const add = (start: SchemaNode, parent?: FieldNode): void => {
    if (seen.has(start)) return;
    const siblings = withAlternatives([start]);
    for (const node of siblings) {
      if (seen.has(node)) continue;
      seen.add(node);
      fields.push({ node, siblings, parent });
    }
  };
  add(root);
  // The list grows while it is read, which makes this a breadth-first walk.
  for (const field of fields) {
    for (const member of field.node.members()) add(member, field);
  }
  return fields;
}

function childrenAt(node: SchemaNode, step: string): SchemaNode[] {
  const isList = node.items ?? node.prefixItems;
  if (isList) {
    if (step === 'length') return [node];
    return /^\d+$/.test(step) ? node.nodesAt(Number(step)) : [];
  }
  const named = node.properties?.get(step);
  if (named) return [named];
  const allowsAnyKey = node.types?.includes('object') && !node.properties && !node.alternatives().length;
  if (allowsAnyKey) return [node];
  const patterned = (node.patternProperties ?? []).map(([, member]) => member);
  return node.additionalProperties ? [node.additionalProperties, ...patterned] : patterned;
}

/** The nodes at the end of some steps. Any key is assumed to match `patternProperties`. */
export function nodesAlong(start: SchemaNode[], steps: string[]): SchemaNode[] {
  let nodes = start;
  for (const step of steps) {
    const children = withAlternatives(nodes).flatMap((node) => childrenAt(node, step));
    nodes = children.filter((node) => !node.never);
  }
  return nodes;
}

/** A watched path starts at the nearest ancestor whose `id` is its first step, or else at the root. */
export function watchedNodes(field: FieldNode, steps: string[]): SchemaNode[] {
  const [first, ...rest] = steps;
  let root = field;
  for (let ancestor: FieldNode | undefined = field; ancestor; ancestor = ancestor.parent) {
    const hasThatId = ancestor.siblings.some(({ keywords }) => keywords.id === first || keywords.$id === first);
    const canHoldFields = ancestor !== field || field.node.properties;
    if (hasThatId && canHoldFields) return nodesAlong(ancestor.siblings, rest);
    root = ancestor;
  }
  const fromRoot = nodesAlong(root.siblings, steps);
  const namesRoot = first === 'root' || first === '#';
  return namesRoot && !fromRoot.length ? nodesAlong(root.siblings, rest) : fromRoot;
}
