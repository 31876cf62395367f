import { watchedPaths } from '../../record/watch.js';
import type { SchemaNode } from '../../schema/node.js';
import type { BuiltInRule } from '../analysis/built-in-rule.js';
import { nodesOnCycles } from '../analysis/cycles.js';
import { quoted } from '../analysis/names.js';
import type { Subschema } from '../analysis/rule-types.js';
import { fieldsOf, nodesAlong, watchedNodes, type FieldNode } from '../analysis/watch-graph.js';
import { plainVariables, watchProblemsOf, type WatchProblem, type WatchTargets } from '../analysis/watch-problems.js';

const CYCLE: WatchProblem = {
  steps: ['template'],
  message: 'This template depends on its own result, in a cycle. Remove one of the watches.',
};

function isDynamic({ schema }: Subschema): boolean {
  return Boolean(schema.watch ?? schema.template ?? schema.headerTemplate ?? schema.enumSource);
}

function targetsOf(field: FieldNode): WatchTargets {
  const paths = field.siblings.flatMap(({ keywords }) => watchedPaths(keywords.watch ?? keywords.vars));
  return new Map(paths.map(([name, steps]) => [name, watchedNodes(field, steps)]));
}

/** The nodes that a template is computed from: those it watches, and those it names inside them. */
function inputsOf(template: string, targets: WatchTargets): SchemaNode[] {
  const watched = [...targets.values()].flat();
  const named = plainVariables(template).flatMap(([name = '', ...rest]) => nodesAlong(targets.get(name) ?? [], rest));
  return [...watched, ...named].flatMap((node) => node.conjuncts);
}

function* problemsBelow(root: SchemaNode): Generator<[SchemaNode, WatchProblem]> {
  const inputs = new Map<SchemaNode, SchemaNode[]>();
  for (const field of fieldsOf(root)) {
    const { node } = field;
    const { template } = node.keywords;
    const targets = targetsOf(field);
    for (const problem of watchProblemsOf(node.keywords, targets)) yield [node, problem];
    if (typeof template === 'string') inputs.set(node, inputsOf(template, targets));
  }
  for (const node of nodesOnCycles(inputs)) yield [node, CYCLE];
}

export const watchPath: BuiltInRule = {
  id: 'watch-path',
  severity: 'error',
  summary: 'Each watch, template variable and enum source leads to a field, with no cycle.',
  profiles: ['general'],
  async check(context) {
    if (!context.subschemas.some(isDynamic)) return [];
    const loaded = await context.usableSchema();
    if (!loaded) return [];
    return [...problemsBelow(loaded.root)].flatMap(([node, { steps, message }]) => {
      const path = context.pathOf(node.pointer);
      if (!path) return [];
      const prefix = path.at(-2) === 'properties' ? `Field ${quoted(path.at(-1))}: ` : '';
      return { path: [...path, ...steps], message: prefix + message };
    });
  },
};
