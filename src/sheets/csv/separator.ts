import { skeletonOf, type Skeleton } from './skeleton.js';
import type { Checkpoint } from '../checkpoint.js';

/** In the order in which they win a tie: a comma is likelier to be part of a value than a tab or a semicolon is. */
const SEPARATORS = ['\t', ';', ',', '|'];
/** A single column is read with the first of these that is not in it. */
const UNUSED_SEPARATORS = [',', ';', '\t', '|'];
const UNIT_SEPARATOR = '\x1f';
/** Such as 1,5 or 1.234,5 or 1,234,567, with or without a unit. */
const NUMBER_WITH_COMMAS = /^[-+]?\d[\d.]*(?:,\d+|(?:,\d{3})+(?:\.\d+)?)(?: ?[%€]| \p{L}+)?$/u;

/** The table that a file would be with one separator. */
interface Table {
  separator: string;
  /** The index of its header's line. */
  start: number;
  /** Whether a space follows each separator in that line, as in a sentence. */
  startsWithProse: boolean;
  /** How many lines from there on have the separator, and how many have it as often as most do. */
  lineCount: number;
  regularCount: number;
}

function countIn(line: string, separator: string): number {
  let count = 0;
  for (let index = line.indexOf(separator); index >= 0; index = line.indexOf(separator, index + 1)) count++;
  return count;
}

/** The most frequent count other than 0. Of two that are as frequent, the later one, since titles come first. */
function usualCount(counts: readonly number[]): number {
  const frequencies = new Map<number, number>();
  let usual = 0;
  for (const count of counts) {
    if (count === 0) continue;
    const frequency = (frequencies.get(count) ?? 0) + 1;
    frequencies.set(count, frequency);
    if (frequency >= (frequencies.get(usual) ?? 0)) usual = count;
  }
  return usual;
}

function isProse(line: string, separator: string): boolean {
  return countIn(`${line} `, `${separator} `) === countIn(line, separator);
}

/** Nothing if the separator is only part of some values. */
function tableWith(separator: string, lines: readonly string[]): Table | undefined {
  const counts = lines.map((line) => countIn(line, separator));
  const usual = usualCount(counts);
  if (usual === 0) return undefined;

  // A title may have the separator too, but then seldom the line after it.
  const header = counts.findIndex((count, index) => count >= usual && (counts[index + 1] ?? 0) > 0);
  const start = header >= 0 ? header : counts.findIndex((count) => count > 0);
  const tableCounts = counts.slice(start);
  const lineCount = tableCounts.filter((count) => count > 0).length;
  const regularCount = tableCounts.filter((count) => count === usual).length;
  const startsWithProse = isProse(lines[start] ?? '', separator);

  const isSparse = lineCount * 2 <= tableCounts.length;
  const isPlainHeader = start === 0 && !startsWithProse;
  if (isSparse && !isPlainHeader) return undefined;
  return { separator, start, startsWithProse, lineCount, regularCount };
}

/** Whether the table is better explained as one column of values such as `1,5` or `North, upper`. */
function isOneColumn({ separator, start, startsWithProse }: Table, { lines, afterGap }: Skeleton): boolean {
  const isNumber = (line: string): boolean => NUMBER_WITH_COMMAS.test(line.trim());
  if (isNumber(lines[start] ?? '')) return start > 0;

  const rows = lines.slice(start + 1).filter((line) => line.includes(separator));
  const isSetOff = start === 0 || afterGap.has(start);
  if (!startsWithProse) return !isSetOff && start > 1 && rows.length === 0;
  if (rows.length > 0 && rows.every(isNumber)) return true;
  const isSentence = (line: string): boolean => isProse(line, separator) && !/\d\s*$/.test(line);
  return !isSetOff && rows.every(isSentence);
}

/** Whether a table starts in the titles above its rival, whose header then interrupts it. */
function startsInTitles(table: Table, rival: Table, lines: readonly string[]): boolean {
  const isInterrupted = rival.start > table.start && !lines[rival.start]?.includes(table.separator);
  return isInterrupted && !rival.startsWithProse && rival.regularCount > 1;
}

/** The header has the separator, but not what the values below it have. So the table that starts first is the one. */
function compareTables(a: Table, b: Table): number {
  const startOf = (table: Table): number => table.start + Number(table.startsWithProse);
  return (
    startOf(a) - startOf(b) || b.regularCount - a.regularCount || Number(a.startsWithProse) - Number(b.startsWithProse)
  );
}

function bestOf(tables: readonly Table[], lines: readonly string[]): Table | undefined {
  const mostLines = Math.max(...tables.map((table) => table.lineCount));
  const long = tables.filter((table) => table.lineCount * 2 >= mostLines);
  return long.filter((table) => !long.some((rival) => startsInTitles(table, rival, lines))).sort(compareTables)[0];
}

/** The separator that makes the most consistent table of the whole text. */
export async function detectSeparator(text: string, file: string, checkpoint: Checkpoint): Promise<string> {
  const skeleton = await skeletonOf(text, checkpoint);
  const { lines } = skeleton;
  if (/\.(tsv|tab)$/i.test(file) && lines.some((line) => line.includes('\t'))) return '\t';

  const tables: Table[] = [];
  for (const separator of SEPARATORS) {
    await checkpoint(0);
    const table = tableWith(separator, lines);
    if (table && !isOneColumn(table, skeleton)) tables.push(table);
  }
  const isUnused = (separator: string): boolean => !lines.some((line) => line.includes(separator));
  return bestOf(tables, lines)?.separator ?? UNUSED_SEPARATORS.find(isUnused) ?? UNIT_SEPARATOR;
}
