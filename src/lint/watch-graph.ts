/** Where `watch` paths lead, from the schema alone: a field counts if any branch or condition has it. */
import type { SchemaNode } from '../schema/node.js';
import { withAlternatives } from '../schema/reach.js';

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
    const siblings = seen.has(start) ? [] : withAlternatives([start]);
    for (const node of siblings) if (!seen.has(node) && seen.add(node)) fields.push({ node, siblings, parent });
  };
  add(root);
  for (const field of fields) for (const member of field.node.members()) add(member, field);
  return fields;
}

/** Keys that `patternProperties` or a bare object may hold are taken on trust. */
export function nodesAlong(start: SchemaNode[], steps: string[]): SchemaNode[] {
  return steps.reduce((nodes, step) => {
    const next = withAlternatives(nodes).flatMap((node) => {
      if (node.items ?? node.prefixItems)
        return step === 'length' ? [node] : /^\d+$/.test(step) ? node.nodesAt(Number(step)) : [];
      const named = node.properties?.get(step);
      const isBare = node.types?.includes('object') && !node.properties && !node.alternatives().length;
      return (
        named ??
        (isBare
          ? [node]
          : [node.additionalProperties ?? [], (node.patternProperties ?? []).map(([, member]) => member)].flat())
      );
    });
    return next.filter((node) => !node.never);
  }, start);
}

export function watchedNodes(field: FieldNode, steps: string[]): SchemaNode[] {
  const [first, ...rest] = steps;
  let root = field;
  for (let above: FieldNode | undefined = field; above; above = above.parent) {
    const isAnchor = above.siblings.some(({ keywords }) => keywords.id === first || keywords.$id === first);
    if (isAnchor && (above !== field || field.node.properties)) return nodesAlong(above.siblings, rest);
    root = above;
  }
  const fromRoot = nodesAlong(root.siblings, steps);
  return fromRoot.length || (first !== 'root' && first !== '#') ? fromRoot : nodesAlong(root.siblings, rest);
}

/** One node of each circle. */
export function onCircles(inputs: Map<SchemaNode, SchemaNode[]>): Set<SchemaNode> {
  const found = new Set<SchemaNode>();
  const isOpen = new Map<SchemaNode, boolean>();
  for (const start of inputs.keys()) {
    const trail: [SchemaNode, SchemaNode[]][] = [];
    const enter = (node: SchemaNode): void => {
      if (isOpen.get(node)) found.add(node);
      if (isOpen.has(node)) return;
      isOpen.set(node, true);
      trail.push([node, [...(inputs.get(node) ?? [])]]);
    };
    for (enter(start); trail.length;) {
      const [node, left] = trail.at(-1) as [SchemaNode, SchemaNode[]];
      const next = left.pop();
      if (next) {
        enter(next);
      } else {
        isOpen.set(node, false);
        trail.pop();
      }
    }
  }
  return found;
}
