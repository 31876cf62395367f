import type { SchemaNode } from '../../schema/node.js';
import type { Judge } from '../judge.js';

/** A way to run a pattern that cannot hang, or nothing to leave it to the browser. */
export type SafeTest = (source: string) => ((text: string) => boolean) | undefined;

/** Only a repeated group, or many loops in a row, can run away. */
const mayBeSlow = (source: string): boolean => /\)[*+{]/.test(source) || source.split(/[*+]|,\d*\}/).length > 5;

/** Takes patterns away from the judge and from the nodes, whose regular expressions cannot be stopped. */
export function guardPatterns(judge: Judge, nodes: SchemaNode[], safeTest: SafeTest): Judge {
  for (const entry of nodes.flatMap((node) => node.patternProperties ?? [])) {
    const { source } = entry[0];
    const test = safeTest(source);
    if (test) entry[0] = { source, test };
  }
  return (assertions) => {
    const { pattern, ...others } = assertions;
    const matches = typeof pattern === 'string' && safeTest(pattern);
    if (!matches) return judge(assertions);
    const test = judge(others);
    return (value) =>
      typeof value === 'string' && !matches(value) ? [...(test(value) ?? []), 'pattern'] : test(value);
  };
}

/** Runs the patterns that prove slow within a budget of steps. A text that uses it up counts as no match. */
export async function guardSlowPatterns(judge: Judge, nodes: SchemaNode[]): Promise<Judge> {
  if (
    !nodes.some(
      ({ pattern, patternProperties }) =>
        (pattern && mayBeSlow(pattern)) || patternProperties?.some(([{ source }]) => mayBeSlow(source)),
    )
  )
    return judge;
  const { PatternTester } = await import('./tester.js');
  const tester = new PatternTester();
  return guardPatterns(judge, nodes, (source) =>
    mayBeSlow(source) && tester.isSlow(source)
      ? (text) => new PatternTester().matches(source, text) ?? false
      : undefined,
  );
}
