import type { SchemaNode } from '../../schema/node.js';
import { loadedPattern, loadPatterns } from './load.js';

/** A pattern that cannot check a text of this length gets a warning. */
const ORDINARY_LONG_TEXT = 100_000;

/** Runs one schema's patterns, and counts the texts that had to be left unchecked. */
export class PatternGuard {
  /** If this rises during an evaluation, its result rests on a guess. */
  uncheckedCount = 0;

  /** A text that cannot be checked counts as a match. */
  testOf(source: string): (text: string) => boolean {
    const pattern = loadedPattern(source);
    return (text) => {
      const matches = pattern?.test(text);
      if (matches === undefined) this.uncheckedCount += 1;
      return matches ?? true;
    };
  }

  /** Loads what the nodes' patterns need, and takes over those for keys. Gives warnings. */
  async prepare(nodes: SchemaNode[]): Promise<string[]> {
    const found = nodes.flatMap((node) => {
      const sources = (node.patternProperties ?? []).map(([{ source }]) => source);
      if (node.pattern !== undefined) sources.push(node.pattern);
      return sources.map((source) => ({ source, where: node.pointer }));
    });
    if (found.length) await loadPatterns(found.map(({ source }) => source));
    for (const entry of nodes.flatMap((node) => node.patternProperties ?? [])) {
      const { source } = entry[0];
      entry[0] = { source, test: this.testOf(source) };
    }
    return found
      .filter(({ source }) => !loadedPattern(source)?.canCheck(ORDINARY_LONG_TEXT))
      .map(
        ({ source, where }) =>
          `The pattern ${source} at ${where} could take too long on some texts, which are left unchecked.`,
      );
  }
}
