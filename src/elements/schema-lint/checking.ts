import type { LintOptions } from '../../lint/options.js';
import { runLint, type LintedFile } from '../../lint/run.js';
import { loadSchema } from '../../schema/load.js';
import type { Json } from '../../source/json.js';

export interface CheckedSchema extends LintedFile {
  /** The schema, if a form of it can be shown. */
  preview: Json | undefined;
}

/** Lints a schema. It has no preview if that would take a request, which the linter never makes. */
export async function check(input: string | Uint8Array, options: LintOptions): Promise<CheckedSchema> {
  const run = await runLint(input, options);
  const value = run.source.exact?.value;
  const loads = value !== undefined && (await loadSchema(value, { refs: options.refs }).then(Boolean, () => false));
  return { ...run, preview: loads ? value : undefined };
}
