import type { LoadedSchema } from '../../schema/load.js';
import type { Policy } from '../../schema/schema-tree.js';
import type { Extensions } from '../extensions/load.js';

/** Makes json-editor's options hold inside branches. The code is fetched only for a schema and options that need it. */
export async function loadBranchPolicy(
  { root, nodes }: Pick<LoadedSchema, 'root' | 'nodes'>,
  { checks, warnings }: Extensions,
  policy: Policy = {},
): Promise<void> {
  const hasPolicy = policy.no_additional_properties || policy.required_by_default;
  if (!hasPolicy || !nodes.some((node) => node.unions)) return;
  const module = await import('./check.js').catch(() => undefined);
  if (module) module.addBranchChecks(checks, root, policy);
  else warnings.push('The options are not checked inside branches: their code did not load.');
}
