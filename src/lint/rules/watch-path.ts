import { variablesIn } from '../../record/template.js';
import { watchedPaths } from '../../record/watch.js';
import type { SchemaNode } from '../../schema/node.js';
import { isObject, type Json } from '../../source/json.js';
import type { BuiltInRule } from '../context.js';
import { likelySpelling, quoted } from '../names.js';
import { fieldsOf, nodesAlong, onCircles, watchedNodes, type FieldNode } from '../watch-graph.js';

const HEADER_VARIABLES = ['title', 'key', 'i', 'i0', 'i1', 'self', 'properties'];
const ITEM_VARIABLES = ['item', 'i', 'watched'];

/** A template with blocks or helpers is another engine's, and gives its names their own meaning. */
function plainVariables(template: Json | undefined): string[][] {
  if (typeof template !== 'string' || /\{\{[#^>{]/.test(template)) return [];
  return variablesIn(template).filter((steps) => /^[\p{L}\p{N}_$-]+$/u.test(steps.join('')));
}

function* faultsOf(
  field: FieldNode,
  targets: Map<string, SchemaNode[]>,
): Generator<[steps: string[], message: string]> {
  const { keywords } = field.node;
  for (const [name, steps] of watchedPaths(keywords.watch)) {
    if (!targets.get(name)?.length)
      yield [
        ['watch', name],
        `The watched path ${quoted(steps.join('.'))} leads to no field. Start it at the root, or at an ancestor's "id".`,
      ];
  }
  const unknown = (keyword: string, name: string, known: string[]): [string[], string] => {
    const likely = likelySpelling(name, known);
    return [
      [keyword],
      `"${keyword}" uses ${quoted(name)}, which it does not have. ${likely ? `Did you mean "${likely}"?` : known === ITEM_VARIABLES ? 'Use item, i or watched.' : 'Add it to "watch".'}`,
    ];
  };
  for (const [keyword, known] of [
    ['template', [...targets.keys()]],
    ['headerTemplate', [...targets.keys(), ...HEADER_VARIABLES]],
  ] as [string, string[]][]) {
    for (const [name = '', ...rest] of plainVariables(keywords[keyword])) {
      const watched = targets.get(name) ?? [];
      if (!known.includes(name)) yield unknown(keyword, name, known);
      else if (watched.some((node) => node.properties) && !nodesAlong(watched, rest).length)
        yield [[keyword], `"${keyword}" uses ${quoted([name, ...rest].join('.'))}, which leads to no field.`];
    }
  }
  for (const entry of [keywords.enumSource ?? []].flat()) {
    const {
      source,
      value = keywords.enumValue,
      title,
      filter,
    } = isObject(entry) ? entry : { source: entry, value: undefined, title: undefined, filter: undefined };
    if (typeof source === 'string' && !targets.has(source)) yield unknown('enumSource', source, [...targets.keys()]);
    for (const [name = ''] of [value, title, filter].flatMap(plainVariables))
      if (!ITEM_VARIABLES.includes(name)) yield unknown('enumSource', name, ITEM_VARIABLES);
  }
}

export const watchPath: BuiltInRule = {
  id: 'watch-path',
  severity: 'error',
  summary: 'Each watch, template variable and enum source leads somewhere, and not in a circle.',
  profiles: ['general'],
  async check(context) {
    const isDynamic = context.subschemas.some(
      ({ schema }) => schema.watch ?? schema.template ?? schema.headerTemplate ?? schema.enumSource,
    );
    const graph = isDynamic ? await context.soundGraph() : undefined;
    const faults: [SchemaNode, string[], string][] = [];
    const inputs = new Map<SchemaNode, SchemaNode[]>();
    for (const field of graph ? fieldsOf(graph.root) : []) {
      const { node } = field;
      const watch = field.siblings.flatMap(({ keywords }) => watchedPaths(keywords.watch ?? keywords.vars));
      const targets = new Map(watch.map(([name, steps]) => [name, watchedNodes(field, steps)]));
      for (const [steps, message] of faultsOf(field, targets)) faults.push([node, steps, message]);
      const named = plainVariables(node.keywords.template).flatMap(([name = '', ...rest]) =>
        nodesAlong(targets.get(name) ?? [], rest),
      );
      if (typeof node.keywords.template === 'string')
        inputs.set(
          node,
          [...[...targets.values()].flat(), ...named].flatMap((target) => target.conjuncts),
        );
    }
    for (const node of onCircles(inputs))
      faults.push([
        node,
        ['template'],
        'This template depends on its own result, in a circle. Take out one of the watches.',
      ]);
    return faults.flatMap(([node, steps, message]) => {
      const path = context.pathOf(node.pointer);
      return path
        ? {
            path: [...path, ...steps],
            message: `${path.at(-2) === 'properties' ? `Field ${quoted(path.at(-1))}: ` : ''}${message}`,
          }
        : [];
    });
  },
};
