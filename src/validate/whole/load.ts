import type { Evaluator } from '../evaluator.js';

/** Lets Ajv pass whole rows and records. If it cannot be fetched, the walk gives the same verdicts, only more slowly. */
export async function speedUpWithAjv(evaluator: Evaluator): Promise<void> {
  const module = await import('./compile.js').catch(() => undefined);
  evaluator.compileWhole = module?.compileWhole;
}
