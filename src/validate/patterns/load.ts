/** The code that runs patterns is fetched only for a schema that has one. */
import type * as Patterns from './safe-pattern.js';

let patterns: typeof Patterns | undefined;

/** Nothing if the code could not be fetched. */
export function loadedPattern(source: string): Patterns.SafePattern | undefined {
  return patterns?.safePattern(source);
}

/** Fetches what these patterns need, or with no list what any may need. After a failure, the next call tries again. */
export async function loadPatterns(sources?: string[]): Promise<void> {
  try {
    patterns = await import('./safe-pattern.js');
  } catch {
    return;
  }
  const areLinear = sources?.every((source) => loadedPattern(source)?.isLinear);
  if (!areLinear) await patterns.loadLinearEngine();
}
