import { runFix, type FixResult } from './fix.js';
import type { Finding, LintOptions } from './options.js';
import { runLint } from './run.js';

export type { FixResult };
export type { Finding, LintOptions };
export type { Fix, Profile, Report, Rule, RuleContext, Severity, Subschema } from './analysis/rule-types.js';

export interface FixOptions extends LintOptions {
  /** Also renames invalid keys, with their entries in `required`. Records stored under the old keys will not fit. */
  renameKeys?: boolean;
}

/** Leaves out the options that only the command line may set, such as access to files. */
function publicOptions({ profile, rules, customRules, refs, file }: LintOptions): LintOptions {
  return { profile, rules, customRules, refs, file };
}

/** All the findings of a schema, given as text, as bytes or as a value, in the order of its lines. */
export async function lintSchema(schema: unknown, options: LintOptions = {}): Promise<Finding[]> {
  const { results } = await runLint(schema, publicOptions(options));
  return results.map(({ finding }) => finding);
}

/** Fixes what has one safe answer, and keeps the layout and the order of keys. */
export function fixSchema(schema: unknown, options: FixOptions = {}): Promise<FixResult> {
  return runFix(schema, { ...publicOptions(options), renameKeys: options.renameKeys });
}
