import type { SchemaNode } from '../../schema/node.js';
import type { KeywordCompiler } from '../keyword-check.js';

/** A way to run a pattern that cannot hang, or nothing to leave it to the browser. */
export type SafeTest = (source: string) => ((text: string) => boolean) | undefined;

/** Only a repeated group, or many loops in a row, can run away. */
const mayBeSlow = (source: string): boolean => /\)[*+{]/.test(source) || source.split(/[*+]|,\d*\}/).length > 5;

/** Takes patterns away from the judge and from the nodes, whose regular expressions cannot be stopped. */
export function guardPatterns(
  compileKeywords: KeywordCompiler,
  nodes: SchemaNode[],
  safeTest: SafeTest,
): KeywordCompiler {
  for (const entry of nodes.flatMap((node) => node.patternProperties ?? [])) {
    const { source } = entry[0];
    const test = safeTest(source);
    if (test) entry[0] = { source, test };
  }
  return (assertions) => {
    const { pattern, ...others } = assertions;
    const matches = typeof pattern === 'string' && safeTest(pattern);
    if (!matches) return compileKeywords(assertions);
    const test = compileKeywords(others);
    return (value) =>
      typeof value === 'string' && !matches(value) ? [...(test(value) ?? []), 'pattern'] : test(value);
  };
}

/** Runs the patterns that prove slow within a budget of steps. A text that uses it up counts as no match. */
export async function guardSlowPatterns(
  compileKeywords: KeywordCompiler,
  nodes: SchemaNode[],
): Promise<KeywordCompiler> {
  if (
    !nodes.some(
      ({ pattern, patternProperties }) =>
        (pattern && mayBeSlow(pattern)) || patternProperties?.some(([{ source }]) => mayBeSlow(source)),
    )
  )
    return compileKeywords;
  const { PatternTester } = await import('./tester.js');
  const tester = new PatternTester();
  return guardPatterns(compileKeywords, nodes, (source) =>
    mayBeSlow(source) && tester.isSlow(source)
      ? (text) => new PatternTester().matches(source, text) ?? false
      : undefined,
  );
}
