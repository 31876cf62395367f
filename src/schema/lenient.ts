import { readDescribedBy } from './described-by.js';
import { offerMappedChildren, readDiscriminators } from './discriminator-mapping.js';
import { applyDiscriminators } from './discriminator.js';
import { unrequireValueless, withEditorAsFormat } from './editor-types.js';
import { expansionError } from './expansion.js';
import { confineFailures } from './failures.js';
import { KeywordFixer } from './fix-keywords.js';
import { SchemaGraph, type GraphSource } from './graph.js';
import { Inheritance } from './inheritance.js';
import type { SchemaNode } from './node.js';
import { relaxAroundGaps } from './relax.js';

interface LenientOptions {
  dataReferences?: boolean | undefined;
  discriminators?: boolean | undefined;
}

const MAX_WARNINGS = 50;

function capped(warnings: string[]): string[] {
  const distinct = [...new Set(warnings)];
  if (distinct.length <= MAX_WARNINGS) return distinct;
  const listed = distinct.slice(0, MAX_WARNINGS - 1);
  return [...listed, `${distinct.length - listed.length} more warnings are not listed.`];
}

/**
 * Loads a schema that has errors, discriminators, notes or buttons. It rejects only if the root itself is broken. Each step changes
 * the graph, so none before `applyDiscriminators` may read `conjuncts`, which is cached.
 */
export async function loadLeniently(
  source: GraphSource,
  { dataReferences, discriminators: isForForm }: LenientOptions,
  /** The files that are read on the way add to these too. */
  warnings: string[],
): Promise<{ root: SchemaNode; nodes: SchemaNode[]; warnings: string[] }> {
  const fixer = new KeywordFixer(warnings);
  const rewrite = isForForm ? withEditorAsFormat : undefined;
  const graph = new SchemaGraph(source, { dataReferences, rewrite, fixKeywords: fixer.fix });
  await graph.followLinks();
  const { root, nodes } = graph;
  if (isForForm) await readDescribedBy(graph, warnings);
  const discriminators = isForForm ? await readDiscriminators(graph, warnings) : [];
  for (const { node, error } of graph.errors) node.failure ??= error;

  const inheritance = new Inheritance(nodes);
  offerMappedChildren(discriminators, inheritance);
  if (expansionError(nodes)) inheritance.breakCycles();

  const failures = confineFailures(nodes);
  if (root.failure) throw root.failure;
  relaxAroundGaps(nodes, (node) => fixer.loosened.has(node.keywords) || failures.incomplete.has(node), warnings);

  applyDiscriminators(discriminators, nodes);
  if (isForForm) unrequireValueless(nodes);
  // A missing part matters most, so it must not be among the warnings that are cut off.
  return { root, nodes, warnings: capped([...failures.warnings, ...warnings]) };
}
