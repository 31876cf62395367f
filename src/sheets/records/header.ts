/** Finds a sheet's header, and the schema's column for each of its headings. */
import { startsWith, type Path } from '../../source/path.js';
import type { Sheet, SheetRow } from '../sheet.js';
import { isFilled, textOf } from './cell-text.js';
import { comparable, indexBy, withoutMark, withoutUnit } from './headings.js';
import type { MatchedColumn, Matching, RecordColumn } from './types.js';

/** The header is looked for among this many filled rows. */
const MOST_ROWS_ABOVE = 100;
const LONGEST_HEADING = 2000;

/** The columns that a heading names. A lower rank is a closer match. */
type HeadingIndex = (heading: string) => { named: RecordColumn[]; rank: number };

function lookupFor(columns: readonly RecordColumn[]): HeadingIndex {
  const byHeader = indexBy(columns, ({ header }) => [withoutMark(header)]);
  const byKey = indexBy(columns, ({ key }) => [key]);
  const byName = indexBy(columns, ({ header, key }) => [header, key].map(comparable));
  const byAlias = indexBy(columns, ({ aliases }) => aliases.map(comparable));
  // "Depth (ft)" must not pass for "Depth (m)".
  const hasNoUnit = ({ header }: RecordColumn): boolean => withoutUnit(header) === header;
  return (heading) => {
    if (heading.length > LONGEST_HEADING) return { named: [], rank: -1 };
    const name = withoutMark(heading);
    const bare = comparable(withoutUnit(name));
    const matches = [
      byHeader.get(name),
      byKey.get(name),
      byName.get(comparable(name)),
      byAlias.get(comparable(name)),
      byName.get(bare)?.filter(hasNoUnit),
      byAlias.get(bare)?.filter(hasNoUnit),
    ];
    const rank = matches.findIndex((named) => named?.length);
    return { named: matches[rank] ?? [], rank };
  };
}

const isPlainRow = (columns: readonly RecordColumn[]): boolean => columns.length === 1 && !columns[0]?.path.length;

/** The first of the rows that name the most columns. If none names any, the first of the widest. */
function findHeader(rows: readonly SheetRow[], lookup: HeadingIndex): { index: number; score: number } {
  let best = { index: -1, score: 0 };
  let widest = { index: -1, width: 0 };
  for (let index = 0, seen = 0; index < rows.length && seen < MOST_ROWS_ABOVE; index++) {
    const filled = rows[index]?.filter(isFilled) ?? [];
    if (!filled.length) continue;
    seen++;
    const named = filled.map((cell) => lookup(textOf(cell)).named).filter(({ length }) => length > 0);
    const score = new Set(named.map(([first]) => first)).size;
    // Below a row that is as wide, one word that equals a title is a value.
    const isChance = score === 1 && filled.length > 1 && filled.length <= widest.width;
    if (score > best.score && !isChance) best = { index, score };
    if (filled.length > widest.width) widest = { index, width: filled.length };
  }
  return best.score ? best : { index: widest.index, score: 0 };
}

function usedColumns(rows: readonly SheetRow[], headerRow: number): MatchedColumn[] {
  const counts: number[] = [];
  for (let row = headerRow + 1; row < rows.length; row++) {
    rows[row]?.forEach((cell, index) => {
      if (isFilled(cell)) counts[index] = (counts[index] ?? 0) + 1;
    });
  }
  const header = rows[headerRow] ?? [];
  const all = Array.from({ length: Math.max(header.length, counts.length) }, (_, index) => {
    return { index, heading: textOf(header[index]).trim(), column: undefined, filled: counts[index] ?? 0 };
  });
  return all.filter(({ heading, filled }) => heading !== '' || filled > 0);
}

/** The closest matches choose first, so that an exact title is never taken for the duplicate of a loose one. */
function assignColumns(used: MatchedColumn[], lookup: HeadingIndex): void {
  const candidates = used.map((matched) => ({ matched, ...lookup(matched.heading) }));
  const taken = new Set<RecordColumn>();
  for (const { matched, named } of candidates.sort((a, b) => a.rank - b.rank)) {
    const [column, another] = named;
    if (!column) matched.problem = matched.heading ? 'unknown' : 'noHeader';
    else if (another) matched.problem = 'shared';
    else if (taken.has(column)) matched.problem = 'duplicate';
    else {
      matched.column = column;
      taken.add(column);
    }
  }
}

function assignExtraKeys(used: MatchedColumn[], columns: readonly RecordColumn[]): void {
  const taken = new Set(columns.map(({ path }) => path[0]));
  for (const matched of used.filter(({ column }) => !column)) {
    let key = matched.heading && !taken.has(matched.heading) ? matched.heading : `column${matched.index + 1}`;
    while (taken.has(key)) key += '_';
    taken.add(key);
    matched.extraKey = key;
  }
}

/** `headerRow` is for a caller that knows better where the header is. */
export function matchHeader(sheet: Sheet, columns: readonly RecordColumn[], headerRow?: number): Matching {
  const lookup = lookupFor(columns);
  const found = findHeader(sheet.rows, lookup);
  // A list of plain values needs no header.
  const isBareList = isPlainRow(columns) && !found.score;
  const index = headerRow ?? (isBareList ? -1 : found.index);
  const used = usedColumns(sheet.rows, index);
  assignColumns(used, lookup);
  if (!isPlainRow(columns)) assignExtraKeys(used, columns);
  else if (used[0] && !used.some(({ column }) => column))
    used[0] = { ...used[0], column: columns[0], problem: undefined };
  const matched = new Set(used.map(({ column }) => column));
  return { headerRow: index, columns: used, missing: columns.filter((column) => !matched.has(column)) };
}

/**
 * The sheet whose header names the most columns, with the `rivals` that name as many. A hidden sheet, or one with
 * nothing below its header, counts only if there is no other that names any.
 */
export function chooseSheet(
  sheets: readonly Sheet[],
  columns: readonly RecordColumn[],
): { sheet: Sheet | undefined; rivals: Sheet[] } {
  const lookup = lookupFor(columns);
  let left = sheets.map((sheet) => ({ sheet, ...findHeader(sheet.rows, lookup) }));
  const prefer = (test: (candidate: (typeof left)[number]) => boolean): void => {
    const passing = left.filter(test);
    if (passing.length) left = passing;
  };
  prefer(({ index }) => index >= 0);
  prefer(({ score }) => score > 0);
  prefer(({ sheet }) => !sheet.isHidden);
  prefer(({ sheet, index }) => sheet.rows.some((cells, row) => row > index && cells.some(isFilled)));
  const most = Math.max(...left.map(({ score }) => score));
  prefer(({ score }) => score === most);
  const [sheet, ...rivals] = left.map((candidate) => candidate.sheet);
  return { sheet, rivals };
}

/** The sheet's column that holds a path of a record. For a group it is the first of its fields. */
export function columnAt({ columns }: Matching, path: Path): MatchedColumn | undefined {
  const holds = ({ column, extraKey }: MatchedColumn): boolean =>
    column ? startsWith(path, column.path) : extraKey !== undefined && path[0] === extraKey;
  const isWithin = ({ column }: MatchedColumn): boolean => column !== undefined && startsWith(column.path, path);
  // A field that is either a text or a group has a column of its own, beside those of its fields.
  const depth = ({ column }: MatchedColumn): number => column?.path.length ?? 1;
  const [deepest] = columns.filter(holds).sort((a, b) => depth(b) - depth(a));
  return deepest ?? (path.length ? columns.find(isWithin) : undefined);
}
