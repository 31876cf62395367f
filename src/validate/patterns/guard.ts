import type { SchemaNode } from '../../schema/node.js';
import { loadLinearEngine, safePattern } from './safe-pattern.js';

/** A pattern that cannot check a text of this length gets a warning. */
const ORDINARY_LONG_TEXT = 100_000;

/** Runs one schema's patterns, and counts the texts that had to be left unchecked. */
export class PatternGuard {
  /** If this rises during an evaluation, its result rests on a guess. */
  uncheckedCount = 0;

  /** A text that cannot be checked counts as a match. */
  testOf(source: string): (text: string) => boolean {
    const pattern = safePattern(source);
    return (text) => {
      const matches = pattern.test(text);
      if (matches === undefined) this.uncheckedCount += 1;
      return matches ?? true;
    };
  }

  /** Takes over the nodes' patterns for keys, and loads the linear engine if any pattern needs it. Gives warnings. */
  async prepare(nodes: SchemaNode[]): Promise<string[]> {
    const risky = nodes.flatMap((node) => {
      const sources = (node.patternProperties ?? []).map(([{ source }]) => source);
      if (node.pattern !== undefined) sources.push(node.pattern);
      return sources.filter((source) => !safePattern(source).isLinear).map((source) => ({ source, node }));
    });
    for (const entry of nodes.flatMap((node) => node.patternProperties ?? [])) {
      const { source } = entry[0];
      entry[0] = { source, test: this.testOf(source) };
    }
    if (risky.length) await loadLinearEngine();
    return risky
      .filter(({ source }) => !safePattern(source).canCheck(ORDINARY_LONG_TEXT))
      .map(
        ({ source, node }) =>
          `The pattern ${source} at ${node.pointer} could take too long on a long text. Such a text is left unchecked.`,
      );
  }
}
