/** One node of each cycle in a graph. The search keeps its own stack, so a long chain cannot overflow the call stack. */
export function nodesOnCycles<T>(edges: Map<T, T[]>): Set<T> {
  const found = new Set<T>();
  const states = new Map<T, 'open' | 'done'>();
  const stack: { node: T; unvisited: T[] }[] = [];

  const enter = (node: T): void => {
    const state = states.get(node);
    if (state === 'open') found.add(node);
    if (state) return;
    states.set(node, 'open');
    stack.push({ node, unvisited: [...(edges.get(node) ?? [])] });
  };

  for (const start of edges.keys()) {
    enter(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.unvisited.pop();
      if (next === undefined) {
        states.set(top.node, 'done');
        stack.pop();
      } else {
        enter(next);
      }
    }
  }
  return found;
}
