import type { Finding, LintOptions, Profile } from '../../../lint/options.js';
import { InputError } from '../../../source/input-error.js';

/** A schema that the linter refuses. */
export class LintError extends InputError {
  constructor(readonly findings: Finding[]) {
    super('lintErrors', { count: findings.length });
    this.message += `: ${findings
      .slice(0, 10)
      .map(({ line, message }) => `line ${line}: ${message}`)
      .join(' ')}`;
  }
}

/** Rejects with a `LintError` if the schema has errors. The linter loads only now. */
export async function passLint(schema: unknown, profile: string, options: LintOptions): Promise<void> {
  const { lintSchema } = await import('../../../lint/index.js');
  const errors = (await lintSchema(schema, { ...options, profile: (profile || 'hydroshare') as Profile })).filter(
    ({ severity }) => severity === 'error',
  );
  if (errors.length) throw new LintError(errors);
}
