import { loadSchema, type LoadedSchema, type LoadOptions } from '../schema/load.js';
import type { Subschemas } from '../schema/reach.js';
import { SchemaTree, type Policy } from '../schema/schema-tree.js';
import type { Json } from '../source/json.js';
import { Assertions } from './assertions.js';
import { loadBranchPolicy } from './branch-policy/load.js';
import { Evaluator } from './evaluator.js';
import { loadExtensions } from './extensions/load.js';
import type { AjvInstance, OwnAjv } from './own-ajv.js';
import { PatternGuard } from './patterns/guard.js';

export interface PrepareOptions extends LoadOptions {
  /** `false` leaves `format` unchecked. */
  formats?: boolean | undefined;
  ajv?: AjvInstance | undefined;
  policy?: Policy | undefined;
  /** Starts to fetch the caller's own code for a schema, which then arrives beside the code for its patterns. */
  onLoaded?: (root: Subschemas) => void;
}

/** A schema that is ready to be drawn and to validate records. */
export interface PreparedSchema {
  tree: SchemaTree;
  evaluator: Evaluator;
  /** What was ignored or read leniently, in English, for the schema's author. */
  warnings: string[];
}

interface EvaluatorOptions extends Pick<PrepareOptions, 'formats' | 'policy'> {
  ownAjv?: OwnAjv | undefined;
}

/** Few pages have an Ajv of their own. If this fails, so does the schema, as the page's keywords would go unchecked. */
async function loadOwnAjv(ajv: AjvInstance, formats: boolean): Promise<OwnAjv> {
  const module = await import('./own-ajv.js');
  return new module.OwnAjv(ajv, formats);
}

/** Loads a schema with all that it refers to, and prepares it. */
export async function prepareSchema(document: Json, options: PrepareOptions = {}): Promise<PreparedSchema> {
  const { formats = true, ajv, policy } = options;
  const ownAjv = ajv && (await loadOwnAjv(ajv, formats));
  const lookUp = (url: string): unknown => ownAjv?.schemaNamed(url);
  const loaded = await loadSchema(document, { ...options, lookUp, dataReferences: true });
  options.onLoaded?.({ nodes: [loaded.root] });
  return prepareLoadedSchema(loaded, { formats, policy, ownAjv });
}

/** The one place where an evaluator is put together. */
export async function prepareLoadedSchema(
  { root, nodes, warnings }: LoadedSchema,
  { formats = true, policy, ownAjv }: EvaluatorOptions = {},
): Promise<PreparedSchema> {
  const patterns = new PatternGuard();
  const [patternWarnings, extensions] = await Promise.all([
    patterns.prepare(nodes),
    loadExtensions(nodes, { patterns, formats }),
  ]);
  await loadBranchPolicy({ root, nodes }, extensions, policy);
  const checksFormat = (format: string): boolean => formats && !ownAjv?.hasFormat(format);
  const evaluator = new Evaluator(new Assertions(checksFormat, patterns), ownAjv, extensions.checks);
  return {
    evaluator,
    warnings: [...warnings, ...patternWarnings, ...extensions.warnings],
    tree: new SchemaTree(root, evaluator.fits, policy),
  };
}
