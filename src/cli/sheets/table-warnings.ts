import type { MatchedColumn, Matching } from '../../sheets/records/types.js';
import { likelySpelling } from '../../source/spelling.js';
import { counted } from '../terminal.js';
import type { Table } from './read-table.js';
import { positionAt, quoted, type SheetPosition, type SheetWarning } from './report.js';

const CAUSES: Record<NonNullable<MatchedColumn['problem']>, string> = {
  unknown: 'The schema has no such column.',
  duplicate: 'An earlier column is for the same field.',
  shared: 'Several fields have this name. Head the column with the dotted key of one.',
  noHeader: 'The column has no header.',
};

const TOTAL = /^\s*((grand|sub) ?)?(totals?|sum|summe|gesamt|suma|somme|soma|合计|总计)\s*:?\s*$/i;

export function headerPosition({ headerRow }: Matching, column?: MatchedColumn): SheetPosition {
  return positionAt(headerRow < 0 ? undefined : headerRow + 1, column);
}

/** Why a column belongs to no field, and the likely spelling of its header. */
export function unmatchedMessage({ problem = 'unknown', heading }: MatchedColumn, { missing }: Matching): string {
  const headers = missing.map(({ header }) => header);
  const likely = problem === 'unknown' ? likelySpelling(heading, headers) : undefined;
  return likely ? `${CAUSES[problem]} Did you mean ${quoted(likely)}?` : CAUSES[problem];
}

function unmatchedWarning(column: MatchedColumn, matching: Matching): SheetWarning {
  const { filled, extraKey } = column;
  const fate = extraKey === undefined ? 'Left out' : `Kept under the key ${quoted(extraKey)}`;
  const cells = filled ? ` ${fate}: ${counted(filled, 'cell')}.` : '';
  return { ...headerPosition(matching, column), message: unmatchedMessage(column, matching) + cells };
}

/** A last row that sums up the others is read as a record, since it may be one. */
function totalWarnings({ sheet, records }: Table): SheetWarning[] {
  const row = records.at(-1)?.row;
  const first = row === undefined ? undefined : sheet.rows[row - 1]?.find(Boolean);
  if (first?.kind !== 'text' || !TOTAL.test(first.text)) return [];
  const message = `This row begins with ${quoted(first.text)}, and was read as a record. Delete it if it is a total.`;
  return [{ ...positionAt(row, undefined), message }];
}

/** What was assumed or passed over in reading. `refused` are the columns that are reported as errors. */
export function tableWarnings(table: Table, refused: ReadonlySet<MatchedColumn>): SheetWarning[] {
  const { sheet, matching, skippedSheets } = table;
  const warnings: SheetWarning[] = [];
  if (sheet.guessedEncoding) {
    const message = `The file is not Unicode, and was read as ${sheet.guessedEncoding}. If that is wrong, give --encoding.`;
    warnings.push({ message });
  }
  if (skippedSheets.length) {
    warnings.push({ message: `Not read: ${skippedSheets.map(quoted).join(', ')}. Choose a sheet with --sheet.` });
  }
  const rowsAbove = sheet.rows.slice(0, Math.max(matching.headerRow, 0));
  // A row with one cell is a title. A longer one may be a record.
  const skippedCount = rowsAbove.filter((row) => row.filter(Boolean).length > 1).length;
  if (skippedCount) {
    const message = `Not read: ${counted(skippedCount, 'row')} above this header. If it is not the header, give --header-row.`;
    warnings.push({ ...headerPosition(matching), message });
  }
  const unmatched = matching.columns.filter((matched) => !matched.column && !refused.has(matched));
  return [...warnings, ...unmatched.map((column) => unmatchedWarning(column, matching)), ...totalWarnings(table)];
}
