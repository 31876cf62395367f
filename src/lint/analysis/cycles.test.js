import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { nodesOnCycles } from './cycles.ts';

function reachesItself(edges, start) {
  const reached = new Set(edges.get(start));
  for (const node of reached) {
    for (const next of edges.get(node) ?? []) reached.add(next);
  }
  return reached.has(start);
}

it('finds only nodes on cycles, and enough of them to break every cycle', () => {
  const graphs = fc.array(fc.array(fc.nat(6), { maxLength: 2 }), { maxLength: 7 });
  fc.assert(
    fc.property(graphs, (lists) => {
      const edges = new Map(lists.entries());
      const found = [...nodesOnCycles(edges)];
      for (const node of found) assert.ok(reachesItself(edges, node));
      for (const node of found) edges.delete(node);
      for (const node of edges.keys()) assert.ok(!reachesItself(edges, node));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('follows a cycle longer than the call stack', () => {
  const length = 50_000;
  const edges = new Map(Array.from({ length }, (_, node) => [node, [(node + 1) % length]]));
  assert.deepEqual([...nodesOnCycles(edges)], [0]);
});
