/** Ajv's extensions of the standard: `$data`, and `formatMinimum` and its kin. Few schemas use them. */
import { isDataReference } from '../../schema/keyword-forms.js';
import { ASSERTIONS, FORMAT_LIMITS } from '../../schema/keywords.js';
import type { SchemaNode } from '../../schema/node.js';
import { entriesOf, objectFrom } from '../../source/exact-value.js';
import { loadWording } from '../messages/load.js';
import type { ExtensionCheck, ExtensionOptions } from './check.js';

export interface Extensions {
  checks: Map<SchemaNode, ExtensionCheck>;
  warnings: string[];
}

/** Takes `$data` out of a node's rules, so that nothing mistakes it for a constant. Gives the pointers by keyword. */
function takePointers(node: SchemaNode): Map<string, string> {
  const pointers = new Map<string, string>();
  for (const [keyword, value] of Object.entries(node.rules)) {
    if (ASSERTIONS.has(keyword) && isDataReference(value)) pointers.set(keyword, value.$data);
  }
  if (pointers.size) node.rules = objectFrom(entriesOf(node.rules).filter(([keyword]) => !pointers.has(keyword)));
  return pointers;
}

/** The checks of the nodes that use an extension. Their code is fetched only if there are any. */
export async function loadExtensions(nodes: SchemaNode[], options: ExtensionOptions): Promise<Extensions> {
  const users = new Map<SchemaNode, Map<string, string>>();
  for (const node of nodes) {
    const pointers = takePointers(node);
    if (pointers.size || FORMAT_LIMITS.some((keyword) => keyword in node.rules)) users.set(node, pointers);
  }
  await loadWording(nodes);
  const checks = new Map<SchemaNode, ExtensionCheck>();
  if (!users.size) return { checks, warnings: [] };
  const module = await import('./check.js').catch(() => undefined);
  if (!module) return { checks, warnings: ['$data and the limits of dates are not checked: their code did not load.'] };
  for (const [node, pointers] of users) checks.set(node, await module.compileExtensions(node, pointers, options));
  return { checks, warnings: [] };
}
