import { MAX_ROW_LENGTH, MAX_ROWS } from '../limits.js';
import type { Checkpoint } from '../checkpoint.js';
import { QUOTED_TEXT } from './quoted-cell.js';

/** What tells a file's separator. */
export interface Skeleton {
  /** Its rows that are not empty, with a placeholder for each quoted cell. */
  lines: string[];
  /** The indexes of those that follow an empty row. */
  afterGap: Set<number>;
}

/** A line ending, or a cell in quotes between any of the separators. */
const ENDING_OR_QUOTED = new RegExp(
  `(\\r\\n?|\\n|$)|"(?<=(?:^|[,;\\t|\\r\\n]) *")${QUOTED_TEXT}"(?= *(?:[,;\\t|\\r\\n]|$))`,
  'g',
);
const COMMENT = /^#(?: |$)/;
const ROWS_PER_STEP = 500;

function* maskedRows(text: string): Generator<string> {
  let parts: string[] = [];
  let from = 0;
  let rowStart = 0;
  for (const { 0: match, 1: ending, index } of text.matchAll(ENDING_OR_QUOTED)) {
    // The reader refuses this row, so what follows is of no use.
    if (index - rowStart > MAX_ROW_LENGTH) return;
    parts.push(text.slice(from, index));
    from = index + match.length;
    if (ending === undefined) continue;
    yield parts.join('_');
    parts = [];
    rowStart = from;
  }
}

export async function skeletonOf(text: string, checkpoint: Checkpoint): Promise<Skeleton> {
  const lines: string[] = [];
  const afterGap = new Set<number>();
  let rowCount = 0;
  for (const line of maskedRows(text)) {
    // Instruments write comments above the header. The last may be the header itself.
    const isFurtherComment = lines.length === 1 && COMMENT.test(lines[0] ?? '') && COMMENT.test(line);
    if (/^ *$/.test(line)) afterGap.add(lines.length);
    else if (isFurtherComment) lines[0] = line;
    else lines.push(line);

    rowCount++;
    if (rowCount > MAX_ROWS) break;
    if (rowCount % ROWS_PER_STEP === 0) await checkpoint(0);
  }
  return { lines, afterGap };
}
