/** The code that runs patterns is fetched only for a schema that has one. */
import type { SafePattern } from './safe-pattern.js';
import type * as PatternTools from './tools.js';

let patterns: typeof PatternTools | undefined;

/** Nothing if the code could not be fetched. No pattern is checked then, so there is no error to explain. */
export function loadedPatternTools(): typeof PatternTools | undefined {
  return patterns;
}

/** Nothing if the code could not be fetched. */
export function loadedPattern(source: string): SafePattern | undefined {
  return patterns?.safePattern(source);
}

/** Fetches what these patterns need, or with no list what any may need. After a failure, the next call tries again. */
export async function loadPatterns(sources?: string[]): Promise<void> {
  try {
    patterns = await import('./tools.js');
  } catch {
    return;
  }
  const areLinear = sources?.every((source) => loadedPattern(source)?.isLinear);
  if (!areLinear) await patterns.loadLinearEngine();
}
