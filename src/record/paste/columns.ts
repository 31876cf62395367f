/** Decides whether a pasted grid begins with a header, and where in a row each of its columns goes. */
import type { ResolvedSchema } from '../../schema/resolved-schema.js';
import type { Step } from '../../source/path.js';
import { isBlankCell, widthOf, type Grid } from './grid.js';
import { choicesNamed, folded } from './cell.js';

export interface PastedColumns {
  /** The grid without its header. */
  lines: Grid;
  /** The key or index of each column. Missing for a list of plain values, where each line is one cell. */
  steps?: Step[];
}

/** A heading that was copied from a form may end in the mark of a required field. */
const asHeading = (text: string): string => folded(text.trim().replace(/\*$/, ''));

function namesAny(text: string, names: (string | undefined)[]): boolean {
  return !isBlankCell(text) && names.some((name) => name !== undefined && asHeading(name) === asHeading(text));
}

/** Each cell is a row. The first is a header if it is the title of the list or of its rows, and is not a choice. */
export function plainColumn(grid: Grid, list: ResolvedSchema, row: ResolvedSchema): PastedColumns {
  const [first = '', ...beside] = grid[0] ?? [];
  const isTitle = namesAny(first, [row.title, list.title]) && !choicesNamed(first, row.choices).length;
  const hasHeader = isTitle && grid.length > 1 && !beside.length;
  const cells = grid.slice(hasHeader ? 1 : 0).flat();
  return { lines: cells.map((cell) => [cell]) };
}

/** For rows that are lists themselves, such as pairs of coordinates. */
export function indexedColumns(grid: Grid, start: number): PastedColumns {
  return { lines: grid, steps: Array.from({ length: widthOf(grid) }, (_, index) => start + index) };
}

function keysNamed(text: string, row: ResolvedSchema, columns: string[]): string[] {
  if (!isBlankCell(text) && columns.includes(text.trim())) return [text.trim()];
  return columns.filter((key) => namesAny(text, [key, row.child(key).resolve(undefined).title]));
}

/** The keys that the first line gives, if it is a header. An unknown heading is kept as its own key. */
function headerKeys(
  grid: Grid,
  row: ResolvedSchema,
  columns: string[],
  start: number | undefined,
): string[] | undefined {
  const [first = []] = grid;
  const named = first.map((text) => keysNamed(text, row, columns));
  const keyInPlace = (index: number): string | undefined =>
    named[index]?.find((key) => key === columns[(start ?? 0) + index]);
  const filled = first.filter((text) => !isBlankCell(text));
  const known = named.filter((keys) => keys.length > 0);

  if (filled.length === 1) {
    // One word may equal a title by chance, so it never leads away from the column that the person pasted into.
    const index = first.findIndex((text) => !isBlankCell(text));
    const key = start === undefined ? named[index]?.[0] : keyInPlace(index);
    if (key === undefined || grid.length === 1) return undefined;
    const isChoice = choicesNamed(first[index] ?? '', row.child(key).resolve(undefined).choices).length > 0;
    if (isChoice) return undefined;
    if (keyInPlace(index) !== undefined) return columns.slice(start);
  } else if (new Set(known.flat()).size < 2 || known.length < 2 || known.length * 2 < filled.length) {
    return undefined;
  }
  // A title that two columns share is told apart only by its position.
  return named.map((keys, index) => (keys.length === 1 ? keys[0] : keyInPlace(index)) ?? first[index]?.trim() ?? '');
}

/** `start` is the position among `columns` of the cell that was pasted into, if there is one. */
export function keyedColumns(
  grid: Grid,
  row: ResolvedSchema,
  columns: string[],
  start: number | undefined,
): PastedColumns {
  const header = headerKeys(grid, row, columns, start);
  const given = header ?? columns.slice(start);
  const steps = new Set<string>();
  for (let index = 0, width = widthOf(grid); index < width; index++) {
    let key = given[index];
    // A cell past the last column, or under a repeated heading, is kept under a key of its own and so gets reported.
    if (!key || steps.has(key)) {
      key = `column${index + 1 + (header ? 0 : (start ?? 0))}`;
      while (row.keys.has(key) || steps.has(key)) key += '_';
    }
    steps.add(key);
  }
  return { lines: grid.slice(header ? 1 : 0), steps: [...steps] };
}
