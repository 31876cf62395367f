import { runFix, type FixResult } from './fix.js';
import type { Finding, LintOptions } from './rule.js';
import { runLint } from './run.js';

export type { FixResult };
export type { Finding, Fix, LintOptions, Profile, Report, Rule, RuleContext, Severity, Subschema } from './rule.js';

export interface FixOptions extends LintOptions {
  /** Also renames unlawful keys, with `required`. Records that were stored under the old keys will not fit. */
  renameKeys?: boolean;
}

const known = ({ profile, rules, customRules, refs, file }: LintOptions): LintOptions => ({
  profile,
  rules,
  customRules,
  refs,
  file,
});

/** All the findings of a schema, given as text, as bytes or as a value, in the order of its lines. */
export async function lintSchema(schema: unknown, options: LintOptions = {}): Promise<Finding[]> {
  return (await runLint(schema, known(options))).results.map(({ finding }) => finding);
}

/** Mends what has one safe answer, and keeps the layout and the order of keys. */
export function fixSchema(schema: unknown, options: FixOptions = {}): Promise<FixResult> {
  return runFix(schema, { ...known(options), renameKeys: options.renameKeys });
}
