import Papa from 'papaparse/papaparse.min.js';
import { MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from '../limits.js';
import { SheetError } from '../sheet-error.js';
import type { Sheet, SheetCell, SheetProgress, SheetRow } from '../sheet.js';
import { decodeCsv } from './decode-csv.js';
import { unescapeFormula } from './formulas.js';
import { createCheckpoint, type Checkpoint } from '../checkpoint.js';
import { detectSeparator } from './separator.js';
import { standardRows } from './standard-rows.js';
import { withoutFence, withoutSeparatorSpaces } from './typed-text.js';

export interface CsvOptions extends SheetProgress {
  /** Its name, for errors. One that ends in .tsv is separated by tabs, if it has any. */
  file?: string | undefined;
  /** One character. Without it, the file's content tells. */
  separator?: string | undefined;
  /** A label that `TextDecoder` knows, such as `shift_jis`, for a file with no byte-order mark. */
  encoding?: string | undefined;
}

/** Excel's first line, which names the separator. A spreadsheet does not show it, so it is not a row. */
const SEPARATOR_LINE = /^sep=([^"\r\n])\1* *(?:\r\n?|\n|$)/i;
const VALID_SEPARATOR = /^[^"\r\n\ufeff\x1e]$/; // eslint-disable-line no-control-regex -- The parser refuses it.
/** A spreadsheet may save all of its rows, however few are filled. This is how many it has. */
const MAX_ROWS_WITH_EMPTY = 2 ** 20;
/** How many characters are read between two reports of progress. */
const STEP_LENGTH = 2 ** 16;
const EMPTY_ROW: SheetRow = [];

function toCell(field: string): SheetCell | undefined {
  const text = unescapeFormula(field);
  return text === '' ? undefined : { kind: 'text', text };
}

/** Without the empty cells at its end. */
function toRow(fields: string[], row: number): SheetRow {
  while (fields.at(-1) === '') fields.pop();
  if (fields.length > MAX_COLUMNS) throw new SheetError('sheetTooManyColumns', { limit: MAX_COLUMNS }, { row });
  return fields.length > 0 ? fields.map(toCell) : EMPTY_ROW;
}

async function readRows(text: string, separator: string, checkpoint: Checkpoint): Promise<SheetRow[]> {
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const rows: SheetRow[] = [];
  let cellCount = 0;
  let reportedEnd = 0;
  for (const { text: line, end } of standardRows(text, separator)) {
    const { data } = parser.parse(`${line}\n`, 0, true) as { data: string[][] };
    const row = rows.length + 1;
    const cells = toRow(data[0] ?? [], row);
    cellCount += cells.length;
    const lastRow = cells.length > 0 ? MAX_ROWS : MAX_ROWS_WITH_EMPTY;
    if (row > lastRow) throw new SheetError('sheetTooManyRows', { limit: MAX_ROWS });
    if (cellCount > MAX_CELLS) throw new SheetError('sheetTooManyCells', { limit: MAX_CELLS });
    rows.push(cells);
    if (end - reportedEnd < STEP_LENGTH) continue;
    reportedEnd = end;
    await checkpoint(end / text.length);
  }
  while (rows.at(-1) === EMPTY_ROW) rows.pop();
  return rows;
}

/** The cells of a CSV or TSV file, all as texts. `readSheets` checks its size, and adds its name to an error. */
export async function readCsv(bytes: Uint8Array, options: CsvOptions = {}): Promise<Sheet> {
  const checkpoint = createCheckpoint(options);
  const { text: wholeText, ...guess } = decodeCsv(bytes, options.encoding);
  await checkpoint(0);

  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(wholeText) ?? [];
  const text = withoutFence(wholeText.slice(separatorLine.length));
  const separator = options.separator ?? declared ?? (await detectSeparator(text, options.file ?? '', checkpoint));
  if (!VALID_SEPARATOR.test(separator)) throw new SheetError('sheetBadSeparator', { separator });

  const rows = await readRows(withoutSeparatorSpaces(text, separator), separator, checkpoint);
  await checkpoint(1);
  return { name: '', rows, epoch: 1900, isHidden: false, separator, ...guess };
}
