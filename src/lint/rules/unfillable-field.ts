import type { SchemaNode } from '../../schema/node.js';
import type { SchemaTree } from '../../schema/schema-tree.js';
import { prepareLoadedSchema } from '../../validate/prepare.js';
import type { BuiltInReport, BuiltInRule } from '../analysis/built-in-rule.js';
import type { LintContext } from '../analysis/context.js';
import { quoted } from '../analysis/names.js';
import { keysShutOutOf, whyUnfillable } from '../analysis/unfillable.js';

/** Below these, a subschema tests a value, and describes no field. */
const TESTING_KEYWORD = /\/(if|not|contains)(\/|$)/;

function* reportsFor(group: SchemaNode, tree: SchemaTree, context: LintContext): Generator<BuiltInReport> {
  const path = context.pathOf(group.pointer);
  if (!path || TESTING_KEYWORD.test(group.pointer)) return;
  for (const [key, node] of group.properties ?? []) {
    const isBroken = node.conjuncts.some((part) => part.failure ?? (part.keywords.$ref && !part.allOf));
    const reason = isBroken ? undefined : whyUnfillable({ key, node, group, tree });
    if (reason)
      yield { path: [...path, 'properties', key], message: `Nobody can fill in field ${quoted(key)}: ${reason}` };
  }
  const [shutOut] = group.rules.allOf ? keysShutOutOf(group) : [];
  if (shutOut === undefined) return;
  const message = `Nobody can fill in field ${quoted(shutOut)}: another part of its group has "additionalProperties": false. List it there too.`;
  yield { path: [...path, 'allOf'], message };
}

export const unfillableField: BuiltInRule = {
  id: 'unfillable-field',
  severity: 'warning',
  summary: 'A person can give each field a valid value.',
  async check(context) {
    const graph = await context.usableSchema();
    if (!graph) return [];
    const { tree } = await prepareLoadedSchema(graph);
    const withErrors = new Set((await context.metaSchemaErrors).map(({ owner }) => owner.path.join('/')));
    const groups = graph.nodes.filter((node) => node.properties ?? node.allOf);
    const reports = groups.flatMap((group) => [...reportsFor(group, tree, context)]);
    return reports.filter(({ path }) => !withErrors.has(path.join('/')));
  },
};
