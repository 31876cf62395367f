import { matchAt } from './lexical.js';

/** Both count from 1. A column counts UTF-16 units, as editors and SARIF do. */
export interface Position {
  line: number;
  column: number;
}

/** How many of the sorted numbers are at most `limit`. */
export function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

const EXCERPT_LENGTH = 120;
/** Bounded, so that a huge indentation is not read again for each token. */
const INDENT = /[ \t\u00a0]{0,2000}/y;

/** Converts between offsets and lines, with any line ending. */
export class Lines {
  #starts: number[] | undefined;

  constructor(private readonly text: string) {}

  get starts(): number[] {
    if (!this.#starts) {
      this.#starts = [0];
      for (const { index, 0: ending } of this.text.matchAll(/\r\n?|\n/g)) this.#starts.push(index + ending.length);
    }
    return this.#starts;
  }

  positionAt(offset: number): Position {
    const line = countUpTo(this.starts, offset);
    return { line, column: offset - (this.starts[line - 1] as number) + 1 };
  }

  /** The spaces and tabs that an offset's line starts with. */
  indentAt(offset: number): string {
    const lineStart = offset - this.positionAt(offset).column + 1;
    return matchAt(INDENT, this.text, lineStart);
  }

  /** The line at a position, in two parts that meet there. A long line is cut down to the part around it. */
  excerpt({ line, column }: Position): [before: string, after: string] {
    const start = this.starts[line - 1] ?? this.text.length;
    const at = start + column - 1;
    const from = Math.max(start, at - EXCERPT_LENGTH / 2);
    const to = from + EXCERPT_LENGTH;
    const before = this.text.slice(from, at);
    const [after = ''] = this.text.slice(at, to).split(/[\r\n]/);
    const isCutBefore = from > start;
    const isCutAfter = at + after.length === to && /[^\r\n]/.test(this.text.charAt(to));
    return [isCutBefore ? `…${before}` : before, isCutAfter ? `${after}…` : after];
  }
}
